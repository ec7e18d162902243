/** Which calls may read the `$1` of their caller's last match. */
import { at, memoize, memoizeWeakly, within } from '../collections.js';
import type { CaptureUse } from '../file/captures.js';
import type { CallGraph } from '../calls/call-graph.js';
import { nameOfSub, type File, type Sub } from '../code.js';
import { Inherited } from '../calls/reach.js';

const readingCalls = memoizeWeakly(({ subs }: CallGraph) => {
  const seeds = subs.flatMap((sub) => {
    const start = sub.facts.readsCaptureAt;
    return start === undefined
      ? []
      : [[sub, { file: sub.file, start, what: `${nameOfSub(sub)} reads a capture` }] as const];
  });
  const readers = new Inherited(seeds);
  return memoize(({ calls }: Sub) => calls.filter((site) => readers.behind(site)));
});

export function usesCapture(graph: CallGraph, file: File, { isRead, stepRange, guarded }: CaptureUse): boolean {
  if (isRead || !stepRange) return isRead;
  const skipped = new Set(guarded);
  return within(readingCalls(graph)(at(file.routines, stepRange.routine)), stepRange).some(
    ({ step }) => !skipped.has(step),
  );
}
