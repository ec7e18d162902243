import fc from 'fast-check';
import { beforeAll, expect, it } from 'vitest';
import { loadParser, parse } from '../../src/syntax/parse.js';
import { CASES } from './cases.js';
import { faultsOf } from './invariants.js';

beforeAll(loadParser);

const SOURCES = Object.values(CASES).flatMap((cases) => cases.map(([text]) => text));

it('gives a sound tree for every truncation', () => {
  for (const source of SOURCES) {
    for (let end = 0; end < source.length; end++) {
      const text = source.slice(0, end);
      expect(faultsOf(text, parse(text)), text).toEqual([]);
    }
  }
}, 60_000);

it('gives a sound tree for spliced text', () => {
  const piece = fc
    .tuple(fc.constantFrom(...SOURCES), fc.nat(60), fc.nat(60))
    .map(([source, start, length]) => source.slice(start, start + length));
  const byte = fc.nat(255).map((code) => String.fromCharCode(code));
  fc.assert(
    fc.property(fc.array(fc.oneof({ arbitrary: piece, weight: 5 }, { arbitrary: byte, weight: 1 })), (pieces) => {
      const text = pieces.join('');
      expect(faultsOf(text, parse(text)), text).toEqual([]);
    }),
    { seed: 1, numRuns: 3000 },
  );
}, 60_000);
