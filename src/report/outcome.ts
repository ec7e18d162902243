import type { Finding, Safety } from '../edit/fix.js';
import type { Draft, Fix } from '../engine/draft.js';
import { comparePaths } from '../engine/project.js';
import type { SpellTrust } from './causes.js';
import { type Locate, locatorsFor } from './locator.js';
import type { ReportSkip } from './schema.js';

/** What every format of `--check` is made from. */
export interface Outcome {
  /** By file and position. */
  findings: Finding[];
  skipped: ReportSkip[];
  files: number;
  locate: Locate;
  spellTrust: SpellTrust;
}

/** The target files that were too much for the parser, and the regions of the others that it did not understand. */
export function notUnderstood(draft: Draft): ReportSkip[] {
  const locate = locatorsFor(draft);
  return [...draft.files].flatMap(([file, { source, scan, unparsed }]) => {
    if (source.role !== 'target') return [];
    if (unparsed) return [{ file, line: 1, reason: `the whole file: ${unparsed}` }];
    return scan.skipped.map(({ start, reason }) => ({ file, line: locate(file).position(start).line, reason }));
  });
}

export function targetCount(draft: Draft): number {
  return [...draft.files.values()].filter(({ source }) => source.role === 'target').length;
}

export function outcomeOf(draft: Draft, fixes: readonly Fix[], spellTrust: SpellTrust = (entry) => entry): Outcome {
  const findings = fixes
    .map((fix) => fix.finding)
    .sort((a, b) => comparePaths(a.file, b.file) || a.start - b.start || comparePaths(a.rule, b.rule));
  return { findings, skipped: notUnderstood(draft), files: targetCount(draft), locate: locatorsFor(draft), spellTrust };
}

export function countBySafety(findings: readonly Finding[]): Record<Safety, number> {
  const counts = { safe: 0, unsafe: 0, manual: 0 };
  for (const { safety } of findings) counts[safety]++;
  return counts;
}

/** The message with its level and reason, for formats that have one field of text. */
export function fullMessage({ message, safety, reason }: Finding): string {
  const level = safety === 'manual' ? 'No automatic fix' : safety === 'safe' ? 'Has a safe fix' : 'Has an unsafe fix';
  return `${message}\n${level}${reason ? ` (${reason.code}): ${reason.text}` : '.'}`;
}
