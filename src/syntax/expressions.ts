/** Splits an expression into tokens, knowing as perl does whether a term or an operator comes next. */
import { BUILTIN_ARITY, OPERATOR_SYMBOLS, OPERATOR_WORDS } from './keywords.js';
import { fatCommaFollows } from './lookahead.js';
import { emptyList, itemsOf, namedCall, opaque, wordString } from './nodes.js';
import { ARGUMENTS, Mask, nodeToken, token, type Token } from './outline.js';
import { parseExpression } from './pieces.js';
import { scanPostfix } from './postfix.js';
import { readAngle, readEscapedString, readQuote } from './quotes.js';
import { Unclosed, WORD, type Source } from './source.js';
import type { Expression } from './tree.js';
import { readAmpersand, readVariable } from './variables.js';
import { scanBareArguments, scanParenthesized } from './calls.js';
import { scanWord } from './words.js';

/** What may come after the tokens so far. */
export type Expect = 'term' | 'operator';

const NUMBER =
  /0[xX][\da-fA-F_]+(?:(?:\.[\da-fA-F_]*)?[pP][-+]?\d+)?|0[bB][01_]+|0[oO][0-7_]+|\d[\d_]*(?:\.\d[\d_]*){2,}|(?:\d[\d_]*(?:\.(?!\.)[\d_]*)?|\.\d[\d_]*)(?:[eE][-+]?\d[\d_]*)?/y;
const SYMBOL =
  /,|=[>~=]?|<=>|\+\+|--|\.\.\.?|![~=]|~~|[?:]|(?:\*\*|&&|\|\||\/\/|\^\^|<<|>>|[&|^]\.(?!\d)|[-+*/%.&|^<>])=?/y;
const REPETITION = /x(?:=(?![=~>])|(?=\d))/y;
const LETTERS = /\w+/y;
const FILE_TEST = /-[rwxoRWXOezsfdlpSbctugkTBAMC](?![\w\x80-\xff])/y;
const BARE_KEY = /-?[A-Za-z_\x80-\xff][\w\x80-\xff]*/y;
const END_OF_CODE = /__(?:END|DATA)__(?![\w:])(?![ \t]*=>)|[\x04\x1a]/y; // eslint-disable-line no-control-regex

export function atEndOfCode(source: Source): boolean {
  const char = source.char();
  return char === '' || ((char === '_' || char < ' ') && source.sees(END_OF_CODE));
}

/** Adds tokens up to a `;`, a closing bracket that was not opened here, or the end. */
export function scanExpression(source: Source, tokens: Token[], from: Expect = 'term', stopAtComma = false): void {
  let expect = from;
  for (;;) {
    const char = source.skipSpace();
    if (char === ';' || char === ')' || char === '}' || char === ']' || atEndOfCode(source)) return;
    if (stopAtComma && char === ',') return;
    if (expect === 'term') {
      expect = scanTerm(source, tokens, char);
    } else if (char === '{' && followsCall(tokens)) {
      // An unknown keyword with a block, as in `switch ($x) { ... }`, which no `;` will end.
      source.fail();
      return;
    } else {
      expect = scanOperator(source, tokens, char);
    }
  }
}

function followsCall(tokens: Token[]): boolean {
  return tokens.at(-1)?.text === ARGUMENTS;
}

/**
 * Reads on from just after an opening bracket, past the closing one, and gives what lies between, if anything.
 * That is parsed apart, which keeps outlines short and much alike.
 */
export function readBracketed(source: Source, closer: string, isKey = false): Expression | undefined {
  const tokens: Token[] = [];
  source.enter();
  if (!isKey || !scanBareKey(source, tokens)) scanExpression(source, tokens);
  closeBracket(source, closer);
  source.leave();
  return parseApart(source, tokens);
}

export function parseApart(source: Source, tokens: Token[]): Expression | undefined {
  if (tokens.length === 0 || source.problem) return undefined;
  const content = parseExpression(tokens, source.deadline);
  if (!content) source.fail();
  return content;
}

export function readItems(source: Source, closer: string): Expression[] {
  const content = readBracketed(source, closer);
  return content ? itemsOf(content) : [];
}

/** Only braces are followed to their end at any cost: a `;` or `}` ends any other bracket that was left open. */
function closeBracket(source: Source, closer: string): void {
  while (!source.accept(closer)) {
    source.fail();
    const char = source.skipSpace();
    if (closer !== '}' && char !== '{') {
      if (char === ')' || char === ']') source.pos++;
      return;
    }
    if (atEndOfCode(source)) throw new Unclosed('a brace is never closed');
    if (char !== '{') source.pos++;
    scanExpression(source, []);
  }
}

function scanBareKey(source: Source, tokens: Token[]): boolean {
  source.skipSpace();
  const end = source.matchEnd(BARE_KEY);
  if (end < 0 || source.peekChar(end) !== '}') return false;
  tokens.push(nodeToken(Mask.term, wordString(source.pos, end)));
  source.pos = end;
  return true;
}

/** Reads an expression that stands apart from any statement, such as a subscript in a string. */
export function readExpression(source: Source, options: { isKey?: boolean; stopAtComma?: boolean } = {}): Expression {
  const start = source.peek();
  const outerProblem = source.problem;
  source.problem = undefined;
  source.enter();
  const tokens: Token[] = [];
  if (!options.isKey || !scanBareKey(source, tokens)) scanExpression(source, tokens, 'term', options.stopAtComma);
  source.leave();
  const problem = source.problem as string | undefined;
  source.problem = outerProblem;
  if (problem) return opaque(start, source.pos, problem);
  if (tokens.length === 0) return emptyList(start);
  return parseExpression(tokens, source.deadline) ?? opaque(start, source.pos, 'syntax error');
}

export function addTerm(tokens: Token[], node: Expression): Expect {
  tokens.push(nodeToken(Mask.term, node));
  return 'operator';
}

function advance(source: Source, mask: string, text: string): Token {
  const start = source.pos;
  source.pos += text.length;
  return token(mask, start, source.pos, text);
}

function scanTerm(source: Source, tokens: Token[], char: string): Expect {
  const start = source.pos;
  switch (char) {
    case '$':
    case '@':
    case '%':
    case '*':
      return addTerm(tokens, readVariable(source));
    case '&': {
      if (source.char(start + 1) === '&') break;
      const call = readAmpersand(source);
      return source.peekChar() === '(' ? scanParenthesized(source, tokens, call) : addTerm(tokens, call);
    }
    case '"':
    case "'":
    case '`':
    case '/':
      return addTerm(tokens, readQuote(source, '', start));
    case '<':
      return addTerm(tokens, readAngle(source));
    case '(':
    case '[':
    case '{':
      return addTerm(tokens, readGroup(source, char));
    case '-':
    case '+':
      if (source.char(start + 1) !== char) return char === '-' ? scanMinus(source, tokens) : scanPrefix(source, tokens);
      tokens.push(advance(source, Mask.increment, char + char));
      return 'term';
    case '\\':
      return isEscapedDelimiter(source) ? addTerm(tokens, readEscapedString(source)) : scanPrefix(source, tokens);
    case '!':
    case '~':
      return scanPrefix(source, tokens);
    case '=':
      if (source.skipAnyPod()) return 'term';
  }
  if (char <= '9' && source.take(NUMBER)) return addTerm(tokens, { kind: 'number', start, end: source.pos });
  const word = source.match(WORD);
  if (word) return scanWord(source, tokens, word);
  if (tokens.length === 0 && source.take(/\.\.\./y)) return addTerm(tokens, namedCall('...', start, source.pos));
  return scanOperator(source, tokens, char);
}

/** Parentheses or a constructor. */
function readGroup(source: Source, bracket: string): Expression {
  const start = source.pos++;
  const items = readItems(source, bracket === '(' ? ')' : bracket === '[' ? ']' : '}');
  if (bracket === '(') return { kind: 'list', start, end: source.pos, parenthesized: true, items };
  return { kind: 'constructor', start, end: source.pos, type: bracket === '[' ? '@' : '%', items };
}

function isEscapedDelimiter(source: Source): boolean {
  return source.delimiters !== '' && source.delimiters.includes(source.char(source.pos + 1));
}

function scanPrefix(source: Source, tokens: Token[]): Expect {
  tokens.push(advance(source, Mask.prefix, source.match(/~\.(?!\d)|./y)));
  return 'term';
}

/** A file test, a word such as `-title`, or negation. */
function scanMinus(source: Source, tokens: Token[]): Expect {
  const start = source.pos;
  const word = source.match(BARE_KEY);
  const end = start + word.length;
  if (!word) return scanPrefix(source, tokens);
  if (!fatCommaFollows(source, end)) {
    if (source.take(FILE_TEST)) return scanBareArguments(source, tokens, namedCall(word, start, end), 'unary');
    const name = word.slice(1);
    const isCode = BUILTIN_ARITY.has(name) || source.arityOf(name) || !source.sees(/[,;)\]}]/y, source.peek(end));
    if (isCode) return scanPrefix(source, tokens);
  }
  source.pos = end;
  return addTerm(tokens, wordString(start, end));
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
