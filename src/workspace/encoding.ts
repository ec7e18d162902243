import { isUtf8 } from 'node:buffer';

/** How a file is stored. Anything but UTF-16 is handled byte for byte, as perl does. */
export type Encoding = 'bytes' | 'utf-16le' | 'utf-16be';

export interface Decoded {
  /** One character per byte. UTF-16 becomes UTF-8 bytes, its byte-order mark included. */
  text: string;
  encoding: Encoding;
}

export const UTF8_BOM = '\xef\xbb\xbf';

export function decode(bytes: Buffer): Decoded {
  const mark = bytes.toString('latin1', 0, 2);
  const encoding = mark === '\xff\xfe' ? 'utf-16le' : mark === '\xfe\xff' ? 'utf-16be' : undefined;
  if (encoding && bytes.length % 2 === 0) {
    const littleEndian = encoding === 'utf-16le' ? bytes : Buffer.from(bytes).swap16();
    const text = toByteString(littleEndian.toString('utf16le'));
    // Broken surrogates would not survive the way back.
    if (encode(text, encoding).equals(bytes)) return { text, encoding };
  }
  return { text: bytes.toString('latin1'), encoding: 'bytes' };
}

export function encode(text: string, encoding: Encoding): Buffer {
  const bytes = Buffer.from(text, 'latin1');
  if (encoding === 'bytes') return bytes;
  const littleEndian = Buffer.from(bytes.toString('utf8'), 'utf16le');
  return encoding === 'utf-16le' ? littleEndian : littleEndian.swap16();
}

export function toByteString(text: string): string {
  return Buffer.from(text, 'utf8').toString('latin1');
}

export function isUtf8Text(byteString: string): boolean {
  return isUtf8(Buffer.from(byteString, 'latin1'));
}

/** For showing to people: UTF-8 where the bytes allow it, and Latin-1 otherwise. */
export function toReadable(byteString: string): string {
  const bytes = Buffer.from(byteString, 'latin1');
  return isUtf8(bytes) ? bytes.toString('utf8') : byteString;
}

export interface FileText {
  text: string;
  /** The numbers of the lines that are not UTF-8, and were read as Latin-1. */
  guessedLines: number[];
}

/** A file of settings as text, whichever way an editor or a shell saved it. A stray byte affects only its line. */
export function textOfFile(bytes: Buffer): FileText {
  const { text } = decode(bytes);
  const bare = text.startsWith(UTF8_BOM) ? text.slice(UTF8_BOM.length) : text;
  if (isUtf8Text(bare)) return { text: toReadable(bare), guessedLines: [] };
  const lines = bare.split('\n');
  const guessedLines = lines.flatMap((line, index) => (isUtf8Text(line) ? [] : index + 1));
  return { text: lines.map(toReadable).join('\n'), guessedLines };
}
