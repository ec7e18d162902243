/** Files that a tool writes. An edit to one is lost at the next build, so the fix belongs in its source. */
import type { Span } from '../syntax/tree.js';
import { startsLine } from './layout.js';

/** A banner stands at the top, perhaps below a `package` line, some pragmas or a licence. */
const BANNER_LINES = 40;

const SIGNS = [
  /\b(do not|don't|never) (hand[- ])?(edit|modify|change)( this (file|module|script)\b| (it )?(by hand|manually|directly)|[ !.*#-]*$)/i,
  /\bthis (file|module|script|test)( is| was| has been)?( auto-?| automatically | machine[- ]| )generated\b/i,
  /\bthis is an? (auto-?|automatically |machine[- ])?generated (file|module|script)\b/i,
  /^\W*(auto-?|automatically |machine[- ])generated (by|from|with|using)\b/i,
  /\b(changes?|edits?)( made)?( here| to this file)? will be (lost|overwritten)\b/i,
];

/** `# Do not edit` further down, or `below this line`, fences off a part of a file that is written by hand. */
const SAYS_WHOLE_FILE = /\b(file|module|script|test|generated|lost|overwritten)\b/i;
const SAYS_PART = /\b(below|above|beyond|past|after|following)\b/i;

export function isGenerated(text: string, comments: readonly Span[]): boolean {
  const end = text.split('\n', BANNER_LINES).join('\n').length;
  return comments.some((comment) => {
    if (comment.start >= end || !startsLine(text, comment.start)) return false;
    const line = text.slice(comment.start, comment.end).trimEnd();
    return SAYS_WHOLE_FILE.test(line) && !SAYS_PART.test(line) && SIGNS.some((sign) => sign.test(line));
  });
}
