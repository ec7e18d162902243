import { execFileSync, spawn } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const BIN = fileURLToPath(new URL('../../bin/perlfix.js', import.meta.url));
const PTY = fileURLToPath(new URL('on-terminal.pl', import.meta.url));

type Files = Record<string, string | Buffer>;

/** A loop over `@NAMEs` with a safe fix, and what it becomes. */
export const loop = (name: string) => `my @${name}s = qw(a b);\nfor (@${name}s) {\n    print "${name} $_\\n";\n}\n`;
export const fixedLoop = (name: string, variable = name) =>
  `my @${name}s = qw(a b);\nfor my $${variable} (@${name}s) {\n    print "${name} $${variable}\\n";\n}\n`;

/** A loop whose fix is unsafe, and does change what the program prints. */
export const RISKY = `sub shout { return uc($_ // 'none') }
my @words = qw(oak elm);
for (@words) {
    print "$_ ", shout(), "\\n";
}
`;

/** A temporary folder with its own cache and journal. Strings hold one character per byte. */
export class Sandbox {
  readonly home = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'perlfix-test-')));
  readonly dir = path.join(this.home, 'project');
  readonly env: NodeJS.ProcessEnv = {
    PATH: process.env.PATH,
    HOME: this.home,
    TERM: 'xterm',
    XDG_CACHE_HOME: path.join(this.home, 'cache'),
    XDG_STATE_HOME: path.join(this.home, 'state'),
  };

  constructor(files: Files = {}) {
    fs.mkdirSync(this.dir);
    this.write(files);
    onTestFinished(() => fs.rmSync(this.home, { recursive: true, force: true }));
  }

  path(name: string) {
    return path.join(this.dir, name);
  }

  write(files: Files) {
    for (const [name, content] of Object.entries(files)) {
      fs.mkdirSync(path.dirname(this.path(name)), { recursive: true });
      fs.writeFileSync(this.path(name), content, 'latin1');
    }
  }

  read(name: string) {
    return fs.readFileSync(this.path(name), 'latin1');
  }

  /** Every regular file outside .git, stray temporary ones included. */
  tree(folder = ''): Record<string, string> {
    const entries = fs.readdirSync(this.path(folder), { withFileTypes: true }).flatMap((entry) => {
      const name = path.join(folder, entry.name);
      if (entry.isDirectory()) return entry.name === '.git' ? [] : Object.entries(this.tree(name));
      return entry.isFile() ? [[name, this.read(name)]] : [];
    });
    return Object.fromEntries(entries);
  }

  exec(command: string, args: string[], input = '') {
    const options = { cwd: this.dir, env: this.env, input: Buffer.from(input, 'latin1') };
    return execFileSync(command, args, options).toString('latin1');
  }

  commitAll() {
    this.exec('git', ['init', '-q']);
    this.exec('git', ['add', '.']);
    this.exec('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid', 'commit', '-qm', 'all']);
  }

  start(command: string, args: string[], { cwd = '', env = {} } = {}) {
    const child = spawn(command, args, { cwd: this.path(cwd), env: { ...this.env, ...env } });
    const seen = { stdout: '', stderr: '' };
    child.stdin.on('error', () => {});
    child.stdout.setEncoding('latin1').on('data', (chunk) => (seen.stdout += chunk));
    child.stderr.setEncoding('utf8').on('data', (chunk) => (seen.stderr += chunk));
    const ended = new Promise<typeof seen & { status: number | null; signal: string | null }>((resolve, reject) => {
      child.on('error', reject).on('close', (status, signal) => resolve({ ...seen, status, signal }));
    });
    onTestFinished(() => void child.kill('SIGKILL'));
    return { child, seen, ended };
  }

  /** Runs the built command with pipes for all three streams. */
  run(args: string[], { input = '', cwd = '', env = {} } = {}) {
    const { child, ended } = this.start(process.execPath, [BIN, ...args], { cwd, env });
    child.stdin.end(input, 'latin1');
    return ended;
  }

  async json(args: string[] = [], options = {}) {
    const { stdout } = await this.run(['--check', '--format', 'json', ...args], options);
    return JSON.parse(Buffer.from(stdout, 'latin1').toString());
  }

  /** Runs the built command on a pseudo-terminal. Each step waits for new text on the screen, then types. */
  async onTerminal(args: string[], steps: [waitFor: string, keys: string][] = [], env = {}) {
    const { child, seen, ended } = this.start('perl', [PTY, process.execPath, BIN, ...args], { env });
    let position = 0;
    for (const [waitFor, keys] of steps) {
      await until(() => seen.stdout.includes(waitFor, position) || child.exitCode !== null);
      if (!seen.stdout.includes(waitFor, position)) throw new Error(`no "${waitFor}" on the screen:\n${seen.stdout}`);
      position = seen.stdout.length;
      child.stdin.write(keys);
    }
    const { status, stdout, stderr } = await ended;
    return { status, screen: stdout, isRestored: stderr.trim() === 'restored' };
  }
}

export async function until(condition: () => boolean) {
  while (!condition()) await new Promise((resolve) => setTimeout(resolve, 10));
}
