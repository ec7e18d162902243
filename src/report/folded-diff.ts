/** A fix's diff, cut to the size of a terminal. */
import type { Revision } from '../engine/draft.js';
import { hunkLines } from './diff-view.js';
import { type Colors, printable, rowsOf } from './terminal.js';

const CONTEXTS = [3, 2, 1, 0];

export interface Room {
  rows: number;
  columns: number;
}

function foldedTo(context: number, revisions: readonly Revision[], colors: Colors): string[] {
  return revisions.flatMap((revision) => [
    colors.bold(printable(revision.source.path)),
    ...hunkLines(revision, colors, context),
  ]);
}

/** With as many unchanged lines as fit. There is more than one page only if the changed lines alone do not. */
export function foldedPages(revisions: readonly Revision[], colors: Colors, { rows, columns }: Room): string[][] {
  let lines: string[] = [];
  for (const context of CONTEXTS) {
    lines = foldedTo(context, revisions, colors);
    if (rowsOf(lines, columns) <= rows) return [lines];
  }
  const pages: string[][] = [];
  let free = 0;
  for (const line of lines) {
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
