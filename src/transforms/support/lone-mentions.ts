/** Perl warns "used only once" about an undeclared package variable with one mention. No set of fixes may leave one. */
import { query } from '../../analysis/queries.js';
import { groupBy, memoize, own } from '../../analysis/collections.js';
import type { Global } from '../../analysis/variables/global.js';
import { bindingsOf, type File, type Sub } from '../../analysis/code.js';
import type { Project } from '../../analysis/project.js';
import { lock, type Change } from '../../edit/changes.js';

interface Tally {
  mentions: number;
  /** The fewest that some subset of the fixes so far would leave. */
  fewest: number;
  /** One offset that each of those fixes edits. */
  anchors: number[];
}

export const LONE_MENTION_REASON = {
  'used-only-once':
    'One mention of the variable would remain, and perl would warn that it is used only once. This counts where the file or a `#!` line turns warnings on.',
};

const hasWarningScript = query(({ files }: Project) =>
  files.some(({ text, facts }) => text.startsWith('#!') && facts.warnings),
);

export class LoneMentions {
  constructor(private readonly project: Project) {}

  /** Whether a fix that adds `delta` mentions to the file would, by itself, leave exactly one. */
  wouldWarn(file: File, global: Global, delta: number): boolean {
    const tally = this.tallyOf(file, global);
    if (tally !== undefined && delta !== 0 && tally.mentions + delta === 1) return true;
    // A script's only mention is not alone as long as a module that it uses has others.
    const isAlone = ({ file: other }: Sub): boolean => other !== file && this.tallyOf(other, global)?.mentions === 1;
    return delta < 0 && this.project.programs.isModule(file) && [...global.usages.keys()].some(isAlone);
  }

  /** Counts an offered fix. The locks keep it apart from earlier fixes with which it might leave exactly one. */
  record(file: File, global: Global, delta: number, anchor: number): Change[] {
    const tally = this.tallyOf(file, global);
    if (!tally || delta === 0) return [];
    const fewest = tally.fewest + Math.min(delta, 0);
    if (fewest <= 1 && tally.anchors.length > 0) return tally.anchors.map((at) => lock(file.text, at));
    tally.fewest = fewest;
    tally.anchors.push(anchor);
    return [];
  }

  private tallyOf(file: File, global: Global): Tally | undefined {
    const { programs } = this.project;
    const { file: home, label } = global;
    // `use` compiles a module first, so its `our` has already introduced the name.
    const isIntroduced =
      home !== file &&
      programs.isModule(home) &&
      !programs.isLoadedAtRunTime(home) &&
      bindingsOf(home, label).some((binding) => binding.package);
    return isIntroduced ? undefined : this.tallies(file)(global.facts.name);
  }

  private readonly tallies = memoize((file: File) => {
    const { programs } = this.project;
    const { facts } = file;
    // `perl -w` also covers the modules that a script uses. Nothing is checked in a file that is loaded at run time.
    const warns = facts.warnings || (programs.isModule(file) && hasWarningScript(this.project));
    const isChecked = warns && !programs.isLoadedAtRunTime(file);
    const byName = groupBy(isChecked ? facts.variables : [], ({ name }) => name);
    return memoize((name: string): Tally | undefined => {
      const short = name.slice(name.lastIndexOf(':') + 1);
      const isDeclared = ['$', '@', '%'].some(
        (type) =>
          own(facts.declaredVariables, type + name) ??
          bindingsOf(file, type + short).some((binding) => binding.package),
      );
      if (!isChecked || isDeclared || !name.includes('::')) return undefined;
      const mentions = (byName.get(name) ?? []).flatMap(({ usages }) => usages).filter(({ hidden }) => !hidden).length;
      return { mentions, fewest: mentions, anchors: [] };
    });
  });
}
