import { GUARD_MODULES } from '../../perl/known-functions.js';
import { lazy } from '../collections.js';
import { ArgumentSources } from './argument-sources.js';
import { ArgumentWrites } from './argument-writes.js';
import { Boundaries } from './boundaries.js';
import { CallGraph } from './call-graph.js';
import { Changes } from './changes.js';
import { Globals } from './globals.js';
import { Hooks } from './hooks.js';
import { Imports } from './imports.js';
import type { File, SourceFile, Sub } from './model.js';
import { Programs } from './programs.js';
import { Reach } from './reach.js';
import { Stretch, type Range } from './stretch.js';
import { Topics } from './topics.js';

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
        units: [],
        calls: [],
      };
      file.units = facts.units.map((unit, unitIndex) => ({
        file,
        index: unitIndex,
        facts: unit,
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
  stretch(sub: Sub, range: Range = { from: 0, to: Infinity }): Stretch {
    return new Stretch(sub, range, this.reach);
  }
}
