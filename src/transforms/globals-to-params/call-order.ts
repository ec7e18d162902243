import { memoizeWeakly } from '../../analysis/collections.js';
import type { Sub } from '../../analysis/project/model.js';
import type { Project } from '../../analysis/project/project.js';

/**
 * Ranks subs so that callees come before their callers. Fixed in that order, a sub in between sees all
 * the variables that it must hand down at once, and takes them as parameters in its turn.
 */
export const callOrder = memoizeWeakly((project: Project): Map<Sub, number> => {
  const ranks = new Map<Sub, number>();
  const entered = new Set<Sub>();
  const pending = project.graph.subs.toReversed();
  for (let sub = pending.at(-1); sub; sub = pending.at(-1)) {
    if (entered.has(sub)) {
      if (!ranks.has(sub)) ranks.set(sub, ranks.size);
      pending.pop();
      continue;
    }
    entered.add(sub);
    for (const { callee } of sub.calls) if (callee.only && !entered.has(callee.only)) pending.push(callee.only);
  }
  return ranks;
});
