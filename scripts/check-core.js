// Runs `perlfix --write` on a copy of perl's core library. Every module that compiled must still compile, with no
// new warning. Any arguments go to perlfix:  npm run check:core [-- --unsafe]
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { coreFolder, coreModules, forEachInParallel, runPerl } from './core-library.js';
import { importSource } from './import-source.js';

const { newMessages } = await importSource('test/search/difference.ts');
const command = fileURLToPath(new URL('../bin/perlfix.js', import.meta.url));
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'perlfix-core-'));
const [before, after] = ['before', 'after'].map((name) => path.join(scratch, name));

function copyCore(folder) {
  for (const module of coreModules) {
    fs.mkdirSync(path.dirname(path.join(folder, module)), { recursive: true });
    // Not copyFile, which would keep a read-only mode.
    fs.writeFileSync(path.join(folder, module), fs.readFileSync(path.join(coreFolder, module)));
  }
}

function perlfix(...args) {
  // The cache and the undo journal go with the copy.
  const env = {
    ...process.env,
    XDG_CACHE_HOME: path.join(scratch, 'cache'),
    XDG_STATE_HOME: path.join(scratch, 'state'),
  };
  const run = spawnSync(process.execPath, [command, ...args, '.'], {
    cwd: after,
    env,
    encoding: 'utf8',
    maxBuffer: 1 << 30,
    timeout: 300_000,
  });
  if (run.status !== 0 && run.status !== 1)
    throw new Error(`perlfix ${args.join(' ')} failed:\n${run.error?.message ?? run.stderr}`);
  return run.stdout;
}

const compile = (folder, module) => runPerl(['-I.', '-wc', module], folder);
const textOf = (folder, module) => fs.readFileSync(path.join(folder, module), 'latin1');

try {
  [before, after].forEach(copyCore);
  const { skipped } = JSON.parse(perlfix('--check', '--format', 'json'));
  for (const { file, line, reason } of skipped) console.log(`not understood: ${file}:${line}: ${reason}`);
  perlfix('--write', ...process.argv.slice(2));

  let compiled = 0;
  let broken = 0;
  // Unchanged modules too, since they load changed ones.
  await forEachInParallel(coreModules, async (module) => {
    const old = await compile(before, module);
    if (!old.ok) return;
    compiled++;
    const now = await compile(after, module);
    const messages = newMessages(old.stderr, now.stderr);
    if (now.ok && messages.length === 0) return;
    broken++;
    console.log(`${module} ${now.ok ? 'has a new warning' : 'no longer compiles'}:\n  ${messages.join('\n  ')}`);
  });

  const changed = coreModules.filter((module) => textOf(before, module) !== textOf(after, module)).length;
  console.log(`${coreModules.length} modules, of which perlfix changed ${changed}.`);
  console.log(`${compiled} compiled before; ${broken} of those now fail or have a new warning.`);
  console.log(`Files with a region that was not understood: ${new Set(skipped.map(({ file }) => file)).size}`);
  process.exitCode = broken > 0 || changed === 0 ? 1 : 0;
} finally {
  fs.rmSync(scratch, { recursive: true, force: true });
}
