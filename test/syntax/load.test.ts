import fs from 'node:fs';
import { expect, it } from 'vitest';
import { fixedLoop, loop, Sandbox } from '../cli/harness.js';

/** A statement that is too unusual for the build to have parsed it ahead. */
const RARE = 'my $odd = 1 ** 2 >> 3 & 4 <=> 5 .. 6 | 7;\n';

function copyOfPerlfix(box: Sandbox) {
  for (const part of ['bin', 'dist', 'package.json']) {
    fs.cpSync(new URL(`../../${part}`, import.meta.url), `${box.home}/copy/${part}`, { recursive: true });
  }
  return `${box.home}/copy`;
}

it.each([
  ['tree-sitter-perl.wasm', 'missing', fs.rmSync],
  ['tree-sitter-perl.wasm', 'cut short', (file: string) => fs.truncateSync(file, 1000)],
  ['web-tree-sitter.wasm', 'missing', fs.rmSync],
])('names %s when it is %s, and writes nothing', async (name, _state, damage) => {
  const program = RARE + loop('file');
  const box = new Sandbox({ 'a.pl': program });
  damage(`${copyOfPerlfix(box)}/dist/parser/${name}`);
  const { status, stderr } = await box.start(process.execPath, [`${box.home}/copy/bin/perlfix.js`, '--write']).ended;
  expect(status).toBe(2);
  expect(stderr).toContain(`the Perl parser cannot be loaded from ${box.home}/copy/dist/parser/${name}`);
  expect(stderr).toContain('Install perlfix again');
  expect(box.read('a.pl')).toBe(program);
});

it('needs no grammar for an everyday program', async () => {
  const box = new Sandbox({ 'a.pl': loop('file') });
  fs.truncateSync(`${copyOfPerlfix(box)}/dist/parser/tree-sitter-perl.wasm`, 1000);
  await box.start(process.execPath, [`${box.home}/copy/bin/perlfix.js`, '--write']).ended;
  expect(box.read('a.pl')).toBe(fixedLoop('file'));
});
