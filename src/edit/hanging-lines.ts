/** Keeping the later lines of a statement lined up with its first, when a word in front changes its length. */
import type { FileModel } from '../analysis/file/file-model.js';
import { forEachNode } from '../syntax/children.js';
import type { List, Span } from '../syntax/tree.js';
import { replace, type Change } from './changes.js';
import { lineEndAt, lineStart } from './layout.js';

const TAB = 8;

const expanded = (line: string): string =>
  line.split('\t').reduce((left, right) => left + ' '.repeat(TAB - (left.length % TAB)) + right);

/** The indentation of each line of the statement that hangs under something to the right of `word`. */
export function hangingLines(
  { text, quotedLines }: Pick<FileModel, 'text' | 'quotedLines'>,
  word: Span,
  end: number,
): Span[] {
  const home = lineStart(text, word.start);
  const [first = '', ...rest] = text.slice(home, end).split('\n');
  if (rest.length === 0 || /[{([,]\s*$/.test(first.replace(/,\s*$/, '.')) || first.includes('<<')) return [];
  if (quotedLines.some(({ start }) => word.start <= start && start < end)) return [];
  const limit = expanded(text.slice(home, word.end)).length;
  let start = home + first.length + 1;
  const indents = rest.map((line) => {
    const indent = { start, end: start + line.search(/[^ \t]|$/) };
    start += line.length + 1;
    return indent;
  });
  const columnOf = (indent: Span): number => expanded(text.slice(indent.start, indent.end)).length;
  const column = indents[0] ? columnOf(indents[0]) : 0;
  const isLinedUp = column > limit && /^[\s({[]\S/.test(expanded(first).slice(column - 1));
  return isLinedUp ? indents.filter((indent) => columnOf(indent) > limit) : [];
}

export function shifted(text: string, indents: readonly Span[], by: number): Change[] {
  return indents.map((indent) => {
    const old = text.slice(indent.start, indent.end);
    const width = expanded(old).length + by;
    const tabs = Math.min(Math.floor(width / TAB), / {8}/.test(old) ? old.lastIndexOf('\t') + 1 : Infinity);
    const kept = old.includes('\t') ? tabs : 0;
    return replace(indent, '\t'.repeat(kept) + ' '.repeat(width - kept * TAB));
  });
}

/** The list of a loop, where its later lines are lined up with its first. */
export interface HangingList {
  indents: Span[];
  /** For a table: the blanks between the parenthesis and the first row. */
  beforeTable?: Span;
}

/** More lines than this are a table, which is not moved for the sake of its first row. */
const MOST_SHIFTED = 3;

export function hangingListOf({ text, quotedLines }: FileModel, word: Span, list: List): HangingList | undefined {
  if (!text.slice(list.start, list.end).includes('\n')) return undefined;
  // Blanks mean nothing in a `qw()`.
  const wordLists = new Set<number>();
  forEachNode(list, ({ kind, start }) => {
    if (kind === 'words') wordLists.add(start);
  });
  const quoted = quotedLines.filter(({ start }) => !wordLists.has(start));
  const indents = hangingLines({ text, quotedLines: quoted }, word, list.end);
  const [[second], [first]] = [indents, list.items];
  if (!second || !first) return undefined;
  const widthTo = (offset: number): number => expanded(text.slice(lineStart(text, offset), offset)).length;
  const opensList = /^\([ \t]*$/.test(text.slice(list.start, first.start));
  const isTable = indents.length > MOST_SHIFTED && opensList && widthTo(first.start) === widthTo(second.end);
  return { indents, beforeTable: isTable ? { start: list.start + 1, end: first.start } : undefined };
}

/** Keeps the list lined up when the text in front of it grows. */
export function realigned(text: string, list: HangingList | undefined, growth: number): Change[] {
  const second = list?.indents[0];
  if (!list || !second) return [];
  if (!list.beforeTable) return shifted(text, list.indents, growth);
  return [replace(list.beforeTable, lineEndAt(text, list.beforeTable.end) + text.slice(second.start, second.end))];
}
