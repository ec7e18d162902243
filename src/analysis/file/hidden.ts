import type { Span } from '../../syntax/tree.js';
import { memoizeWeakly } from '../collections.js';
import { startingIn } from './lookups.js';
import type { FileModel } from './file-model.js';

/** Code that can see lexicals, and use `$_` and `@_`, without the analysis knowing. */
export interface HiddenCode {
  kind: 'eval' | 'opaque';
  start: number;
}

const hiddenCodeOf = memoizeWeakly((model: FileModel): HiddenCode[] =>
  model.calls.flatMap(({ kind, start }) => (kind === 'eval' || kind === 'opaque' ? [{ kind, start }] : [])),
);

export function hiddenCodeIn(model: FileModel, span: Span): HiddenCode | undefined {
  const inside = startingIn(hiddenCodeOf(model), span);
  return inside.find(({ kind }) => kind === 'opaque') ?? inside[0];
}
