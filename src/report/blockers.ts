import type { Blocker } from '../engine/blockers.js';
import { causeFrame, placeOf, quotedEntry, type SpellTrust } from './causes.js';
import type { Locate } from './locator.js';
import { counted } from './summary.js';
import { type Colors, paragraph } from './terminal.js';

/** What is evaluated or called is often made just above. */
const LINES_BEFORE = 2;

export interface BlockerList {
  /** Best first. */
  blockers: readonly Blocker[];
  locate: Locate;
  spellTrust: SpellTrust;
}

export function blockersJson({ blockers, locate, spellTrust }: BlockerList): object {
  return {
    version: 1,
    blockers: blockers.map(({ file, start, code, text, frees, shares, trust }) => {
      const { line } = locate(file).position(start);
      return { file, line, code, text, frees, shares, trust: spellTrust(trust) };
    }),
  };
}

function holdsBack({ frees, shares }: Blocker): string {
  if (frees <= 0) return `holds back ${counted(shares, 'fix')} together with other places`;
  return `holds back ${counted(frees, 'fix')} alone${shares > 0 ? `, and ${shares} with others` : ''}`;
}

export function formatBlockers({ blockers, locate, spellTrust }: BlockerList, colors: Colors, width: number): string {
  const blocks = blockers.map((blocker, index) => [
    `${colors.bold(`${index + 1}. ${placeOf(blocker, locate)}`)} ${holdsBack(blocker)}`,
    ...causeFrame(blocker, locate, colors, LINES_BEFORE),
    paragraph(`${blocker.code}: ${blocker.text}`, width),
    `  trust: ${colors.green(quotedEntry(spellTrust(blocker.trust)))}`,
  ]);
  return blocks.map((lines) => `${lines.join('\n')}\n\n`).join('');
}

/** `configName` is the configuration file, as the user would name it. */
export function blockersSummary({ blockers: [best], spellTrust }: BlockerList, configName: string): string[] {
  if (!best) return ['No fix is held back by a place that is not known.'];
  return [
    "Read each place. If what it runs leaves alone its caller's $_, its arguments and the project's variables, " +
      `put "# perlfix: trust" above it, or add its entry to ${configName}:`,
    `    trust = [${quotedEntry(spellTrust(best.trust))}]`,
    'Then run --blockers again, as one place can hide the next.',
  ];
}
