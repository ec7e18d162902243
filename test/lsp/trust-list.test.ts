import { expect, it } from 'vitest';
import { rewritten } from '../../src/edit/changes.js';
import { addTrustEntry } from '../../src/lsp/trust-list.js';

it.each([
  ['', 'A::b', 'trust = ["A::b"]\n'],
  ['skip = []', 'A::b', 'skip = []\ntrust = ["A::b"]\n'],
  ['# trust = []\r\n', 'A::b', '# trust = []\r\ntrust = ["A::b"]\r\n'],
  ['trust = [] # ours\n', 'A::b', 'trust = ["A::b"] # ours\n'],
  ['\xef\xbb\xbf"trust" = ["->x"]\n', 'A::b', '\xef\xbb\xbf"trust" = ["A::b", "->x"]\n'],
  ["trust = '->x'\n", 'A::b', 'trust = ["A::b", \'->x\']\n'],
  ['trust = [ # read\n\t"->x"\n]\n', 'A::b', 'trust = [ # read\n\t"A::b",\n\t"->x"\n]\n'],
  ['', 'a "é".pl', 'trust = ["a \\"\xc3\xa9\\".pl"]\n'],
  ['trust = ["A::b"]\n', 'A::b', undefined],
  ['trust = [\n', 'A::b', undefined],
])('adds to %j the entry %s', (config, entry, expected) => {
  const change = addTrustEntry(config, entry);
  expect(change && rewritten(config, { start: 0, end: config.length }, [change])).toBe(expected);
});
