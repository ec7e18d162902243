/** What one file shows about each variable that could take the place of a bareword handle. */
import { isConditional } from '../../analysis/file/evaluation.js';
import type { FileModel, Reference } from '../../analysis/file/file-model.js';
import { hiddenCodeIn, type HiddenCode } from '../../analysis/file/hidden.js';
import {
  blockAround,
  builtinOf,
  contains,
  enclosing,
  shortName,
  statementAround,
  textOf,
} from '../../analysis/file/shapes.js';
import { mayFail } from '../../analysis/handles/failures.js';
import { isKeptName, usesByRoutine, type RoutineUses } from '../../analysis/handles/handle-facts.js';
import { counterUsesOf, setsLastRead } from '../../analysis/handles/line-counter.js';
import { kindOf } from '../../analysis/handles/stream-kinds.js';
import { holdingThroughout, runsCode } from '../../analysis/handles/streams.js';
import type { Holding, StreamKind } from '../../analysis/handles/types.js';
import { handlesOf, type Handle, type HandleUse } from '../../analysis/handles/uses.js';
import type { Change } from '../../edit/changes.js';
import type * as Syntax from '../../syntax/tree.js';
import { editsFor, nameIdeas } from './edits.js';
import { isOpening, placeIn, variablesOf, type NewVariable, type Placement } from './variables.js';

/** Each `...At` is the offset of an example. */
export interface Site extends Syntax.Span {
  handle: string;
  variable: number;
  routine: number;
  /** The step of its first `open`. */
  openedAt: number;
  scope: Syntax.Span;
  changes: Change[];
  ideas: string[];
  mentions: number;
  hidden?: HiddenCode;
  formatAt?: number;
  /** It is selected here, or may be by a sub that is lent it. */
  mayBeSelected: boolean;
  /** It is given to `stat` or a file test. */
  isTested: boolean;
  /** A use that no variable can stand in for. */
  byNameAt?: number;
  /** Absent for a variable of the whole file, which stands for the handle exactly. */
  life?: Life;
  /** For a variable of the whole file: no named sub keeps it beyond the end of the file's own code. */
  endsWithFile?: boolean;
  /** For such a variable: a use of the glob that may come before any `open`. */
  earlyGlobAt?: number;
}

/** How a variable of one routine differs from the handle. */
export interface Life extends Holding {
  /** The sub began with `local *FH`, so the handle was already its own. */
  isLocal: boolean;
  /** It runs once, at the top level. */
  isOnce: boolean;
  /** Its scope is the rest of the file's own code. */
  lastsToExit: boolean;
  isChannel: boolean;
  opens: StreamKind[];
  /** Another handle is opened in the same way on the same file. */
  hasTwin: boolean;
  isLeftOpen: boolean;
  /** An `open` may find it still open from another variable, or from an earlier pass. */
  isReopened: boolean;
  /** Its routine reads it or closes it. */
  isUsed: boolean;
  /** Nothing is done with the file but to open it. */
  isOnlyHeld: boolean;
  reads: boolean;
  writes: boolean;
  gotoAt?: number;
  unopenedAt?: number;
  lentAt?: number;
  setsAt?: number;
  /** A setting that some write may not get in its own pass, but from an earlier one. */
  carriesSettingAt?: number;
  selectedAt?: number;
  /** The steps from each `select` of it to the next `select`. */
  selectedOver: { from: number; to: number }[];
  /** A use of `$.` that sees its reads, and one that does so when the variable is gone. */
  countedAt?: number;
  countedLaterAt?: number;
  /** Where the scope is left while closing could be noticed. */
  busyAt: Partial<Record<'end' | 'jump' | 'exit' | 'throw' | 'call' | 'guarded' | 'use', number>>;
}

export function findSites(model: FileModel): Site[] {
  return handlesOf(model).flatMap((handle): Site[] => {
    if (handle.variable === undefined || !handle.uses.some(isOpening)) return [];
    // In main, these are other names for the standard handles.
    if (/^main::std(in|out|err)$/.test(handle.name)) return [];
    const routines = usesByRoutine(model)(handle);
    if (belongsToFile(model, routines)) {
      const endsWithFile = routines.every(({ routine }) => routine.kind !== 'named' && routine.kind !== 'phase');
      const site = describe(model, handle, handle.uses, placeIn(model.tree.root, handle.uses));
      return [{ ...site, endsWithFile, earlyGlobAt: earlyGlobUse(model, routines)?.start }];
    }
    return routines.flatMap((own) =>
      variablesOf(model, own).map((variable) => ({
        ...describe(model, handle, variable.uses, variable),
        life: lifeOf(model, handle, own, variable),
      })),
    );
  });
}

/** The flow of the handle does not show `*FH`, so that needs an `open` in its own routine or ahead of every call. */
function earlyGlobUse({ calls, tree }: FileModel, routines: readonly RoutineUses[]): HandleUse | undefined {
  const first = routines.find(({ routine }) => routine.kind === 'file')?.uses.find(isOpening);
  const isOpenedFirst =
    first !== undefined &&
    blockAround(first.operation) === tree.root &&
    !isConditional(first.operation) &&
    !calls.some((call) => call.routine === 0 && call.start < first.start && call.kind !== 'load' && runsCode(call));
  const early = routines.flatMap(({ uses, streams }) =>
    uses.filter((use) => /^(variable|unary)$/.test(use.node.kind) && streams.isUnopenedAt(use)),
  );
  return isOpenedFirst ? undefined : early[0];
}

/** Whether one or two routines open it for others, or for their own later calls. */
function belongsToFile({ isLoopBody }: FileModel, routines: readonly RoutineUses[]): boolean {
  const borrowers = routines.filter(({ uses, streams }) => uses.some((use) => streams.isUnopenedAt(use)));
  const openers = routines.filter(({ uses }) => uses.some(isOpening));
  const leavesOpen = ({ streams }: RoutineUses): boolean =>
    streams.exits.some(({ kind, state }) => (kind === 'end' || kind === 'jump') && streams.openIn(state).length > 0);
  const isShared =
    routines.length > 1
      ? borrowers.some(
          (each) => each.routine.kind !== 'file' || openers.some((other) => other !== each && leavesOpen(other)),
        )
      : borrowers.some((each) => each.routine.kind !== 'file' && leavesOpen(each));
  return (
    isShared &&
    openers.length <= 2 &&
    !isLoopBody &&
    routines.every(({ uses }) => uses.every(({ role }) => role !== 'local'))
  );
}

const otherOpenings = (model: FileModel, handle: Handle): HandleUse[] =>
  handlesOf(model).flatMap((other) => (other === handle ? [] : other.uses.filter(isOpening)));

/** A global that the block uses may yet be declared in it, and perl would warn about the second `my`. */
const isGlobalIn = ({ variables }: FileModel, block: Syntax.Block, idea: string): boolean =>
  variables.some(
    ({ kind, type, name, references }) =>
      kind === 'package' &&
      type === '$' &&
      shortName(name) === idea.toLowerCase() &&
      references.some((reference) => contains(block, reference)),
  );

function describe(model: FileModel, handle: Handle, uses: readonly HandleUse[], placement: Placement): Site {
  const [opening] = uses.filter(isOpening);
  if (!opening) throw new RangeError('a handle is never opened');
  const name = shortName(handle.name);
  const format = model.routines.find(
    (routine) => routine.kind === 'format' && routine.name?.replace(/_TOP$/, '') === name,
  );
  const isLocal = uses[0]?.role === 'local';
  // `local *FH` also hides $FH, @FH and %FH.
  const namesake = isLocal
    ? model.variables.find((each) => each.name === handle.name && /[$@%]/.test(each.type))
    : undefined;
  const byName =
    uses.find(
      ({ role, node }) => role === 'name' || role === 'escape' || (role === 'lend' && node.kind === 'variable'),
    ) ??
    handle.uses.find(
      (use) =>
        use.role === 'escape' && !isKeptName(use) && use.routine === opening.routine && contains(placement.scope, use),
    );
  const ideas = nameIdeas(
    name,
    builtinOf(opening.operation) === 'opendir',
    otherOpenings(model, handle).some((other) => other.routine === opening.routine),
    placement.block !== model.tree.root || placement.scope.end < model.tree.root.end,
  );
  return {
    start: opening.start,
    end: opening.end,
    handle: handle.name,
    variable: handle.variable ?? 0,
    routine: opening.routine.id,
    openedAt: model.referenceAt.get(opening.node)?.step ?? 0,
    scope: placement.scope,
    changes: editsFor(model.text, uses, placement),
    ideas: [...ideas, `${name}_handle`].filter((idea) => !isGlobalIn(model, placement.block, idea)),
    mentions: uses.length,
    hidden: hiddenCodeIn(model, placement.scope),
    formatAt: (uses.find(({ role, routine }) => role === 'format' || routine.kind === 'format') ?? format)?.start,
    mayBeSelected: uses.some(({ role, operation }) => role === 'lend' || builtinOf(operation) === 'select'),
    isTested: uses.some(({ operation }) => /^(-\w|stat)$/.test(builtinOf(operation) ?? '')),
    byNameAt: (byName ?? namesake?.references[0])?.start,
  };
}

const targetOf = ({ text }: FileModel, { end, operation }: HandleUse): string =>
  text.slice(end, operation.end).replace(/[\s'",()]/g, '');

const isLoop = (node: Syntax.Node): node is Syntax.Node =>
  node.kind === 'while' ||
  node.kind === 'foreach' ||
  (node.kind === 'statement' && /^(for|while|until)$/.test(node.modifier?.keyword ?? ''));

function lifeOf(
  model: FileModel,
  handle: Handle,
  { routine, isIrregular, streams: whole }: RoutineUses,
  { uses, streams, scope, block }: NewVariable,
): Life {
  const isLocal = uses[0]?.role === 'local';
  const startOf = (role: HandleUse['role']): number | undefined => uses.find((use) => use.role === role)?.start;
  const counters = counterUsesOf(model).filter(({ reads }) => uses.some(({ operation }) => reads.includes(operation)));
  const isGuarded = enclosing(
    block,
    (node): node is Syntax.Node =>
      node.kind === 'eval' || node.kind === 'try' || (node.kind === 'sub' && node !== routine.node),
  );
  const busyAt: Life['busyAt'] = {};
  for (const { kind, node, state } of streams.exits) {
    if (streams.busyIn(state).length === 0) continue;
    const call = model.callAt.get(node);
    const way = kind !== 'call' || (call ? runsCode(call) : mayFail(model, node)) ? kind : 'use';
    const isTimed = /\balarm\b/.test(textOf(model.text, routine));
    const isCaughtHere =
      isGuarded && contains(routine, isGuarded) && (way === 'throw' || way === 'call' || (way === 'use' && isTimed));
    busyAt[isCaughtHere ? 'guarded' : way] ??= kind === 'end' ? node.end - 1 : node.start;
  }
  const openings = uses.filter(isOpening);
  const isReopened = openings.some((opening) =>
    whole.openIn(whole.stateAt(opening)).some((source) => !uses.includes(source) || source === opening),
  );
  return {
    ...(isLocal ? holdingThroughout(model, routine) : streams.holding()),
    isLocal,
    isReopened,
    isOnce: routine.kind === 'file' && !model.isLoopBody && !enclosing(block.statements[0] ?? block, isLoop),
    lastsToExit: scope.end === model.tree.root.end && routine.kind === 'file',
    opens: [...new Set(openings.map(kindOf))],
    isChannel: uses.some(({ isChannel }) => isChannel),
    hasTwin: otherOpenings(model, handle).some((other) =>
      openings.some((own) => targetOf(model, own) === targetOf(model, other)),
    ),
    isLeftOpen: streams.exits.some(
      ({ kind, state }) => (kind === 'end' || kind === 'jump') && streams.openIn(state).length > 0,
    ),
    isUsed: uses.some(({ role }) => role === 'close' || role === 'look'),
    isOnlyHeld: uses.every((use) => isOpening(use) && kindOf(use) === 'file'),
    reads: uses.some(({ operation }) => setsLastRead(operation)),
    writes: startOf('load') !== undefined,
    gotoAt: isIrregular ? uses[0]?.start : undefined,
    unopenedAt: uses.find((use) => streams.isUnopenedAt(use))?.start,
    lentAt: startOf('lend'),
    setsAt: startOf('set'),
    carriesSettingAt: uses.find((use) => use.role === 'set' && !setsForAll(use, uses))?.start,
    selectedAt: uses.find((use) => staysSelected(model, use))?.start,
    selectedOver: uses.flatMap((use) => stepsWhileSelected(model, use)),
    countedAt: counters[0]?.start,
    countedLaterAt: counters.find(
      ({ start }) => isReopened || !contains(scope, { start }) || start < (openings[0]?.start ?? 0),
    )?.start,
    busyAt,
  };
}

/** Whether the setting is made on every path to every write, and with it whatever is set while the handle is selected. */
function setsForAll(set: HandleUse, uses: readonly HandleUse[]): boolean {
  const block = blockAround(set.operation);
  const rest = { start: set.start, end: block?.end ?? 0 };
  const isCertain = (node: Syntax.Node): boolean => blockAround(node) === block && !isConditional(node);
  const isSetting = ({ variable: { kind, name }, access, start }: Reference): boolean =>
    kind === 'special' && name === '|' && access !== 'read' && contains(rest, { start });
  const writes = uses.filter(({ role }) => role === 'load');
  return (
    (writes.length === 0 || isCertain(set.operation)) &&
    writes.every((write) => contains(rest, write)) &&
    (builtinOf(set.operation) !== 'select' ||
      set.routine.references.filter(isSetting).every(({ node }) => isCertain(node)))
  );
}

const isNestedSelect = (operation: Syntax.Node): boolean =>
  enclosing(operation, (node): node is Syntax.Node => builtinOf(node) === 'select') !== undefined;

function nextSelect({ text }: FileModel, operation: Syntax.Node): Syntax.Statement | undefined {
  return blockAround(operation)?.statements.find(
    (each) =>
      each.start >= operation.end &&
      each.kind === 'statement' &&
      !each.modifier &&
      /^select[\s(]+[^,]*$/.test(textOf(text, each)),
  );
}

/** A `select` that no other follows in its block. */
const staysSelected = (model: FileModel, { operation }: HandleUse): boolean =>
  builtinOf(operation) === 'select' && !isNestedSelect(operation) && !nextSelect(model, operation);

function stepsWhileSelected(model: FileModel, { operation }: HandleUse): Life['selectedOver'] {
  const first = builtinOf(operation) === 'select' ? statementAround(operation) : undefined;
  const last = isNestedSelect(operation) ? first : nextSelect(model, operation);
  const from = first && model.stepRanges.get(first)?.from;
  return from === undefined ? [] : [{ from, to: (last && model.stepRanges.get(last)?.to) ?? Number.MAX_SAFE_INTEGER }];
}
