/** What one file tells the rest of the project about its handles. */
import type { Statement } from '../../syntax/tree.js';
import { groupBy, lowerBound, memoizeWeakly } from '../collections.js';
import type { FileModel, Routine } from '../file/file-model.js';
import { builtinOf, shortName } from '../file/shapes.js';
import { opensHandle } from '../walk/handles.js';
import { handleNamesIn } from './computed-names.js';
import { giveawaysIn } from './giveaways.js';
import { counterUsesOf } from './line-counter.js';
import { kindsOpenedBy } from './stream-kinds.js';
import { holdingThroughout, onlyTidies, statementsOf, Streams } from './streams.js';
import type { HandleFacts, HandleUser } from './types.js';
import { handlesOf, type Handle, type HandleUse } from './uses.js';

export interface RoutineUses {
  routine: Routine;
  uses: HandleUse[];
  streams: Streams;
  /** A `goto` makes its paths unknown. */
  isIrregular: boolean;
}

export const usesByRoutine = memoizeWeakly((model: FileModel) =>
  memoizeWeakly((handle: Handle): RoutineUses[] =>
    [...groupBy(handle.uses, ({ routine }) => routine)].map(([routine, all]) => {
      const uses = all.filter(({ role }) => role !== 'escape');
      const streams = new Streams(model, concerned(statementsOf(model, routine), uses), uses);
      const hasGoto = streams.exits.some(
        ({ node }) => node.kind === 'call' && builtinOf(node) === 'goto' && node.args[0]?.kind === 'string',
      );
      return {
        routine,
        uses: all,
        streams,
        isIrregular: hasGoto || routine.flow.facts.irregular === true || routine.kind === 'format',
      };
    }),
  ),
);

/** Most words in capitals are no handles at all, so only one that is opened is followed through the whole routine. */
function concerned(statements: Statement[], uses: readonly HandleUse[]): Statement[] {
  if (uses.some(({ role }) => role === 'open')) return statements;
  const [first, last] = [uses[0], uses.at(-1)];
  if (!first || !last) return [];
  const after = (offset: number): number => lowerBound(statements, offset + 1, ({ start }) => start);
  return statements.slice(Math.max(0, after(first.start) - 1), after(last.start));
}

export const isKeptName = ({ role, node }: HandleUse): boolean =>
  role === 'escape' && /^(string|words|opaque)$/.test(node.kind);

export function handleFacts(model: FileModel): HandleFacts {
  const handles = handlesOf(model);
  return {
    users: handles
      .filter(({ uses }) => !uses.every(isKeptName))
      .flatMap((handle) =>
        usesByRoutine(model)(handle)
          .filter(({ uses }) => !uses.every(isKeptName))
          .map((own) => userOf(model, handle, own)),
      ),
    giveaways: giveawaysIn(model),
    ...handleNamesIn(model),
    keptNames: Object.fromEntries(
      handles.flatMap(({ name, uses }) =>
        uses
          .filter(isKeptName)
          .slice(0, 1)
          .map(({ start }) => [shortName(name), start]),
      ),
    ),
    counters: counterUsesOf(model).map(({ start, routine, calls, isInherited }) => ({
      start,
      routine: routine.id,
      calls: calls.map(({ step }) => step),
      isInherited,
    })),
    openers: /open|socket|pipe|accept/.test(model.text) ? model.routines.filter(opensVariable).map(({ id }) => id) : [],
  };
}

const opensVariable = ({ references }: Routine): boolean =>
  references.some(
    ({ node, variable }) =>
      variable.type !== '<' &&
      [node, node.parent].some(
        (operand) =>
          operand?.parent?.kind === 'call' &&
          operand.kind !== 'declaration' &&
          operand.parent.args[0] === operand &&
          opensHandle(builtinOf(operand.parent) ?? '', 0),
      ),
  );

function userOf(model: FileModel, { name }: Handle, { routine, uses, streams, isIrregular }: RoutineUses): HandleUser {
  const startOf = (test: (use: HandleUse) => boolean): number | undefined => uses.find(test)?.start;
  const [first] = uses;
  const isLocal = first?.role === 'local';
  const isOwn = ({ role }: HandleUse): boolean => role === 'open';
  const leaving = streams.exits.reduce(
    (all, { kind, state }) => (kind === 'end' || kind === 'jump' ? all | state : all),
    0n,
  );
  const firstOpen = isIrregular ? uses.find(isOwn) : undefined;
  return {
    name,
    routine: routine.id,
    start: first?.start ?? routine.start,
    isLocal,
    isNamed: uses.some(({ role }) => role === 'name'),
    opens: uses.some(isOwn),
    kinds: isLocal ? {} : kindsOpenedBy(model, uses, streams),
    isOnlyNamed: uses.every(({ role }) => role === 'name' || role === 'escape'),
    ...(isIrregular ? holdingThroughout(model, routine) : streams.holding()),
    handovers: [...streams.handovers].map(({ start, operation }) => ({
      start,
      step: model.callAt.get(operation)?.step,
    })),
    borrowsAt: isLocal
      ? undefined
      : startOf(
          (use) => (streams.isUnopenedAt(use) && !onlyTidies(use)) || (isIrregular && use === first && !isOwn(use)),
        ),
    leavesOpenAt: isLocal ? undefined : (firstOpen ?? streams.openIn(leaving).find(isOwn))?.start,
    leavesBusyAt: isLocal ? undefined : (firstOpen ?? streams.busyIn(leaving).find(isOwn))?.start,
    countsAt: isLocal
      ? undefined
      : counterUsesOf(model).find(({ reads }) => uses.some(({ operation }) => reads.includes(operation)))?.start,
    setsAt: isLocal ? undefined : startOf(({ role }) => role === 'set'),
    writesAt: isLocal ? undefined : startOf(({ role }) => role === 'load' || role === 'name'),
    escapesAt: isLocal
      ? undefined
      : startOf((use) => use.role === 'lend' || (use.role === 'escape' && !isKeptName(use))),
  };
}
