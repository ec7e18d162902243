import MagicString from 'magic-string';
import type { Edit } from './fix.js';

/** Applies edits that do not overlap, given in any order, to the text that they were made for. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  const result = new MagicString(text);
  // In order, each edit splits the last chunk, so magic-string never has to search for one.
  for (const edit of edits.toSorted((a, b) => a.start - b.start)) result.update(edit.start, edit.end, edit.text);
  return result.toString();
}

/** False for a lock, an edit that is only there to overlap another. */
export function changesText(text: string, edit: Edit): boolean {
  return edit.text.length !== edit.end - edit.start || !text.startsWith(edit.text, edit.start);
}
