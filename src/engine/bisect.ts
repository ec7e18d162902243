import type { Draft, Fix } from './draft.js';
import type { Plan } from './passes.js';

export interface Failure {
  reason: string;
  /** Whether another draft fails in this way. It may be cheaper than a whole trial. */
  recursIn(draft: Draft): Promise<boolean>;
}

/** Tries a draft. The files as they were read must be known to pass. */
export type Judge = (draft: Draft) => Promise<Failure | undefined>;

export interface Rejection {
  fix: Fix;
  reason: string;
}

/**
 * Leaves out the fixes that make a plan fail, in O(k log n) trials for k bad fixes among n. The
 * search is over prefixes of the order of applying, because a prefix never lacks a fix that a
 * later one builds on. The plan returned is the one that was last judged, and it passed.
 */
export async function keepPassing(
  whole: Plan,
  replan: (ids: ReadonlySet<string>) => Promise<Plan>,
  judge: Judge,
): Promise<{ plan: Plan; rejections: Rejection[] }> {
  const planOf = (fixes: readonly Fix[]): Promise<Plan> => replan(new Set(fixes.map((fix) => fix.id)));
  const rejections: Rejection[] = [];
  let fixes = whole.draft.applied;
  let plan = whole;
  while (fixes.length > 0) {
    const failure = await judge(plan.draft);
    if (!failure) break;
    let passing = 0;
    let failing = fixes.length;
    while (failing - passing > 1) {
      const middle = (passing + failing) >>> 1;
      if (await failure.recursIn((await planOf(fixes.slice(0, middle))).draft)) failing = middle;
      else passing = middle;
    }
    rejections.push({ fix: fixes[passing]!, reason: failure.reason });
    fixes = fixes.toSpliced(passing, 1);
    plan = await planOf(fixes);
  }
  return { plan: { ...plan, notices: whole.notices }, rejections };
}
