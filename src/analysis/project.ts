import { ArgumentSources } from './calls/argument-sources.js';
import { PassedVariables } from './calls/passed-variables.js';
import { CallGraph } from './calls/call-graph.js';
import { Boundaries } from './calls/outside-callers.js';
import { File, type SourceFile, type Sub } from './code.js';
import { ArgumentWrites } from './effects/argument-writes.js';
import { CodeRange, type Range } from './effects/code-range.js';
import { Effects } from './effects/effect.js';
import { Hooks } from './effects/hooks.js';
import { Topics } from './effects/topics.js';
import { Files } from './programs/files.js';
import { Imports } from './programs/imports.js';
import { Packages } from './programs/packages.js';
import { Programs } from './programs/programs.js';
import { SharedImports } from './programs/shared-imports.js';
import { Trust } from './programs/trust.js';
import { Changes } from './values/changes.js';
import { Lifetimes } from './values/lifetimes.js';
import { SlotAliases } from './values/slot-aliases.js';
import { Globals } from './variables/symbol-table.js';
import { UnnamedUses } from './variables/unnamed-uses.js';
import { Operands } from './effects/operands.js';

export interface ProjectOptions {
  closedWorld: boolean;
  trust: readonly string[];
}

/** The facts of all files joined together. Each part answers one kind of question, on demand. */
export class Project {
  private readonly all = new Files();
  readonly trust = new Trust(this.all);
  readonly programs = new Programs(this.all, this.trust);
  readonly imports = new Imports(this.all, this.programs);
  readonly sharedImports = new SharedImports(this.all, this.programs, this.trust);
  readonly graph = new CallGraph(
    this.all,
    this.programs,
    new Packages(this.all, this.programs, this.trust),
    this.imports,
    this.trust,
  );
  readonly boundaries = new Boundaries(this.graph, this.programs, this.trust);
  private readonly kept = new PassedVariables(this.all, (access) => access === 'escape');
  readonly argumentSources = new ArgumentSources(this.kept.namesIn, this.programs, this.trust);
  readonly hooks = new Hooks(this.graph, this.programs, this.boundaries);
  readonly effects = new Effects(this.graph, this.programs, this.trust, this.hooks, this.boundaries);
  readonly topics = new Topics(this.effects);
  private readonly writes = new ArgumentWrites(this.effects, this.topics);
  readonly operands = new Operands(this.effects, this.writes);
  readonly globals = new Globals(this.effects, this.boundaries, this.sharedImports);
  readonly unnamedUses = new UnnamedUses(this.effects, this.boundaries);
  readonly changes = new Changes(
    this.effects,
    this.topics,
    this.writes,
    this.globals,
    this.unnamedUses,
    new SlotAliases(this.programs, this.argumentSources, this.kept),
  );
  readonly lifetimes = new Lifetimes(this.all, this.programs);

  constructor(sources: readonly SourceFile[], options: ProjectOptions) {
    this.update(sources, options);
  }

  get files(): readonly File[] {
    return this.all.all();
  }

  /** Starts a new revision. A file whose facts are the same object as before keeps all that is known about it. */
  update(sources: readonly SourceFile[], { closedWorld, trust }: ProjectOptions): void {
    const before = new Map(this.files.map((file) => [file.path, file]));
    const files = sources.map((source, index) => {
      const old = before.get(source.path);
      const file = old?.facts === source.facts && old.text === source.text ? old : new File(source, this.graph);
      file.index = index;
      return file;
    });
    this.all.set(files);
    this.trust.set(trust);
    this.boundaries.closedWorld.set(closedWorld);
  }

  argumentWrites(): ArgumentWrites {
    return this.writes;
  }

  /** Whether a program of the file, or without one any program, can tell when a value is freed. */
  observesLifetimes(file?: File): boolean {
    return this.lifetimes.areObserved(file);
  }

  /** Without a range, the whole routine. */
  codeRange(sub: Sub, range: Range = { from: 0, to: Infinity }): CodeRange {
    return new CodeRange(sub, range, this.effects);
  }
}
