import type { Edit } from '../edit/fix.js';

/** A stretch that differs between an old and a new text. Regions are kept in order, and the text between them is equal. */
export interface Region {
  oldStart: number;
  oldEnd: number;
  newStart: number;
  newEnd: number;
}

/** The number of leading items that pass a test which, once it fails, fails for all the rest. */
export function countWhile<T>(items: ArrayLike<T>, test: (item: T) => boolean): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (test(items[middle]!)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/**
 * What the edits really change: each without the text that it merely repeats at either end.
 * Where that leaves a choice, a region lies as far to the given side as it can.
 */
export function regionsOf(text: string, edits: readonly Edit[], side: 'left' | 'right' = 'left'): Region[] {
  const regions: Region[] = [];
  let growth = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
    let { start, end } = edit;
    let from = 0;
    let to = edit.text.length;
    const trimFront = (): void => {
      for (; start < end && from < to && text[start] === edit.text[from]; from++) start++;
    };
    if (side === 'right') trimFront();
    // As in `! /x/` to `$v !~ /x/`, an edit that ends in a blank is about what follows it.
    const keepsEnd = side === 'right' && /\s/.test(text.charAt(end - 1));
    for (; !keepsEnd && start < end && from < to && text[end - 1] === edit.text[to - 1]; to--) end--;
    trimFront();
    if (start === end && from === to) continue;
    regions.push({ oldStart: start, oldEnd: end, newStart: start + growth, newEnd: start + growth + to - from });
    growth += to - from - (end - start);
  }
  return regions;
}

/** Given the regions from text A to B and from B to C, the regions from A to C. */
export function compose(first: readonly Region[], second: readonly Region[]): Region[] {
  const inMiddleText = [
    ...first.map((r) => ({ start: r.newStart, end: r.newEnd, toOld: r.oldEnd - r.newEnd, toNew: undefined })),
    ...second.map((r) => ({ start: r.oldStart, end: r.oldEnd, toOld: undefined, toNew: r.newEnd - r.oldEnd })),
  ].sort((a, b) => a.start - b.start);

  const regions: Region[] = [];
  let toOld = 0;
  let toNew = 0;
  let reach = -1;
  for (const span of inMiddleText) {
    if (span.start > reach) {
      regions.push({ oldStart: span.start + toOld, oldEnd: 0, newStart: span.start + toNew, newEnd: 0 });
    }
    reach = Math.max(reach, span.end);
    toOld = span.toOld ?? toOld;
    toNew = span.toNew ?? toNew;
    Object.assign(regions.at(-1)!, { oldEnd: reach + toOld, newEnd: reach + toNew });
  }
  return regions;
}

/** Where an offset of the new text was in the old one. New text counts as being at the start of what it replaced. */
export function toOldOffset(regions: readonly Region[], offset: number): number {
  const region = regions[countWhile(regions, ({ newStart }) => newStart <= offset) - 1];
  if (!region) return offset;
  return offset < region.newEnd ? region.oldStart : offset - region.newEnd + region.oldEnd;
}
