/** Finds the code inside strings and patterns. */
import { doBlock, opaque, postfixDereference } from './nodes.js';
import { Unclosed, type Source } from './source.js';
import { guessBracket } from './subscript-guess.js';
import type { Expression, Span } from './tree.js';
import { readSubscript, readVariable } from './variables.js';

export interface Quoting {
  delimiters: string;
  /** `literal` is for `m'...'`, which still runs code blocks. */
  pattern?: { extended: boolean; literal: boolean };
}

const MAY_HOLD_CODE = /[$@]|\((?:\?\??|\*)\{/;
const STRING_STOP = /[\\$@\n]/g;
const PATTERN_STOP = /[\\$@[\](#\n]/g;
const STRING_VARIABLE = /\$\s*\S|@[\w:'{$+-]/y;
const PATTERN_VARIABLE = /\$[^()| \r\n\t]|@[\w:'{$]/y;
const WIDE_ARRAY = /@[\xc2-\xf4][\x80-\xbf]/y;
const CODE_BLOCK = /\((?:\?\??|\*)(?=\{)/y;
const QUANTIFIER = /\{[ \t]*(?:\d+[ \t]*(?:,[ \t]*\d*)?|,[ \t]*\d+)[ \t]*\}/y;

/** Reads code that lies in part of the text and cannot reach beyond it. The place in the source is kept. */
export function readEmbedded(source: Source, span: Span, delimiters: string, read: () => Expression): Expression {
  return within(source, span, delimiters, () => attempt(source, read));
}

function within<T>(source: Source, span: Span, delimiters: string, read: () => T): T {
  const { text, pos, scope, delimiters: outerDelimiters } = source;
  source.text = text.slice(0, span.end);
  source.pos = span.start;
  source.delimiters += delimiters;
  source.enter();
  const result = read();
  source.leave();
  source.text = text;
  source.pos = pos;
  source.scope = scope;
  source.delimiters = outerDelimiters;
  return result;
}

function attempt(source: Source, read: () => Expression): Expression {
  const { text, pos, depth, problem } = source;
  try {
    return read();
  } catch (error) {
    if (!(error instanceof Unclosed)) throw error;
    Object.assign(source, { text, pos: text.length, depth, problem });
    return opaque(pos, text.length, error.reason);
  }
}

export function interpolate(source: Source, body: Span, quoting: Quoting): Expression[] {
  if (!MAY_HOLD_CODE.test(source.text.slice(body.start, body.end))) return [];
  return within(source, body, quoting.delimiters, () => readParts(source, quoting));
}

function readParts(source: Source, { pattern, delimiters }: Quoting): Expression[] {
  const parts: Expression[] = [];
  let inClass = false;
  for (;;) {
    const next = source.matchEnd(pattern ? PATTERN_STOP : STRING_STOP);
    if (next < 0) return parts;
    const at = (source.pos = next - 1);
    const char = source.char();
    if (char === '\\') {
      // Perl drops the backslash before a delimiter, which may uncover a sigil.
      if (source.sees(/\\[$@][\w{]/y) && delimiters.includes(source.char(next))) {
        return [...parts, opaque(at, source.text.length, 'a sigil is also the delimiter')];
      }
      source.pos += !pattern && source.char(next) === 'c' ? 3 : 2;
    } else if (startsVariable(source, pattern)) {
      parts.push(attempt(source, () => readInterpolated(source, pattern !== undefined)));
      inClass = false;
    } else if (char === '(' && !inClass && source.take(CODE_BLOCK)) {
      parts.push(attempt(source, () => doBlock(source.nested.readBlock(source))));
    } else if (char === '#' && !inClass && pattern?.extended) {
      source.pos = source.lineEnd(at);
    } else if (char === '\n') {
      source.pos = (source.heredocs.get(at) ?? at) + 1;
    } else if (inClass || !source.take(/\(\?#[^)]*/y)) {
      if (char === '[' || char === ']') inClass = char === '[';
      source.pos++;
    }
  }
}

function startsVariable(source: Source, pattern: Quoting['pattern']): boolean {
  if (pattern?.literal) return false;
  if (source.sees(pattern ? PATTERN_VARIABLE : STRING_VARIABLE)) return true;
  return source.has('utf8') && source.sees(WIDE_ARRAY);
}

function readInterpolated(source: Source, inPattern: boolean): Expression {
  let result = readVariable(source, true);
  if (source.text.startsWith('{::', result.start + 1) && /[[{]/.test(source.char()))
    return opaque(result.start, source.pos, 'after a braced name that starts with ::, a bracket may be a subscript');
  // The braces of `${x}` and `${x[0]}` end the expression.
  if (result.kind !== 'dereference' && (result.kind !== 'variable' || result.nameSpan.end !== result.end))
    return result;
  if (result.kind === 'variable' ? result.sigil === '$#' : result.lastIndex) return result;
  for (;;) {
    const char = source.char();
    // Perl weighs a bracket only right after a name.
    if (inPattern && !/[\]}]/.test(source.char(source.pos - 1))) {
      if (char === '{' && source.sees(QUANTIFIER)) return result;
      const guess = char === '[' ? guessBracket(source.text, source.pos) : 'subscript';
      if (guess === 'class') return result;
      if (guess === 'uncertain') {
        source.take(/[^\]]*\]/y);
        return opaque(result.start, source.pos, 'brackets in a pattern may be a subscript or a character class');
      }
    }
    const postfix = source.has('postderef_qq');
    const opener = source.take(postfix ? /(?:->@?)?[[{]/y : /(?:->)?[[{]/y);
    if (!opener) {
      const dereference = postfix && source.take(/->(?:\$#|[$@])\*/y);
      return dereference ? postfixDereference(result, dereference.slice(2, -1), source.pos) : result;
    }
    result = readSubscript(source, result, opener);
  }
}
