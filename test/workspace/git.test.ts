import fs from 'node:fs';
import { describe, expect, it } from 'vitest';
import { fixedLoop, loop, Sandbox } from '../cli/harness.js';

const loops = (...names: string[]) => Object.fromEntries(names.map((name) => [name, loop('file')]));
const IDENTITY = ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid'];
const git = (box: Sandbox, ...args: string[]) =>
  box.exec('git', [...IDENTITY, '-c', 'protocol.file.allow=always', ...args]);

async function reported(box: Sandbox, args: string[] = [], options = {}) {
  const { findings } = await box.json(['--only', 'foreach-topic', ...args], options);
  return [...new Set(findings.map(({ file }: { file: string }) => file))];
}

function listedByGit(box: Sandbox, folder = '.') {
  const names = git(box, '-C', folder, 'ls-files', '--cached', '--others', '--exclude-standard', '*.pl');
  return names.trim().split('\n').sort();
}

/** A project with the repository ../vendor as its submodule `inc`. */
function withSubmodule() {
  const box = new Sandbox({ ...loops('a.pl', '../vendor/b.pl', '../vendor/c.pl'), '.gitignore': 'b.pl\n' });
  for (const step of [
    ['init', '-q'],
    ['add', '.'],
    ['commit', '-qm', 'all'],
  ])
    git(box, '-C', '../vendor', ...step);
  box.commitAll();
  git(box, 'submodule', 'add', '-q', '../vendor', 'inc');
  box.commitAll();
  return box;
}

describe('the files that may change are those that git lists', () => {
  it('with a tracked file that a pattern matches, and core.excludesFile', async () => {
    const box = new Sandbox({ ...loops('a.pl', 'gen/kept.pl'), '../global': 'mine.pl\n' });
    box.commitAll();
    box.write({ ...loops('gen/made.pl', 'mine.pl', 'new.pl'), '.gitignore': 'gen/\n' });
    git(box, 'config', '--global', 'core.excludesFile', box.path('../global'));
    expect(listedByGit(box)).toEqual(['a.pl', 'gen/kept.pl', 'new.pl']);
    expect(await reported(box)).toEqual(listedByGit(box));
    expect(await reported(box, ['gen'])).toEqual(['gen/kept.pl', 'gen/made.pl']);
  });

  it('with nested negations, also before there is a repository', async () => {
    const box = new Sandbox({
      ...loops('build/a.pl', 'lib/build/b.pl', 'lib/build/b.tmp.pl', 'out/c.pl'),
      '.gitignore': 'build/\n*.tmp.pl\nout/\n',
      'lib/.gitignore': '!build/\n',
      'out/.gitignore': '!c.pl\n',
    });
    const withoutGit = await reported(box);
    git(box, 'init', '-q');
    expect(listedByGit(box)).toEqual(['lib/build/b.pl']);
    expect(withoutGit).toEqual(listedByGit(box));
    expect(await reported(box)).toEqual(listedByGit(box));
    expect(await reported(box, [], { env: { PATH: box.home } })).toEqual(listedByGit(box));
  });

  it('in a linked worktree, which is no part of the tree around it', async () => {
    const box = new Sandbox(loops('lib/a.pl'));
    box.commitAll();
    git(box, 'worktree', 'add', '-q', 'spare');
    box.write({ ...loops('spare/mine.pl', 'spare/new.pl'), '.git/info/exclude': 'mine.pl\n' });
    expect(listedByGit(box, 'spare')).toEqual(['lib/a.pl', 'new.pl']);
    expect(await reported(box, [], { cwd: 'spare' })).toEqual(listedByGit(box, 'spare'));
    expect(await box.json()).toMatchObject({ summary: { files: 1 }, skipped: [] });

    const inHook = { cwd: 'spare/lib', env: { GIT_DIR: box.path('.git/worktrees/spare') } };
    expect(await reported(box, ['..', '--changed'], inHook)).toEqual(['../new.pl']);
  });

  it('with a submodule, which changes only when it is named', async () => {
    const box = withSubmodule();
    expect(await reported(box)).toEqual(listedByGit(box));
    expect((await box.run(['-n'])).stderr).toContain('inc: skipped: a submodule');
    expect((await box.run(['-n', '--exclude', 'inc'])).stderr).not.toContain('submodule');
    expect(await reported(box, ['.', 'inc'])).toEqual(['a.pl', 'inc/b.pl', 'inc/c.pl']);
  });

  it('without running the file monitor that the repository names', async () => {
    const box = new Sandbox(loops('a.pl'));
    box.commitAll();
    git(box, 'config', 'core.fsmonitor', 'touch ../ran; false');
    expect(await reported(box)).toEqual(['a.pl']);
    expect(fs.existsSync(box.path('../ran'))).toBe(false);
    git(box, 'status');
    expect(fs.existsSync(box.path('../ran'))).toBe(true);
  });
});

it.each([
  ['ignored', { '.gitignore': 'gen/\n' }, []],
  ['excluded', {}, ['--exclude', 'gen']],
])('takes facts from a file that is %s, and leaves it alone', async (_, files, flags) => {
  const main = 'use lib "gen"; use Loud;\nfor (@ARGV) {\n    print "$_ ", Loud::shout(1);\n}\n';
  const module = `package Loud;\nsub shout { return uc $_ }\n${loop('file')}1;\n`;
  const box = new Sandbox({ 'a.pl': main, 'gen/Loud.pm': module, ...files });
  box.commitAll();
  const { findings } = await box.json(['--only', 'foreach-topic', ...flags]);
  expect(findings).toMatchObject([{ file: 'a.pl', safety: 'unsafe' }]);
});

describe('--changed', () => {
  function onBranch() {
    const box = new Sandbox({ ...loops('old.pl'), 'edited.pl': '', 'theirs.pl': loop('name') });
    box.commitAll();
    git(box, 'branch', '-M', 'main');
    git(box, 'branch', 'topic');
    box.write(loops('theirs.pl'));
    box.commitAll();
    git(box, 'checkout', '-q', 'topic');
    box.write(loops('committed.pl'));
    box.commitAll();
    return box;
  }

  it('since the branch point includes the edits that are not committed', async () => {
    const box = onBranch();
    box.write(loops('edited.pl', 'new.pl'));
    for (const range of ['main...', 'main...HEAD']) {
      expect(await reported(box, ['--changed', range])).toEqual(['committed.pl', 'edited.pl', 'new.pl']);
    }
    expect(await reported(box, ['--changed', 'main'])).toContain('theirs.pl');
    expect((await box.run(['--changed', 'mian...'])).stderr).toContain('git knows no ref "mian"');
  });

  it('takes every file before the first commit', async () => {
    const box = new Sandbox(loops('added.pl', 'new.pl'));
    git(box, 'init', '-q');
    git(box, 'add', 'added.pl');
    expect(await reported(box, ['--changed'])).toEqual(['added.pl', 'new.pl']);
  });

  it('says how to get the history that a shallow clone lacks', async () => {
    const box = onBranch();
    git(box, 'clone', '-q', '--depth=1', '--no-single-branch', `file://${box.dir}`, '../clone');
    const run = () => box.run(['--check', '--changed', 'origin/main...'], { cwd: '../clone' });
    expect(await run()).toMatchObject({ status: 2, stderr: expect.stringContaining('fetch-depth: 0') });
    git(box, '-C', '../clone', 'fetch', '-q', '--unshallow');
    expect(await run()).toMatchObject({ status: 1, stdout: expect.stringMatching(/^committed\.pl:/) });
  });

  it('looks into a submodule that is named', async () => {
    const box = withSubmodule();
    box.write({ 'inc/c.pl': loop('name') });
    expect(await reported(box, ['.', 'inc', '--changed'])).toEqual(['inc/c.pl']);
  });
});

it('gives a diff of ../lib that git applies at the top', async () => {
  const box = new Sandbox(loops('bin/a.pl', 'lib/b.pl'));
  box.commitAll();
  const { stdout, stderr } = await box.run(['-n', '.', '../lib'], { cwd: 'bin' });
  expect(stderr).toContain(`start from ${box.dir}, so apply it there`);
  box.exec('git', ['apply'], stdout);
  expect(box.tree()).toEqual({ 'bin/a.pl': fixedLoop('file'), 'lib/b.pl': fixedLoop('file') });
});
