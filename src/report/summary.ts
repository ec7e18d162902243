import type { Cause, Finding } from '../edit/fix.js';
import type { Plan } from '../engine/passes.js';
import { comparePaths } from '../engine/project.js';
import { toOldOffset } from '../engine/regions.js';
import { groupByCause, placeOf } from './causes.js';
import { Locator, locatorsFor } from './locator.js';
import { countBySafety, type Outcome, targetCount } from './outcome.js';

/** For the few nouns of a summary. pluralize takes as long to warm up as a small file takes to check. */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : noun.endsWith('x') ? 'es' : 's'}`;
}

/** A place is named in a summary from this many fixes on. */
const MANY_FIXES = 5;

function topBlocker(findings: readonly Finding[], place: (cause: Cause) => string): string[] {
  const [top] = groupByCause(findings.filter(({ safety }) => safety === 'unsafe'));
  if (!top || top.findings.length < MANY_FIXES) return [];
  const held = `${place(top.cause)} holds back ${counted(top.findings.length, 'fix')}: ${top.cause.text}`;
  return [`${held.replace(/\.$/, '')}. See --blockers to vouch for it.`];
}

export function checkSummary({ findings, files, locate }: Outcome, noun: 'finding' | 'new finding'): string[] {
  if (findings.length === 0)
    return [files === 0 ? 'No Perl files to check.' : `No ${noun}s in ${counted(files, 'file')}.`];
  const { safe, unsafe, manual } = countBySafety(findings);
  const places = new Set(findings.map((finding) => finding.file)).size;
  const advice = [
    ...(safe > 0 ? ['--write applies the safe fixes'] : []),
    ...(unsafe > 0 ? ['--interactive reviews the unsafe ones'] : []),
  ];
  return [
    `${counted(findings.length, noun)} in ${places} of ${counted(files, 'file')}: ${safe} safe, ${unsafe} unsafe, ${manual} manual.`,
    ...(advice.length > 0 ? [`${advice.join('; ')}.`] : []),
    ...topBlocker(findings, (cause) => placeOf(cause, locate)),
  ];
}

export function baselineSummary(name: string, known: number, gone: number): string[] {
  const advice = ` ${gone} of its entries ${gone === 1 ? 'is' : 'are'} no longer found: run --update-baseline.`;
  return [`${name} hides ${counted(known, 'older finding')}.${gone > 0 ? advice : ''}`];
}

function fixesByRule(findings: readonly Finding[]): string[] {
  const rules = [...new Set(findings.map((finding) => finding.rule))].sort(comparePaths);
  return rules.map((rule) => {
    const { safe, unsafe } = countBySafety(findings.filter((finding) => finding.rule === rule));
    return `${String(safe + unsafe).padStart(6)}  ${rule}${unsafe > 0 ? ` (${unsafe} unsafe)` : ''}`;
  });
}

function remainder(findings: readonly Finding[]): string[] {
  const { safe, unsafe, manual } = countBySafety(findings);
  const left = (count: number, noun: string, advice: string): string[] =>
    count > 0 ? [`${counted(count, noun)} ${count === 1 ? 'remains' : 'remain'}${advice}.`] : [];
  return [
    ...left(safe, 'safe fix', ''),
    ...left(unsafe, 'unsafe fix', ': see --check for why, or review with --interactive'),
    ...left(manual, 'manual finding', ': see --check'),
  ];
}

export function planSummary({ draft, remaining }: Plan, verb: 'Applied' | 'Would apply'): string[] {
  const applied = draft.applied.map((fix) => fix.finding);
  const changed = [...draft.files.values()].filter(({ source, text }) => text !== source.text).length;
  const files = targetCount(draft);
  if (files === 0) return ['No Perl files to change.'];
  const heading =
    changed === 0
      ? `Nothing to change in ${counted(files, 'file')}.`
      : `${verb} ${counted(applied.length, 'fix')} in ${changed} of ${counted(files, 'file')}${applied.length > 0 ? ':' : '.'}`;
  // After a preview, the line numbers that count are still those of the files as they were read.
  const placeOnDisk = (cause: Cause): string => {
    if (verb === 'Applied') return placeOf(cause, locatorsFor(draft));
    const { source, history } = draft.file(cause.file);
    const start = history.reduceRight((at, pass) => toOldOffset(pass, at), cause.start);
    return placeOf({ ...cause, start }, () => new Locator(source));
  };
  const left = remaining.map((fix) => fix.finding);
  return [heading, ...fixesByRule(applied), ...remainder(left), ...topBlocker(left, placeOnDisk)];
}
