import type { Span } from '../../syntax/tree.js';
import { lowerBound, memoizeWeakly } from '../collections.js';
import type { FileModel } from './model.js';

/** Code that can see lexicals, and use `$_` and `@_`, without the analysis knowing. */
export interface HiddenCode {
  kind: 'eval' | 'opaque';
  start: number;
}

const hiddenCodeOf = memoizeWeakly((model: FileModel): HiddenCode[] =>
  model.calls
    .flatMap(({ kind, start }) => (kind === 'eval' || kind === 'opaque' ? [{ kind, start }] : []))
    .sort((left, right) => left.start - right.start),
);

export function hiddenCodeIn(model: FileModel, span: Span): HiddenCode | undefined {
  const all = hiddenCodeOf(model);
  const inside = all.slice(
    lowerBound(all, span.start, ({ start }) => start),
    lowerBound(all, span.end, ({ start }) => start),
  );
  return inside.find(({ kind }) => kind === 'opaque') ?? inside[0];
}
