/** Adding and removing statements the way the surrounding lines are laid out. */
import type * as Syntax from '../syntax/tree.js';
import { insert, type Change } from './changes.js';

export const lineStart = (text: string, offset: number): number =>
  offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;

const isBlank = (character: string): boolean => character === ' ' || character === '\t';

export function skipBlanksBack(text: string, offset: number): number {
  let start = offset;
  while (isBlank(text.charAt(start - 1))) start--;
  return start;
}

export function startsLine(text: string, offset: number): boolean {
  const start = skipBlanksBack(text, offset);
  return start === 0 || text[start - 1] === '\n';
}

export function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

export const indentAt = (text: string, offset: number): string =>
  matchAt(/[ \t]*/y, text, lineStart(text, offset))?.[0] ?? '';

/** The line end of this line, or else of the one before. */
export function lineEndAt(text: string, offset: number): string {
  const next = text.indexOf('\n', offset);
  return text[(next < 0 ? text.lastIndexOf('\n') : next) - 1] === '\r' ? '\r\n' : '\n';
}

/** What is left of the line, if that is no code: blanks, then a comment, then the line end. */
export function restOfLine(text: string, offset: number): { comment: string; end: number } | undefined {
  const match = matchAt(/[ \t]*(#[^\r\n]*)?\r?\n/y, text, offset);
  return match ? { comment: match[1] ?? '', end: offset + match[0].length } : undefined;
}

/** Where new statements go, and the text to put around each. */
export interface Slot {
  at: number;
  before: string;
  after: string;
}

export const fill = ({ at, before, after }: Slot, statements: readonly string[]): Change =>
  insert(at, statements.map((statement) => before + statement + after).join(''));

/** The slot in front of `block.statements[index]`, above any comment that introduces that statement. */
export function slotBefore(text: string, block: Syntax.Block, index: number): Slot {
  const previous = block.statements[index - 1];
  const next = block.statements[index];
  const from = previous?.end ?? block.start + 1;
  const rest = restOfLine(text, from);
  // The lines after `<<TAG` belong to the heredoc.
  const opensHeredoc = rest && /<<~?["'\w]/.test(text.slice(lineStart(text, from), from));
  const isOwnLine = next !== undefined && startsLine(text, next.start);
  if (!next) return { at: from, before: ' ', after: '' };
  if (!isOwnLine) return { at: next.start, before: '', after: ' ' };
  const indent = indentAt(text, next.start);
  if (!rest || opensHeredoc) return { at: next.start, before: '', after: lineEndAt(text, next.start) + indent };
  const model = previous && startsLine(text, previous.start) ? indentAt(text, previous.start) : indent;
  return { at: rest.end, before: model, after: lineEndAt(text, from) };
}

/** Takes out a statement, and its line if nothing else is on it. A comment behind it stays unless `withComment`. */
export function removal(text: string, { start, end }: Syntax.Span, withComment = false): Change {
  const rest = restOfLine(text, end);
  if (rest && (rest.comment === '' || withComment)) {
    const lineEnd = rest.end - lineEndAt(text, end).length;
    const from = skipBlanksBack(text, start);
    if (!startsLine(text, start)) return { start: from, end: lineEnd, text: '' };
    // A paragraph of one line takes one of the blank lines around it along.
    const followsBlank = from > 0 && text.slice(lineStart(text, from - 1), from).trim() === '';
    const blank = followsBlank ? matchAt(/\r?\n/y, text, rest.end) : null;
    return { start: from, end: rest.end + (blank?.[0].length ?? 0), text: '' };
  }
  return { start, end: end + (matchAt(/[ \t]*/y, text, end)?.[0].length ?? 0), text: '' };
}

/** A longer name uses up the padding in front of an aligned `=`. */
export function keepingAlignment(text: string, change: Change): Change {
  const padding = (matchAt(/ {2,}(?==[^=~>])/y, text, change.end)?.[0].length ?? 1) - 1;
  const growth = change.text.length - (change.end - change.start);
  return { ...change, end: change.end + Math.max(0, Math.min(padding, growth)) };
}

/** Pads new assignments so that their `=` stands under that of the line at the offset, if that one is padded. */
export function alignedWith(text: string, offset: number, statements: readonly string[]): string[] {
  const width = /^[ \t]*([^=\t]* ) =/.exec(text.slice(lineStart(text, offset), offset))?.[1]?.length ?? 0;
  return statements.map((statement) => statement.replace(/^[^=]*?(?= =)/, (target) => target.padEnd(width)));
}

const WIDTH = 100;

/** Breaks a long list statement after commas, lining up under its first item. */
export function wrappedList(statement: string, indent: string, lineEnd: string): string {
  const width = WIDTH - indent.replaceAll('\t', '        ').length;
  if (statement.length <= width) return statement;
  const hanging = ' '.repeat(statement.indexOf('(') + 1);
  const lines = [''];
  for (const piece of statement.split(/(?<=,)/)) {
    const line = lines.pop() ?? '';
    lines.push(
      ...(line !== '' && line.length + piece.length > width ? [line, hanging + piece.trimStart()] : [line + piece]),
    );
  }
  return lines.join(lineEnd + indent);
}

/** Adds items to a comma-separated list. Where each item has a line to itself, so do the new ones. */
export function addToList(
  text: string,
  neighbour: Syntax.Span,
  items: readonly string[],
  separator: string,
  goLast: boolean,
): Change[] {
  const comma = matchAt(/[ \t]*,/y, text, neighbour.end)?.[0] ?? '';
  const rest = restOfLine(text, neighbour.end + comma.length);
  const hasOwnLine = startsLine(text, neighbour.start) && (!goLast || rest?.comment);
  if (!hasOwnLine)
    return [
      goLast
        ? insert(neighbour.end, separator + items.join(separator))
        : insert(neighbour.start, items.join(separator) + separator),
    ];
  const [indent, lineEnd] = [indentAt(text, neighbour.start), lineEndAt(text, neighbour.start)];
  if (!goLast || !rest) return [insert(neighbour.start, `${items.join(separator)},${lineEnd}${indent}`)];
  return [
    ...(comma ? [] : [insert(neighbour.end, ',')]),
    insert(rest.end, `${indent}${items.join(separator)}${comma ? ',' : ''}${lineEnd}`),
  ];
}
