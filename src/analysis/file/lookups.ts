/** Finding what lies in a span without going through the whole file. */
import type { Span } from '../../syntax/tree.js';
import { lowerBound, memoizeWeakly } from '../collections.js';
import type { Binding } from '../facts.js';
import type { FileModel, Reference, Variable } from './file-model.js';

const startOf = ({ start }: { start: number }): number => start;
const sorted = memoizeWeakly((values: readonly { start: number }[]) =>
  values.toSorted((left, right) => left.start - right.start),
);

export function startingIn<Value extends { start: number }>(values: readonly Value[], { start, end }: Span): Value[] {
  const all = sorted(values) as Value[];
  return all.slice(lowerBound(all, start, startOf), lowerBound(all, end, startOf));
}

export const referencesIn = ({ references }: Variable, span: Span): Reference[] => startingIn(references, span);

/** The declarations of a scalar that take effect within the span. */
export const scalarsDeclaredIn = ({ bindings }: FileModel, name: string, span: Span): Binding[] =>
  startingIn(bindings.get(`$${name}`) ?? [], span);
