/** The places that are not known, ranked by the fixes that they hold back. */
import { groupBy } from '../analysis/collections.js';
import type { Cause, Finding } from '../edit/fix.js';
import type { Draft } from './draft.js';
import { comparePaths } from './project.js';

export interface Blocker extends Cause {
  /** With its entry added, this many more findings are safe. */
  frees: number;
  /** The fixes that it holds back together with other places. */
  shares: number;
}

/** Each costs two settlements, and nobody reads more at one sitting. */
const MOST_BLOCKERS = 20;

type Report = Omit<Finding, 'edits' | 'names'>;

const safeCount = (reports: readonly Report[]): number => reports.filter(({ safety }) => safety === 'safe').length;

const keyOf = ({ rule, file, start }: Report): string => `${rule}:${file}:${start}`;

/** The findings that the commonest entry holds back, of those not yet chosen. */
function mostHeld(reports: readonly Report[], chosen: readonly string[]): Report[] | undefined {
  const held = reports.filter(({ cause }) => cause && !chosen.includes(cause.trust));
  const groups = [...groupBy(held, ({ cause }) => cause?.trust ?? '')];
  return groups.sort(([a, ofA], [b, ofB]) => ofB.length - ofA.length || comparePaths(a, b))[0]?.[1];
}

/** An entry can cover several places. The one that most findings name stands for it. */
function commonestCause(reports: readonly Report[]): Cause | undefined {
  const places = groupBy(reports, ({ cause }) => `${cause?.file}:${cause?.start}`);
  return [...places.values()].sort((left, right) => right.length - left.length)[0]?.[0]?.cause;
}

/**
 * A finding names only the first place that holds it back. So the commonest place is vouched for, and the project is
 * settled again to see what that brings to light.
 */
export function findBlockers(draft: Draft, onProgress?: (done: number, total: number) => void): Blocker[] {
  const reportsWith = (...entries: string[]): Report[] =>
    draft
      .withTrust(...entries)
      .settle()
      .reports();
  const start = reportsWith();
  const chosen: { cause: Cause; held: Report[] }[] = [];
  for (let reports = start; chosen.length < MOST_BLOCKERS;) {
    const entries = chosen.map(({ cause }) => cause.trust);
    const held = mostHeld(reports, [...draft.options.trust, ...entries]);
    const cause = held && commonestCause(held);
    if (!held || !cause) break;
    chosen.push({ cause, held });
    onProgress?.(chosen.length, 2 * MOST_BLOCKERS);
    if (chosen.length < MOST_BLOCKERS) reports = reportsWith(...entries, cause.trust);
  }
  const blockers = chosen.map(({ cause, held }, index) => {
    const alone = reportsWith(cause.trust);
    const stillHeld = new Set(alone.filter((report) => report.cause).map(keyOf));
    onProgress?.(chosen.length + index + 1, 2 * chosen.length);
    const shares = held.filter((report) => stillHeld.has(keyOf(report))).length;
    return { ...cause, frees: safeCount(alone) - safeCount(start), shares };
  });
  return blockers.sort((a, b) => b.frees + b.shares - (a.frees + a.shares) || b.frees - a.frees);
}
