// Installs perlfix outside the checkout in each way that users do, and runs each copy.
// All but the tarball install what is committed. No python, make or compiler is on the PATH.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { GRAMMAR_CACHE } from './build-grammar.js';

const MOST_TARBALL_BYTES = 4_000_000;
const PROGRAM = 'my @files = qw(a b);\nfor (@files) {\n    chomp;\n    print "$_\\n";\n}\n';
const FIXED_LINE = /^\+?for my \$file \(@files\) \{$/m;
const BUILD_TOOL =
  /^(?:python|g?make$|node-gyp)|(?:^|-)(?:cc|c89|c99|gcc|[cg]\+\+|clang(?:\+\+)?|cpp|ld|as)(?:-[\d.]+)?$/;

const root = fileURLToPath(new URL('..', import.meta.url));
const url = `git+${pathToFileURL(root).href.replace(/\/$/, '')}`;
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'perlfix-install-'));

/** A folder with a link to every command on the PATH but the build tools. */
function pathWithoutBuildTools() {
  const folder = path.join(scratch, 'path');
  fs.mkdirSync(folder);
  const seen = new Set();
  for (const place of process.env.PATH.split(path.delimiter)) {
    if (!fs.existsSync(place) || place.endsWith('node_modules/.bin')) continue;
    for (const name of fs.readdirSync(place)) {
      if (!BUILD_TOOL.test(name) && !seen.has(name)) fs.symlinkSync(path.resolve(place, name), path.join(folder, name));
      seen.add(name);
    }
  }
  return folder;
}

// `npm run` passes this project's settings on, which a user's shell would not have.
const inherited = Object.entries(process.env).filter(
  ([name]) => !/^npm_(package|lifecycle|config_((local_|global_)?prefix|foreground_scripts))/.test(name),
);
const env = {
  ...Object.fromEntries(inherited),
  PATH: pathWithoutBuildTools(),
  XDG_CACHE_HOME: `${scratch}/cache`,
  XDG_STATE_HOME: `${scratch}/state`,
  PERLFIX_GRAMMAR_CACHE: GRAMMAR_CACHE,
};

function run(cwd, command, args, expectedStatus = 0, settings = {}) {
  const result = spawnSync(command, args, { cwd, env: { ...env, ...settings }, encoding: 'utf8' });
  const said = result.error?.message ?? result.stdout + result.stderr;
  assert.equal(result.status, expectedStatus, `${command} ${args.join(' ')}\n${said}`);
  return result;
}

function newProject(name) {
  const folder = path.join(scratch, name);
  fs.mkdirSync(folder);
  fs.writeFileSync(path.join(folder, 'package.json'), JSON.stringify({ name, private: true }));
  fs.writeFileSync(path.join(folder, 'sample.pl'), PROGRAM);
  return folder;
}

function checkCommand(folder, perlfix) {
  assert.match(run(folder, perlfix, ['--help']).stdout, /--dry-run/);
  assert.match(run(folder, perlfix, ['--dry-run', '--no-cache', 'sample.pl']).stdout, FIXED_LINE);
  // Enough text for worker threads, which start from a file of their own, and a statement that needs the grammar.
  for (const name of ['a.pl', 'b.pl']) {
    const padding = `# ${name} padding\n`.repeat(40_000);
    fs.writeFileSync(path.join(folder, name), `${PROGRAM}print 1 ** 2 >> 3 & 4 <=> 5 | 6;\n${padding}`);
  }
  const { stdout, stderr } = run(folder, perlfix, ['--dry-run', '--no-cache', '-j', '2', 'a.pl', 'b.pl']);
  assert.match(stdout, FIXED_LINE);
  assert.doesNotMatch(stderr, /not analysed/);
}

function fromTarball() {
  const packed = run(root, 'npm', ['pack', '--pack-destination', scratch]).stdout;
  const tarball = path.join(scratch, packed.trim());
  const { size } = fs.statSync(tarball);
  assert.ok(size < MOST_TARBALL_BYTES, `the tarball has grown to ${size} bytes`);

  const folder = newProject('from-tarball');
  const started = performance.now();
  run(folder, 'npm', ['install', '--global', '--prefix', folder, '--ignore-scripts', '--offline', tarball]);
  const seconds = ((performance.now() - started) / 1000).toFixed(1);
  assert.ok(fs.existsSync(`${folder}/lib/node_modules/perlfix/dist/parser/tree-sitter-perl.LICENSE`));
  checkCommand(folder, `${folder}/bin/perlfix`);
  return `the tarball (${Math.round(size / 1000)} kB) installs in ${seconds} s, offline and without scripts, and runs`;
}

/** A dependency of a project, which is also how the library is used. This one compiles the grammar afresh. */
function fromGit() {
  const folder = newProject('from-git');
  run(folder, 'npm', ['install', '--allow-git=root', url], 0, { PERLFIX_GRAMMAR_CACHE: `${scratch}/grammar` });
  checkCommand(folder, path.join(folder, 'node_modules/.bin/perlfix'));

  const example = `import { check, fix } from 'perlfix';
    const files = { 'a.pl': ${JSON.stringify(PROGRAM)} };
    const fixed: string | undefined = (await fix(files))['a.pl'];
    const count: number = (await check(files)).summary.safe;
    console.log(count, '\\n' + fixed);`;
  fs.writeFileSync(path.join(folder, 'example.mts'), example);
  run(folder, path.join(root, 'node_modules/.bin/tsc'), ['--strict', '--module', 'nodenext', 'example.mts']);
  assert.match(run(folder, process.execPath, ['example.mjs']).stdout, FIXED_LINE);
  return 'the git URL installs in a project, and its command and typed library run';
}

/** The second install goes over the first, and is the command of pre-commit 4.6.2. */
function fromGitGlobally() {
  const folder = newProject('from-git-globally');
  for (const flags of [[], ['--install-links']]) {
    run(folder, 'npm', ['install', '--global', '--prefix', folder, '--allow-git=root', ...flags, url]);
    checkCommand(folder, `${folder}/bin/perlfix`);
  }
  return 'the git URL installs globally, with and without --install-links, and runs';
}

function asHook() {
  const folder = newProject('with-hook');
  const perl = { 'sample.pl': PROGRAM, 'a.t': PROGRAM, 'b.cgi': PROGRAM, 'c.psgi': PROGRAM };
  perl.tool = `#!/usr/bin/perl\n${PROGRAM}`;
  const others = { 'notes.txt': PROGRAM, README: PROGRAM };
  for (const [name, text] of Object.entries({ ...perl, ...others })) fs.writeFileSync(path.join(folder, name), text);
  run(folder, 'git', ['init', '--quiet']);
  run(folder, 'git', ['add', '.']);

  // pre-commit fails a hook that changed files.
  const { stdout } = run(folder, 'pre-commit', ['try-repo', root, 'perlfix', '--ref', 'HEAD', '--all-files'], 1);
  assert.match(stdout, /files were modified by this hook/);
  const read = (name) => fs.readFileSync(path.join(folder, name), 'utf8');
  for (const name of Object.keys(perl)) assert.match(read(name), FIXED_LINE, `${name} is not fixed\n${stdout}`);
  for (const name of Object.keys(others)) assert.equal(read(name), PROGRAM);
  return `${run(folder, 'pre-commit', ['--version']).stdout.trim()} installs the hook, which fixes only the Perl files`;
}

const CHECKS = { tarball: fromTarball, git: fromGit, 'git-global': fromGitGlobally, 'pre-commit': asHook };

try {
  const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(CHECKS);
  for (const name of chosen) {
    assert.ok(
      Object.hasOwn(CHECKS, name),
      `there is no check "${name}"; choose from ${Object.keys(CHECKS).join(', ')}`,
    );
    console.log(`ok: ${CHECKS[name]()}`);
  }
} finally {
  fs.rmSync(scratch, { recursive: true, force: true });
}
