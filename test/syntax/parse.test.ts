import { afterEach, beforeAll, describe, expect, it, vi } from 'vitest';
import { forEachNode } from '../../src/syntax/children.js';
import { loadParser, MAX_DEPTH, MAX_PARSE_SECONDS, parse, SourceLimitError } from '../../src/syntax/parse.js';
import { CASES } from './cases.js';
import { dump } from './dump.js';
import { faultsOf } from './invariants.js';

beforeAll(loadParser);
afterEach(() => vi.restoreAllMocks());

const utf8 = (text) => Buffer.from(text).toString('latin1');

function textsOf(text, kind, spanOf = (node) => node) {
  const found = [];
  forEachNode(parse(text).root, (node) => {
    if (node.kind === kind) found.push(text.slice(spanOf(node).start, spanOf(node).end));
  });
  return found;
}

describe.each(Object.entries(CASES))('%s', (_, cases) => {
  it.each(cases)('%j', (text, tree) => {
    expect(dump(text)).toBe(tree);
    expect(faultsOf(text, parse(text))).toEqual([]);
  });
});

describe('spans', () => {
  it('gives the braces to the variable or to its subscript', () => {
    expect(textsOf('"${x} ${y[0]}"; $z[1]', 'variable')).toEqual(['${x}', '${y', '$z']);
    expect(textsOf('"${x} ${y[0]}"; $z[1]', 'subscript')).toEqual(['${y[0]}', '$z[1]']);
    expect(textsOf('${ x }; $#y', 'variable', (node) => node.nameSpan)).toEqual(['x', 'y']);
  });

  it('ends a statement at its semicolon or its last token', () => {
    expect(textsOf('a() ; { print FH # c\n }', 'statement')).toEqual(['a() ;', 'print FH']);
    expect(textsOf('print for @x ;', 'statement', (node) => node.modifier)).toEqual(['for @x']);
    expect(textsOf('use Foo 1 ; no Bar', 'use')).toEqual(['use Foo 1 ;', 'no Bar']);
  });

  it('records the parentheses of calls', () => {
    expect(textsOf('f (1); &g(); -e($x); print(FH)', 'call', (node) => node.parens)).toEqual([
      '(1)',
      '()',
      '($x)',
      '(FH)',
    ]);
  });

  it('lists only real comments', () => {
    const text = '# a\r\nf("#", $#x, s#b#c#); <<E; # d\n# e\nE\n';
    expect(parse(text).comments.map(({ start, end }) => text.slice(start, end))).toEqual(['# a', '# d']);
  });
});

describe('bytes', () => {
  it('skips a byte order mark, NUL and whatever follows the end of the code', () => {
    expect(dump('\xef\xbb\xbf=pod\n\n=cut\nf();\0g();\x1a{"')).toBe('f(); g()');
    expect(parse('1;\n__DATA__\n\0\xff{').root.end).toBe(3);
  });

  it('reads names beyond ASCII', () => {
    expect(dump(utf8('use utf8; naïve($café); "$café—$_…"'))).toBe(utf8('(use utf8); naïve($café); (quoted $café $_)'));
  });

  it('takes a delimiter beyond ASCII', () => {
    expect(dump(utf8('use utf8; m¦a$x¦i; s¦a¦$y¦; q Ъa"Ъ; qЪ(1)'))).toBe(
      utf8('(use utf8); (m/i $x); (s/ (quoted $y)); quoted<a">; qЪ(1)'),
    );
    expect(dump('qq\xa7 $x \xa7 . 1')).toBe('(. (quoted $x) 1)');
  });

  it('ends a name at a high byte when utf8 is off', () => {
    expect(dump(utf8('"$_é $xé"'))).toBe('(quoted $_ $x)');
    expect(dump('"$_\xe9 $x\x82\xa0"')).toBe('(quoted $_ $x)');
  });

  it('takes the second byte of a Shift-JIS character for a backslash, as perl does', () => {
    expect(dump('"\x95\\$x $y"')).toBe('(quoted $y)');
  });
});

describe('limits', () => {
  const deep = MAX_DEPTH * 5;

  it.each([
    ['calls', `${'f('.repeat(deep)}${')'.repeat(deep)}`],
    ['blocks', '{;'.repeat(deep)],
    ['prefix operators', `${'!'.repeat(deep)}1`],
    ['mixed operators', `${'1+1-'.repeat(deep)}1`],
    ['method calls', `f $x, $y${'->m'.repeat(deep * 20)}`],
    ['list operators', `${'f '.repeat(deep * 20)}$x, $y`],
    ['dereferences', `${'$'.repeat(deep)}x`],
    ['strings', `${'qq{@{['.repeat(deep)}${']}}'.repeat(deep)}`],
  ])('refuses deeply nested %s', (_, text) => {
    expect(() => parse(text)).toThrow(SourceLimitError);
  });

  it('keeps long chains flat', () => {
    expect(parse(`${'$a.'.repeat(deep)}1`).root.statements[0].expression.operands).toHaveLength(deep + 1);
    expect(parse(`if (1) {}${'elsif (1) {}'.repeat(deep)}`).root.statements[0].branches).toHaveLength(deep + 1);
    expect(parse(`(${'a => 1 + 2,'.repeat(deep)})`).root.statements[0].expression.items).toHaveLength(deep * 2);
  });

  it('gives up when the time has run out', () => {
    vi.spyOn(Date, 'now')
      .mockReturnValueOnce(0)
      .mockReturnValue(MAX_PARSE_SECONDS * 1000 + 1);
    expect(() => parse('1;')).toThrow(/took more than/);
  });
});
