/** Loops that have to do with `$_`: those that read into it, and those that seem to have forgotten it. */
import type * as Syntax from '../../syntax/tree.js';
import { at, memoizeWeakly, within } from '../collections.js';
import { argumentsOf, type ArgumentUse } from './arguments.js';
import type { FileModel, Loop, Reference } from './file-model.js';
import { builtinOf, loopReader, unwrap, wrapped } from './shapes.js';

export interface ReadLoop {
  loop: Loop;
  condition: Syntax.Expression;
  /** The assignment to `$_`, implicit or not. */
  assignment: Reference;
  /** What is assigned. */
  source: Syntax.Expression;
  /** Only an undefined value fails the test. */
  testsDefined: boolean;
}

/** `while (<FH>)`, `while (defined($_ = next_one()))` and the like. Inner loops come first. */
export const readLoopsOf = memoizeWeakly((model: FileModel): ReadLoop[] =>
  model.loops.flatMap((loop) => {
    const { node } = loop;
    const header = node.kind === 'while' ? node : node.kind === 'statement' ? node.modifier : undefined;
    const condition = header?.keyword === 'until' || loop.iterator ? undefined : header?.condition;
    const found = condition && assignmentIn(model, condition, true);
    return condition && found?.assignment.variable.kind === 'topic' ? [{ loop, condition, ...found }] : [];
  }),
);

function assignmentIn(
  model: FileModel,
  condition: Syntax.Expression,
  isWhole: boolean,
): Omit<ReadLoop, 'loop' | 'condition'> | undefined {
  const node = unwrap(condition);
  if (node.kind === 'binary' && /^(&&|and)$/.test(node.operator))
    return assignmentIn(model, at(node.operands, 0), false);
  if (node.kind === 'call' && builtinOf(node) === 'defined' && node.args[0])
    return assignmentIn(model, node.args[0], false);
  const isExplicit = node.kind === 'assignment' && node.operator === '=';
  const assignment =
    isExplicit || (isWhole && loopReader(node)) ? model.referenceAt.get(isExplicit ? node.target : node) : undefined;
  const source = isExplicit ? unwrap(node.value) : node;
  const testsDefined = builtinOf(wrapped(node).parent) === 'defined' || (isWhole && loopReader(source) !== undefined);
  return assignment?.access === 'assign' ? { assignment, source, testsDefined } : undefined;
}

export const readLoopAssignments = memoizeWeakly(
  (model: FileModel): Set<Reference> => new Set(readLoopsOf(model).map(({ assignment }) => assignment)),
);

/** Each `$_[N]` in a loop over an array that never looks at its own `$_`. It probably means `$_->[N]`. */
export const suspectedRowUses = memoizeWeakly((model: FileModel): Map<Loop, ArgumentUse[]> => {
  const suspects = new Map<Loop, ArgumentUse[]>();
  for (const loop of model.loops) {
    const { iterator, stepRange } = loop;
    if (iterator?.kind !== 'topic' || iterator.references.length > 0 || !iterator.aliasOf?.some(mayHoldRows)) continue;
    const routine = at(model.routines, stepRange.routine);
    const { useOf } = argumentsOf(model, routine);
    const uses = within(routine.args.references, stepRange).flatMap((reference) => {
      const use = useOf.get(reference);
      // `$_[0]->method` and `$_[0]{key}` in a method are the invocant.
      const isFollowed = /^(method|dereference|invoke)$/.test(use?.element?.node.parent?.kind ?? '');
      const mayBeMethod =
        routine.package !== 'main' || model.classes.has('main') || use?.element?.node.parent?.kind === 'method';
      return use?.element && !(isFollowed && mayBeMethod && routine.kind !== 'file') ? [use] : [];
    });
    if (uses.length > 0) suspects.set(loop, uses);
  }
  return suspects;
});

function mayHoldRows(expression: Syntax.Expression): boolean {
  const node = unwrap(expression);
  if (node.kind === 'variable' || node.kind === 'dereference') return node.type === '@';
  if (node.kind === 'call')
    return /^(sort|reverse|grep)$/.test(node.name) ? node.args.some(mayHoldRows) : node.name === 'values';
  return node.kind === 'method' || node.kind === 'constructor';
}
