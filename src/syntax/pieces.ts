/**
 * Cuts tokens at the operators that bind loosest, and has each piece parsed apart.
 * Whole statements differ without end, while their pieces repeat, so the grammar is seldom asked.
 */
import { convertLoneExpression } from './convert-expression.js';
import { Mask, nodeToken, parseTokens, type Token } from './outline.js';
import type { Expression } from './tree.js';

const isStatementWord = ({ mask }: Token): boolean =>
  mask === Mask.use || mask === 'if' || mask === 'while' || mask === 'for';
const isAndOr = ({ mask }: Token): boolean => mask === 'and' || mask === 'or';
const isListOperator = ({ mask }: Token): boolean => mask === Mask.listOperator;
const isComma = ({ mask }: Token): boolean => mask === Mask.comma;
const isColon = ({ mask }: Token): boolean => mask === ':';

/** Gives nothing unless the tokens are one valid expression. */
export function parseExpression(tokens: Token[], deadline: number): Expression | undefined {
  if (tokens.length === 1 && tokens[0]?.mask === Mask.term) return tokens[0].node as Expression;
  if (tokens.some(isAndOr)) return parseWhole(withTermsBetween(isAndOr, tokens, deadline), deadline);
  if (!tokens.some(isListOperator)) return parseList(tokens, deadline);
  // A list operator takes all that follows it, unless a `:` ends it, or a comma and then an operator: `f $x, || die`.
  const inPieces = tokens.some(isColon) ? undefined : parseFromLastOperator([...tokens], deadline);
  return inPieces ?? parseWhole(tokens, deadline);
}

/** The tokens of a simple statement, with one term for each expression around a modifier or after a `use`. */
export function withWholeExpressions(tokens: Token[], deadline: number): Token[] | undefined {
  return withTermsBetween(isStatementWord, tokens, deadline);
}

function parseWhole(tokens: Token[] | undefined, deadline: number): Expression | undefined {
  return tokens && parseTokens(tokens, deadline, convertLoneExpression);
}

function withTermsBetween(isCut: (token: Token) => boolean, tokens: Token[], deadline: number): Token[] | undefined {
  const result: Token[] = [];
  let from = 0;
  for (let to = 0; to <= tokens.length; to++) {
    const cut = tokens[to];
    if (cut && !isCut(cut)) continue;
    if (to > from) {
      const piece = parseExpression(tokens.slice(from, to), deadline);
      if (!piece) return undefined;
      result.push(nodeToken(Mask.term, piece));
    }
    if (cut) result.push(cut);
    from = to + 1;
  }
  return result;
}

/** Uses up the tokens. */
function parseFromLastOperator(tokens: Token[], deadline: number): Expression | undefined {
  for (let at = tokens.findLastIndex(isListOperator); at >= 0; at = tokens.findLastIndex(isListOperator)) {
    const list = parseList(tokens.splice(at + 1), deadline);
    const call = list && parseWhole([...tokens.splice(at), nodeToken(Mask.term, list)], deadline);
    if (!call) return undefined;
    tokens.push(nodeToken(Mask.term, call));
  }
  return parseList(tokens, deadline);
}

/** For tokens in which nothing binds looser than a comma. */
function parseList(tokens: Token[], deadline: number): Expression | undefined {
  const [first, last] = [tokens[0], tokens.at(-1)];
  if (!first || !last || isComma(first)) return undefined;
  if (first === last && first.mask === Mask.term) return first.node as Expression;
  if (!tokens.some(isComma)) return parseWhole(tokens, deadline);
  const items: Expression[] = [];
  for (let from = 0, to = 0; from < tokens.length; from = ++to) {
    while (to < tokens.length && tokens[to]?.mask !== Mask.comma) to++;
    if (to === from) continue;
    const item = parseList(tokens.slice(from, to), deadline);
    if (!item) return undefined;
    items.push(item);
  }
  return { kind: 'list', start: first.start, end: last.end, parenthesized: false, items };
}
