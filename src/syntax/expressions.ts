/** Splits an expression into tokens, knowing as perl does whether a term or an operator comes next. */
import { BARE_KEY, readItems } from './brackets.js';
import { scanBareArguments, scanParenthesized } from './calls.js';
import { BUILTIN_ARITY } from './keywords.js';
import { atEndOfCode, fatCommaFollows } from './lookahead.js';
import { namedCall, wordString } from './nodes.js';
import { advance, isEscapedDelimiter, scanOperator } from './operators.js';
import { addTerm, ARGUMENTS, Mask, type Expect, type Token } from './outline.js';
import { readAngle, readEscapedString, readQuote } from './quotes.js';
import { WORD, type Source } from './source.js';
import type { Expression } from './tree.js';
import { readAmpersand, readVariable } from './variables.js';
import { scanWord } from './words.js';

const NUMBER =
  /0[xX][\da-fA-F_]+(?:(?:\.[\da-fA-F_]*)?[pP][-+]?\d+)?|0[bB][01_]+|0[oO][0-7_]+|\d[\d_]*(?:\.\d[\d_]*){2,}|(?:\d[\d_]*(?:\.(?!\.)[\d_]*)?|\.\d[\d_]*)(?:[eE][-+]?\d[\d_]*)?/y;
const FILE_TEST = /-[rwxoRWXOezsfdlpSbctugkTBAMC](?![\w\x80-\xff])/y;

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
