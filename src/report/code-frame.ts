import type { Span } from '../syntax/tree.js';
import { toReadable } from '../workspace/encoding.js';
import type { Locator } from './locator.js';
import { type Colors, printable } from './terminal.js';

const FRAME_LINES = 3;
/** Of a longer line, only this many bytes around the finding are shown. */
const FRAME_WIDTH = 160;

function shown(bytes: string): string {
  return printable(toReadable(bytes.replace(/\r$/, ''))).replaceAll('\t', '    ');
}

/** The first lines of a span, with the first one underlined. */
export function codeFrame({ start, end }: Span, locator: Locator, colors: Colors, linesBefore = 0): string[] {
  const first = locator.position(start).line;
  const last = locator.position(Math.max(start, end - 1)).line;
  const lastShown = Math.min(last, first + FRAME_LINES - 1);
  const gutter = (label: string): string => colors.dim(`  ${label.padStart(Math.max(3, String(lastShown).length))} |`);
  const { text } = locator.file;
  const frame: string[] = [];
  for (let line = Math.max(1, first - linesBefore); line <= lastShown; line++) {
    const span = locator.lineSpan(line);
    const isFarIn = line === first && start - span.start > FRAME_WIDTH / 2 && span.end - span.start > FRAME_WIDTH;
    const from = isFarIn ? locator.boundary(start - FRAME_WIDTH / 4, -1) : span.start;
    const to = Math.min(span.end, locator.boundary(from + FRAME_WIDTH, 1));
    const lead = isFarIn ? '...' : '';
    frame.push(`${gutter(String(line))} ${lead}${shown(text.slice(from, to))}${to < span.end ? '...' : ''}`.trimEnd());
    if (line !== first) continue;
    const width = (a: number, b: number): number => [...shown(text.slice(a, b))].length;
    const carets = '^'.repeat(Math.max(1, width(start, Math.min(end, to))));
    frame.push(`${gutter('')} ${' '.repeat(lead.length + width(from, start))}${colors.red(carets)}`);
  }
  return last > lastShown ? [...frame, `${gutter('')} ${colors.dim('...')}`] : frame;
}
