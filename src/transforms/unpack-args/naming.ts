import { methodCallsOf, type Sub } from '../../analysis/code.js';
import { nameFromSubName } from '../../edit/ideas/from-sub-name.js';
import { general, type Ideas } from '../../edit/ideas/ideas.js';
import { namesFromCallees, namesFromCallers, namesFromNamesakes } from '../support/caller-names.js';
import type { Shape, Shaped } from './shape.js';
import type { Slot } from './slots.js';

/** Kinds of value that make a fair name for a parameter, the most telling first. `$data` and `$ref` do not. */
const FAIR_KINDS = [
  'hash',
  'list',
  'index',
  'key',
  'message',
  'pattern',
  'line',
  'number',
  'text',
  'string',
  'value',
  'object',
];
const INVOCANT = /^(self|class|classname|this|obj|object)$|_(ref|object|obj)$/i;

/** For one mention, a line that says no more than `$number` or `$object` is not worth it. */
const kindOf = ({ ideas, inline }: Slot): string | undefined =>
  FAIR_KINDS.find((kind) => ideas.general.includes(kind) && (inline.length > 1 || !/^(number|object)$/.test(kind)));

/** Good names for an argument, best first. There may be none. */
export function namesFor(slot: Slot, site: Shaped, sub: Sub, mayBeMethod: boolean): string[] {
  const { slots, shape } = site;
  const isMethod =
    (mayBeMethod || isAlsoMethod(sub)) && !slots.some((each) => each.key === '0' && isPlainValue(each, sub));
  const position = slot.key.endsWith('+') ? undefined : Number(slot.key);
  if (position === 0 && slot.ideas.specific[0] === 'proto') return ['proto'];
  if (position === 0 && isMethod) return [isClassMethod(slot.ideas, sub) ? 'class' : 'self'];
  // `$file` and `$path` for two files would make up a difference.
  const isLikeAnother = slots.some(
    (other) => other !== slot && !other.copy && !other.existing && other.ideas.specific[0] === slot.ideas.specific[0],
  );
  const specific = slot.ideas.specific
    .filter((name) => (position === 0 ? name !== 'args' || shape.isVariadic : name !== 'self'))
    .filter((name) => !isLikeAnother || !/^(file|path|dir|fh)$/.test(name));
  // Two arguments of one kind would need numbers to tell them apart.
  const kind = kindOf(slot);
  const isNameless = (other: Slot): boolean => !other.copy && !other.existing && !(isMethod && other.key === '0');
  const kinds =
    kind && !slots.some((other) => other !== slot && isNameless(other) && kindOf(other) === kind) ? [kind] : [];
  // Where a position does not always hold the same thing, only a name for all of them will do.
  const documented = documentedName(shape, position, isMethod);
  const isStored = shape.stored.includes(slot.index);
  if (shape.isVariadic) return [...specific.filter((name) => name === 'args' || isStored), ...documented];
  if (position === undefined) return [...specific, ...kinds];

  const isOnlyOne = position === Number(isMethod) && shape.arity === position + 1;
  const isLikeInvocant =
    isMethod && isOnlyOne && slots.length === 2 && slots.every(({ ideas }) => ideas.general[0] === 'entry');
  const fromSubName = slot.ideas.general.includes('object')
    ? undefined
    : nameFromSubName(sub.facts.name ?? '', slot.ideas.general.includes('list'));
  // What follows the message of `debug` or `fatal` is a level or a code.
  const isMessage =
    fromSubName === 'message' && position === Number(isMethod) && (slot.copy !== undefined || specific.length > 0);
  return [
    documented,
    specific,
    namesFromNamesakes(sub, position),
    namesFromCallees(sub.file, slot.toLastUse.exposure.passes ?? []),
    (isOnlyOne || isMessage ? fromSubName : undefined) ?? [],
    namesFromCallers(sub, position),
    isLikeInvocant ? ['other'] : [],
    kinds,
    nameAmongIndexes(slot, slots),
  ].flat();
}

/** Two or three arguments that are all indexes are `$i`, `$j` and `$k`. */
function nameAmongIndexes(slot: Slot, slots: readonly Slot[]): string[] {
  const areIndexes = slots.length > 1 && slots.length <= 3 && slots.every((each) => kindOf(each) === 'index');
  return areIndexes ? ['ijk'.charAt(slots.indexOf(slot))] : [];
}

function documentedName({ documented }: Shape, position: number | undefined, isMethod: boolean): string[] {
  // The documentation of a method may leave out its invocant.
  const skipsInvocant = isMethod && !INVOCANT.test(documented[0] ?? 'self');
  return position === undefined ? [] : [documented[position - Number(skipsInvocant)] ?? []].flat();
}

/** A method that its own class also calls as a function. */
function isAlsoMethod(sub: Sub): boolean {
  const { file, facts } = sub;
  const isInClass = file.facts.classes.includes(facts.package) && !Object.hasOwn(file.facts.exports, facts.name ?? '');
  return isInClass && facts.kind === 'named' && methodCallsOf(sub).next().done !== true;
}

/** A class can have plain functions too. One that nothing calls as a method shows itself by computing with its first argument. */
function isPlainValue({ ideas }: Slot, sub: Sub): boolean {
  const isUncalled = methodCallsOf(sub).next().done === true;
  const isComputedWith = ideas.general.some((kind) => kind === 'number' || kind === 'string');
  return isUncalled && !sub.facts.takesInvocant && isComputedWith && !ideas.general.includes('entry');
}

/** For a method that never looks at its first argument. */
export const nameOfInvocant = (sub: Sub): string => (isClassMethod(general(), sub) ? 'class' : 'self');

function isClassMethod(ideas: Ideas, sub: Sub): boolean {
  if (/^(new|import|unimport|TIE[A-Z]+)$/.test(sub.facts.name ?? '') || ideas.specific.includes('class')) return true;
  if (ideas.general.includes('entry')) return false;
  let isCalled = false;
  for (const { facts } of methodCallsOf(sub)) {
    const { temporary, name } = facts.args[0] ?? {};
    if (!temporary || name) return false;
    isCalled = true;
  }
  return isCalled;
}
