/** Keeping the later lines of a statement lined up with its first, when a word in front changes its length. */
import type { FileModel } from '../analysis/file/file-model.js';
import type { Span } from '../syntax/tree.js';
import { replace, type Change } from './changes.js';
import { lineStart } from './layout.js';

const TAB = 8;

const expanded = (line: string): string =>
  line.split('\t').reduce((left, right) => left + ' '.repeat(TAB - (left.length % TAB)) + right);

/** The indentation of each line of the statement that hangs under something to the right of `word`. */
export function hangingLines({ text, quotedLines }: FileModel, word: Span, end: number): Span[] {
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
