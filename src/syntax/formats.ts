import { readExpression } from './brackets.js';
import { readEmbedded } from './interpolation.js';
import { itemsOf } from './nodes.js';
import { Unclosed, WORD, type Source } from './source.js';
import type { Expression, Format } from './tree.js';

export const FORMAT_HEADER = /format\b\s*(?:[\w:']+\s*)?=[ \t\r]*(?:#[^\n]*)?(?=\n)/y;

export function readFormat(source: Source): Format {
  const start = source.pos;
  const name = source.match(WORD, source.peek(start + 'format'.length)) || 'STDOUT';
  const parts: Expression[] = [];
  source.take(FORMAT_HEADER);
  let hasFields = false;
  for (;;) {
    if (++source.pos >= source.text.length) throw new Unclosed('a format is never closed');
    if (source.take(/\.(?=[ \t\r]*(?:\n|$))/y)) return { kind: 'format', start, end: source.pos, name, parts };
    if (hasFields) {
      for (const item of itemsOf(readArguments(source))) parts.push(item);
      hasFields = false;
    } else {
      hasFields = source.sees(/(?!#)[^\n@^]*[@^]/y);
    }
    source.pos = source.lineEnd(source.pos);
  }
}

/** Arguments fill one line, or more when they stand in braces. */
function readArguments(source: Source): Expression {
  if (source.take(/[ \t]*\{/y)) {
    const list = readExpression(source);
    if (!source.accept('}')) throw new Unclosed('a brace is never closed');
    return list;
  }
  return readEmbedded(source, { start: source.pos, end: source.lineEnd(source.pos) }, '', () => {
    const list = readExpression(source);
    source.accept(';');
    if (source.skipSpace()) throw new Unclosed('syntax error');
    return list;
  });
}
