import fc from 'fast-check';
import { applyEdits } from '../../src/edit/apply.js';
import { compose, regionsOf } from '../../src/engine/regions.js';

const text = (maxLength: number) =>
  fc.string({ unit: fc.constantFrom('a', 'b', '-', '\n', '\n', '\r\n'), maxLength, size: 'max' });
const pass = fc.array(fc.tuple(fc.nat(25), fc.integer({ min: 1, max: 6 }), text(5)), { maxLength: 5 });

/** A text, what a few passes of random edits make of it, and the regions that the engine keeps for that. */
export const editedText = fc.tuple(text(80), fc.array(pass, { minLength: 1, maxLength: 4 })).map(([before, passes]) => {
  let after = before;
  const history = passes.map((steps) => {
    let end = 0;
    const edits = steps
      .map(([gap, length, text]) => ({ file: 'f', start: end + gap, end: (end += gap + length), text }))
      .filter((edit) => edit.end <= after.length);
    const regions = regionsOf(after, edits);
    after = applyEdits(after, edits);
    return regions;
  });
  return { before, after, regions: history.reduce(compose) };
});
