/** The places that are not known, ranked by the fixes that they hold back. */
import { groupBy } from '../analysis/collections.js';
import { sweeping } from '../analysis/queries.js';
import type { Cause } from '../edit/fix.js';
import type { Report } from '../transforms/verdicts.js';
import type { Draft } from './draft.js';
import { comparePaths } from './project.js';

export interface Blocker extends Cause {
  /** With its entry added, this many more findings are safe. */
  frees: number;
  /** The fixes that it holds back together with other places. */
  shares: number;
}

/** Each costs a settlement, and nobody reads more at one sitting. */
const MOST_BLOCKERS = 20;

/** An entry of `trust`, and the findings that name it as their cause. */
interface Candidate {
  cause: Cause;
  held: Report[];
}

const safeCount = (reports: readonly Report[]): number => reports.filter(({ safety }) => safety === 'safe').length;

const keyOf = ({ rule, file, start }: Report): string => `${rule}:${file}:${start}`;

/** The commonest first. An entry can cover several places, and the one that most findings name stands for it. */
function candidatesIn(reports: readonly Report[], vouched: readonly string[]): Candidate[] {
  const candidates = [...groupBy(reports, ({ cause }) => cause?.trust).values()].flatMap((held) => {
    const places = [...groupBy(held, ({ cause }) => `${cause?.file}:${cause?.start}`).values()];
    const cause = places.sort((left, right) => right.length - left.length)[0]?.[0]?.cause;
    return cause && !vouched.includes(cause.trust) ? [{ cause, held }] : [];
  });
  return candidates.sort((a, b) => b.held.length - a.held.length || comparePaths(a.cause.trust, b.cause.trust));
}

/**
 * A finding names only the first place that holds it back. So the commonest places are vouched for, and the project is
 * settled again to see what that brings to light. A round takes those that hold at least half as much as the first.
 */
function chooseGreedily(start: readonly Report[], draft: Draft, onRound: (chosen: number) => void): Candidate[] {
  const chosen: Candidate[] = [];
  for (let trusting = draft; chosen.length < MOST_BLOCKERS;) {
    const candidates = candidatesIn(trusting === draft ? start : trusting.settle().reports(), trusting.options.trust);
    const most = candidates[0]?.held.length;
    if (most === undefined) break;
    const taken = candidates.filter(({ held }) => 2 * held.length >= most).slice(0, MOST_BLOCKERS - chosen.length);
    chosen.push(...taken);
    trusting = trusting.withTrust(...taken.map(({ cause }) => cause.trust));
    onRound(chosen.length);
  }
  return chosen;
}

/** Best first. What each frees is measured by settling the project with that entry alone. */
export function findBlockers(draft: Draft, onProgress?: (done: number, total: number) => void): Blocker[] {
  return sweeping((sweep) =>
    measureBlockers(draft, (done, total) => {
      sweep();
      onProgress?.(done, total);
    }),
  );
}

function measureBlockers(draft: Draft, onProgress: (done: number, total: number) => void): Blocker[] {
  const start = draft.settle().reports();
  const chosen = chooseGreedily(start, draft, (count) => onProgress(count, 2 * MOST_BLOCKERS));
  const blockers = chosen.map(({ cause, held }, index) => {
    const alone = draft.withTrust(cause.trust).settle().reports();
    const stillHeld = new Set(alone.filter((report) => report.cause).map(keyOf));
    onProgress(chosen.length + index + 1, 2 * chosen.length);
    const shares = held.filter((report) => stillHeld.has(keyOf(report))).length;
    return { ...cause, frees: safeCount(alone) - safeCount(start), shares };
  });
  return blockers
    .filter(({ frees, shares }) => frees + shares > 0)
    .sort((a, b) => b.frees + b.shares - (a.frees + a.shares) || b.frees - a.frees);
}
