import type { Revision } from '../engine/draft.js';
import { encode, toByteString } from '../workspace/encoding.js';
import { type Hunk, hunksOf } from './hunks.js';
import { Locator } from './locator.js';

/** A name as git writes it, which GNU patch also reads. */
function quoted(path: string): string {
  const octal = (byte: string): string => `\\${byte.charCodeAt(0).toString(8).padStart(3, '0')}`;
  const bytes = toByteString(path);
  if (!/["\\\p{Cc}]| $/u.test(path)) return path.includes(' ') ? `${bytes}\t` : bytes;
  return `"${bytes.replace(/["\\]/g, '\\$&').replace(/[^ -~]/g, octal)}"`;
}

/** A patch is applied to the bytes on disk, so for UTF-16 its lines end at each byte 0x0A. */
function hunksOnDisk({ source: { encoding }, before, after, regions }: Revision): Hunk[] {
  if (encoding === 'bytes') return hunksOf(before, after, regions);
  const old = new Locator({ text: before, encoding });
  const fresh = new Locator({ text: after, encoding });
  const regionsOnDisk = regions.map((region) => ({
    oldStart: old.onDisk(old.boundary(region.oldStart, -1)),
    oldEnd: old.onDisk(old.boundary(region.oldEnd, 1)),
    newStart: fresh.onDisk(fresh.boundary(region.newStart, -1)),
    newEnd: fresh.onDisk(fresh.boundary(region.newEnd, 1)),
  }));
  return hunksOf(
    encode(before, encoding).toString('latin1'),
    encode(after, encoding).toString('latin1'),
    regionsOnDisk,
  );
}

function marked(sign: string, lines: readonly string[]): string {
  return lines.map((line) => sign + (line.endsWith('\n') ? line : `${line}\n\\ No newline at end of file\n`)).join('');
}

/** The exact bytes of a unified diff. It has no `diff --git` line, so git takes its paths from the current folder. */
export function formatPatch(revision: Revision, path = revision.source.path): Buffer {
  const hunks = hunksOnDisk(revision).map(({ header, pieces }) => {
    const body = pieces.map(
      ({ kept, removed, added }) => marked(' ', kept) + marked('-', removed) + marked('+', added),
    );
    return `${header}\n${body.join('')}`;
  });
  return Buffer.from(`--- ${quoted(`a/${path}`)}\n+++ ${quoted(`b/${path}`)}\n${hunks.join('')}`, 'latin1');
}
