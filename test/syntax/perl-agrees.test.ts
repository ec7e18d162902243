import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { beforeAll, expect, it } from 'vitest';
import { loadParser, parse } from '../../src/syntax/parse.js';
import { deparse, spellOut } from './spell-out.js';

beforeAll(loadParser);

function expectAgreement(text) {
  expect(parse(text).opaque).toEqual([]);
  const original = deparse(text);
  expect(original).toBeDefined();
  expect(deparse(spellOut(text))).toBe(original);
}

it('groups random mixes of operators as perl does', () => {
  const prefix = fc.constantFrom(
    '',
    '',
    '',
    '',
    '!',
    '- ',
    '~',
    'not ',
    'length ',
    'ref ',
    '-s ',
    'join ',
    'one ',
    'many ',
  );
  const term = fc.constantFrom(
    '$x',
    '$x[0]',
    '$x{a}',
    '$x->[1]',
    '++$x',
    '$x--',
    'f($x)',
    'lc($x)',
    '"$x[1]$x"',
    'shift->m',
  );
  const infix = fc.constantFrom(
    ...'** * % + - . << & | ^ && || // , and or xor =~'.split(' '),
    '? $x :',
    '< $x &&',
    'eq $x ||',
  );
  const step = fc.tuple(prefix, term, infix).map((parts) => `${parts[0]}${parts[1]} ${parts[2]} `);
  const lines = fc.sample(fc.array(step, { minLength: 1, maxLength: 5 }), { seed: 1, numRuns: 500 });
  const program = lines.map((steps) => `@x = (${steps.join('')}$x);\n`).join('');
  expectAgreement(`my ($x, @x, %x); sub one($); sub many;\n${program}`);
}, 60_000);

it.each(['Text/Balanced.pm', 'File/Find.pm', 'Text/ParseWords.pm'])(
  'reads %s as perl does',
  (module) => {
    const path = execFileSync('perl', ['-e', 'require $ARGV[0]; print $INC{$ARGV[0]}', module], { encoding: 'utf8' });
    expectAgreement(readFileSync(path, 'latin1'));
  },
  60_000,
);
