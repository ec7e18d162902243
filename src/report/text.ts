import type { Finding, Safety } from '../edit/fix.js';
import { causeFrame, type CauseGroup, groupByCause, placeOf, quotedEntry } from './causes.js';
import { codeFrame } from './code-frame.js';
import type { Outcome } from './outcome.js';
import { type Colors, paragraph, printable } from './terminal.js';

export function safetyLabel(safety: Safety, colors: Colors): string {
  return { safe: colors.green, unsafe: colors.yellow, manual: colors.magenta }[safety](safety);
}

export function reasonLine({ reason }: Finding, width: number): string[] {
  return reason ? [paragraph(`${reason.code}: ${reason.text}`, width)] : [];
}

/** Findings that share a root cause come last, a line each under that cause. */
export function formatText({ findings, locate, spellTrust }: Outcome, colors: Colors, width: number): string {
  const heading = ({ file, start, rule, safety, message }: Finding): string => {
    const { line, column } = locate(file).position(start);
    const place = colors.bold(`${printable(file)}:${line}:${column}:`);
    return `${place} ${colors.cyan(rule)} (${safetyLabel(safety, colors)}) ${printable(message)}`;
  };
  const alone = (finding: Finding): string[] => {
    const { file, cause } = finding;
    const advice = cause && `To vouch for ${placeOf(cause, locate)}, trust ${quotedEntry(spellTrust(cause.trust))}.`;
    return [
      heading(finding),
      ...codeFrame(finding, locate(file), colors),
      ...reasonLine(finding, width),
      ...(advice ? [paragraph(advice, width)] : []),
    ];
  };
  const together = ({ cause, findings: held }: CauseGroup): string[] => [
    colors.bold(`${held.length} findings share a root cause at ${placeOf(cause, locate)}`),
    ...causeFrame(cause, locate, colors),
    paragraph(`${cause.code}: ${cause.text}`, width),
    paragraph(`To vouch for it, trust ${quotedEntry(spellTrust(cause.trust))}.`, width),
    ...held.map(heading),
  ];

  const groups = groupByCause(findings).filter((group) => group.findings.length > 1);
  const grouped = new Set(groups.flatMap((group) => group.findings));
  // The largest group is the last, which is the one that stays on the screen.
  const blocks = [...findings.filter((each) => !grouped.has(each)).map(alone), ...groups.reverse().map(together)];
  return blocks.map((lines) => `${lines.join('\n')}\n\n`).join('');
}
