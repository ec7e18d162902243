/** The places that are not known, and that keep fixes from being safe. */
import { groupBy } from '../analysis/collections.js';
import type { Cause, Finding } from '../edit/fix.js';
import { codeFrame } from './code-frame.js';
import type { Locate } from './locator.js';
import { type Colors, printable } from './terminal.js';

/** Turns a `trust` entry of the analysis into the one that the user would write. */
export type SpellTrust = (entry: string) => string;

export interface CauseGroup {
  cause: Cause;
  findings: Finding[];
}

/** The findings that have a root cause, by that cause, largest group first. */
export function groupByCause(findings: readonly Finding[]): CauseGroup[] {
  const groups = groupBy(
    findings.filter(({ cause }) => cause),
    ({ cause }) => `${cause?.file}\0${cause?.start}`,
  );
  return [...groups.values()]
    .flatMap((group) => (group[0]?.cause ? { cause: group[0].cause, findings: group } : []))
    .sort((a, b) => b.findings.length - a.findings.length);
}

/** `lib/Log.pm:12` */
export function placeOf({ file, start }: Cause, locate: Locate): string {
  return `${printable(file)}:${locate(file).position(start).line}`;
}

/** The cause's line, underlined from the cause to the end of its statement or of the line. */
export function causeFrame({ file, start }: Cause, locate: Locate, colors: Colors, linesBefore = 0): string[] {
  const locator = locate(file);
  const rest = locator.file.text.slice(start, locator.lineSpan(locator.position(start).line).end);
  const length = /^(?:"[^"]*"|'[^']*'|[^;])*/.exec(rest.slice(0, 400))?.[0].trimEnd().length ?? 0;
  return codeFrame({ start, end: start + length }, locator, colors, linesBefore);
}

/** As it is written in perlfix.toml. */
export function quotedEntry(entry: string): string {
  return printable(JSON.stringify(entry));
}
