/** Whether a copy can stand in for one argument. */
import { firstOf } from '../../analysis/collections.js';
import { query } from '../../analysis/queries.js';
import type { Exposure } from '../../analysis/facts.js';
import { argumentAt, argumentsAt } from '../../analysis/calls/argument-sources.js';
import type { Write } from '../../analysis/effects/argument-writes.js';
import { functionCallsOf, type Group, type Site as Call, type Sub } from '../../analysis/code.js';
import { changeOfArgument, releaseOfArgument } from '../../analysis/values/stale-copies.js';
import { manual, unsafe, worst, type Context, type Objection } from '../rule.js';
import { hiddenCodeObjection, unsafeIf } from '../support/hazards.js';
import type { Site } from './sites.js';
import type { Obstacle, Reach, Slot } from './slots.js';

const OBSTACLES: Readonly<Record<Obstacle, string>> = {
  'args-reshaped': 'is mixed with other ways of taking @_ apart; unpack the arguments by hand',
  'cannot-name': 'would be read differently with a name; add parentheses or rename by hand',
  'suspected-mixup': 'is in a loop that never uses $_, and may be meant as $_->[N]',
};

/** What can be done for one argument. */
export interface Verdict {
  slot: Slot;
  mergesCopy: boolean;
  namesUses: boolean;
  objection?: Objection;
}

export function isMethod(sub: Sub, { project: { boundaries } }: Context): boolean {
  if (sub.facts.kind !== 'named') return false;
  if (functionCallsOf(sub).some(({ callee }) => callee.only === sub || callee.external)) return false;
  const isExported = Object.hasOwn(sub.file.facts.exports, sub.facts.name ?? '');
  const isCalledAsOne = boundaries.methodCallOf(sub) !== undefined || sub.facts.takesInvocant === true;
  return !isExported && (isCalledAsOne || (boundaries.isInClass(sub) && sub.facts.package !== 'main'));
}

const isInvocant = ({ key }: Slot, sub: Sub, context: Context): boolean => key === '0' && isMethod(sub, context);

/** Whether the argument is known to be defined, or is nobody's variable, so that a write through it creates nothing. */
function cannotVivify(slot: Slot, sub: Sub, context: Context): boolean {
  if (isInvocant(slot, sub, context)) return true;
  const passesTemporary = (site: Call): boolean => argumentAt(site, Number(slot.key))?.temporary === true;
  return !context.project.boundaries.isEntry(sub) && sub.groups.every(({ sites }) => sites.every(passesTemporary));
}

/** Whether no caller could tell that its argument is no longer written. A public sub needs callers that stand for those outside. */
function goesUnnoticed({ key }: Slot, sub: Sub, { project }: Context): boolean {
  const calls = sub.groups
    .flatMap(({ sites }) => sites)
    .filter(({ facts }) => facts.kind !== 'closure' && facts.kind !== 'reference');
  const isUnseen = (site: Call): boolean =>
    argumentsAt(site, key).every(({ temporary, isLastUse }) => temporary ?? isLastUse);
  return (calls.length > 0 || !project.boundaries.isEntry(sub)) && calls.every(isUnseen);
}

function writeThrough(exposure: Exposure, slot: Slot, sub: Sub, context: Context): Write | undefined {
  const write = context.project.argumentWrites().through(sub, exposure, `$_[${slot.index}]`);
  return write?.access === 'vivify' && cannotVivify(slot, sub, context) ? undefined : write;
}

/** Why a copy made at the declaration might differ from the argument by the end of `reach`. */
function aliasObjection({ stepRange, exposure }: Reach, slot: Slot, sub: Sub, context: Context): Objection | undefined {
  const { project, describe, place } = context;
  const write = writeThrough(exposure, slot, sub, context);
  if (write?.doubt) {
    if (write.access !== 'modify' || !slot.isOnlyView || !goesUnnoticed(slot, sub, context))
      return unsafeIf('argument-written', write, context);
  } else if (write) {
    const code = write.access === 'escape' || write.access === 'position' ? 'argument-aliased' : 'argument-written';
    return manual(code, `${describe(write)}; pass a reference or return the value instead`);
  }
  const stale =
    changeOfArgument(project, slot.key, project.codeRange(sub, stepRange), exposure) ??
    ((slot.copy ? !slot.copy.isNested : slot.existing) ? undefined : releaseOfArgument(project, sub, slot.key));
  const from = stale?.passedAt
    ? `$_[${slot.index}] is passed at ${place(stale.passedAt.facts.start, stale.passedAt.sub.file)}, and `
    : '';
  return unsafeIf('source-may-change', stale?.change, context, from);
}

function creationObjection(slot: Slot, sub: Sub, context: Context): Objection | undefined {
  const { isFollowed, growsArguments, key, index } = slot;
  const { place } = context;
  if (growsArguments && !isInvocant(slot, sub, context)) {
    return unsafe(
      'creates-callers-variable',
      `if $_[${index}] is missing or undefined, the read at ${place(slot.start)} creates it, and a later use of @_ sees that`,
    );
  }
  const relies = (site: Call): boolean => argumentsAt(site, key).some(({ awaitsCreation }) => awaitsCreation);
  const call = isFollowed
    ? firstOf(sub.groups, (group) => (group.name === undefined ? undefined : awaitingCalls(group).find(relies)))
    : undefined;
  if (!call) return undefined;
  return unsafe(
    'creates-callers-variable',
    `the variable passed at ${place(call.facts.start, call.sub.file)} may be undefined, and a copy of $_[${index}] would no longer create it`,
  );
}

const awaitingCalls = query(({ sites }: Group) =>
  sites.filter(({ facts }) => facts.args.some(({ awaitsCreation }) => awaitsCreation)),
);

export function judge(site: Site, slot: Slot, sub: Sub, context: Context): Verdict {
  const { copy, existing, holderExposure, toCopy, toLastUse, obstacle, index } = slot;
  const diverges =
    holderExposure !== undefined &&
    (writeThrough(holderExposure, slot, sub, context) !== undefined ||
      copy?.isSingular === true ||
      (slot.splitsWhenUnset && !isInvocant(slot, sub, context)));
  const blocked = obstacle && manual(obstacle, `$_[${index}] at ${context.place(slot.start)} ${OBSTACLES[obstacle]}`);
  const atLastUse = blocked ?? aliasObjection(toLastUse, slot, sub, context) ?? creationObjection(slot, sub, context);
  const hidden = hiddenCodeObjection(site.hidden, context);

  // Moving a copy up is exact if nothing can happen before it, whatever happens to the argument later.
  const mayMoveUp =
    copy && !copy.isNested && obstacle !== 'args-reshaped' && (site.hidden?.start ?? Infinity) > copy.statement.end;
  if (mayMoveUp && toCopy && !aliasObjection(toCopy, slot, sub, context)) {
    return { slot, mergesCopy: true, namesUses: !diverges && !atLastUse && !hidden };
  }
  const divergence =
    existing && diverges
      ? manual(
          'copy-diverges',
          `$${existing.name} may change, so $_[${index}] at ${context.place(slot.start)} is not the same value`,
        )
      : undefined;
  const mayDiverge = copy && slot.inline.length === 0 && (!copy.isNested || (copy.isScratchText && !copy.isSingular));
  const mergesCopy = copy !== undefined && (!diverges || mayDiverge === true);
  return { slot, mergesCopy, namesUses: true, objection: worst(atLastUse, divergence, hidden) };
}
