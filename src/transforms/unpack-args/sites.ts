/** Finds the subs that read `$_[N]`, and where a declaration could go in each. */
import { firstOf } from '../../analysis/collections.js';
import { argumentsOf, lendsArguments, type ArgumentUse } from '../../analysis/file/arguments.js';
import { hiddenCodeIn, type HiddenCode } from '../../analysis/file/hidden.js';
import type { FileModel, Routine } from '../../analysis/file/file-model.js';
import { textOf } from '../../analysis/file/shapes.js';
import { replace, type Change } from '../../edit/changes.js';
import { slotBefore, type Slot as Place } from '../../edit/layout.js';
import type * as Syntax from '../../syntax/tree.js';
import { spelledOutList } from './copies.js';
import { shiftedFirst } from './hash-or-plain.js';
import { segmentOf } from './segment.js';
import { slotsOf, type Slot } from './slots.js';

/** A `my (...) = @_` that can take more names. */
export interface ExistingList {
  items: (Syntax.Span & { isGap: boolean })[];
}

export interface Site extends Syntax.Span {
  routine: number;
  body: Syntax.Span;
  slots: Slot[];
  /** Where a new declaration goes, unless it takes the place of the first statement that uses an argument. */
  top: Place;
  firstStatement: number;
  /** Edits within a statement that need no copy, such as `@_` for `($_[0], $_[1])`. They come before anything else. */
  inPlace: Change[];
  list?: ExistingList;
  /** Nothing else looks at `@_` from the declaration on. */
  canShift: boolean;
  hidden?: HiddenCode;
}

export function findSites(model: FileModel): Site[] {
  return model.routines.flatMap((routine) => {
    const { node } = routine;
    const { uses } = argumentsOf(model, routine);
    if (!node?.body || node.signature || node.attributes.includes('lvalue') || !uses.some(({ element }) => element))
      return [];
    const site = textOf(model.text, node.body).includes('\n')
      ? describeSub(model, routine, node.body, uses)
      : undefined;
    return site && (site.slots.length > 0 || site.inPlace.length > 0) ? [site] : [];
  });
}

function describeSub(model: FileModel, routine: Routine, body: Syntax.Block, all: ArgumentUse[]): Site {
  const segment = segmentOf(model, routine, body, all);
  const { uses, later, list, from, hasLabels } = segment;
  const slots = slotsOf(model, segment);
  const hidden = hiddenCodeIn(model, body);
  const spelledOut = firstOf(all, (use) => spelledOutList(model.text, use, all));
  const isNamed = ({ element }: ArgumentUse): boolean => slots.some(({ index }) => index === element?.index);
  return {
    start: routine.start,
    end: routine.end,
    routine: routine.id,
    body: { start: body.start, end: body.end },
    slots,
    top: slotBefore(model.text, body, from),
    inPlace: spelledOut ? [replace(spelledOut, '@_')] : all.flatMap((use) => shiftedFirst(model.text, use, all)),
    firstStatement: uses.find(isNamed)?.statement.start ?? 0,
    list: list && {
      items: list.declaration.items.map(({ start, end, kind }) => ({ start, end, isGap: kind !== 'variable' })),
    },
    canShift: !hidden && !lendsArguments(model, routine) && !hasLabels && later.length === 0 && uses.every(isNamed),
    hidden,
  };
}
