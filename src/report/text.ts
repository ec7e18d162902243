import type { Finding, Safety } from '../edit/fix.js';
import { toReadable } from '../workspace/encoding.js';
import type { Locator } from './locator.js';
import type { Outcome } from './outcome.js';
import { type Colors, printable, wrap } from './terminal.js';

const FRAME_LINES = 3;
/** Of a longer line, only this many bytes around the finding are shown. */
const FRAME_WIDTH = 160;

export function safetyLabel(safety: Safety, colors: Colors): string {
  return { safe: colors.green, unsafe: colors.yellow, manual: colors.magenta }[safety](safety);
}

function shown(bytes: string): string {
  return printable(toReadable(bytes.replace(/\r$/, ''))).replaceAll('\t', '    ');
}

/** The first lines of a finding, with the first one underlined. */
function codeFrame({ start, end }: Finding, locator: Locator, colors: Colors): string[] {
  const first = locator.position(start).line;
  const last = locator.position(Math.max(start, end - 1)).line;
  const lastShown = Math.min(last, first + FRAME_LINES - 1);
  const gutter = (label: string): string => colors.dim(`  ${label.padStart(Math.max(3, String(lastShown).length))} |`);
  const { text } = locator.file;
  const frame: string[] = [];
  for (let line = first; line <= lastShown; line++) {
    const span = locator.lineSpan(line);
    const isFarIn = line === first && start - span.start > FRAME_WIDTH / 2 && span.end - span.start > FRAME_WIDTH;
    const from = isFarIn ? locator.boundary(start - FRAME_WIDTH / 4, -1) : span.start;
    const to = Math.min(span.end, locator.boundary(from + FRAME_WIDTH, 1));
    const lead = isFarIn ? '...' : '';
    frame.push(`${gutter(String(line))} ${lead}${shown(text.slice(from, to))}${to < span.end ? '...' : ''}`.trimEnd());
    if (line > first) continue;
    const width = (a: number, b: number): number => [...shown(text.slice(a, b))].length;
    const carets = '^'.repeat(Math.max(1, width(start, Math.min(end, to))));
    frame.push(`${gutter('')} ${' '.repeat(lead.length + width(from, start))}${colors.red(carets)}`);
  }
  return last > lastShown ? [...frame, `${gutter('')} ${colors.dim('...')}`] : frame;
}

export function reasonLine({ reason }: Finding, width: number): string[] {
  return reason ? [wrap(`  ${printable(`${reason.code}: ${reason.text}`)}`, width, '  ')] : [];
}

export function formatText({ findings, locate }: Outcome, colors: Colors, width: number): string {
  const blocks = findings.map((finding) => {
    const { file, rule, safety, message } = finding;
    const { line, column } = locate(file).position(finding.start);
    const place = colors.bold(`${printable(file)}:${line}:${column}:`);
    const heading = `${place} ${colors.cyan(rule)} (${safetyLabel(safety, colors)}) ${printable(message)}`;
    return [heading, ...codeFrame(finding, locate(file), colors), ...reasonLine(finding, width), '\n'].join('\n');
  });
  return blocks.join('');
}
