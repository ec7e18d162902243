/** The only door to tree-sitter: the outline of a statement goes in, and its shape comes out. */
import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import v8 from 'node:v8';
import { Language, Parser, type TreeCursor } from 'web-tree-sitter';
import { timeLimitError } from './limits.js';

/** A named node of the grammar's tree. It holds no offsets, so statements with one outline share it. */
export interface Shape {
  type: string;
  children: Shape[];
}

/** A WebAssembly file of the parser is missing or damaged. */
export class ParserMissingError extends Error {
  override name = 'ParserMissingError';
}

/** Set by the build, relative to the bundle. */
declare const PERLFIX_PARSER_FOLDER: string | undefined;
const FOLDER = typeof PERLFIX_PARSER_FOLDER === 'string' ? PERLFIX_PARSER_FOLDER : '../../dist/parser/';

const GRAMMAR = 'tree-sitter-perl.wasm';
const MAX_REMEMBERED_OUTLINES = 50_000;
const MAX_REMEMBERED_LENGTH = 1000;
/** This much of the outline is copied on each seek, so it is kept small. */
const CHUNK_LENGTH = 64;
const USUAL_TIERING_BUDGET = 1_800_000;

let loading: Promise<void> | undefined;
let parser: Parser | undefined;
/** What the build has had the grammar parse ahead: on each line an outline, a tab, and its shape as JSON. */
let parsedAhead = Buffer.alloc(0);
const shapes = new Map<string, Shape | null>();
/** By type id; empty for punctuation and keywords. */
const typeNames: string[] = [];

function load<T>(name: string, read: (file: string) => T): T {
  const file = fileURLToPath(new URL(FOLDER + name, import.meta.url));
  try {
    return read(file);
  } catch (cause) {
    throw new ParserMissingError(`the Perl parser cannot be loaded from ${file}: ${(cause as Error).message}`, {
      cause,
    });
  }
}

/**
 * V8 would optimise the parser's largest functions after a few calls. That takes half a second, which the few
 * outlines never repay, and Node waits for it before it exits. So these modules get a budget that lasts.
 */
function compile(name: string): WebAssembly.Module {
  v8.setFlagsFromString(`--wasm-tiering-budget=${2 ** 31 - 1}`);
  try {
    return load(name, (file) => new WebAssembly.Module(fs.readFileSync(file)));
  } finally {
    v8.setFlagsFromString(`--wasm-tiering-budget=${USUAL_TIERING_BUDGET}`);
  }
}

async function startParser(): Promise<void> {
  const runtime = compile('web-tree-sitter.wasm');
  await Parser.init({
    instantiateWasm: (imports: WebAssembly.Imports, done: (...made: unknown[]) => void) =>
      done(new WebAssembly.Instance(runtime, imports), runtime),
  });
  load(GRAMMAR, fs.accessSync);
  parsedAhead = load('shapes.txt', (file) => (fs.existsSync(file) ? fs.readFileSync(file) : parsedAhead));
  parser = new Parser();
}

/** Every valid outline met since the last call, for scripts/common-outlines.js. */
export function takeOutlines(): string[] {
  const outlines = [...shapes].flatMap(([outline, shape]) => (shape ? [outline] : []));
  shapes.clear();
  return outlines;
}

/** Must have finished in this thread before `parse` is called. */
export function loadParser(): Promise<void> {
  return (loading ??= startParser());
}

/** The grammar's reading of one statement, or null when it is not exactly one valid statement. */
export function shapeOf(outline: string, deadline: number): Shape | null {
  if (outline.length > MAX_REMEMBERED_LENGTH) return parseOutline(outline, deadline);
  let shape = shapes.get(outline);
  if (shape === undefined) {
    shape = shapeParsedAhead(outline) ?? parseOutline(outline, deadline);
    if (shapes.size >= MAX_REMEMBERED_OUTLINES) shapes.clear();
    shapes.set(outline, shape);
  }
  return shape;
}

function shapeParsedAhead(outline: string): Shape | undefined {
  const at = parsedAhead.indexOf(`\n${outline}\t`);
  const end = at < 0 ? -1 : parsedAhead.indexOf('\n', at + 1);
  return end < 0 ? undefined : (JSON.parse(parsedAhead.toString('latin1', at + outline.length + 2, end)) as Shape);
}

export function parseOutline(outline: string, deadline: number): Shape | null {
  if (!parser) throw new Error('loadParser() must finish before parse() is called');
  // Loading the grammar takes longer than all the rest of a small run, and most small files have no need of it.
  if (!parser.language) parser.setLanguage(Language.loadSync(compile(GRAMMAR)));
  // The grammar's scanner often seeks back to the start of the line, so lines are kept short.
  const text = `${outline.replace(/(?: \S+){12}/g, '$&\n')};`;
  const chunkAt = (index: number): string => text.slice(index, index + CHUNK_LENGTH);
  const tree = parser.parse(chunkAt, null, { progressCallback: () => Date.now() > deadline });
  if (!tree) {
    parser.reset();
    throw timeLimitError();
  }
  const cursor = tree.walk();
  const statements = tree.rootNode.hasError ? [] : copyChildren(cursor);
  cursor.delete();
  tree.delete();
  return statements.length === 1 ? (statements[0] ?? null) : null;
}

/** Does not recurse, because a long chain of operators is as deep as it is long. */
function copyChildren(cursor: TreeCursor): Shape[] {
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
