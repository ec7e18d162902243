/** What an author has laid out by hand, and every fix keeps: columns of comments, and perltidy's `#<<<` regions. */
import { lowerBound } from '../analysis/collections.js';
import type { Span } from '../syntax/tree.js';
import { rewritten, type Change } from './changes.js';
import { isGenerated } from './generated.js';
import { lineStart, matchAt, skipBlanksBack, startsLine } from './layout.js';

/** Plain data, found once for each file. */
export interface HandLayout {
  /** Where each comment starts that follows code on its line. */
  trailingComments: number[];
  /** From the line after each `#<<<` to its `#>>>`, or all of a generated file. */
  regions: Span[];
}

export function handLayoutOf(text: string, comments: readonly Span[]): HandLayout {
  const layout: HandLayout = { trailingComments: [], regions: [] };
  if (isGenerated(text, comments)) return { ...layout, regions: [{ start: -1, end: text.length + 1 }] };
  let open: Span | undefined;
  for (const { start, end } of comments) {
    if (!startsLine(text, start)) layout.trailingComments.push(start);
    else if (!open && matchAt(/#<<<(?!\S)/y, text, start))
      layout.regions.push((open = { start: end, end: text.length }));
    else if (open && matchAt(/#>>>(?!\S)/y, text, start)) [open.end, open] = [start, undefined];
  }
  return layout;
}

const changesText = (text: string, { start, end, text: next }: Change): boolean => text.slice(start, end) !== next;

export const disturbsRegion = (text: string, { regions }: HandLayout, changes: readonly Change[]): boolean =>
  regions.some((region) =>
    changes.some((change) => change.start < region.end && change.end > region.start && changesText(text, change)),
  );

/** Comments this many lines apart still read as one column. */
const NEARBY_LINES = 4;
/** perltidy's gap in front of a lone comment. A wider one was made to reach a column. */
const USUAL_GAP = 4;

function widthOf(line: string, tab: number): number {
  let width = 0;
  // The later bytes of a UTF-8 character take no room.
  for (const character of line.replace(/[\x80-\xbf]/g, '')) width += character === '\t' ? tab - (width % tab) : 1;
  return width;
}

const columnAt = (text: string, offset: number, tab: number): number =>
  widthOf(text.slice(lineStart(text, offset), offset), tab);

/** The comments that stand in one column with the one at `index`, itself included. */
function columnAround(text: string, comments: readonly number[], index: number, tab: number): number[] {
  const own = comments[index] ?? 0;
  const column = columnAt(text, own, tab);
  const members = [own];
  for (const direction of [-1, 1]) {
    let last = own;
    for (let at = index + direction, other = comments[at]; other !== undefined; other = comments[(at += direction)]) {
      const between = text.slice(Math.min(last, other), Math.max(last, other));
      if (between.split('\n', NEARBY_LINES + 2).length > NEARBY_LINES + 1) break;
      if (columnAt(text, other, tab) === column) members.push((last = other));
    }
  }
  return members;
}

/** The changes, and those that keep the comments on the changed lines in their column. */
export function keepingColumns(text: string, { trailingComments }: HandLayout, changes: readonly Change[]): Change[] {
  const code = newCodeBefore(text, trailingComments, changes);
  const moves: Change[] = [];
  const done = new Set<number>();
  for (const comment of code.keys()) {
    if (done.has(comment)) continue;
    const index = lowerBound(trailingComments, comment, (offset) => offset);
    // The width of a tab is the one at which most comments line up.
    const [wide = [], narrow = []] = [8, 4].map((tab) => columnAround(text, trailingComments, index, tab));
    const [members, tab] = narrow.length > wide.length ? [narrow, 4] : [wide, 8];
    const edited = members.filter((member) => code.has(member) && !done.has(member));
    for (const member of edited) done.add(member);
    let column = columnAt(text, comment, tab);
    const gapOf = (member: number): number => column - columnAt(text, skipBlanksBack(text, member), tab);
    if (members.length === 1 && gapOf(comment) <= USUAL_GAP && !isContinued(text, comment, tab)) continue;
    const widest = Math.max(...edited.map((member) => widthOf(code.get(member) ?? '', tab)));
    // A column whose lines all change anyway can move as a whole.
    if (widest >= column && edited.length === members.length)
      column = widest + Math.min(USUAL_GAP, ...members.map(gapOf));
    for (const member of edited) {
      const start = skipBlanksBack(text, member);
      const width = widthOf(code.get(member) ?? '', tab);
      const gap = text.slice(start, member).includes('\t')
        ? '\t'.repeat(Math.max(1, Math.ceil(column / tab) - Math.floor(width / tab)))
        : ' '.repeat(Math.max(1, column - width));
      if (start < member && gap !== text.slice(start, member)) moves.push({ start, end: member, text: gap });
    }
  }
  return [...changes, ...moves];
}

/** Whether the comment goes on in the same column of the next line. */
function isContinued(text: string, comment: number, tab: number): boolean {
  const indent = matchAt(/.*\r?\n([ \t]*)#/y, text, comment)?.[1];
  return indent !== undefined && widthOf(indent, tab) === columnAt(text, comment, tab);
}

/** For each comment whose line changes in front of it: the new code on that line. */
function newCodeBefore(text: string, comments: readonly number[], changes: readonly Change[]): Map<number, string> {
  const code = new Map<number, string>();
  const real = changes.filter((change) => changesText(text, change)).sort((left, right) => left.end - right.end);
  for (const { end } of real) {
    const comment = comments[lowerBound(comments, end, (offset) => offset)];
    const from = lineStart(text, end);
    if (comment === undefined || code.has(comment) || lineStart(text, comment) !== from) continue;
    const gap = skipBlanksBack(text, comment);
    const first = lowerBound(real, from, (change) => change.end);
    const onLine = real.slice(first, lowerBound(real, comment + 1, (change) => change.end) + 1);
    const before = onLine.filter(({ start }) => start <= comment);
    if (before.some((change) => change.end > gap)) continue;
    const start = lineStart(text, Math.min(...before.map((change) => change.start)));
    const lines = rewritten(text, { start, end: gap }, before);
    const line = lines.slice(lines.lastIndexOf('\n') + 1);
    if (line.trim() !== '' && line !== text.slice(from, gap)) code.set(comment, line);
  }
  return code;
}
