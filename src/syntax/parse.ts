import { forEachChild } from './children.js';
import { scanExpression } from './expressions.js';
import { checkDepth } from './limits.js';
import { opaque } from './nodes.js';
import { Source, Unclosed } from './source.js';
import { findStatement, readBlock, readStatement, readStatements } from './statements.js';
import type { Block, Node, Opaque, Statement, SyntaxTree } from './tree.js';

export { loadParser, ParserMissingError, takeOutlines } from './grammar.js';
export { MAX_DEPTH, MAX_PARSE_SECONDS, SourceLimitError } from './limits.js';

/**
 * Parses a file, once `loadParser` has finished. Code that is not understood becomes opaque nodes.
 * @param text One character for each byte.
 * @throws SourceLimitError
 */
export function parse(text: string): SyntaxTree {
  const source = new Source(text, { readBlock, readStatements, scanExpression });
  const statements = readFile(source);
  const root: Block = { kind: 'block', start: 0, end: source.pos, statements };
  const found = link(root);
  const comments = Array.from(source.comments, ([start, end]) => ({ start, end }));
  return { root, comments: comments.sort(byStart), opaque: found.sort(byStart) };
}

function readFile(source: Source): Statement[] {
  const statements: Statement[] = [];
  let start = 0;
  try {
    for (;;) {
      start = source.peek();
      if (!findStatement(source)) break;
      start = source.pos;
      statements.push(readStatement(source));
    }
    if (source.char() === '}') throw new Unclosed('a closing brace has no partner');
  } catch (error) {
    if (!(error instanceof Unclosed)) throw error;
    giveUp(source, statements, start, error.reason);
  }
  return statements;
}

/** Makes the rest of the file one opaque node. */
function giveUp(source: Source, statements: Statement[], from: number, reason: string): void {
  const end = (source.pos = source.file.length);
  const sub = source.openSub;
  if (sub) {
    sub.body = { kind: 'block', start: sub.end, end, statements: [opaque(sub.end + 1, end, reason)] };
    sub.end = end;
    statements.push(sub);
  } else if (from < end) {
    statements.push(opaque(from, end, reason));
  }
}

/** Gives each node its parent, and lists the opaque ones. */
function link(root: Block): Opaque[] {
  const found: Opaque[] = [];
  let depth = 1;
  const adopt = (node: Node, parent: Node): void => {
    checkDepth(++depth);
    node.parent = parent;
    if (node.kind === 'opaque') found.push(node);
    forEachChild(node, adopt, node);
    depth--;
  };
  forEachChild(root, adopt, root);
  return found;
}

function byStart(a: { start: number }, b: { start: number }): number {
  return a.start - b.start;
}
