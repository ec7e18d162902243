import { beforeAll, describe, expect, it } from 'vitest';
import { lock, rewritten, type Change } from '../../src/edit/changes.js';
import { disturbsRegion, handLayoutOf, keepingColumns } from '../../src/edit/hand-layout.js';
import { loadParser, parse } from '../../src/syntax/parse.js';

beforeAll(loadParser);

const layoutOf = (text: string) => handLayoutOf(text, parse(text).comments);
const renames = (text: string, name: string): Change[] =>
  [...text.matchAll(/\$_/g)].map(({ index }) => ({ start: index, end: index + 2, text: name }));

function renamed(lines: string[], name: string): string[] {
  const text = `${lines.join('\n')}\n`;
  const changes = keepingColumns(text, layoutOf(text), renames(text, name));
  return rewritten(text, { start: 0, end: text.length }, changes).split('\n').slice(0, -1);
}

describe('a trailing comment', () => {
  it('stays in the column of its neighbour', () => {
    expect(renamed(['f($_);     # one', 'g(1, 2);   # two'], '$line')).toEqual([
      'f($line);  # one',
      'g(1, 2);   # two',
    ]);
  });

  it('keeps its gap when it stands alone', () => {
    expect(renamed(['f($_);    # one'], '$line')).toEqual(['f($line);    # one']);
  });

  it('stays above its own second line', () => {
    expect(renamed(['f($_);    # one', '          # more'], '$row')).toEqual(['f($row);  # one', '          # more']);
  });

  it('moves with a column whose lines all outgrow it', () => {
    expect(renamed(['f($_);  # one', '$_++;   # two'], '$line')).toEqual(['f($line);  # one', '$line++;   # two']);
  });

  it('gives way, and leaves an unchanged line as it is', () => {
    expect(renamed(['f($_);  # one', 'g(1);   # two'], '$line')).toEqual(['f($line); # one', 'g(1);   # two']);
  });

  it('keeps to tabs', () => {
    expect(renamed(['f($_);\t\t# one', 'g(1);\t\t# two'], '$line')).toEqual(['f($line);\t# one', 'g(1);\t\t# two']);
  });

  it('is not a # inside a string', () => {
    expect(renamed(['f("$_        # one");'], '$line')).toEqual(['f("$line        # one");']);
  });
});

describe('a #<<< region', () => {
  const disturbs = (text: string, changes = renames(text, '$line')) => disturbsRegion(text, layoutOf(text), changes);

  it('is disturbed by a change inside it, also when it is never closed', () => {
    expect(disturbs('#<<<\nf($_);\n#>>>\n')).toBe(true);
    expect(disturbs('#<<< by hand\nf($_);\n')).toBe(true);
  });

  it('is not disturbed by changes around it, or by a lock', () => {
    const text = 'f($_);\n#<<<\ng();\n#>>>\nf($_);\n';
    expect(disturbs(text)).toBe(false);
    expect(disturbs(text, [lock(text, text.indexOf('g'))])).toBe(false);
  });
});
