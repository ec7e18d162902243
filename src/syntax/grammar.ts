/** The only door to tree-sitter: the outline of a statement goes in, and its shape comes out. */
import { createRequire } from 'node:module';
import type Parser from 'tree-sitter';
import { timeLimitError } from './limits.js';

/** A named node of the grammar's tree. It holds no offsets, so statements with one outline share it. */
export interface Shape {
  type: string;
  children: Shape[];
}

/** The native build of tree-sitter or of its Perl grammar cannot be loaded. */
export class ParserMissingError extends Error {
  override name = 'ParserMissingError';
}

const MAX_REMEMBERED_OUTLINES = 50_000;
const MAX_REMEMBERED_LENGTH = 1000;
/** The binding copies this much on each seek, so it is kept small. */
const BUFFER_SIZE = 2048;

let parser: Parser | undefined;
const shapes = new Map<string, Shape | null>();
/** By type id; empty for punctuation and keywords. */
const typeNames: string[] = [];

/** Loads the native parser. Call it once in each thread before `parse`. */
export async function loadParser(): Promise<void> {
  if (parser) return;
  try {
    const TreeSitter = createRequire(import.meta.url)('tree-sitter') as typeof Parser;
    const { default: perl } = await import('tree-sitter-perl');
    const loaded = new TreeSitter();
    // Without node type details the binding does not compile a class for each type, which slows start-up.
    loaded.setLanguage({ ...perl, nodeTypeInfo: [] } as unknown as Parser.Language);
    parser = loaded;
  } catch (cause) {
    throw new ParserMissingError('the native Perl parser (tree-sitter and tree-sitter-perl) is not built', { cause });
  }
}

/** The grammar's reading of one statement, or null when it is not exactly one valid statement. */
export function shapeOf(outline: string, deadline: number): Shape | null {
  if (outline.length > MAX_REMEMBERED_LENGTH) return parseOutline(outline, deadline);
  let shape = shapes.get(outline);
  if (shape === undefined) {
    shape = parseOutline(outline, deadline);
    if (shapes.size >= MAX_REMEMBERED_OUTLINES) shapes.clear();
    shapes.set(outline, shape);
  }
  return shape;
}

function parseOutline(outline: string, deadline: number): Shape | null {
  if (!parser) throw new Error('loadParser() must finish before parse() is called');
  parser.setTimeoutMicros(Math.max(1, Math.round((deadline - Date.now()) * 1000)));
  const tree = parser.parse(outline, null, { bufferSize: BUFFER_SIZE }) as Parser.Tree | null;
  if (!tree) {
    parser.reset();
    throw timeLimitError();
  }
  const root = tree.rootNode;
  if (root.hasError) return null;
  const statements = copyChildren(root.walk());
  return statements.length === 1 ? (statements[0] ?? null) : null;
}

/** Does not recurse, because a long chain of operators is as deep as it is long. */
function copyChildren(cursor: Parser.TreeCursor): Shape[] {
  const top: Shape[] = [];
  const outer: Shape[][] = [];
  let siblings: Shape[] | undefined = top;
  if (!cursor.gotoFirstChild()) return top;
  for (;;) {
    const type = (typeNames[cursor.nodeTypeId] ??= cursor.nodeIsNamed ? cursor.nodeType : '');
    if (type) {
      const children: Shape[] = [];
      siblings.push({ type, children });
      if (type !== 'number' && cursor.gotoFirstChild()) {
        outer.push(siblings);
        siblings = children;
        continue;
      }
    }
    while (!cursor.gotoNextSibling()) {
      siblings = outer.pop();
      if (!siblings) return top;
      cursor.gotoParent();
    }
  }
}
