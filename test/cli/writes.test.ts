import fs from 'node:fs';
import { describe, expect, it } from 'vitest';
import { BIN, fixedLoop, loop, Sandbox, until } from './harness.js';

const TWO = { 'a.pl': loop('file'), 'b.pl': loop('name') };

describe('--write', () => {
  it('keeps the mode, the owner, symbolic links and hard links', async () => {
    const box = new Sandbox({ 'real/a.pl': loop('file'), 'b.pl': loop('name') });
    const { uid, gid } = process.getuid?.() === 0 ? { uid: 1234, gid: 5678 } : fs.statSync(box.path('b.pl'));
    fs.chownSync(box.path('real/a.pl'), uid, gid);
    fs.chmodSync(box.path('real/a.pl'), 0o4751);
    fs.symlinkSync('real/a.pl', box.path('link.pl'));
    fs.linkSync(box.path('b.pl'), box.path('twin.pl'));

    expect((await box.run(['-w', 'link.pl', '.'])).stderr).toContain('Wrote 2 files');
    expect(box.tree()).toEqual({
      'real/a.pl': fixedLoop('file'),
      'b.pl': fixedLoop('name'),
      'twin.pl': fixedLoop('name'),
    });
    expect(fs.statSync(box.path('real/a.pl'))).toMatchObject({ mode: 0o104751, uid, gid });
    expect(fs.readlinkSync(box.path('link.pl'))).toBe('real/a.pl');
    expect(fs.statSync(box.path('b.pl')).nlink).toBe(2);
  });

  it('refuses a read-only file, leaves out every fix that touches it, and writes the others', async () => {
    const files = {
      'main.pl': "require './util.pl';\n$title = 'A';\nprint banner('*');\n$title = 'B';\nprint banner('-');\n",
      'util.pl': 'sub banner {\n    my ($edge) = @_;\n    return "$edge $title";\n}\n1;\n',
      'a.pl': loop('file'),
    };
    for (const locked of ['main.pl', 'util.pl']) {
      const box = new Sandbox(files);
      fs.chmodSync(box.path(locked), 0o444);
      expect(await box.run(['-w'])).toMatchObject({
        status: 2,
        stderr: expect.stringContaining(`${locked}: read-only`),
      });
      expect(box.tree()).toEqual({ ...files, 'a.pl': fixedLoop('file') });
    }
  });

  it('does not mind a read-only file that needs no change', async () => {
    const box = new Sandbox({ 'a.pl': fixedLoop('file'), 'b.pl': loop('name') });
    fs.chmodSync(box.path('a.pl'), 0o444);
    expect((await box.run(['-w'])).status).toBe(0);
  });

  it('writes nothing when a file changed after it was read', async () => {
    const box = new Sandbox(TWO);
    const { child, seen, ended } = box.start(process.execPath, [BIN, '-i']);
    await until(() => seen.stderr.includes('Apply'));
    box.write({ 'b.pl': 'my work' });
    child.stdin.end('A\n');
    expect(await ended).toMatchObject({ status: 2, stderr: expect.stringContaining('b.pl: it changed after') });
    expect(box.tree()).toEqual({ ...TWO, 'b.pl': 'my work' });
  });

  it('writes nothing when it cannot keep a journal', async () => {
    const box = new Sandbox({ ...TWO, '../state': 'a file in the way' });
    expect(await box.run(['-w'])).toMatchObject({ status: 2, stderr: expect.stringContaining('undo journal') });
    expect(box.tree()).toEqual(TWO);
  });

  it('lets several runs at once make one write', async () => {
    const box = new Sandbox(TWO);
    const results = await Promise.all([1, 2, 3].map(() => box.run(['-w'])));
    expect(results.filter(({ stderr }) => stderr.includes('Wrote'))).toHaveLength(1);
    expect(box.tree()).toEqual({ 'a.pl': fixedLoop('file'), 'b.pl': fixedLoop('name') });
    await box.run(['--undo']);
    expect(box.tree()).toEqual(TWO);
  });

  it('keeps the cache and the journal private', async () => {
    const box = new Sandbox(TWO);
    await box.run(['-w']);
    for (const folder of [`${box.home}/cache/perlfix`, `${box.home}/state/perlfix`]) {
      const names = fs.readdirSync(folder, { recursive: true });
      expect(names.length).toBeGreaterThan(2);
      for (const name of ['', ...names]) expect(fs.statSync(`${folder}/${name}`).mode & 0o077).toBe(0);
    }
  });
});

describe('--undo', () => {
  it('goes back run by run, from any folder of the project', async () => {
    const box = new Sandbox({ ...TWO, 'perlfix.toml': '', 'sub/keep': '' });
    const first = box.tree();
    await box.run(['-w', 'a.pl']);
    const second = box.tree();
    await box.run(['-w', '../b.pl'], { cwd: 'sub' });
    await box.run(['--undo']);
    expect(box.tree()).toEqual(second);
    await box.run(['--undo'], { cwd: 'sub' });
    expect(box.tree()).toEqual(first);
    expect(await box.run(['--undo'])).toMatchObject({ status: 0, stderr: expect.stringContaining('Nothing to undo') });
  });

  it('leaves other projects alone', async () => {
    const box = new Sandbox({ 'one/a.pl': loop('file'), 'two/a.pl': loop('name') });
    await box.run(['-w'], { cwd: 'one' });
    await box.run(['-w'], { cwd: 'two' });
    await box.run(['--undo'], { cwd: 'one' });
    expect(box.tree()).toEqual({ 'one/a.pl': loop('file'), 'two/a.pl': fixedLoop('name') });
  });

  it('refuses, naming the file, when one was edited since', async () => {
    const box = new Sandbox(TWO);
    await box.run(['-w']);
    box.write({ 'b.pl': 'my work' });
    expect(await box.run(['--undo'])).toMatchObject({ status: 2, stderr: expect.stringContaining('b.pl was edited') });
    expect(box.tree()).toEqual({ 'a.pl': fixedLoop('file'), 'b.pl': 'my work' });
  });
});
