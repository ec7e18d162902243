/** Which calls may read the `$1` of their caller's last match. */
import { at, memoize, memoizeWeakly, within } from '../collections.js';
import type { CaptureUse } from '../file/captures.js';
import type { CallGraph } from './call-graph.js';
import { nameOfSub, type File, type Sub } from './model.js';
import { Inherited } from './reach.js';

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

export function usesCapture(graph: CallGraph, file: File, { isRead, window, guarded }: CaptureUse): boolean {
  if (isRead || !window) return isRead;
  const skipped = new Set(guarded);
  return within(readingCalls(graph)(at(file.units, window.unit)), window).some(({ step }) => !skipped.has(step));
}
