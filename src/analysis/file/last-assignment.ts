/** The one assignment whose value a read is certain to see, as in `$func = "do_$op"; &$func() if defined &$func;`. */
import type * as Syntax from '../../syntax/tree.js';
import { groupBy, lowerBound, memoizeWeakly, within } from '../collections.js';
import type { Call, FileModel, Reference } from './file-model.js';
import { hasEscaped, isShared } from './lvalues.js';
import { assignedValue, contains, statementAround } from './shapes.js';

const callsByRoutine = memoizeWeakly(({ calls, routines }: FileModel): Call[][] => {
  const lists = routines.map((): Call[] => []);
  const runs = ({ kind, form }: Call): boolean =>
    kind !== 'closure' && kind !== 'reference' && !(kind === 'code' && form === 'probe');
  for (const call of calls) if (runs(call)) lists[call.routine]?.push(call);
  return lists.map((list) => list.sort((left, right) => left.step - right.step));
});

/** Writes to a scalar through a reference or a name. */
const scalarStoresOf = memoizeWeakly(({ dynamicUses }: FileModel) =>
  groupBy(
    dynamicUses.flatMap((use) => (use.of === 'store' && use.slot === '$' ? [use] : [])),
    ({ routine }) => routine,
  ),
);

const inOrder = memoizeWeakly((references: readonly Reference[]) =>
  references
    .filter(({ access, passedTo, aliasedBy, indirect }) => access !== 'read' || (!indirect && (passedTo ?? aliasedBy)))
    .sort((left, right) => left.routine.id - right.routine.id || left.step - right.step),
);

const orderOf = ({ routine, step }: Reference): number => routine.id * 2 ** 26 + step;

export function lastAssignmentBefore(model: FileModel, read: Reference): Reference | undefined {
  const { variable, routine, step } = read;
  if (variable.aliasOf || routine.flow.facts.irregular || routine.flow.hasGotos) return undefined;
  const writes = inOrder(variable.references);
  const last = writes[lowerBound(writes, orderOf(read), orderOf) - 1];
  const statement = last?.routine === routine && assignedValue(last.node) ? statementAround(last.node) : undefined;
  const assignment = statement?.kind === 'statement' && !statement.modifier ? statement.expression : undefined;
  if (!last || assignment?.kind !== 'assignment' || !contains(assignment.target, last)) return undefined;
  if (!statement?.parent || !contains(statement.parent, read) || isRepeatedWithout(read.node, statement))
    return undefined;
  const isOpenToCallees = variable.kind !== 'lexical' || isShared(variable) || hasEscaped(variable);
  const between = (steps: readonly { step: number }[] = []): boolean =>
    within(steps, { from: last.step, to: step }).length > 0;
  const mayChange =
    isOpenToCallees && (between(callsByRoutine(model)[routine.id]) || between(scalarStoresOf(model).get(routine)));
  return mayChange ? undefined : last;
}

/** Whether the read is in a loop that the assignment is not in, where it may see what an earlier pass left. */
function isRepeatedWithout(read: Syntax.Node, assignment: Syntax.Node): boolean {
  for (let outer = read.parent; outer && outer !== assignment.parent; outer = outer.parent) {
    // A loop's list is made once, before its first pass.
    if (outer.kind === 'foreach' && contains(outer.list, read)) continue;
    if (/^(foreach|while|bare|sub|pattern)$/.test(outer.kind)) return true;
    if (outer.kind === 'statement' && outer.modifier && !/^(if|unless)$/.test(outer.modifier.keyword)) return true;
    if (outer.kind === 'call' && (outer.block !== undefined || /^(map|grep)$/.test(outer.name))) return true;
  }
  return false;
}
