import { interpolate } from './interpolation.js';
import { Unclosed, type Source } from './source.js';
import type { StringLiteral } from './tree.js';

const OPENER = /<<(~?)(?:[ \t]*(["'`])((?:\\.|(?!\2)[^\n\\]){0,999})\2|(\\?)([\w\x80-\xff]+))/y;

export function startsHeredoc(source: Source): boolean {
  return source.sees(OPENER);
}

/** Reads `<<TAG` and its body, which the source skips once it reaches the end of this line. */
export function readHeredoc(source: Source): StringLiteral {
  const start = source.pos;
  OPENER.lastIndex = start;
  const [opener = '', indented, quote = '', quotedTag, backslash, bareTag = ''] = OPENER.exec(source.text) ?? [];
  const tag = quotedTag?.replaceAll(`\\${quote}`, quote) ?? bareTag;
  const end = (source.pos += opener.length);

  // Inside quotes that end on this line, as in `s/a/<<E/e`, the body lies beyond them.
  const enclosing = source.text;
  if (!enclosing.includes('\n', end)) source.text = source.file;
  const { text } = source;
  const lineEnd = source.lineEnd(end);
  const bodyStart = (source.heredocs.get(lineEnd) ?? lineEnd) + 1;
  // After a last line end comes an empty line, which closes `<<""`.
  for (let at = bodyStart; at <= text.length; at = source.lineEnd(at) + 1) {
    const tagStart = indented
      ? Math.max(at, source.matchEnd(/[ \t]*/y, at) - (tag.length - tag.trimStart().length))
      : at;
    if (!text.startsWith(tag, tagStart) || !source.sees(/\r?(?:\n|$)/y, tagStart + tag.length)) continue;
    const body = { start: bodyStart, end: at };
    const last = source.lineEnd(at);
    const parts = quote === "'" || backslash ? [] : interpolate(source, body, { delimiters: '' });
    source.heredocs.set(lineEnd, last);
    source.lastHeredoc = { start, lineEnd, end: last };
    source.text = enclosing;
    return { kind: 'string', start, end, form: quote === '`' ? 'command' : 'heredoc', body, delimiter: '', parts };
  }
  throw new Unclosed('a heredoc is never closed');
}
