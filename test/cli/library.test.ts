import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { check, fix } from '../../src/index.js';
import { fixedLoop, loop, RISKY, Sandbox } from './harness.js';

it('runs the example of the manual against the built package', () => {
  const manual = fs.readFileSync(new URL('../../docs/cli.md', import.meta.url), 'utf8');
  const [, example, printed] = /```js\n([^]*?)```\s+It prints:\s+```text\n([^]*?)```/.exec(manual) ?? [];
  const box = new Sandbox({ 'example.mjs': example, 'node_modules/.keep': '' });
  fs.symlinkSync(fileURLToPath(new URL('../..', import.meta.url)), box.path('node_modules/perlfix'));
  expect(box.exec(process.execPath, ['example.mjs']).trim()).toBe(printed.trim());
});

it('gives strings for strings, and bytes in their own encoding for bytes', async () => {
  const utf16 = (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le');
  expect(await fix({ 'a.pl': `# ü\n${loop('file')}`, 'b.pl': utf16(loop('name')), 'c.pl': '1;' })).toEqual({
    'a.pl': `# ü\n${fixedLoop('file')}`,
    'b.pl': utf16(fixedLoop('name')),
    'c.pl': '1;',
  });
});

it('takes the options of the command line', async () => {
  const files = { 'a.pl': RISKY };
  expect(await fix(files)).toEqual(files);
  expect((await fix(files, { unsafe: true }))['a.pl']).toContain('for my $word');
  expect((await check(files, { only: ['unpack-args'] })).findings).toEqual([]);
  await expect(check(files, { skip: ['foreach'] })).rejects.toThrow('Did you mean foreach-topic?');
});
