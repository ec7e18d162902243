import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import type { TextDocumentItem } from 'vscode-languageserver';
import { decode, isUtf8Text } from '../workspace/encoding.js';
import { attempt } from '../workspace/errors.js';
import { realPath, statOf } from '../workspace/paths.js';
import { hasPerlExtension } from '../workspace/sniff.js';

/** One version of an editor's buffer. */
export interface OpenFile {
  uri: string;
  version: number;
  /** Absolute, with links resolved. */
  real: string;
  isPerl: boolean;
  /** What saving it would write, with one character per byte. */
  text: string;
  charset: 'utf8' | 'latin1';
}

export function pathOf(uri: string): string | undefined {
  return attempt(() => fileURLToPath(uri));
}

export function textOnDisk(real: string): string | undefined {
  return statOf(real)?.isFile() ? attempt(() => decode(fs.readFileSync(real)).text) : undefined;
}

/** The protocol does not say how a buffer will be saved, so the file on disk has to. */
function charsetOf(real: string, content: string): OpenFile['charset'] {
  const fitsLatin1 = /[\x80-\xff]/.test(content) && !/[\u0100-\uffff]/.test(content);
  return fitsLatin1 && !isUtf8Text(textOnDisk(real) ?? '') ? 'latin1' : 'utf8';
}

/**
 * A buffer that has no name yet counts as a file in `home`.
 * Other kinds of URI give undefined: the old side of a diff is no part of the project.
 */
export function openFile({ uri, version, languageId, text }: TextDocumentItem, home: string): OpenFile | undefined {
  const place = uri.startsWith('untitled:') ? path.join(home, uri.replaceAll(/[^\w.-]/g, '-')) : pathOf(uri);
  if (place === undefined) return undefined;
  const real = realPath(place);
  const isPerl = /^c?perl5?$/i.test(languageId) || hasPerlExtension(place) || /^\ufeff?#!.*\bperl/.test(text);
  const charset = charsetOf(real, text);
  return { uri, version, real, isPerl, charset, text: Buffer.from(text, charset).toString('latin1') };
}
