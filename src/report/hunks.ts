import { diffArrays } from 'diff';
import { countWhile, type Region } from '../engine/regions.js';

const CONTEXT = 3;
/** Past this many differing lines in one stretch, the search for the shortest diff is not worth its time. */
const MOST_EDITS = 400;

/** Lines keep their line ends. Either `kept` is empty, or both of the others are. */
export interface Piece {
  kept: string[];
  removed: string[];
  added: string[];
}

export interface Hunk {
  header: string;
  pieces: Piece[];
}

function splitLines(text: string): { lines: string[]; lineAt: (offset: number) => number } {
  const lines: string[] = [];
  const ends: number[] = [];
  let start = 0;
  for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', start)) {
    lines.push(text.slice(start, (start = end + 1)));
    ends.push(end);
  }
  if (start < text.length) lines.push(text.slice(start));
  return { lines, lineAt: (offset) => countWhile(ends, (end) => end < offset) };
}

/** Adds a region, joined to the last one if it starts no more than `gap` after it. */
function append(regions: Region[], region: Region, gap: number): void {
  const last = regions.at(-1);
  if (!last || region.oldStart - last.oldEnd > gap) regions.push(region);
  else Object.assign(last, { oldEnd: region.oldEnd, newEnd: region.newEnd });
}

/** The runs of lines that differ within the blocks. Both are regions counted in lines. */
function changedLines(oldLines: string[], newLines: string[], blocks: readonly Region[]): Region[] {
  const changes: Region[] = [];
  for (const block of blocks) {
    const removed = oldLines.slice(block.oldStart, block.oldEnd);
    const added = newLines.slice(block.newStart, block.newEnd);
    const parts = diffArrays(removed, added, { maxEditLength: MOST_EDITS }) ?? [
      { count: removed.length, removed: true, added: false },
      { count: added.length, removed: false, added: true },
    ];
    let { oldStart, newStart } = block;
    for (const part of parts) {
      const oldEnd = oldStart + (part.added ? 0 : part.count);
      const newEnd = newStart + (part.removed ? 0 : part.count);
      if (part.added || part.removed) append(changes, { oldStart, oldEnd, newStart, newEnd }, 0);
      oldStart = oldEnd;
      newStart = newEnd;
    }
  }
  return changes;
}

function lineRange(start: number, count: number): string {
  return count === 1 ? `${start + 1}` : `${count === 0 ? start : start + 1},${count}`;
}

/** Compares only the lines that the regions touch, so the time does not grow with edits times file size. */
export function hunksOf(before: string, after: string, regions: readonly Region[], margin = CONTEXT): Hunk[] {
  const old = splitLines(before);
  const fresh = splitLines(after);
  const blocks: Region[] = [];
  for (const region of regions) {
    const [oldStart, oldEnd] = [old.lineAt(region.oldStart), old.lineAt(region.oldEnd) + 1];
    const [newStart, newEnd] = [fresh.lineAt(region.newStart), fresh.lineAt(region.newEnd) + 1];
    append(blocks, { oldStart, oldEnd, newStart, newEnd }, -1);
  }

  const groups: Region[][] = [];
  let reach = -Infinity;
  for (const change of changedLines(old.lines, fresh.lines, blocks)) {
    if (change.oldStart - reach > Math.max(1, 2 * margin)) groups.push([]);
    groups.at(-1)?.push(change);
    reach = change.oldEnd;
  }

  return groups.map((group) => {
    const [first, last] = [group[0]!, group.at(-1)!];
    const lead = Math.min(margin, first.oldStart);
    const trail = Math.min(margin, old.lines.length - last.oldEnd);
    const context = (from: number, to: number): Piece => ({ kept: old.lines.slice(from, to), removed: [], added: [] });
    const pieces = group.flatMap(({ oldStart, oldEnd, newStart, newEnd }, index) => [
      context(group[index - 1]?.oldEnd ?? oldStart - lead, oldStart),
      { kept: [], removed: old.lines.slice(oldStart, oldEnd), added: fresh.lines.slice(newStart, newEnd) },
    ]);
    const oldRange = lineRange(first.oldStart - lead, last.oldEnd - first.oldStart + lead + trail);
    const newRange = lineRange(first.newStart - lead, last.newEnd - first.newStart + lead + trail);
    return {
      header: `@@ -${oldRange} +${newRange} @@`,
      pieces: [...pieces, context(last.oldEnd, last.oldEnd + trail)],
    };
  });
}
