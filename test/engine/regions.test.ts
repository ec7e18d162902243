import fc from 'fast-check';
import { expect, it } from 'vitest';
import { applyEdits } from '../../src/edit/apply.js';
import { regionsOf, toOldOffset } from '../../src/engine/regions.js';
import { editedText } from './edited-text.js';

it('composes passes into regions outside of which the two texts are equal', () => {
  fc.assert(
    fc.property(editedText, ({ before, after, regions }) => {
      let oldAt = 0;
      let newAt = 0;
      for (const { oldStart, oldEnd, newStart, newEnd } of regions) {
        expect(oldAt <= oldStart && oldStart <= oldEnd && newAt <= newStart && newStart <= newEnd).toBe(true);
        expect(after.slice(newAt, newStart)).toBe(before.slice(oldAt, oldStart));
        [oldAt, newAt] = [oldEnd, newEnd];
      }
      expect(after.slice(newAt)).toBe(before.slice(oldAt));
    }),
    { seed: 1, numRuns: 1000 },
  );
});

it('finds where a statement was after a line is put before it', () => {
  const before = 'my $x;\nfor (@a) {}';
  const edits = [
    { file: 'f', start: 7, end: 10, text: 'foo();\nfor' },
    { file: 'f', start: 3, end: 5, text: '$longer' },
  ];
  expect(toOldOffset(regionsOf(before, edits), applyEdits(before, edits).indexOf('for'))).toBe(7);
});
