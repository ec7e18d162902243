// Installs perlfix outside the checkout, from a tarball and from a git URL, and runs each copy.
// The git URL installs what is committed. Each install compiles the native parser.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

const MOST_TARBALL_BYTES = 1_200_000;
const PROGRAM = 'my @files = qw(a b);\nfor (@files) {\n    chomp;\n    print "$_\\n";\n}\n';
const FIXED_LINE = /^\+?for my \$file \(@files\) \{$/m;

const root = fileURLToPath(new URL('..', import.meta.url));
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'perlfix-install-'));
// `npm run` passes this project's settings on, which a user's shell would not have.
const inherited = Object.entries(process.env).filter(
  ([name]) => !/^npm_(package|lifecycle|config_(local_)?prefix)/.test(name),
);
const env = {
  ...Object.fromEntries(inherited),
  XDG_CACHE_HOME: `${scratch}/cache`,
  XDG_STATE_HOME: `${scratch}/state`,
};

function run(cwd, command, args, expectedStatus = 0) {
  const result = spawnSync(command, args, { cwd, env, encoding: 'utf8' });
  assert.equal(result.status, expectedStatus, `${command} ${args.join(' ')}\n${result.stdout}${result.stderr}`);
  return result;
}

function newProject(name, manifest = {}) {
  const folder = path.join(scratch, name);
  fs.mkdirSync(folder);
  fs.writeFileSync(path.join(folder, 'package.json'), JSON.stringify({ name, private: true, ...manifest }));
  fs.writeFileSync(path.join(folder, 'sample.pl'), PROGRAM);
  return folder;
}

function checkCommand(folder, perlfix) {
  assert.match(run(folder, perlfix, ['--dry-run', '--no-cache', 'sample.pl']).stdout, FIXED_LINE);
  // Enough text for worker threads, which start from a file of their own.
  for (const name of ['a.pl', 'b.pl']) {
    fs.writeFileSync(path.join(folder, name), PROGRAM + `# ${name} padding\n`.repeat(20_000));
  }
  assert.match(run(folder, perlfix, ['--dry-run', '--no-cache', '-j', '2', 'a.pl', 'b.pl']).stdout, FIXED_LINE);
}

/** A global install with its install scripts blocked, mended by the very command that perlfix then prints. */
function fromTarball() {
  const packed = run(root, 'npm', ['pack', '--silent', '--pack-destination', scratch]).stdout;
  const tarball = path.join(scratch, packed.trim().split('\n').at(-1));
  const { size } = fs.statSync(tarball);
  assert.ok(size < MOST_TARBALL_BYTES, `the tarball has grown to ${size} bytes`);

  const folder = newProject('from-tarball');
  run(folder, 'npm', ['install', '--global', '--prefix', `${scratch}/global`, '--ignore-scripts', tarball]);
  const perlfix = `${scratch}/global/bin/perlfix`;
  const { stderr } = run(folder, perlfix, ['--dry-run', 'sample.pl'], 2);
  assert.match(stderr, /native Perl parser .* is not built/);
  run(folder, 'sh', ['-c', stderr.trim().split('\n').at(-1)]);
  checkCommand(folder, perlfix);
  console.log(`ok: the tarball (${Math.round(size / 1000)} kB) installs and runs`);
}

/** A dependency of a project, which is also how the library is used. */
function fromGit() {
  const url = `git+${pathToFileURL(root).href.replace(/\/$/, '')}`;
  const folder = newProject('from-git', { allowScripts: { 'tree-sitter': true, 'tree-sitter-perl': true } });
  run(folder, 'npm', ['install', url]);
  checkCommand(folder, path.join(folder, 'node_modules/.bin/perlfix'));

  const example = `import { check, fix } from 'perlfix';
    const files = { 'a.pl': ${JSON.stringify(PROGRAM)} };
    const fixed: string | undefined = (await fix(files))['a.pl'];
    const count: number = (await check(files)).summary.safe;
    console.log(count, '\\n' + fixed);`;
  fs.writeFileSync(path.join(folder, 'example.mts'), example);
  run(folder, path.join(root, 'node_modules/.bin/tsc'), ['--strict', '--module', 'nodenext', 'example.mts']);
  assert.match(run(folder, process.execPath, ['example.mjs']).stdout, FIXED_LINE);
  console.log('ok: the git URL installs, and its command and typed library run');
}

try {
  fromTarball();
  fromGit();
} finally {
  fs.rmSync(scratch, { recursive: true, force: true });
}
