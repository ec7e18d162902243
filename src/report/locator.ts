import { countWhile } from '../engine/regions.js';
import type { Draft } from '../engine/draft.js';
import { type Decoded, isUtf8Text, UTF8_BOM } from '../workspace/encoding.js';

export interface Position {
  line: number;
  /** In characters. */
  column: number;
}

function offsetsOf(text: string, pattern: RegExp): number[] {
  return Array.from(text.matchAll(pattern), (match) => match.index);
}

function countBefore(offsets: readonly number[], offset: number): number {
  return countWhile(offsets, (at) => at < offset);
}

/** Turns offsets in a byte string into lines, columns and offsets on disk, each in logarithmic time. */
export class Locator {
  readonly isUtf8: boolean;
  private readonly lineEnds: number[] = [];
  /** The bytes of UTF-8 that do not start a character. */
  private readonly continuations: number[] = [];
  /** The characters that take two units in UTF-16. */
  private readonly pairs: number[] = [];

  constructor(readonly file: Decoded) {
    const { text, encoding } = file;
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) this.lineEnds.push(at);
    this.isUtf8 = isUtf8Text(text);
    if (this.isUtf8) this.continuations = offsetsOf(text, /[\x80-\xbf]/g);
    if (encoding !== 'bytes') this.pairs = offsetsOf(text, /[\xf0-\xf7]/g);
  }

  position(offset: number): Position {
    const line = countBefore(this.lineEnds, offset) + 1;
    const { start } = this.lineSpan(line);
    return { line, column: Math.max(0, this.characters(offset) - this.characters(start)) + 1 };
  }

  /** Without the line feed or a byte-order mark. */
  lineSpan(line: number): { start: number; end: number } {
    const { text } = this.file;
    const textStart = text.startsWith(UTF8_BOM) ? UTF8_BOM.length : 0;
    const previousEnd = this.lineEnds[line - 2];
    return {
      start: previousEnd === undefined ? textStart : previousEnd + 1,
      end: this.lineEnds[line - 1] ?? text.length,
    };
  }

  /** The nearest offset in the given direction that is not inside a character. */
  boundary(offset: number, step: 1 | -1): number {
    let at = offset;
    while (this.isUtf8 && (this.file.text.charCodeAt(at) & 0xc0) === 0x80) at += step;
    return at;
  }

  /** The offset must be at a boundary. */
  onDisk(offset: number): number {
    if (this.file.encoding === 'bytes') return offset;
    return 2 * (this.characters(offset) + countBefore(this.pairs, offset));
  }

  private characters(offset: number): number {
    return offset - countBefore(this.continuations, offset);
  }
}

export type Locate = (path: string) => Locator;

/** Locators for the files of a draft, each made when it is first needed. */
export function locatorsFor(draft: Draft): Locate {
  const locators = new Map<string, Locator>();
  return (path) => {
    let locator = locators.get(path);
    if (!locator) {
      const { text, source } = draft.file(path);
      locators.set(path, (locator = new Locator({ text, encoding: source.encoding })));
    }
    return locator;
  };
}
