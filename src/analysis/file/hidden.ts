import type { Span } from '../../syntax/tree.js';
import { memoizeWeakly } from '../collections.js';
import { startingIn } from './lookups.js';
import type { FileModel } from './file-model.js';

/** Code that can see lexicals, and use `$_` and `@_`, without the analysis knowing. */
export interface HiddenCode {
  kind: 'eval' | 'opaque';
  start: number;
  /** The calls that stand for it and for all other such code in the span. */
  calls?: number[];
}

const hiddenCodeOf = memoizeWeakly((model: FileModel) =>
  model.calls.filter(({ kind, bound }) => kind === 'opaque' || (kind === 'eval' && bound !== 'sealed')),
);

export function hiddenCodeIn(model: FileModel, span: Span): HiddenCode | undefined {
  const inside = startingIn(hiddenCodeOf(model), span);
  const first = inside.find(({ kind }) => kind === 'opaque') ?? inside[0];
  return (
    first && {
      kind: first.kind === 'opaque' ? 'opaque' : 'eval',
      start: first.start,
      calls: inside.map(({ id }) => id),
    }
  );
}
