import { encode } from '../workspace/encoding.js';
import type { FileChange } from '../workspace/journal.js';
import type { Draft } from './draft.js';

/** The bytes that a draft would put on disk. */
export function fileChanges(draft: Draft): FileChange[] {
  return draft.revisions().map(({ source, before, after }) => ({
    real: source.real,
    before: encode(before, source.encoding),
    after: encode(after, source.encoding),
  }));
}
