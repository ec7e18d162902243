/** Reads what follows a term. */
import { OPERATOR_SYMBOLS, OPERATOR_WORDS } from './keywords.js';
import { wordString } from './nodes.js';
import { addTerm, Mask, token, type Expect, type Token } from './outline.js';
import { scanPostfix } from './postfix.js';
import type { Source } from './source.js';

const SYMBOL =
  /,|=[>~=]?|<=>|\+\+|--|\.\.\.?|![~=]|~~|[?:]|(?:\*\*|&&|\|\||\/\/|\^\^|<<|>>|[&|^]\.(?!\d)|[-+*/%.&|^<>])=?/y;
const REPETITION = /x(?:=(?![=~>])|(?=\d))/y;
const LETTERS = /\w+/y;

export function advance(source: Source, mask: string, text: string): Token {
  const start = source.pos;
  source.pos += text.length;
  return token(mask, start, source.pos, text);
}

export function isEscapedDelimiter(source: Source): boolean {
  return source.delimiters !== '' && source.delimiters.includes(source.char(source.pos + 1));
}

export function scanOperator(source: Source, tokens: Token[], char: string): Expect {
  const isArrow = char === '-' && source.char(source.pos + 1) === '>';
  if (isArrow || char === '[' || char === '{' || char === '(') return scanPostfix(source, tokens, isArrow);
  if (char === '\\' && isEscapedDelimiter(source)) {
    const doubled = source.take(/\\([/|&])\\\1/y).replaceAll('\\', '');
    const mask = OPERATOR_SYMBOLS.get(doubled);
    if (mask) {
      tokens.push(token(mask, source.pos - 2 * doubled.length, source.pos, doubled));
      return 'term';
    }
    source.pos++;
  }
  if (char === 'C') source.take(/CORE::/y);
  const text = source.match(SYMBOL) || source.match(REPETITION) || source.match(LETTERS);
  const mask = OPERATOR_SYMBOLS.get(text) ?? OPERATOR_WORDS.get(text);
  if (mask) {
    tokens.push(advance(source, mask, text));
    if (mask === 'isa') return scanClassName(source, tokens);
    return mask === Mask.increment ? 'operator' : 'term';
  }
  source.fail();
  // A term is left to be read as one, so that its quotes and brackets still pair up.
  if (!source.sees(/[$@"'`A-Za-z_]/y)) source.pos++;
  return 'term';
}

function scanClassName(source: Source, tokens: Token[]): Expect {
  const name = source.acceptMatch(/[A-Z][\w:]*(?![\w:]|\s*(?:\(|->))/y);
  return name ? addTerm(tokens, wordString(source.pos - name.length, source.pos)) : 'term';
}
