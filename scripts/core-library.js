// Perl's own modules, as a body of real code that every machine with perl has.
import { execFile, execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';

export const coreFolder = fs.realpathSync(
  execFileSync('perl', ['-MConfig', '-e', 'print $Config{privlib}'], { encoding: 'utf8' }),
);

/** Relative to the folder. */
export const coreModules = fs
  .readdirSync(coreFolder, { recursive: true })
  .filter((file) => file.endsWith('.pm'))
  .sort();

export function runPerl(args, cwd) {
  const options = { cwd, encoding: 'latin1', timeout: 60_000, maxBuffer: 1 << 26 };
  return new Promise((resolve) => {
    const child = execFile('perl', args, options, (error, stdout, stderr) => resolve({ ok: !error, stdout, stderr }));
    child.stdin.end();
  });
}

/** One job at a time on each core. */
export async function forEachInParallel(items, job) {
  const queue = items.values();
  const lane = async () => {
    for (const item of queue) await job(item);
  };
  await Promise.all(Array.from({ length: os.availableParallelism() }, lane));
}
