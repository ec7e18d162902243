/** Gathers the tokens of statements that are built around blocks. */
import { parseApart } from './brackets.js';
import { readDeclaration, REFERENCE_ALIASING } from './declarations.js';
import { scanExpression } from './expressions.js';
import { withoutCore } from './keywords.js';
import { emptyList } from './nodes.js';
import { addTerm, Mask, nodeToken, token, type Token } from './outline.js';
import { readQuote } from './quotes.js';
import type { Source } from './source.js';
import type { Block, Declaration, Try } from './tree.js';
import { readVariable } from './variables.js';

const CONTINUE = /continue(?=\s*[{#])/y;

/** @param keyword The token of `if`, `while`, `for` or one of their kin, which has just been read. */
export function scanCompound(source: Source, keyword: Token): Token[] {
  const tokens = [keyword];
  if (keyword.mask === 'for') scanIterator(source, tokens);
  scanHeader(source, tokens);
  scanBody(source, tokens);
  if (keyword.mask !== 'if') {
    if (scanKeyword(source, tokens, CONTINUE)) scanBody(source, tokens);
  } else if (keyword.text === 'if' || keyword.text === 'unless') {
    while (scanKeyword(source, tokens, /elsif\b/y)) {
      scanHeader(source, tokens);
      scanBody(source, tokens);
    }
    if (scanKeyword(source, tokens, /else\b(?![ \t]*:(?!:))/y)) scanBody(source, tokens);
  }
  return tokens;
}

export function readContinuation(source: Source): Block | undefined {
  return source.acceptMatch(CONTINUE) ? source.nested.readBlock(source) : undefined;
}

function scanKeyword(source: Source, tokens: Token[], pattern: RegExp): boolean {
  const word = source.acceptMatch(pattern);
  if (word) tokens.push(token(word, source.pos - word.length, source.pos, word));
  return word !== '';
}

function scanIterator(source: Source, tokens: Token[]): void {
  const char = source.skipSpace();
  const start = source.pos;
  const keyword = withoutCore(source.take(/(?:CORE::)?(?:my|our|state)\b/y)) as Declaration['keyword'] | '';
  if (char === '\\') source.fail(REFERENCE_ALIASING);
  if (!keyword && char !== '$') return;
  const iterator = keyword ? readDeclaration(source, keyword, start) : readVariable(source);
  if (iterator.kind !== 'variable' && iterator.kind !== 'declaration') source.fail();
  tokens.push(nodeToken(Mask.iterator, iterator));
}

function scanHeader(source: Source, tokens: Token[]): void {
  const start = source.peek();
  if (source.acceptMatch(/qw\b/y)) {
    tokens.push(token(Mask.open, start, start, ''));
    addTerm(tokens, readQuote(source, 'qw', start));
    tokens.push(token(Mask.close, source.pos, source.pos, ''));
    return;
  }
  if (!source.accept('(')) {
    source.fail();
    source.take(/[^(){};'"#]*\(?/y);
  }
  tokens.push(token(Mask.open, start, source.pos, '('));
  scanClause(source, tokens);
  for (let count = 0; count < 2 && tokens[0]?.mask === 'for' && source.accept(';'); count++) {
    tokens.push(token(Mask.semicolon, source.pos - 1, source.pos, ';'));
    scanClause(source, tokens);
  }
  if (!source.accept(')')) source.fail();
  tokens.push(token(Mask.close, source.pos - 1, source.pos, ')'));
}

/** The grammar wants an expression even where perl needs none. */
function scanClause(source: Source, tokens: Token[]): void {
  const clause: Token[] = [];
  scanExpression(source, clause);
  addTerm(tokens, parseApart(source, clause) ?? emptyList(source.pos));
}

function scanBody(source: Source, tokens: Token[]): void {
  if (source.peekChar() === '{') tokens.push(nodeToken(Mask.block, source.nested.readBlock(source)));
  else source.fail();
}

/** Reads on from the first block of the built-in `try`. */
export function readTry(source: Source, start: number, body: Block): Try {
  const statement: Try = { kind: 'try', start, end: body.end, body };
  while (source.acceptMatch(/catch\b/y)) {
    if (statement.handler) source.fail('a try with several catch blocks is not understood');
    if (source.accept('(')) {
      source.acceptMatch(/my\b/y);
      const error = source.skipSpace() === '$' ? readVariable(source) : undefined;
      if (error?.kind === 'variable') statement.error = error;
      if (!source.accept(')')) {
        source.fail('a catch with a condition is not understood');
        scanExpression(source, []);
        source.accept(')');
      }
    }
    statement.handler = source.nested.readBlock(source);
  }
  if (source.acceptMatch(/finally\b/y)) statement.cleanup = source.nested.readBlock(source);
  statement.end = source.pos;
  return statement;
}
