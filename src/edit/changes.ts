/** Building the edits of one fix. */
import { lowerBound } from '../analysis/collections.js';
import type { Span } from '../syntax/tree.js';
import type { Edit } from './fix.js';

/** An edit within a file that is known from the context. It may be empty, to insert. */
export interface Change extends Span {
  text: string;
}

export const insert = (at: number, text: string): Change => ({ start: at, end: at, text });
export const replace = ({ start, end }: Span, text: string): Change => ({ start, end, text });

/** Changes nothing, but keeps this fix from being applied together with another that touches the same character. */
export const lock = (source: string, at: number): Change => ({ start: at, end: at + 1, text: source.charAt(at) });

/** Applies changes that lie within a span, and gives the span's new text. */
export function rewritten(source: string, span: Span, changes: readonly Change[]): string {
  let text = '';
  let offset = span.start;
  for (const change of inOrder(changes)) {
    text += source.slice(offset, change.start) + change.text;
    offset = change.end;
  }
  return text + source.slice(offset, span.end);
}

const inOrder = (changes: readonly Change[]): Change[] =>
  changes.toSorted(
    (left, right) => left.start - right.start || Math.sign(left.end - left.start) - Math.sign(right.end - right.start),
  );

/** Joins changes that touch and widens insertions, so that every edit covers text and none overlaps another. */
export function toEdits(file: string, source: string, changes: readonly Change[]): Edit[] {
  const isLock = ({ start, end, text }: Change): boolean => end === start + 1 && text === source[start];
  const edits: Edit[] = [];
  for (const change of inOrder(changes.filter((each) => !isLock(each)))) {
    const last = edits.at(-1);
    if (last && change.start < last.end) throw new RangeError(`a fix has overlapping edits at offset ${change.start}`);
    if (last?.end === change.start) Object.assign(last, { end: change.end, text: last.text + change.text });
    else edits.push({ file, ...change });
  }
  for (const edit of edits) {
    if (edit.start < edit.end) continue;
    // A byte of a wider character must not be split off.
    if (edit.start > 0 && source.charCodeAt(edit.start - 1) < 0x80) edit.text = source.charAt(--edit.start) + edit.text;
    else edit.text += source.charAt(edit.end++);
  }
  const locks = new Set(changes.filter(isLock).map(({ start }) => start));
  const free = [...locks].filter((at) => (edits[lowerBound(edits, at + 1, ({ end }) => end)]?.start ?? Infinity) > at);
  return [...edits, ...free.map((at) => ({ file, ...lock(source, at) }))].sort(
    (left, right) => left.start - right.start,
  );
}
