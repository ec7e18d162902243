/** Which calls may read the `$1` of their caller's last match. */
import { at, memoizeWeakly } from '../collections.js';
import type { CaptureUse } from '../file/captures.js';
import type { CallGraph } from './call-graph.js';
import { nameOfSub, type File, type Site } from './model.js';
import { Inherited } from './reach.js';

const readersOf = memoizeWeakly(({ subs }: CallGraph) => {
  const seeds = subs.flatMap((sub) => {
    const start = sub.facts.readsCaptureAt;
    return start === undefined
      ? []
      : [[sub, { file: sub.file, start, what: `${nameOfSub(sub)} reads a capture` }] as const];
  });
  return new Inherited(seeds);
});

export function usesCapture(graph: CallGraph, file: File, { isRead, calls }: CaptureUse): boolean {
  const reads = (site: Site): boolean => readersOf(graph).behind(site) !== undefined;
  return isRead || calls.some((call) => reads(at(file.calls, call)));
}
