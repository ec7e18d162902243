/** A heredoc's body lies on the lines after its opener, and so it can lie beyond the end of the code that holds it. */
import type { Span } from '../syntax/tree.js';
import { lineStart } from './layout.js';

const OPENER = /<<~?(?:[ \t]*(["'`])((?:\\.|(?!\1)[^\n\\])*)\1|\\?([\w\x80-\xff]+))/g;

/** The span, and the bodies of the heredocs that are still open at its end. Text that only looks like one may widen it too. */
export function withHeredocBodies(text: string, { start, end }: Span): Span {
  const lastLine = text.slice(lineStart(text, end), end);
  if (!lastLine.includes('<<')) return { start, end };
  let reach = end;
  for (const [opener, quote = '', quoted, bare = ''] of lastLine.matchAll(OPENER)) {
    const tag = (quoted?.replaceAll(`\\${quote}`, quote) ?? bare).replace(/\W/g, '\\$&');
    const terminator = new RegExp(`\\n${opener.startsWith('<<~') ? '[ \\t]*' : ''}${tag}(?=\\r?\\n|$)`, 'g');
    terminator.lastIndex = reach;
    if (terminator.test(text)) reach = terminator.lastIndex;
  }
  return { start, end: reach };
}
