import { methodCallsOf, type Sub } from '../../analysis/code.js';
import { namesFromCallers } from '../support/caller-names.js';
import type { Slot } from './slots.js';

const AS_PARAMETER: Readonly<Record<string, string>> = { entry: 'data', row: 'list' };

/** Names for an argument, best first, now that its callers are known. */
export function namesFor(slot: Slot, slots: readonly Slot[], sub: Sub, mayBeMethod: boolean): string[] {
  const isMethod = mayBeMethod && !slots.some((each) => each.key === '0' && isPlainValue(each, sub));
  const { specific, general } = slot.ideas;
  const position = slot.key.endsWith('+') ? undefined : Number(slot.key);
  if (position === 0 && isMethod) return [isClassMethod(slot, sub) ? 'class' : 'self', 'invocant'];
  const fromCallers = position === undefined ? [] : namesFromCallers(sub, position);
  const isLikeInvocant =
    isMethod && position === 1 && general[0] === 'entry' && slots[0]?.ideas.general[0] === 'entry' && slots[0] !== slot;
  if (isLikeInvocant) return [...specific, ...fromCallers, 'other'];
  const kinds = general.map((name) => AS_PARAMETER[name] ?? name);
  // Arguments of one kind read best as peers: `$pattern1`, `$pattern2`.
  const peers = slots.filter(
    ({ ideas, copy, existing, key }) =>
      !copy &&
      !existing &&
      !(isMethod && key === '0') &&
      ideas.specific.length === 0 &&
      ideas.general[0] === general[0],
  );
  const numbered =
    peers.length > 1 && peers.includes(slot)
      ? kinds.slice(0, 1).map((kind) => `${kind}${peers.indexOf(slot) + 1}`)
      : [];
  return [...specific, ...fromCallers, ...specific.slice(0, 1).map((name) => `${name}_arg`), ...numbered, ...kinds];
}

/** A class can have plain functions too. One that nothing calls as a method shows itself by computing with its first argument. */
function isPlainValue({ ideas }: Slot, sub: Sub): boolean {
  const isUncalled = methodCallsOf(sub).next().done === true;
  return isUncalled && !sub.facts.takesInvocant && ideas.general.includes('number') && !ideas.general.includes('entry');
}

function isClassMethod({ ideas }: Slot, sub: Sub): boolean {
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
