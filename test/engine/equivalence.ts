/** Follows a project through random changes, and compares each incremental result with one from scratch. */
import fc from 'fast-check';
import { Draft, type Fix } from '../../src/engine/draft.js';
import { withoutConflicts } from '../../src/engine/passes.js';
import { comparePaths, scanSources, type ScannedSource } from '../../src/engine/project.js';
import { Scanner } from '../../src/engine/scanner.js';
import { ruleOptions } from '../../src/engine/select-rules.js';
import { discover } from '../../src/workspace/discover.js';
import type { Source } from '../../src/workspace/source.js';
import { Dice } from '../search/generator/dice.js';
import { changed, type Step } from './changing-project.js';

export interface Comparison {
  /** The steps at which results were compared, and those of them at which the result was new. */
  compared: number;
  novel: number;
  difference?: { changes: string[]; incremental: string | undefined; cold: string | undefined };
}

class Seeded extends fc.Arbitrary<Dice> {
  generate(random: fc.Random): fc.Value<Dice> {
    return new fc.Value(new Dice(random), undefined);
  }
  canShrinkWithoutContext(_: unknown): _ is Dice {
    return false;
  }
  shrink(): fc.Stream<fc.Value<Dice>> {
    return fc.Stream.nil();
  }
}

export const diceFor = (seed: number): Dice => fc.sample(new Seeded(), { seed, numRuns: 1 })[0]!;

export const sourcesIn = (folder: string): Source[] => [
  ...discover({ cwd: folder, projects: [], root: folder }, { paths: [folder], include: [], mayChange: () => true })
    .sources,
];

/** Everything about each finding, its edits included. */
const spelledOut = (fixes: readonly Fix[]): string[] => fixes.map((fix) => JSON.stringify(fix));

/** With copies of the scans, so that nothing remembered about them can be shared. */
function fromScratch(draft: Draft): Draft {
  const copies = [...draft.files.values()].map(({ source }) => JSON.parse(JSON.stringify(source)) as ScannedSource);
  return Draft.of(copies, draft.options, draft.scanner);
}

function withSomeFixes(dice: Dice, now: Step, draft: Draft, fixes: readonly Fix[]): Step {
  const taken = withoutConflicts(draft, dice.some(fixes, 5));
  const revisions = draft.preview(taken.flatMap(({ finding }) => finding.edits));
  const texts = new Map(revisions.map(({ source, after }) => [source.path, after]));
  const sources = now.sources.map((source) => ({ ...source, text: texts.get(source.path) ?? source.text }));
  return { ...now, sources, change: `apply ${taken.map(({ id }) => id).join(', ')}` };
}

export async function compareOverChanges(sources: readonly Source[], dice: Dice, steps: number): Promise<Comparison> {
  const scanner = new Scanner({ jobs: 1, remember: true });
  const history: Step[] = [{ sources, choices: {}, change: 'start' }];
  const comparison: Comparison = { compared: 0, novel: 0 };
  let draft = Draft.of([], ruleOptions({}), scanner);
  let previous = '';
  while (history.length <= steps) {
    const now = history.at(-1)!;
    const ordered = now.sources.toSorted((a, b) => comparePaths(a.path, b.path));
    const earlier = draft;
    draft = draft.reread(await scanSources(ordered, scanner), ruleOptions(now.choices));
    // As in an editor, some answers go unasked for several changes.
    const path = dice.chance(30) ? dice.pick(ordered).path : undefined;
    const { fixes, settlement } = draft.survey(path);
    // Edits are asked for late, in any order, and perhaps after a visit to another draft.
    if (dice.chance(15)) earlier.survey();
    for (const { finding } of dice.some(fixes, 3)) void finding.edits;

    const cold = fromScratch(draft).survey(path);
    const found = [...spelledOut(fixes), settlement.unusedTrust().join()];
    const expected = [...spelledOut(cold.fixes), cold.settlement.unusedTrust().join()];
    const index = [...found, ''].findIndex((line, at) => line !== (expected[at] ?? ''));
    if (index >= 0) {
      const changes = history.map(({ change }) => change);
      return { ...comparison, difference: { changes, incremental: found[index], cold: expected[index] } };
    }
    const verdicts = path === undefined ? cold.fixes.map(({ finding }) => finding.reason?.code).join() : previous;
    comparison.compared++;
    comparison.novel += Number(verdicts !== previous);
    previous = verdicts;

    const entries = fixes.flatMap(({ finding }) => finding.cause?.trust ?? []);
    history.push(
      dice.choose<Step>(
        [10, () => changed(dice, now, entries)],
        [1, () => withSomeFixes(dice, now, draft, fixes)],
        [1, () => ({ ...dice.pick(history), change: 'go back to an earlier state' })],
      ),
    );
  }
  return comparison;
}
