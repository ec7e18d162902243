/** test/__stored__/0.1.0 has a project, what that release made of it in /tmp/project, and the journal that it wrote. */
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { Sandbox } from '../cli/harness.js';

const RELEASE = fileURLToPath(new URL('../__stored__/0.1.0', import.meta.url));
const copy = (part: string, to: string) => fs.cpSync(path.join(RELEASE, part), to, { recursive: true });

it('takes back a write of release 0.1.0', async () => {
  const box = new Sandbox();
  copy('before', box.dir);
  const before = box.tree();
  copy('after', box.dir);
  expect(box.tree()).not.toEqual(before);

  const runs = path.join(box.home, 'state/perlfix/runs');
  copy('runs', runs);
  const manifest = path.join(runs, fs.readdirSync(runs)[0]!, 'run.json');
  fs.writeFileSync(manifest, fs.readFileSync(manifest, 'utf8').replaceAll('/tmp/project', box.dir));
  expect(await box.run(['--undo'])).toMatchObject({ status: 0, stderr: expect.stringContaining('Restored 2 files') });
  expect(box.tree()).toEqual(before);
});

it('obeys a perlfix.toml with every key of release 0.1.0', async () => {
  const box = new Sandbox();
  copy('before', box.dir);
  expect((await box.run(['-w'])).status).toBe(0);
  expect(box.read('area.pl')).toContain('my $width = shift;');
  expect(box.read('list.pl')).toContain('for my $file');
  expect(box.read('generated.pl')).toContain('for (@files)');
});
