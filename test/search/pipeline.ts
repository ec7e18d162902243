/** The whole of perlfix in this process, with the troubles that it would report and carry on from. */
import { Draft } from '../../src/engine/draft.js';
import { isAllowed, runPasses } from '../../src/engine/passes.js';
import { scanSources } from '../../src/engine/project.js';
import { Scanner } from '../../src/engine/scanner.js';
import { ruleOptions, type RuleChoices } from '../../src/engine/select-rules.js';
import { reportOf } from '../../src/report/json.js';
import { outcomeOf } from '../../src/report/outcome.js';
import { RULES } from '../../src/transforms/registry.js';
import { decode } from '../../src/workspace/encoding.js';
import type { Files } from './perl.js';

export const RULE_NAMES = RULES.map(({ meta }) => meta.name);

export type Settings = RuleChoices & { unsafe?: boolean };

export interface Rewrite {
  files: Files;
  /** The rule of each fix that was applied. */
  rules: string[];
  /** Caught exceptions, fixes whose result did not parse, and passes that did not end. */
  troubles: string[];
  isUnderstood: boolean;
}

/** Texts hold one character for each byte. */
export async function rewrite(files: Files, settings: Settings): Promise<Rewrite> {
  const scanner = new Scanner({ jobs: 1 });
  const sources = Object.keys(files)
    .sort()
    .map((path) => ({
      ...decode(Buffer.from(files[path]!, 'latin1')),
      path,
      real: path,
      role: 'target' as const,
      readOnly: false,
    }));
  const scanned = await scanSources(sources, scanner);
  const start = Draft.of(scanned, ruleOptions(settings), scanner);
  const { draft, remaining, notices } = await runPasses(start, (fix) =>
    isAllowed(fix.finding, settings.unsafe ?? false) ? fix : undefined,
  );
  reportOf(outcomeOf(draft, remaining));
  return {
    files: Object.fromEntries([...draft.files].map(([path, { text }]) => [path, text])),
    rules: draft.applied.map(({ finding }) => finding.rule),
    troubles: [...scanned.flatMap(({ unparsed }) => unparsed ?? []), ...notices.map(({ reason }) => reason)],
    isUnderstood: scanned.every(({ scan }) => scan.skipped.length === 0),
  };
}
