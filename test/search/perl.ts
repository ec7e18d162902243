import { spawn } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { createInterface } from 'node:readline';

export type Files = Record<string, string>;

export interface Run {
  stdout: string;
  stderr: string;
  /** The exit code, or the negated number of the signal that ended it. */
  status: number;
}

/** A program that doubles a string in a loop can print more than a string can hold. */
const MOST_OUTPUT_BYTES = 8 * 1024 * 1024;

/** What programs may read, besides their own code. */
const DATA_FILES: Files = { 'data.txt': 'ab\nCa,b\nc\n0' };

/** One long-lived perl that forks for each program. It must be started from the repository's root. */
export class Perl {
  private readonly folder = fs.mkdtempSync(path.join(os.tmpdir(), 'perlfix-search-'));
  private readonly server = spawn('perl', [`-I${path.resolve('test/search')}`, '-MForkServer', '-'], {
    env: { PATH: process.env.PATH, PERL_HASH_SEED: '0', PERL_PERTURB_KEYS: '0' },
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  private readonly answers = createInterface(this.server.stdout)[Symbol.asyncIterator]();

  async run(files: Files): Promise<Run> {
    // Some file systems flush a file that is overwritten, which is slow.
    for (const name of fs.readdirSync(this.folder)) fs.unlinkSync(path.join(this.folder, name));
    for (const [name, text] of Object.entries({ ...DATA_FILES, ...files }))
      fs.writeFileSync(path.join(this.folder, name), text);
    this.server.stdin.write(this.folder);
    const { value, done } = await this.answers.next();
    if (done) throw new Error('the perl that runs the programs has stopped');
    const read = (name: string): string => {
      const file = path.join(this.folder, name);
      if (fs.statSync(file).size > MOST_OUTPUT_BYTES) fs.truncateSync(file, MOST_OUTPUT_BYTES);
      return fs.readFileSync(file, 'latin1');
    };
    const signal = Number(value) & 127;
    return { stdout: read('stdout'), stderr: read('stderr'), status: signal ? -signal : Number(value) >> 8 };
  }

  close(): void {
    this.server.stdin.end();
    fs.rmSync(this.folder, { recursive: true, force: true });
  }
}
