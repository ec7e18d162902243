import { GUARD_MODULES } from '../perl/known-functions.js';
import { lazy } from './collections.js';
import { ArgumentSources } from './calls/argument-sources.js';
import { ArgumentWrites } from './effects/argument-writes.js';
import { Boundaries } from './calls/outside-callers.js';
import { CallGraph } from './calls/call-graph.js';
import { Changes } from './values/changes.js';
import { Globals } from './variables/symbol-table.js';
import { Hooks } from './effects/hooks.js';
import { Imports } from './programs/imports.js';
import type { File, SourceFile, Sub } from './code.js';
import { Programs } from './programs/programs.js';
import { Reach } from './calls/reach.js';
import { CodeRange, type Range } from './effects/code-range.js';
import { Topics } from './effects/topics.js';

/** The facts of all files joined together. Each part answers one kind of question, on demand. */
export class Project {
  readonly files: File[];
  readonly programs: Programs;
  readonly graph: CallGraph;
  readonly reach: Reach;
  readonly topics: Topics;
  readonly boundaries: Boundaries;
  readonly hooks: Hooks;
  readonly imports: Imports;
  readonly globals: Globals;
  readonly changes = new Changes(this);
  readonly argumentSources: ArgumentSources;

  constructor(sources: readonly SourceFile[], closedWorld: boolean) {
    this.files = sources.map(({ path, text, facts }, index) => {
      const file: File = {
        path,
        text,
        facts,
        index,
        label: Buffer.from(path).toString('latin1'),
        routines: [],
        calls: [],
      };
      file.routines = facts.routines.map((routine, routineIndex) => ({
        file,
        index: routineIndex,
        facts: routine,
        calls: [],
        groups: [],
      }));
      return file;
    });
    this.programs = new Programs(this.files);
    this.graph = new CallGraph(this.files, this.programs);
    this.argumentSources = new ArgumentSources(this.programs);
    this.reach = new Reach(this.graph);
    this.topics = new Topics(this.graph, this.programs);
    this.boundaries = new Boundaries(this.files, this.graph, this.programs, closedWorld);
    this.hooks = new Hooks(this.graph, this.boundaries);
    this.imports = new Imports(this.programs);
    this.globals = new Globals(this.files, this.programs, this.boundaries, this.reach);
  }

  readonly argumentWrites = lazy(() => new ArgumentWrites(this.graph, this.topics, this.programs));

  /** Whether the project can tell when a value is freed. */
  readonly observesLifetimes = lazy((): boolean => {
    const { named, sites } = this.graph;
    const usesGuards = this.files.some(({ facts }) =>
      facts.loads.some(({ target }) => GUARD_MODULES.has(target ?? '')),
    );
    return (
      usesGuards ||
      named.has('DESTROY') ||
      named.has('DEMOLISH') ||
      sites.some(({ facts }) => facts.name?.endsWith('weaken'))
    );
  });

  /** Without a range, the whole sub. */
  codeRange(sub: Sub, range: Range = { from: 0, to: Infinity }): CodeRange {
    return new CodeRange(sub, range, this.reach);
  }
}
