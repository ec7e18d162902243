/** Writes the statement that names the arguments, and takes out the copies that it replaces. */
import { insert, replace, type Change } from '../../edit/changes.js';
import { fill, indentAt, lineEndAt, removal, restOfLine, startsLine, wrappedList } from '../../edit/layout.js';
import { named } from '../../edit/mentions.js';
import { comma, equals, listUnpacking, shiftUnpacking, type Style } from '../../edit/style.js';
import type { Copy } from './copies.js';
import type { Shaped } from './shape.js';
import type { ExistingList, Site } from './sites.js';
import type { Slot } from './slots.js';

export interface Named {
  slot: Slot;
  name: string;
  /** The copy that is merged into the declaration, if any. */
  copy?: Copy;
  /** Whether its other uses get the name too. */
  namesUses: boolean;
}

const namedUses = (names: readonly Named[]): Change[] =>
  names.flatMap(({ slot, name, copy, namesUses }) =>
    named([...(namesUses ? slot.inline : []), ...(slot.copy && !copy ? slot.copy.inline : [])], name),
  );

export function declare(
  text: string,
  style: Style,
  site: Site,
  names: readonly Named[],
  wantsShift: boolean,
  invocant?: string,
): Change[] {
  const uses = namedUses(names);
  const fresh = names.filter(({ slot }) => !slot.existing);
  if (site.list) return [...extendList(style, site.list, fresh), ...mergeCopies(text, fresh), ...uses];

  const isComplete =
    names.length === site.slots.length &&
    names.every(({ slot, namesUses }, index) => slot.index === index && (namesUses || slot.inline.length === 0));
  const shifts = wantsShift && site.canShift && isComplete;
  if (shifts && names[0]?.copy?.statement.start === site.firstStatement && areCopiedInOrder(names))
    return [...shiftsInPlace(names), ...uses];
  const items = itemsFrom(0, names).map((item, index) => (index === 0 && invocant ? `$${invocant}` : item));
  const statements = shifts
    ? names.map(({ name }) => shiftUnpacking(style, `$${name}`))
    : [wrappedList(listUnpacking(style, items), site.top.before, lineEndAt(text, site.top.at))];
  return [...placeStatements(text, site, names, statements), ...uses];
}

/** The leading `local`s shift their arguments, and the others are declared right behind them. */
export function declareAfterLocals(
  text: string,
  style: Style,
  site: Shaped,
  names: readonly Named[],
  wantsShift: boolean,
): Change[] {
  const { leading } = site.shape;
  const changes = [...leading.map(({ element }) => replace(element, 'shift')), ...namedUses(names)];
  const top = leading.at(-1)?.after;
  if (!top || names.length === 0) return changes;
  const isGapless = names.every(({ slot }, index) => slot.index === leading.length + index);
  if (wantsShift && isGapless && areCopiedInOrder(names)) return [...changes, ...shiftsInPlace(names)];
  const statement = wrappedList(
    listUnpacking(style, itemsFrom(leading.length, names)),
    top.before,
    lineEndAt(text, top.at),
  );
  return [...changes, fill(top, [statement]), ...mergeCopies(text, names)];
}

/** `my $x = $_[2];` or `my ($x, $y) = @_[1, 2];`, where an argument before them stays as it is. */
export function declareByIndex(text: string, style: Style, site: Site, names: readonly Named[]): Change[] {
  const items = names.map(({ name }) => `$${name}`);
  const indexes = names.map(({ slot }) => slot.index);
  const [first = 0, last = 0] = [indexes[0], indexes.at(-1)];
  const selection =
    names.length > 2 && last - first === names.length - 1 ? `${first} .. ${last}` : indexes.join(comma(style));
  const statement =
    names.length > 1
      ? listUnpacking(style, items, `@_[${selection}]`)
      : `my ${items.join('')}${equals(style)}$_[${first}];`;
  const wrapped = wrappedList(statement, site.top.before, lineEndAt(text, site.top.at));
  return [fill(site.top, [wrapped]), ...mergeCopies(text, names), ...namedUses(names)];
}

function itemsFrom(from: number, names: readonly Named[]): string[] {
  const length = Math.max(0, ...names.map(({ slot }) => slot.index + 1 - from));
  return Array.from({ length }, (_, offset) => {
    const name = names.find(({ slot }) => slot.index === from + offset)?.name;
    return name === undefined ? 'undef' : `$${name}`;
  });
}

function extendList(style: Style, { items }: ExistingList, names: readonly Named[]): Change[] {
  const filled = names.flatMap(({ slot, name }) =>
    items.slice(slot.index, slot.index + 1).map((gap) => replace(gap, `$${name}`)),
  );
  const added = itemsFrom(items.length, names).map((item) => comma(style) + item);
  return added.length > 0 ? [...filled, insert(items.at(-1)?.end ?? 0, added.join(''))] : filled;
}

/** Each argument has a copy, in order, and each other use comes after its copy. */
const areCopiedInOrder = (names: readonly Named[]): boolean =>
  names.every(({ copy, slot }, index) => {
    const previous = names[index - 1]?.copy?.statement.start ?? -1;
    return (
      copy?.canShift && copy.statement.start > previous && slot.inline.every(({ start }) => start >= copy.statement.end)
    );
  });

const shiftsInPlace = (names: readonly Named[]): Change[] =>
  names.flatMap(({ copy }) => (copy ? [replace(copy.element, 'shift')] : []));

const mergeCopies = (text: string, names: readonly Named[], withComments = false): Change[] =>
  names.flatMap(({ copy }) =>
    copy ? (copy.applyDefault ?? [removal(text, copy.statement, withComments && isMovable(text, copy))]) : [],
  );

/** A comment that describes the copy can move. One that speaks to a tool must stay on its line. */
function isMovable(text: string, { statement, isNested, applyDefault }: Copy): boolean {
  const comment = restOfLine(text, statement.end)?.comment ?? '';
  return comment !== '' && !isNested && !applyDefault && !/^##\s*(no|use) critic|perlfix:/.test(comment);
}

function placeStatements(text: string, site: Site, names: readonly Named[], statements: string[]): Change[] {
  const first = names.find(({ copy }) => copy?.statement.start === site.firstStatement)?.copy;
  if (!first) return [fill(site.top, statements), ...mergeCopies(text, names)];
  const { start, end } = first.statement;
  const isOwnLine = startsLine(text, start);
  const separator = isOwnLine ? lineEndAt(text, start) + indentAt(text, start) : ' ';
  const others = names.filter(({ copy }) => copy !== first);

  // Comments from merged lines go above the declaration, each saying which argument it is about.
  const movesComments = isOwnLine && names.length > 1;
  const comments = names.flatMap(({ copy, name }) =>
    movesComments && copy && isMovable(text, copy)
      ? [`${restOfLine(text, copy.statement.end)?.comment.trimEnd() ?? ''} ($${name})`]
      : [],
  );
  const lines = [...comments, ...statements].join(separator);
  const merged = mergeCopies(text, others, movesComments);
  // A comment on `my $x = "$_[0]"` is about the argument, and not about its quotes.
  const comment = first.isQuoted && isOwnLine && names.length === 1 ? restOfLine(text, end) : undefined;
  if (first.applyDefault && comment?.comment) {
    const trailer = { start: end, end: comment.end - lineEndAt(text, end).length };
    const declared = lines + text.slice(trailer.start, trailer.end) + separator;
    return [insert(start, declared), ...first.applyDefault, replace(trailer, '')];
  }
  if (first.applyDefault) return [insert(start, lines + separator), ...first.applyDefault, ...merged];
  const rest = movesComments && isMovable(text, first) ? restOfLine(text, end) : undefined;
  return [{ start, end: rest ? rest.end - lineEndAt(text, end).length : end, text: lines }, ...merged];
}
