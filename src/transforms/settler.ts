/** The analysis of a project, kept from one state of its files to the next. */
import type { File } from '../analysis/code.js';
import { Project } from '../analysis/project.js';
import { Input, query, sameFields, sameItems } from '../analysis/queries.js';
import type { ProjectFile, Surroundings } from './context.js';
import { RULES } from './registry.js';
import type { Rule, RuleOptions } from './rule.js';
import { verdictsOf, type Verdict } from './verdicts.js';

/** The files, in the order of their paths, and what to look for in them. */
export interface State {
  sources: readonly ProjectFile[];
  options: RuleOptions;
}

function sameOptions({ rules, ...before }: RuleOptions, { rules: now, ...after }: RuleOptions): boolean {
  return sameItems([...rules], [...now]) && sameFields(before, after);
}

/** It is in one state at a time. Entering another redoes only the work that the difference calls for. */
export class Settler implements Surroundings {
  readonly project = new Project([], { closedWorld: false, trust: [] });
  private state: State | undefined;
  private files = new Map<string, File>();
  private readonly sources = new WeakMap<File, Input<ProjectFile>>();
  /** Without `trust`, which the project answers for. So vouching leaves unrelated verdicts alone. */
  private readonly chosen: Input<RuleOptions>;
  private readonly verdicts = new Map<Rule, (file: File) => Verdict[]>(
    RULES.map((rule) => [rule, query((file: File) => verdictsOf(this, rule, file))]),
  );

  constructor(options: RuleOptions) {
    this.chosen = new Input<RuleOptions>({ ...options, trust: [] }, sameOptions);
  }

  /** Says whether it was in another state. */
  enter(state: State): boolean {
    if (state === this.state) return false;
    const { sources, options } = state;
    this.chosen.set({ ...options, trust: [] });
    this.project.update(
      sources.map(({ path, text, scan }) => ({ path, text, facts: scan.facts, trusted: scan.trusted })),
      options,
    );
    this.files = new Map(this.project.files.map((file) => [file.path, file]));
    for (const source of sources) {
      const file = this.fileAt(source.path);
      const input = this.sources.get(file);
      if (input) input.set(source);
      else this.sources.set(file, new Input(source, sameFields));
    }
    this.state = state;
    return true;
  }

  fileAt(path: string): File {
    const file = this.files.get(path);
    if (!file) throw new Error(`${path} is not in the project`);
    return file;
  }

  readonly options = (): RuleOptions => this.chosen.get();

  readonly sourceOf = (file: File): ProjectFile => {
    const source = this.sources.get(file);
    if (!source) throw new Error(`${file.path} is not in the project`);
    return source.get();
  };

  verdictsOf(rule: Rule, { path, scan, role }: ProjectFile): readonly Verdict[] {
    const sites = scan.sites[rule.meta.name];
    if (role !== 'target' || (Array.isArray(sites) && sites.length === 0)) return [];
    return this.verdicts.get(rule)?.(this.fileAt(path)) ?? [];
  }
}
