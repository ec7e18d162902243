/** Expressions inside other code: between brackets, in a string's subscript, or as a parameter's default. */
import { emptyList, itemsOf, opaque, wordString } from './nodes.js';
import { Mask, nodeToken, type Token } from './outline.js';
import { parseExpression } from './pieces.js';
import { atEndOfCode } from './lookahead.js';
import { Unclosed, type Source } from './source.js';
import type { Expression } from './tree.js';

export const BARE_KEY = /-?[A-Za-z_\x80-\xff][\w\x80-\xff]*/y;

/**
 * Reads on from just after an opening bracket, past the closing one, and gives what lies between, if anything.
 * That is parsed apart, which keeps outlines short and much alike.
 */
export function readBracketed(source: Source, closer: string, isKey = false): Expression | undefined {
  const tokens: Token[] = [];
  source.enter();
  if (!isKey || !scanBareKey(source, tokens)) source.nested.scanExpression(source, tokens);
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
    source.nested.scanExpression(source, []);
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
  if (!options.isKey || !scanBareKey(source, tokens))
    source.nested.scanExpression(source, tokens, 'term', options.stopAtComma);
  source.leave();
  const problem = source.problem as string | undefined;
  source.problem = outerProblem;
  if (problem) return opaque(start, source.pos, problem);
  if (tokens.length === 0) return emptyList(start);
  return parseExpression(tokens, source.deadline) ?? opaque(start, source.pos, 'syntax error');
}
