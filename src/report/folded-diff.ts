/** A fix's diff, cut to the size of a terminal. */
import type { Revision } from '../engine/draft.js';
import { hunkLines, type HunkStyle } from './diff-view.js';
import { type Colors, printable, rowsOf } from './terminal.js';

const CONTEXTS = [3, 2, 1, 0];

export interface Room {
  rows: number;
  columns: number;
}

/** With as many unchanged lines as fit. There is more than one page only if the changed lines alone do not. */
export function foldedPages(revisions: readonly Revision[], colors: Colors, { rows, columns }: Room): string[][] {
  const linesOf = (style: HunkStyle): string[] =>
    revisions.flatMap((revision) => [
      colors.bold(printable(revision.source.path)),
      ...hunkLines(revision, colors, style),
    ]);
  for (const context of CONTEXTS) {
    const lines = linesOf({ context });
    if (rowsOf(lines, columns) <= rows) return [lines];
  }
  const pages: string[][] = [];
  let free = 0;
  // Unpaired, a page could hold old lines only.
  for (const line of linesOf({ context: 0, isPaired: true })) {
    const height = rowsOf([line], columns);
    // A row is kept for the note that says which page this is.
    if (height > free) {
      pages.push([]);
      free = rows - 1;
    }
    pages.at(-1)?.push(line);
    free -= height;
  }
  return pages;
}
