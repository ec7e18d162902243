import { memoize } from '../collections.js';
import type { Argument } from '../facts.js';

/** Argument positions: exactly `first`, or when `open` any from there on. */
export interface Positions {
  first: number;
  open: boolean;
}

export const parsePositions = memoize((key: string): Positions => ({
  first: parseInt(key, 10),
  open: key.endsWith('+'),
}));

export function positionsOf(args: readonly Argument[], index: number): Positions {
  let lists = 0;
  for (let earlier = 0; earlier < index; earlier++) if (args[earlier]?.list) lists++;
  return { first: index - lists, open: lists > 0 || args[index]?.list === true };
}

export const overlap = (one: Positions, other: Positions): boolean =>
  one.first === other.first || (one.first < other.first ? one.open : other.open);
