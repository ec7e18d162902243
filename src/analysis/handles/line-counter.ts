/** `$.`, and `eof` or `tell` without a handle, mean the handle that was read last. They forget a lexical one when it goes. */
import { forEachNode } from '../../syntax/children.js';
import type * as Syntax from '../../syntax/tree.js';
import { memoizeWeakly } from '../collections.js';
import { contextOf } from '../file/evaluation.js';
import type { Call, FileModel, Routine } from '../file/file-model.js';
import { builtinOf, contains, shortName, textOf } from '../file/shapes.js';
import { both, followPaths, type State } from './paths.js';
import { CallBits, statementsOf } from './streams.js';

export interface CounterUse {
  start: number;
  routine: Routine;
  /** The operations that may have been the last to read. */
  reads: Syntax.Node[];
  /** The calls that may have been made since. */
  calls: Call[];
  /** Its routine may not have read anything yet. */
  isInherited: boolean;
}

export function setsLastRead(node: Syntax.Node): boolean {
  if (node.kind === 'angle') return node.operator === 'readline';
  if (node.kind === 'method') return typeof node.method === 'string' && /^(getlines?|eof|tell|seek)$/.test(node.method);
  if (node.kind !== 'call' || !/^(readline|eof|tell|seek|sysseek)$/.test(builtinOf(node) ?? '')) return false;
  return !usesLastRead(node);
}

const mayBeConstant = (node: Syntax.Expression): boolean =>
  node.kind === 'number' || (node.kind === 'call' && node.args.length === 0 && !builtinOf(node));

/** Called on a class, `input_line_number` is `$.`. A variable may hold the name of one. */
function asksForLineNumber({ text, handles }: FileModel, node: Syntax.Node): boolean {
  if (node.kind === 'call') return shortName(node.name) === 'input_line_number';
  if (node.kind !== 'method' || typeof node.method !== 'string') return false;
  return shortName(node.method) === 'input_line_number' && !handles.has(textOf(text, node.invocant));
}

function usesLastRead(node: Syntax.Node): boolean {
  // A constant in a flip-flop is compared with `$.`.
  if (node.kind === 'binary' && node.operator.startsWith('..'))
    return contextOf(node) === 'scalar' && node.operands.some(mayBeConstant);
  if (node.kind !== 'call' || node.args.length > 0) return false;
  return builtinOf(node) === 'tell' || (builtinOf(node) === 'eof' && !node.parens);
}

/** `${'.'}`, and the evals of a file whose strings hold code that asks. */
function hiddenUsesIn({ text, literals, calls }: FileModel): Syntax.Node[] {
  const evals = calls.filter(({ kind }) => kind === 'eval').map(({ node }) => node);
  const asks = (literal: Syntax.Node): boolean =>
    literal.kind === 'string' &&
    (literal.parts.length > 0 ? /\\\$\./ : /\$\.|\b(eof|tell)\s*(;|$)/).test(textOf(text, literal.body));
  const named = literals.flatMap((literal) =>
    literal.parent?.kind === 'dereference' && /^\W(main)?(::)?\.\W$/.test(textOf(text, literal)) ? literal.parent : [],
  );
  return [...named, ...(evals.length > 0 && literals.some(asks) ? evals : [])];
}

export const counterUsesOf = memoizeWeakly((model: FileModel): CounterUse[] => {
  const nodes = model.variables
    .filter(({ type, name }) => (type === '$' || type === '*') && /^(main::)?(\.|\^LAST_FH)$/.test(name))
    .flatMap(({ references }) => references.filter(({ access }) => access !== 'localize').map(({ node }) => node));
  nodes.push(...hiddenUsesIn(model));
  if (/\b(eof|tell)\b|\w\s*\.\.|\.\.\s*\w/.test(model.text))
    forEachNode(model.tree.root, (node) => usesLastRead(node) && nodes.push(node));
  if (model.text.includes('input_line_number'))
    forEachNode(model.tree.root, (node) => asksForLineNumber(model, node) && nodes.push(node));
  const routines = new Set(nodes.map((node) => model.routines.findLast((routine) => contains(routine, node))));
  return [...routines].flatMap((routine) => (routine ? usesIn(model, routine, new Set(nodes)) : []));
});

function usesIn(model: FileModel, routine: Routine, nodes: ReadonlySet<Syntax.Node>): CounterUse[] {
  const statements = statementsOf(model, routine);
  const reads: Syntax.Node[] = [];
  for (const statement of statements) forEachNode(statement, (node) => setsLastRead(node) && reads.push(node));
  const bits = new Map(reads.map((read, index) => [read, 2n << BigInt(index)]));
  const calls = new CallBits(1 + reads.length);
  const found = new Map<Syntax.Node, State>();
  if (routine.kind === 'format') for (const node of nodes) if (contains(routine, node)) found.set(node, 1n);
  followPaths(model, statements, 1n, (node, state) => {
    if (nodes.has(node)) found.set(node, (found.get(node) ?? 0n) | state);
    const [bit, call] = [bits.get(node), model.callAt.get(node)];
    return bit ? both(bit) : call && both(state | calls.of(call));
  });
  return [...found].map(([{ start }, state]) => ({
    start,
    routine,
    reads: reads.filter((read) => state & (bits.get(read) ?? 0n)),
    calls: calls.callsIn(state),
    isInherited: (state & 1n) !== 0n,
  }));
}
