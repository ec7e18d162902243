/**
 * The grammar often splits Perl into the wrong tokens, so it never sees the raw text. It gets an outline of
 * each statement, in which every token is masked by a stand-in that binds alike and has only one reading:
 * `print $fh length $x, "a";` becomes `not local 1 , 1 ;`. Its tree is then laid over the real tokens.
 */
import { shapeOf, type Shape } from './grammar.js';
import type { Expression, Node, Span } from './tree.js';

export const Mask = {
  /** A variable, a literal or anything else that is complete in itself, with the subscripts and arrows after it. */
  term: '1',
  /** The grammar lets its own list and unary operators go without arguments, and then guesses. These two cannot. */
  listOperator: 'not',
  namedUnary: 'local',
  jump: 'goto',
  prefix: '!',
  increment: '++',
  comma: ',',
  open: '(',
  close: ')',
  semicolon: ';',
  block: '{}',
  iterator: '$v',
  use: 'use M 0',
} as const;

/** The text of a term that ends with the parentheses of a call by name. */
export const ARGUMENTS = '()';

export interface Token extends Span {
  mask: string;
  /** The operator, keyword or bracket as written. */
  text: string;
  /** What the token stands for, as far as that is known without the grammar. */
  node: Node | undefined;
}

export function token(mask: string, start: number, end: number, text: string, node?: Node): Token {
  return { mask, start, end, text, node };
}

export function nodeToken(mask: string, node: Node): Token {
  return token(mask, node.start, node.end, '', node);
}

/** What may come after the tokens so far. */
export type Expect = 'term' | 'operator';

export function addTerm(tokens: Token[], node: Expression): Expect {
  tokens.push(nodeToken(Mask.term, node));
  return 'operator';
}

/** The grammar's tree does not fit the tokens. Not an `Error`, because stack traces are slow to collect. */
export class Mismatch {}

/** Hands out the tokens of a statement in order, and checks that each is what the grammar's tree implies. */
export class TokenQueue {
  private index = 0;

  constructor(private readonly tokens: Token[]) {}

  get nextMask(): string | undefined {
    return this.tokens[this.index]?.mask;
  }

  take(mask?: string): Token {
    const next = this.tokens[this.index++];
    if (!next || (mask !== undefined && next.mask !== mask)) throw new Mismatch();
    return next;
  }

  takeIf(mask: string): Token | undefined {
    return this.nextMask === mask ? this.take() : undefined;
  }
}

export function required<T>(value: T | undefined): T {
  if (value === undefined) throw new Mismatch();
  return value;
}

/**
 * Parses the tokens as one statement and converts the result. Gives nothing unless every token found its
 * place, which is the guard that no variable in the text goes missing from the tree.
 */
export function parseTokens<T>(
  tokens: Token[],
  deadline: number,
  convert: (shape: Shape, queue: TokenQueue) => T,
): T | undefined {
  let outline = '';
  for (const { mask } of tokens) outline += ` ${mask}`;
  const shape = shapeOf(outline, deadline);
  if (!shape) return undefined;
  const queue = new TokenQueue(tokens);
  try {
    const result = convert(shape, queue);
    return queue.nextMask === undefined ? result : undefined;
  } catch (error) {
    if (error instanceof Mismatch) return undefined;
    throw error;
  }
}
