import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { BIN, Sandbox } from '../cli/harness.js';
import { TOTAL, USES_TOTAL } from './programs.js';

const STEPS = fileURLToPath(new URL('neovim.lua', import.meta.url));
const DOCS = new URL('../../docs/editors.md', import.meta.url);

it('gives Neovim, set up as the docs say, the bytes that --write gives', async ({ skip }) => {
  skip(spawnSync('nvim', ['--version']).status !== 0, 'nvim is not installed (Debian package: neovim)');
  const files = {
    'perlfix.toml': 'closed-world = true\n',
    'total.pl': TOTAL,
    'main.pl': Buffer.from(`\ufeff${USES_TOTAL('é😀').replaceAll('\n', '\r\n')}`),
    'latin1.pl': 'my @sizes = ("Gr\xf6\xdfe"); for (@sizes) { print "\xe9 $_" }\n',
  };
  const [, setUp = ''] = /```lua\n(.*?)```/s.exec(fs.readFileSync(DOCS, 'utf8')) ?? [];
  const box = new Sandbox({ ...files, '../init.lua': setUp });
  fs.symlinkSync(BIN, path.join(box.home, 'perlfix'));
  const env = { PATH: [box.home, path.dirname(process.execPath), process.env.PATH].join(path.delimiter) };
  const steps = 'lua dofile(vim.env.STEPS)';
  const args = ['--headless', '-n', '-i', 'NONE', '-u', '../init.lua', '-c', steps, 'total.pl'];
  const { child, ended } = box.start('nvim', args, { env: { ...env, STEPS } });
  child.stdin.end();
  const { status, stdout, stderr } = await ended;
  expect(status, stderr).toBe(0);
  expect(stdout).toBe('globals-to-params at sub\nforeach-topic at for\nforeach-topic at for\n');

  const written = new Sandbox({
    ...files,
    'typed.pl': Buffer.from('my @trees = ("😀"); for (@trees) { print "é $_" }\n'),
  });
  await written.run(['--write']);
  expect(box.tree()).toEqual(written.tree());
});
