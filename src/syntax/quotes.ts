/** Strings, word lists, patterns and angle brackets. */
import { readHeredoc, startsHeredoc } from './heredocs.js';
import { interpolate, readEmbedded } from './interpolation.js';
import { doBlock, opaque, wordString } from './nodes.js';
import { Unclosed, type Source } from './source.js';
import type { Expression, Pattern, Span, Statement, StringLiteral } from './tree.js';
import { readVariable } from './variables.js';

const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}', '<': '>' };
const IMPLIED_OPERATORS: Record<string, string> = { '"': 'qq', "'": 'q', '`': 'qx', '/': 'm' };
const MATCH_FLAGS = /[msixpodualngc]+/y;
const FLAGS = { m: MATCH_FLAGS, qr: MATCH_FLAGS, s: /[msixpodualngcer]+/y, tr: /[cdsr]+/y };
const HANDLE = /<(?:\$?(?:[\w\x80-\xff']|::)+)?>/y;
const ESCAPED_STRING = /\\(["'])(?:(?!\1)[^\\]|\\[A-Za-z$@])*\\\1/y;
const WIDE_CHARACTER = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/y;
const BACKSLASH = 92;

/** Reads from an opening delimiter past its closing one, and gives the text between them. */
export function readDelimited(source: Source): Span {
  const { text } = source;
  const opener = delimiterAt(source);
  if (opener.length > 1) return readWideDelimited(source, opener);
  const open = opener.charCodeAt(0);
  const close = (CLOSERS[opener] ?? opener).charCodeAt(0);
  const start = source.pos + 1;
  const heredocLine = source.lastHeredoc.lineEnd;
  for (let at = start, depth = 1; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === close) {
      if (--depth > 0) continue;
      source.pos = at + 1;
      return { start, end: at };
    }
    if (code === open) {
      depth++;
    } else if (code === BACKSLASH) {
      at++;
    } else if (at === heredocLine) {
      source.fail('a heredoc lies inside another quote');
      at = source.lastHeredoc.end;
    }
  }
  throw new Unclosed('a quote is never closed');
}

/** One byte, or the several of a character in UTF-8. */
function delimiterAt(source: Source): string {
  const char = source.char();
  return char < '\x80' ? char : source.match(WIDE_CHARACTER) || char;
}

function readWideDelimited(source: Source, delimiter: string): Span {
  if (source.has('extra_paired_delimiters')) throw new Unclosed('paired delimiters beyond ASCII are not understood');
  const start = source.pos + delimiter.length;
  for (let at = start; at < source.text.length; at++) {
    if (source.text.startsWith(delimiter, at)) {
      source.pos = at + delimiter.length;
      return { start, end: at };
    }
    if (at === source.lastHeredoc.lineEnd) source.fail('a heredoc lies inside another quote');
    if (source.text.charCodeAt(at) === BACKSLASH) at++;
  }
  throw new Unclosed('a quote is never closed');
}

/** @param word The operator that has just been read, or empty for `"`, `'`, a backtick or `/`. */
export function readQuote(source: Source, word: string, start: number): Expression {
  if (source.char() !== '#') source.skipSpace();
  const delimiter = delimiterAt(source);
  if (delimiter === '\\' && source.delimiters) source.fail('a delimiter is escaped in code inside quotes');
  const operator = word || IMPLIED_OPERATORS[delimiter];
  const body = readDelimited(source);
  const end = source.pos;
  switch (operator) {
    case 'qw':
      return { kind: 'words', start, end, words: splitWords(source, body) };
    case 'm':
    case 'qr':
    case 's':
    case 'tr':
    case 'y':
      return readPattern(source, operator === 'y' ? 'tr' : operator, start, body, delimiter);
    default: {
      const isLiteral = operator === 'q' || (operator === 'qx' && delimiter === "'");
      const parts = isLiteral ? [] : interpolate(source, body, { delimiters: delimitersOf(source, body) });
      return { kind: 'string', start, end, form: operator === 'qx' ? 'command' : 'quoted', body, delimiter, parts };
    }
  }
}

function delimitersOf(source: Source, body: Span): string {
  return source.char(body.start - 1) + source.char(body.end);
}

function splitWords(source: Source, body: Span): Span[] {
  return Array.from(source.text.slice(body.start, body.end).matchAll(/[^ \t-\r]+/g), (word) => ({
    start: body.start + word.index,
    end: body.start + word.index + word[0].length,
  }));
}

function readPattern(
  source: Source,
  operator: Pattern['operator'],
  start: number,
  body: Span,
  opener: string,
): Pattern {
  let delimiters = opener;
  let second: Span | undefined;
  if (operator === 's' || operator === 'tr') {
    if (!CLOSERS[delimiters]) source.pos -= opener.length;
    else if (source.char() !== '#') source.skipSpace();
    delimiters += delimiterAt(source);
    second = readDelimited(source);
  }
  const flags = source.take(FLAGS[operator]);
  const pattern: Pattern = { kind: 'pattern', start, end: source.pos, operator, flags, delimiters, body, parts: [] };
  if (operator !== 'tr') {
    const options = { extended: flags.includes('x'), literal: delimiters[0] === "'" };
    pattern.parts = interpolate(source, body, { delimiters: delimitersOf(source, body), pattern: options });
  }
  if (second) pattern.replacement = readReplacement(source, pattern, second);
  return pattern;
}

function readReplacement(source: Source, pattern: Pattern, body: Span): Expression {
  const delimiters = delimitersOf(source, body);
  if (pattern.flags.includes('e')) {
    const block = (statements: Statement[]): Expression => doBlock({ kind: 'block', ...body, statements });
    const code = readEmbedded(source, body, delimiters, () => {
      const statements = source.nested.readStatements(source);
      if (source.skipSpace()) throw new Unclosed('a closing brace has no partner');
      return block(statements);
    });
    return code.kind === 'opaque' ? block([code]) : code;
  }
  const delimiter = delimiters.charAt(0);
  const parts = pattern.operator === 'tr' || delimiter === "'" ? [] : interpolate(source, body, { delimiters });
  return { kind: 'string', start: body.start, end: body.end, form: 'quoted', body, delimiter, parts };
}

/** A term that begins with the escaped delimiter of the quotes around it: `\"text\"`, with no further quote inside. */
export function readEscapedString(source: Source): StringLiteral {
  const start = source.pos;
  if (!source.take(ESCAPED_STRING)) throw new Unclosed('a delimiter is escaped in code inside quotes');
  const body = { start: start + 2, end: source.pos - 2 };
  const delimiter = source.char(start + 1);
  const parts = delimiter === '"' ? interpolate(source, body, { delimiters: delimiter }) : [];
  return { kind: 'string', start, end: source.pos, form: 'quoted', body, delimiter, parts };
}

/** A heredoc, a line read or a glob. */
export function readAngle(source: Source): Expression {
  const start = source.pos;
  if (source.take(/<<>>|<>/y)) return { kind: 'angle', start, end: source.pos, operator: 'readline', parts: [] };
  if (startsHeredoc(source)) return readHeredoc(source);
  const end = source.matchEnd(HANDLE);
  if (end >= 0) {
    source.pos++;
    const handle = source.char() === '$' ? readVariable(source) : wordString(start + 1, end - 1);
    source.pos = end;
    return { kind: 'angle', start, end, operator: 'readline', parts: [handle] };
  }
  if (!source.take(/<(?:[^\n>\\]|\\.){1,999}>/y)) return opaque(start, ++source.pos, 'syntax error');
  const parts = interpolate(source, { start: start + 1, end: source.pos - 1 }, { delimiters: '>' });
  return { kind: 'angle', start, end: source.pos, operator: 'glob', parts };
}
