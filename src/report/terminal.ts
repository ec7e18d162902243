import { stripVTControlCharacters } from 'node:util';
import picocolors from 'picocolors';
import { toReadable, UTF8_BOM } from '../workspace/encoding.js';

export type Colors = ReturnType<typeof picocolors.createColors>;

export const createColors = picocolors.createColors;

/** Control characters, and the marks that reorder text or break a line. A tab is harmless. */
const UNPRINTABLE = /(?!\t)[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu;

/** Text from a file or a path, made unable to drive a terminal or start a new line. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character) => `\\x{${character.charCodeAt(0).toString(16).padStart(2, '0')}}`);
}

/** A line of source as it is shown to people, without its line end or byte-order mark. */
export function sourceLine(line: string): string {
  const bare = line.replace(/\r?\n$/, '');
  return toReadable(bare.startsWith(UTF8_BOM) ? bare.slice(UTF8_BOM.length) : bare);
}

/** JSON that is as safe on a terminal as in a parser. */
export function printableJson(value: unknown): string {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `${JSON.stringify(value, null, 2).replace(/[\u007f-\u009f\u2028-\u202e\u2066-\u2069]/g, escape)}\n`;
}

/** Breaks a paragraph at spaces. Each line after the first starts with `hanging`. */
export function wrap(text: string, width: number, hanging = ''): string {
  const lines: string[] = [];
  let line = '';
  for (const word of text.split(/(?<=\S) (?=\S)/)) {
    if (line !== '' && line.length + 1 + word.length > width) {
      lines.push(line);
      line = hanging + word;
    } else {
      line += line === '' ? word : ` ${word}`;
    }
  }
  return [...lines, line].join('\n');
}

/** Text from a file or a rule, as an indented paragraph. */
export function paragraph(text: string, width: number): string {
  return wrap(`  ${printable(text)}`, width, '  ');
}

const TAB_STOP = 8;
const DOUBLE_WIDTH = /[\p{Script=Han}\p{Script=Hangul}\u3000-\u30ff\uff01-\uff60\p{Emoji_Presentation}]/gu;

/** How many rows of a terminal some lines fill. */
export function rowsOf(lines: readonly string[], columns: number): number {
  const widthOf = (line: string): number =>
    stripVTControlCharacters(line)
      .replace(DOUBLE_WIDTH, '..')
      .split('\t')
      .reduce((width, part, index) => (index === 0 ? 0 : width + TAB_STOP - (width % TAB_STOP)) + part.length, 0);
  return lines
    .flatMap((text) => text.split('\n'))
    .reduce((rows, line) => rows + Math.max(1, Math.ceil(widthOf(line) / columns)), 0);
}
