import type { Position, Range, TextEdit } from 'vscode-languageserver';
import { countWhile, type Region } from '../engine/regions.js';
import { isUtf8Text, UTF8_BOM } from '../workspace/encoding.js';

/** Bytes that text in Latin-1 hardly has, but text in Shift JIS, EUC or damaged UTF-8 does. */
const UNLIKE_LATIN1 = /[\x80-\x9f]|[\xa0-\xff]{4}/;

/** A file as an editor counts it. perlfix counts bytes; the protocol counts lines, and UTF-16 units within them. */
export class EditorText {
  private readonly lineStarts: number[];

  private constructor(
    private readonly bytes: string,
    private readonly charset: 'utf8' | 'latin1',
    start: number,
    private readonly isCharsetKnown: boolean,
  ) {
    this.lineStarts = [start, ...Array.from(bytes.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length)];
  }

  /** Whatever the editor sent counts, a byte-order mark too. */
  static ofBuffer(bytes: string, charset: 'utf8' | 'latin1'): EditorText {
    return new EditorText(bytes, charset, 0, true);
  }

  /** An editor that opens the file drops its byte-order mark. */
  static ofDisk(bytes: string): EditorText {
    const isUtf8 = isUtf8Text(bytes);
    const start = bytes.startsWith(UTF8_BOM) ? UTF8_BOM.length : 0;
    return new EditorText(bytes, isUtf8 ? 'utf8' : 'latin1', start, isUtf8 || !UNLIKE_LATIN1.test(bytes));
  }

  lineOf(offset: number): number {
    return Math.max(0, countWhile(this.lineStarts, (start) => start <= offset) - 1);
  }

  range(start: number, end: number): Range {
    return { start: this.position(start), end: this.position(end) };
  }

  /** As much of a span as lies on its first line. */
  firstLine(start: number, end = this.bytes.length): Range {
    const nextLine = this.lineStarts[this.lineOf(start) + 1] ?? end;
    const shown = this.bytes.slice(start, Math.min(end, nextLine)).replace(/\r?\n?$/, '');
    return this.range(start, start + shown.length);
  }

  /** The edits that turn this text into `after`. Undefined if their columns depend on an encoding that is not known. */
  editsTo(after: string, regions: readonly Region[]): TextEdit[] | undefined {
    const edits: TextEdit[] = [];
    for (const { oldStart, oldEnd, newStart, newEnd } of this.widened(regions)) {
      const text = after.slice(newStart, newEnd);
      const leadUp = this.bytes.slice(this.lineStarts[this.lineOf(oldStart)], oldEnd);
      if (!this.isCharsetKnown && /[\x80-\xff]/.test(leadUp + text)) return undefined;
      edits.push({ range: this.range(oldStart, oldEnd), newText: this.decoded(text) });
    }
    return edits;
  }

  /** A position cannot lie inside a character or a CRLF. Regions that touch become one, as editors differ on their order. */
  private widened(regions: readonly Region[]): Region[] {
    const whole: Region[] = [];
    for (const region of regions) {
      let { oldStart, oldEnd, newStart, newEnd } = region;
      for (; this.isInside(oldStart); oldStart--) newStart--;
      for (; this.isInside(oldEnd); oldEnd++) newEnd++;
      const last = whole.at(-1);
      if (last && last.oldEnd >= oldStart) Object.assign(last, { oldEnd, newEnd });
      else whole.push({ oldStart, oldEnd, newStart, newEnd });
    }
    return whole;
  }

  private isInside(offset: number): boolean {
    if (this.bytes[offset] === '\n') return this.bytes[offset - 1] === '\r';
    return this.charset === 'utf8' && (this.bytes.charCodeAt(offset) & 0xc0) === 0x80;
  }

  private position(offset: number): Position {
    const line = this.lineOf(offset);
    return { line, character: this.decoded(this.bytes.slice(this.lineStarts[line], offset)).length };
  }

  private decoded(bytes: string): string {
    return Buffer.from(bytes, 'latin1').toString(this.charset);
  }
}
