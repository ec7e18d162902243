/** Putting together the answers to "what may this call reach?" */
import type { Callee, Site, Sub } from '../code.js';
import { NOTHING } from './functions.js';

export function mergeCallees(callees: readonly Callee[]): Callee {
  const [first = NOTHING, ...others] = callees.filter((each) => each !== NOTHING);
  if (others.length === 0) return first;
  const libraries = new Set(callees.flatMap(({ library }) => library ?? []));
  return {
    groups: [...new Set(callees.flatMap(({ groups }) => groups))],
    external: callees.some(({ external }) => external),
    library: [...libraries][0],
    isUnknown: libraries.size > 1 || callees.some(({ isUnknown }) => isUnknown),
    origins: first.origins,
  };
}

/** A closure or `\&name`. */
export const isMaker = ({ facts: { kind } }: Site): boolean => kind === 'closure' || kind === 'reference';

export const subsOf = ({ groups }: Callee): Sub[] => groups.flatMap(({ subs }) => subs);
