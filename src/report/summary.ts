import type { Finding } from '../edit/fix.js';
import type { Plan } from '../engine/passes.js';
import { comparePaths } from '../engine/project.js';
import { countBySafety, type Outcome, targetCount } from './outcome.js';

/** For the few nouns of a summary. pluralize takes as long to warm up as a small file takes to check. */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : noun.endsWith('x') ? 'es' : 's'}`;
}

export function checkSummary({ findings, files }: Outcome, noun: 'finding' | 'new finding'): string[] {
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
  return [heading, ...fixesByRule(applied), ...remainder(remaining.map((fix) => fix.finding))];
}
