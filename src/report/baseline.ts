/** Tells new findings from those that a baseline already holds. */
import { groupBy, memoize } from '../analysis/collections.js';
import type { Finding } from '../edit/fix.js';
import type { Draft } from '../engine/draft.js';
import type { BaselineEntry } from '../workspace/baseline-file.js';
import { entryMaker, namedSubsOf, withoutSpace } from './fingerprints.js';

export interface Comparison {
  fresh: Finding[];
  /** The entries that no finding matches any more. */
  gone: BaselineEntry[];
}

type Key = (entry: BaselineEntry) => string;

const sameLine: Key = ({ file, rule, code }) => [file, rule, withoutSpace(code)].join('\0');
const sameSub: Key = (entry) => `${sameLine(entry)}\0${entry.sub}`;
const sameCode: Key = (entry) => `${sameSub(entry)}\0${entry.digest}`;

/**
 * Each entry excuses one finding. The closest matches are made first, so that of several loops with the same first
 * line it is the added one that is reported. The entries must be of files in the draft.
 */
export function compareWithBaseline(
  draft: Draft,
  findings: readonly Finding[],
  entries: readonly BaselineEntry[],
): Comparison {
  const entryOf = entryMaker(draft);
  const fresh = new Map(findings.map((finding) => [finding, entryOf(finding)]));
  const gone = new Set(entries);
  const match = (keyOf: Key, candidates: readonly BaselineEntry[]): void => {
    const waiting = groupBy(candidates, keyOf);
    for (const [finding, entry] of fresh) {
      const old = waiting.get(keyOf(entry))?.pop();
      if (!old) continue;
      gone.delete(old);
      fresh.delete(finding);
    }
  };
  const subNamesOf = memoize((file: string) => new Set(namedSubsOf(draft, file).map(({ name }) => name)));
  const wasRenamed = ({ file, sub }: BaselineEntry): boolean => sub !== '' && !subNamesOf(file).has(sub);

  match(sameCode, entries);
  match(sameSub, [...gone]);
  match((entry) => `${sameLine(entry)}\0${entry.digest}`, [...gone]);
  match(sameLine, [...gone].filter(wasRenamed));
  return { fresh: [...fresh.keys()], gone: [...gone] };
}
