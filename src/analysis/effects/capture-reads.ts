/** Which calls may read the `$1` of their caller's last match. */
import { at, memoizeWeakly, within } from '../collections.js';
import { nameOfSub, type File } from '../code.js';
import type { CaptureUse } from '../file/captures.js';
import type { Effects } from './effect.js';

const reading = memoizeWeakly((effects: Effects) =>
  effects.of({
    seedsIn: (file) =>
      file.routines.flatMap((sub) => {
        const start = sub.facts.readsCaptureAt;
        return start === undefined ? [] : [[sub, { file, start, what: `${nameOfSub(sub)} reads a capture` }] as const];
      }),
    atCall: (site) => effects.unknownCodeAt(site, 'read a capture'),
  }),
);

export function usesCapture(effects: Effects, file: File, { isRead, stepRange, guarded }: CaptureUse): boolean {
  if (isRead || !stepRange) return isRead;
  const skipped = new Set(guarded);
  const calls = within(at(file.routines, stepRange.routine).calls, stepRange);
  return calls.some((site) => !skipped.has(site.step) && reading(effects).from(file).behind(site));
}
