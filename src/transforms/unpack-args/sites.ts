/** Finds the `$_[N]` of a sub that one declaration could name, and what is known about each. */
import { firstOf, groupBy } from '../../analysis/collections.js';
import type { Exposure } from '../../analysis/facts.js';
import {
  argumentsOf,
  declarationFilledBy,
  positionKey,
  positionOf,
  type ArgumentUse,
} from '../../analysis/file/arguments.js';
import { exposureAfterDeclaration, exposureOf } from '../../analysis/file/exposure.js';
import { hiddenCodeIn, type HiddenCode } from '../../analysis/file/hidden.js';
import type { FileModel, Unit, Window } from '../../analysis/file/model.js';
import { builtinOf, contains, textOf } from '../../analysis/file/shapes.js';
import { suspectedRowUses } from '../../analysis/file/topic-loops.js';
import { slotBefore, type Slot as Place } from '../../edit/layout.js';
import { spellElement, type Spelling } from '../../edit/mentions.js';
import type { Ideas } from '../../edit/name-ideas.js';
import type * as Syntax from '../../syntax/tree.js';
import { findCopy, spelledOutList, type Copy } from './copies.js';
import { ideasForArgument } from './ideas.js';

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
  existing?: { name: string; declaredAt: number; exposure: Exposure };
  /** From the declaration to the copy, and to the last use; with what may be done to the argument by then. */
  toCopy?: Reach;
  toLastUse: Reach;
  obstacle?: Obstacle;
  ideas: Ideas;
}

export interface Reach {
  window: Window;
  exposure: Exposure;
}

/** A `my (...) = @_` that can take more names. */
export interface ExistingList {
  items: (Syntax.Span & { isGap: boolean })[];
}

export interface Site extends Syntax.Span {
  unit: number;
  body: Syntax.Span;
  slots: Slot[];
  /** Where a new declaration goes, unless it takes the place of the first statement that uses an argument. */
  top: Place;
  firstStatement: number;
  /** The `($_[0], $_[1])` of a list assignment that `@_` can replace. That comes before anything else. */
  spelledOut?: Syntax.Span;
  list?: ExistingList;
  /** Nothing else looks at `@_` from the declaration on. */
  canShift: boolean;
  hidden?: HiddenCode;
}

export function findSites(model: FileModel): Site[] {
  return model.units.flatMap((unit) => {
    const { node } = unit;
    const { uses } = argumentsOf(model, unit);
    if (!node?.body || node.signature || node.attributes.includes('lvalue') || !uses.some(({ element }) => element))
      return [];
    return textOf(model.text, node.body).includes('\n') ? [describeSub(model, unit, node.body, uses)] : [];
  });
}

interface Segment {
  /** The index of its first statement. */
  from: number;
  uses: ArgumentUse[];
  isUsable: boolean;
}

/** The first run of statements that has a `$_[N]` and in which `@_` keeps its shape. */
function segmentOf(body: Syntax.Block, uses: readonly ArgumentUse[]): Segment {
  const reshaping = new Set(uses.filter(({ reference }) => reference.reshapes).map(({ statement }) => statement));
  const first = uses.findIndex(({ element, statement }) => element && !reshaping.has(statement));
  if (first < 0) return { from: 0, uses: [...uses], isUsable: false };
  const start = uses.findLastIndex(({ statement }, index) => index < first && reshaping.has(statement)) + 1;
  const end = uses.findIndex(({ statement }, index) => index > first && reshaping.has(statement));
  const previous = uses[start - 1]?.statement;
  const isUnpackedEarlier = uses.slice(0, start).some(({ reference }) => isWholeList(reference.node));
  return {
    from: previous ? body.statements.indexOf(previous) + 1 : 0,
    uses: uses.slice(start, end < 0 ? undefined : end),
    isUsable: !isUnpackedEarlier,
  };
}

const isWholeList = (node: Syntax.Node): boolean =>
  node.kind === 'variable' && node.sigil === '@' && declarationFilledBy(node)?.parenthesized === true;

function describeSub(model: FileModel, unit: Unit, body: Syntax.Block, all: ArgumentUse[]): Site {
  const { from, uses, isUsable } = segmentOf(body, all);
  const listUse = uses.find(
    ({ reference, statement }) =>
      isWholeList(reference.node) &&
      statement.kind === 'statement' &&
      statement.expression === declarationFilledBy(reference.node)?.parent,
  );
  const elements = uses.filter(({ element }) => element);
  const declaration = listUse && declarationFilledBy(listUse.reference.node);
  const isListInTime = elements.every(({ statement }) => statement.start > (listUse?.statement.start ?? -1));
  const after = all.slice(all.indexOf(uses.at(-1) as ArgumentUse) + 1);
  const hasLabels =
    body.statements.some(({ kind }) => kind === 'label') && /\bgoto\s+[^&\s]/.test(textOf(model.text, body));
  const start = model.windows.get(listUse?.statement ?? (body.statements[from] as Syntax.Statement))?.from ?? 0;

  const reachOf = (last: ArgumentUse): Reach => {
    const window = {
      unit: unit.id,
      from: start,
      to: hasLabels ? unit.flow.now : (model.windows.get(last.statement)?.to ?? unit.flow.now),
    };
    const mayBeSame = (other: ArgumentUse): boolean =>
      positionOf(other) === undefined || positionOf(last) === undefined || positionOf(other) === positionOf(last);
    const rivals = all.filter(
      (other) =>
        other.reference.step <= window.to &&
        mayBeSame(other) &&
        !(other.element && uses.includes(other) && other.element.index !== last.element?.index),
    );
    return { window, exposure: exposureOf(rivals.map(({ reference }) => reference)) };
  };
  const suspects = new Set([...suspectedRowUses(model).values()].flat());
  const slots = [...groupBy(elements, ({ element }) => element?.index ?? 0)].map(([index, own]): Slot => {
    const [first] = own as [ArgumentUse];
    const item = declaration?.items[index];
    const variable = item?.kind === 'variable' && item.type === '$' ? model.referenceAt.get(item)?.variable : undefined;
    const found = variable
      ? undefined
      : findCopy(model, body, own, listUse?.statement.start ?? body.statements[from]?.start ?? 0);
    const others = own.filter((use) => !found?.uses.includes(use));
    const spellings = others.map(
      ({ reference, element }) => element && spellElement(model.text, reference, element.node),
    );
    const isShiftedLater = others.length > 0 && after.some(({ reference }) => builtinOf(reference.node) === 'shift');
    const isHidden =
      variable !== undefined &&
      model.bindings.get(`$${variable.name}`)?.filter((each) => contains(body, each)).length !== 1;
    const inSlurpy = declaration?.items
      .slice(0, index + 1)
      .some((each) => each.kind === 'variable' && each.type !== '$');
    let obstacle: Obstacle | undefined;
    if (!isUsable || !isListInTime || isShiftedLater || inSlurpy) obstacle = 'args-reshaped';
    else if (own.some((use) => suspects.has(use))) obstacle = 'suspected-mixup';
    else if (isHidden || spellings.includes(undefined)) obstacle = 'cannot-name';
    return {
      index,
      start: first.reference.start,
      key: positionKey(first),
      inline: spellings.flatMap((spelling) => spelling ?? []),
      copy: found?.copy,
      existing: variable && {
        name: variable.name,
        declaredAt: item?.start ?? 0,
        exposure: exposureAfterDeclaration(variable),
      },
      toCopy: found && reachOf(found.uses[0] as ArgumentUse),
      toLastUse: reachOf(own.at(-1) as ArgumentUse),
      obstacle,
      ideas: ideasForArgument(model, unit, own),
    };
  });
  const hidden = hiddenCodeIn(model, body);
  return {
    start: unit.start,
    end: unit.end,
    unit: unit.id,
    body: { start: body.start, end: body.end },
    slots: slots.sort((left, right) => left.index - right.index),
    top: slotBefore(model.text, body, from),
    spelledOut: firstOf(all, (use) => spelledOutList(model.text, use, all)),
    firstStatement: elements[0]?.statement.start ?? 0,
    list: declaration && {
      items: declaration.items.map((item) => ({ start: item.start, end: item.end, isGap: item.kind !== 'variable' })),
    },
    canShift: !hidden && !hasLabels && after.length === 0 && uses.length === elements.length,
    hidden,
  };
}
