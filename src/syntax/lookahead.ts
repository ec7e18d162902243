/** The guesses that perl makes from the next few characters. */
import { OPERATOR_WORDS, trimKeyword } from './keywords.js';
import { WORD, type Source } from './source.js';

const TERM_START =
  /[$@"'`([{\\~\d]|[%*](?!=)|\/|!(?![=~])|-(?![>=])|\+(?!=)|&(?![&=])|\.\d|<<[~"'`\\\w]|<<[ \t]+["'`]|<(?!=)[^\n>]{0,999}>/y;
const REPETITION = /x\d+(?!\w)/y;
const QUOTED = /"(?:[^"\\]|\\[^]){0,999}"|'(?:[^'\\]|\\[^]){0,999}'/y;
const QUOTED_BY_WORD = /q[qx]?(?:\([^()]*\)|\{[^{}]*\}|\[[^[\]]*\]|([/|!])[^\n]*?\1)/y;
const PLAIN_WORD = /[\w\x80-\xff]+/y;

export function fatCommaFollows(source: Source, from: number): boolean {
  return source.text.startsWith('=>', source.peek(from));
}

/** Whether the next token begins a term, given that perl would take one here. */
export function termFollows(source: Source, from = source.pos): boolean {
  const at = source.peek(from);
  const word = trimKeyword(source.match(WORD, at));
  if (!word) return source.sees(TERM_START, at);
  const isOperator = OPERATOR_WORDS.has(word) || source.sees(REPETITION, at);
  return (
    !isOperator || fatCommaFollows(source, at + word.length) || (source.arityOf(word) !== undefined && isWeak(word))
  );
}

/** These operator words may also name a sub. */
export function isWeak(word: string): boolean {
  return word === 'x' || word === 'isa' || word === 'when';
}

/** Perl's rule for a `{` that could open a block or a hash: a word or string and then a comma means a hash. */
export function opensHash(source: Source, brace: number): boolean {
  const at = source.peek(brace + 1);
  if (source.char(at) === '}') return true;
  const quoted = source.match(QUOTED, at) || source.match(QUOTED_BY_WORD, at);
  const first = quoted || source.match(PLAIN_WORD, at);
  if (!first) return false;
  const end = at + first.length;
  if (fatCommaFollows(source, end)) return true;
  return source.peekChar(end) === ',' && (quoted !== '' || !/^[a-z]/.test(first));
}

const SPACED_ARGUMENT = /[&*<%][A-Za-z_]|\.\d|[-+][^\s=>]|\/[^\s=/]|<<[^\s=]/y;
const PLAIN_ARGUMENT = /[$@"'`(\\\w]|!(?![=~])|~(?!~)/y;

/** Perl's rule for `print $x ...`: whether what comes after the scalar is an argument and not an operator. */
export function argumentFollowsScalar(source: Source, end: number): boolean {
  const at = source.peek(end);
  if (source.sees(PLAIN_ARGUMENT, at)) return termFollows(source, at);
  return at > end && source.sees(SPACED_ARGUMENT, at);
}

export function isCapitals(name: string): boolean {
  return /(?:^|::|')[A-Z_][A-Z\d_]*$/.test(name);
}

const END_OF_CODE = /__(?:END|DATA)__(?![\w:])(?![ \t]*=>)|[\x04\x1a]/y; // eslint-disable-line no-control-regex

export function atEndOfCode(source: Source): boolean {
  const char = source.char();
  return char === '' || ((char === '_' || char < ' ') && source.sees(END_OF_CODE));
}
