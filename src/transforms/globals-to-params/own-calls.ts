/** What the calls in a sub's own file pass to it, as far as the shared facts do not say. */
import { groupBy, memoizeWeakly } from '../../analysis/collections.js';
import { isOneValue } from '../../analysis/file/evaluation.js';
import type { Call, FileModel, Routine } from '../../analysis/file/file-model.js';
import { builtinOf, shortName, textOf, unwrap } from '../../analysis/file/shapes.js';
import { forEachNode } from '../../syntax/children.js';
import type * as Syntax from '../../syntax/tree.js';

export interface OwnCalls {
  /** By the call's offset: the text of each argument that is a plain variable, or a reference to one. */
  bareArguments: Record<number, (string | null)[]>;
  /** By the call's offset: its arguments are one value each, provided that these calls reach these routines. */
  singleResults: Record<number, { call: number; routine: number }[]>;
}

const callsByName = memoizeWeakly(({ calls }: FileModel) =>
  groupBy(
    calls.filter(({ kind }) => kind === 'function'),
    ({ name }) => shortName(name ?? ''),
  ),
);
const routinesByName = memoizeWeakly(({ routines }: FileModel) => groupBy(routines, ({ name }) => name));

const returnsOneValue = memoizeWeakly(({ node }: Routine): boolean => {
  const last = node?.body?.statements.at(-1);
  if (!node?.body || last?.kind !== 'statement' || last.modifier) return false;
  let isOne = builtinOf(last.expression) === 'return' || isOneValue(last.expression);
  forEachNode(node.body, (inner) => {
    const builtin = builtinOf(inner);
    if (inner.kind === 'opaque' || builtin === 'goto') isOne = false;
    if (inner.kind === 'call' && builtin === 'return')
      isOne &&= inner.args.length === 1 && inner.args.every(isOneValue);
  });
  return isOne;
});

function singleResultOf(
  model: FileModel,
  argument: Syntax.Expression,
): OwnCalls['singleResults'][number][number] | undefined {
  const call = model.callAt.get(unwrap(argument));
  const [routine] = call?.kind === 'function' ? (routinesByName(model).get(shortName(call.name ?? '')) ?? []) : [];
  return call && routine && returnsOneValue(routine) ? { call: call.id, routine: routine.id } : undefined;
}

const argumentsIn = ({ args }: Call): Syntax.Expression[] => args.filter((argument) => argument !== '@_');

export function ownCallsOf(model: FileModel, { name = '' }: Routine): OwnCalls {
  const found: OwnCalls = { bareArguments: {}, singleResults: {} };
  for (const call of callsByName(model).get(name) ?? []) {
    const args = argumentsIn(call);
    const bare = args.map((argument) =>
      argument.end - argument.start < 80 ? (/^\\?[$@%]\w+$/.exec(textOf(model.text, argument))?.[0] ?? null) : null,
    );
    if (bare.some((text) => text !== null)) found.bareArguments[call.start] = bare;
    const results = args.filter((argument) => !isOneValue(argument)).map((list) => singleResultOf(model, list));
    if (results.length > 0 && results.every((result) => result !== undefined))
      found.singleResults[call.start] = results;
  }
  return found;
}
