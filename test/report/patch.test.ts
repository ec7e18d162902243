import fc from 'fast-check';
import { expect, it } from 'vitest';
import type { Revision } from '../../src/engine/draft.js';
import { regionsOf } from '../../src/engine/regions.js';
import { formatPatch } from '../../src/report/patch.js';
import { Sandbox } from '../cli/harness.js';
import { editedText } from '../engine/edited-text.js';

const patchOf = (path: string, change: Omit<Revision, 'source'>) =>
  formatPatch({ ...change, source: { path, encoding: 'bytes' } } as Revision).toString('latin1');

it.each([
  ['git', ['apply', '--whitespace=nowarn']],
  ['patch', ['-p1', '--fuzz=0']],
])('makes diffs of random edits that %s applies exactly', (tool, args) => {
  const changes = fc
    .sample(editedText, { seed: 2, numRuns: 400 })
    .filter(({ before, after }) => after && before !== after);
  const side = (name: 'before' | 'after') => Object.fromEntries(changes.map((change, i) => [`${i}.pl`, change[name]]));
  const box = new Sandbox(side('before'));
  box.exec(tool, args, changes.map((change, i) => patchOf(`${i}.pl`, change)).join(''));
  expect(changes.length).toBeGreaterThan(200);
  expect(box.tree()).toEqual(side('after'));
});

it('shows only the lines that differ inside a large edit', () => {
  const before = Array.from({ length: 20 }, (_, i) => `${i + 1}\n`).join('');
  const after = before.replace('2\n', 'two\n').replace('19\n', '');
  const regions = regionsOf(before, [{ file: 'f', start: 0, end: before.length, text: after }]);
  expect(patchOf('f', { before, after, regions })).toBe(
    '--- a/f\n+++ b/f\n@@ -1,5 +1,5 @@\n 1\n-2\n+two\n 3\n 4\n 5\n@@ -16,5 +16,4 @@\n 16\n 17\n 18\n-19\n 20\n',
  );
});
