import { type Change, insert } from '../edit/changes.js';
import { indentAt, lineEndAt, lineStart } from '../edit/layout.js';
import type { FileScan } from './scan.js';

/** Puts `# perlfix: WORDS` on a line of its own above an offset. Undefined if a comment cannot stand there. */
export function commentAbove(
  file: { text: string; scan: FileScan },
  offset: number,
  words: string,
): Change | undefined {
  const { text, scan } = file;
  const start = Math.max(lineStart(text, offset), text.startsWith('\xef\xbb\xbf') ? 3 : 0);
  const isQuoted = scan.quoted.some((span) => span.start <= start && start <= span.end);
  if (isQuoted || text.startsWith('#!', start)) return undefined;
  return insert(start, `${indentAt(text, start)}# perlfix: ${words}${lineEndAt(text, start)}`);
}
