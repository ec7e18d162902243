/** Cuts blocks into statements, so that the grammar gets one at a time and an error costs no more than one. */
import { scanAfterBlock } from './calls.js';
import { readContinuation, readTry, scanCompound } from './compounds.js';
import { convertStatement } from './convert-statement.js';
import { readAttributes } from './declarations.js';
import { scanExpression } from './expressions.js';
import { FORMAT_HEADER, readFormat } from './formats.js';
import { OPERATOR_WORDS, QUOTE_WORDS, withoutCore } from './keywords.js';
import { timeLimitError } from './limits.js';
import { atEndOfCode, fatCommaFollows, opensHash } from './lookahead.js';
import { namedCall, opaque } from './nodes.js';
import { Mask, nodeToken, parseTokens, token, type Expect, type Token } from './outline.js';
import { withWholeExpressions } from './pieces.js';
import { applyUse } from './pragmas.js';
import { Unclosed, WORD, type Source } from './source.js';
import { PHASES, readForeignSub, readSub, startsForeignSub } from './subs.js';
import type { Block, Package, Statement, Use } from './tree.js';
import { checkGuessedLists } from './unknown-subs.js';

const VERSION = /v?\d[\d_]*(?:\.[\d_]+)*(?![\w.])(?!\s*(?:,|=>))/y;
const LABEL = /[A-Za-z_\x80-\xff][\w\x80-\xff]*[ \t]*:(?!:)/y;
const ADJUST_ATTRIBUTE = /ADJUST\s*:\s*(?!(?:for|foreach|while|until)\b)\w+\s*[({:]/y;
const CLASS_HEADER = /[A-Za-z_][\w:]*\s*(?:v?[\d.]+\s*)?[{;:]/y;

/** @param startsWithTerm In `map { {...} }` and `@{ {...} }` perl takes the inner braces for a hash. */
export function readBlock(source: Source, startsWithTerm = false): Block {
  if (!source.accept('{')) throw new Unclosed('a block is missing');
  const start = source.pos - 1;
  const { scope } = source;
  source.enter();
  const statements = readStatements(source, startsWithTerm);
  if (!source.accept('}')) throw new Unclosed('a brace is never closed');
  source.leave();
  source.scope = scope;
  return { kind: 'block', start, end: source.pos, statements };
}

export function readStatements(source: Source, startsWithTerm = false): Statement[] {
  const statements: Statement[] = [];
  if (startsWithTerm && source.skipSpace() === '{') statements.push(readStatement(source, true));
  while (findStatement(source)) statements.push(readStatement(source));
  return statements;
}

/** Moves to the next statement of this block, if it has one. */
export function findStatement(source: Source): boolean {
  do {
    while (source.skipSpace() === ';') source.pos++;
  } while (source.skipAnyPod());
  if (source.filter) throw new Unclosed(`${source.filter} changes the source before perl reads it`);
  return source.char() !== '}' && !atEndOfCode(source);
}

export function readStatement(source: Source, isExpression = false): Statement {
  if (Date.now() > source.deadline) throw timeLimitError();
  const start = source.pos;
  const outerProblem = source.problem;
  source.problem = undefined;
  const outerGuesses = source.guessedCalls.length;
  const statement = (isExpression ? undefined : readByKeyword(source)) ?? readSimple(source, [], 'term');
  checkGuessedLists(source, statement, source.guessedCalls.splice(outerGuesses));
  const problem = source.problem as string | undefined;
  source.problem = outerProblem;
  if (!problem) return statement;
  // Callers search the text of an opaque node, so it has to take in the bodies of its heredocs.
  const heredoc = source.lastHeredoc;
  return opaque(start, Math.max(source.pos, heredoc.start >= start ? heredoc.end : 0), problem);
}

function parseStatement(source: Source, tokens: Token[] | undefined): Statement {
  const statement = tokens && !source.problem ? parseTokens(tokens, source.deadline, convertStatement) : undefined;
  if (!statement) source.fail();
  return statement ?? opaque(source.pos, source.pos, 'syntax error');
}

/** Reads on to the end of a statement that a `;` closes. */
function readSimple(source: Source, tokens: Token[], expect: Expect): Statement {
  scanExpression(source, tokens, expect);
  while (source.char() === ')' || source.char() === ']') {
    source.fail();
    source.pos++;
    scanExpression(source, tokens, 'operator');
  }
  if (source.char() === '{') readBlock(source);
  const statement = parseStatement(source, source.problem ? undefined : withWholeExpressions(tokens, source.deadline));
  statement.end = source.accept(';') ? source.pos : Math.max(statement.end, tokens.at(-1)?.end ?? 0);
  return statement;
}

function readByKeyword(source: Source): Statement | undefined {
  const start = source.pos;
  if (source.char() === '{') return readBareBlock(source);
  const written = source.match(WORD);
  if (!written) return undefined;
  if (written === 'ADJUST' && source.has('class') && source.sees(ADJUST_ATTRIBUTE))
    return readSub(source, start, 'phase');
  if (source.sees(LABEL) && !QUOTE_WORDS.has(written) && written !== 'sub') {
    source.take(LABEL);
    return { kind: 'label', start, end: source.pos, name: written };
  }
  source.pos += written.length;
  const statement = fatCommaFollows(source, source.pos)
    ? undefined
    : readAfterWord(source, withoutCore(written), start);
  if (!statement) source.pos = start;
  return statement;
}

function readAfterWord(source: Source, word: string, start: number): Statement | undefined {
  const next = source.peekChar();
  switch (word) {
    case 'given':
    case 'when':
      if (next !== '(' || source.arityOf(word)) return undefined;
      return parseStatement(source, scanCompound(source, token('if', start, source.pos, word)));
    case 'if':
    case 'unless':
    case 'while':
    case 'until':
    case 'for':
    case 'foreach':
      return parseStatement(
        source,
        scanCompound(source, token(OPERATOR_WORDS.get(word) ?? word, start, source.pos, word)),
      );
    case 'sub':
      return source.sees(WORD, source.peek()) ? readSub(source, start, 'named') : undefined;
    case 'my':
    case 'state':
    case 'our':
    case 'async':
      if (word === 'my' && source.has('class') && source.acceptMatch(/method(?=\s+\w)/y))
        return readSub(source, start, 'method');
      if (next !== 's' || !source.acceptMatch(/sub(?=\s+\w)/y)) return undefined;
      return readSub(source, start, word === 'my' || word === 'state' ? 'lexical' : 'named');
    case 'use':
    case 'no':
      return readUse(source, word, start);
    case 'package':
      return readPackage(source, start);
    case 'class':
    case 'role':
      if (!source.has('class') || !source.sees(CLASS_HEADER, source.peek())) return undefined;
      return readPackage(source, start);
    case 'format':
      if (!source.sees(FORMAT_HEADER, start)) return undefined;
      source.pos = start;
      return readFormat(source);
  }
  if (word === 'method' && source.has('class')) {
    return source.sees(WORD, source.peek()) ? readSub(source, start, 'method') : undefined;
  }
  if (startsForeignSub(source, word) && source.sees(WORD, source.peek())) return readForeignSub(source, start);
  if (next !== '{' && !(PHASES.has(word) && source.sees(/\(\s*\)\s*\{/y, source.peek()))) return undefined;
  return readWordWithBlock(source, word, start);
}

function readWordWithBlock(source: Source, word: string, start: number): Statement | undefined {
  const isClassPhase = source.has('class') && (word === 'ADJUST' || word === 'BUILD');
  if (PHASES.has(word) || isClassPhase || word === 'AUTOLOAD' || word === 'DESTROY') {
    source.pos = start;
    return readSub(source, start, isClassPhase ? 'phase' : 'named');
  }
  if (word === 'try') {
    const call = namedCall(word, start, source.pos);
    const body = readBlock(source);
    const hasVariable = !source.arityOf(word) && source.sees(/catch\s*\(/y, source.peek());
    if (source.has('try') || hasVariable) return readTry(source, start, body);
    const tokens: Token[] = [];
    return readSimple(source, tokens, scanAfterBlock(source, tokens, call, body));
  }
  if ((word !== 'defer' && word !== 'default') || source.arityOf(word)) return undefined;
  const body = readBlock(source);
  if (word === 'defer') return { kind: 'try', start, end: body.end, cleanup: body };
  return { kind: 'switch', start, end: body.end, keyword: word, body };
}

function readBareBlock(source: Source): Statement | undefined {
  const start = source.pos;
  const first = source.peek(start + 1);
  const isHash =
    source.char(first) === '}' ? source.sees(/[;},]|->|$/y, source.peek(first + 1)) : opensHash(source, start);
  if (isHash) return undefined;
  const body = readBlock(source);
  const continuation = readContinuation(source);
  return { kind: 'bare', start, end: source.pos, body, continuation };
}

function readUse(source: Source, keyword: Use['keyword'], start: number): Statement {
  const use: Use = { kind: 'use', start, end: start, keyword, args: [] };
  if (!source.sees(VERSION, source.peek())) use.module = source.acceptMatch(WORD).replaceAll("'", '::');
  if (use.module === '') source.fail();
  use.version = source.acceptMatch(VERSION) || undefined;
  use.end = source.pos;
  const statement = readSimple(source, [nodeToken(Mask.use, use)], 'term');
  applyUse(source, use);
  return statement;
}

function readPackage(source: Source, start: number): Package {
  const name = source.acceptMatch(WORD).replaceAll("'", '::');
  const statement: Package = { kind: 'package', start, end: start, name };
  source.acceptMatch(VERSION);
  readAttributes(source);
  source.packages.add(name);
  const outer = source.scope;
  source.scope = { ...outer, package: name };
  if (source.peekChar() === '{') {
    statement.body = readBlock(source);
    source.scope = outer;
  } else if (!source.accept(';') && !source.sees(/\}|$/y, source.peek())) {
    source.fail();
  }
  if (!name) source.fail();
  statement.end = source.pos;
  return statement;
}
