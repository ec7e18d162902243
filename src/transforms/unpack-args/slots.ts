/** What one file can tell about each argument that a sub reads by position. */
import { scalarsDeclaredIn } from '../../analysis/file/lookups.js';
import { at, groupBy, memoizeWeakly } from '../../analysis/collections.js';
import type { Exposure } from '../../analysis/facts.js';
import { argumentsOf, positionKey, positionOf, type ArgumentUse } from '../../analysis/file/arguments.js';
import { exposureAfterDeclaration, exposureOf } from '../../analysis/file/exposure.js';
import type { FileModel, Reference, Routine, Variable, StepRange } from '../../analysis/file/file-model.js';
import { builtinOf, wrapped } from '../../analysis/file/shapes.js';
import { suspectedRowUses } from '../../analysis/file/topic-loops.js';
import { isFollowed, mayCreate, mayShowCreation } from '../../analysis/file/unset.js';
import { spellElement, type Spelling } from '../../edit/mentions.js';
import type { Ideas } from '../../edit/ideas/ideas.js';
import type * as Syntax from '../../syntax/tree.js';
import { findCopy, type Copy } from './copies.js';
import { ideasForArgument } from './ideas.js';
import { reshapesOnlyInElse, type Segment } from './segment.js';

export type Obstacle = 'args-reshaped' | 'cannot-name' | 'suspected-mixup';

/** One argument. */
export interface Slot {
  index: number;
  start: number;
  /** Its position among the caller's arguments, as the facts write it. */
  key: string;
  /** How to name each use other than the copy. */
  inline: Spelling;
  /** A statement that copies it, and can be merged into the declaration. */
  copy?: Copy;
  /** A variable that `my (...) = @_` already fills with it. */
  existing?: { name: string; declaredAt: number };
  /** What happens to that variable, or to the copy, while the argument is still in use. */
  holderExposure?: Exposure;
  /** From the declaration to the copy, and to the last use; with what may be done to the argument by then. */
  toCopy?: Reach;
  toLastUse: Reach;
  /** A use follows it as a reference without a test that it is defined, or hands it to a sub that may. */
  isFollowed: boolean;
  /** If it is undefined, following it or its holder creates a reference that the other one is then seen to lack. */
  splitsWhenUnset: boolean;
  /** If it is missing, following it makes `@_` longer, and `@_` is looked at afterwards. */
  growsArguments: boolean;
  /** The sub has no other way to look at the argument, such as `@_` as a whole. */
  isOnlyView: boolean;
  obstacle?: Obstacle;
  ideas: Ideas;
}

export interface Reach {
  stepRange: StepRange;
  exposure: Exposure;
}

export function slotsOf(model: FileModel, segment: Segment): Slot[] {
  const byIndex = groupBy(
    segment.uses.filter(({ element }) => element),
    ({ element }) => element?.index ?? 0,
  );
  return [...byIndex]
    .filter(([, uses]) => !uses.every(isNamedAlready))
    .map(([index, uses]) => describeSlot(model, segment, index, uses))
    .sort((left, right) => left.index - right.index);
}

/** `local($name) = $_[0]` and `my ($y, $x) = ($_[1], $_[0])` gain nothing from a second name. */
function isNamedAlready({ element }: ArgumentUse): boolean {
  const node = element && wrapped(element.node);
  const value = node?.parent?.kind === 'list' ? node.parent : node;
  const assignment = value?.parent;
  const target = assignment?.kind === 'assignment' && assignment.value === value ? assignment.target : undefined;
  if (target?.kind !== 'declaration' || !target.items.every((item) => item.kind === 'variable' && item.type !== '*'))
    return false;
  return (
    value !== node ||
    (target.keyword === 'local' &&
      target.items.every((item) => item.kind === 'variable' && /^[A-Za-z]/.test(item.name)))
  );
}

function describeSlot(model: FileModel, segment: Segment, index: number, uses: ArgumentUse[]): Slot {
  const { routine, body, list, from } = segment;
  const item = list?.declaration.items[index];
  const existing = item?.kind === 'variable' && item.type === '$' ? model.referenceAt.get(item)?.variable : undefined;
  // A `goto` may repeat or skip a copy.
  const found =
    existing || segment.hasLabels
      ? undefined
      : findCopy(model, body, uses, (list?.statement ?? body.statements[from])?.start ?? 0);
  const others = uses.filter((use) => !found?.uses.includes(use));
  const spellings = others.map(
    ({ reference, element }) => element && spellElement(model.text, reference, element.node),
  );
  const toLastUse = reachOf(model, segment, at(uses, uses.length - 1));
  const holder = existing ?? found?.variable;
  const follows = (node: Syntax.Node): boolean => isFollowed(node) && !isFollowedAfterTest(model, segment, node);
  return {
    index,
    start: at(uses, 0).reference.start,
    key: positionKey(at(uses, 0)),
    inline: spellings.flatMap((spelling) => spelling ?? []),
    copy: found?.copy,
    existing: existing && { name: existing.name, declaredAt: item?.start ?? 0 },
    holderExposure:
      holder && (found?.copy.isNested ? exposureAfterDeclaration(holder) : exposureUntil(holder, toLastUse.stepRange)),
    toCopy: found && reachOf(model, segment, at(found.uses, 0)),
    toLastUse,
    isFollowed: others.some(({ element, reference }) => reference.passedTo ?? (element && follows(element.node))),
    splitsWhenUnset: holder !== undefined && splitsWhenUnset(model, holder, others),
    growsArguments: mayShowCreation(creatingOf(model, others), wholeUsesOf(model, routine)),
    isOnlyView:
      !holder &&
      segment.later.length === 0 &&
      wholeUsesOf(model, routine).every(({ step }) => step < at(uses, 0).reference.step),
    obstacle:
      obstacleTo(model, segment, index, uses, others.length > 0) ??
      (spellings.includes(undefined) || isHidden(model, segment, existing) ? 'cannot-name' : undefined),
    ideas: ideasForArgument(model, routine, uses),
  };
}

/** What has passed a test for truth or definedness is not created by being used as a reference. */
function isFollowedAfterTest(
  model: FileModel,
  { routine, body, from, hasLabels }: Segment,
  node: Syntax.Node,
): boolean {
  if (hasLabels || !isFollowed(node) || mayCreate(model, node)) return false;
  // After a `shift`, a test of `$_[0]` further up was about another argument.
  const first = body.statements[from]?.start ?? 0;
  return argumentsOf(model, routine).uses.every(({ element, statement }) => !element || statement.start >= first);
}

const creatingOf = (model: FileModel, uses: readonly ArgumentUse[]): Reference[] =>
  uses.flatMap(({ element, reference }) => (element && mayCreate(model, element.node) ? [reference] : []));

const wholeUsesOf = (model: FileModel, routine: Routine): Reference[] =>
  argumentsOf(model, routine).uses.flatMap(({ element, reference }) => (element ? [] : [reference]));

function splitsWhenUnset(
  model: FileModel,
  { references, declaration }: Variable,
  uses: readonly ArgumentUse[],
): boolean {
  const ofHolder = references.filter(({ node }) => node !== declaration);
  const ofArgument = uses.map(({ reference }) => reference);
  const creating = new Set([...ofHolder.filter(({ node }) => mayCreate(model, node)), ...creatingOf(model, uses)]);
  // Two empty structures look the same, until one is written to.
  const isWritten = [...creating].some(({ access }) => access === 'vivify');
  const shows = (one: Reference[], other: Reference[]): boolean =>
    mayShowCreation(
      one.filter((each) => creating.has(each)),
      other.filter((each) => isWritten || !creating.has(each)),
    );
  return shows(ofHolder, ofArgument) || shows(ofArgument, ofHolder);
}

const exposureUntil = ({ references, declaration }: Variable, { routine, to }: StepRange): Exposure =>
  exposureOf(
    references.filter((each) => each.node !== declaration && (each.routine.id !== routine || each.step <= to)),
  );

const isHidden = (model: FileModel, { body }: Segment, variable: Variable | undefined): boolean =>
  variable !== undefined && scalarsDeclaredIn(model, variable.name, body).length !== 1;

const suspects = memoizeWeakly((model: FileModel) => new Set([...suspectedRowUses(model).values()].flat()));

function obstacleTo(
  model: FileModel,
  segment: Segment,
  index: number,
  uses: ArgumentUse[],
  hasInlineUses: boolean,
): Obstacle | undefined {
  const { uses: all } = argumentsOf(model, segment.routine);
  const isShiftedLater =
    hasInlineUses &&
    segment.later.some(
      ({ reference, statement }) =>
        builtinOf(reference.node) === 'shift' &&
        !(statement === uses.at(-1)?.statement && reshapesOnlyInElse(model.text, statement, all)),
    );
  const isInSlurpy = segment.list?.declaration.items
    .slice(0, index + 1)
    .some((each) => each.kind === 'variable' && each.type !== '$');
  if (!segment.isUsable || isShiftedLater || isInSlurpy) return 'args-reshaped';
  return uses.some((use) => suspects(model).has(use)) ? 'suspected-mixup' : undefined;
}

function reachOf(model: FileModel, segment: Segment, last: ArgumentUse): Reach {
  const { routine, body, from, list, uses, hasLabels } = segment;
  const first = list?.statement ?? at(body.statements, from);
  const to = (hasLabels ? undefined : model.stepRanges.get(last.statement)?.to) ?? routine.flow.now;
  const inSegment = new Set(uses);
  const mayBeSame = (other: ArgumentUse): boolean => {
    if (other.element && inSegment.has(other)) return other.element.index === last.element?.index;
    return positionOf(other) === undefined || positionOf(last) === undefined || positionOf(other) === positionOf(last);
  };
  const rivals = argumentsOf(model, routine).uses.filter((other) => other.reference.step <= to && mayBeSame(other));
  const effectOf = (use: ArgumentUse): Reference => {
    const { reference, element } = use;
    const isThere =
      reference.access === 'vivify' &&
      element &&
      inSegment.has(use) &&
      isFollowedAfterTest(model, segment, element.node);
    return isThere ? { ...reference, access: 'read' } : reference;
  };
  return {
    stepRange: { routine: routine.id, from: model.stepRanges.get(first)?.from ?? 0, to },
    exposure: exposureOf(rivals.map(effectOf)),
  };
}
