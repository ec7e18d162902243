import { lazy } from '../collections.js';
import { ArgumentSources } from './argument-sources.js';
import { ArgumentWrites } from './argument-writes.js';
import { Boundaries } from './boundaries.js';
import { CallGraph } from './call-graph.js';
import { Changes } from './changes.js';
import { Globals } from './globals.js';
import type { File, SourceFile } from './model.js';
import { Programs } from './programs.js';
import { Reach } from './reach.js';
import { Topics } from './topics.js';

/** The facts of all files joined together. Each part answers one kind of question, on demand. */
export class Project {
  readonly files: File[];
  readonly programs: Programs;
  readonly graph: CallGraph;
  readonly reach: Reach;
  readonly topics: Topics;
  readonly boundaries: Boundaries;
  readonly globals: Globals;
  readonly argumentSources: ArgumentSources;

  constructor(sources: readonly SourceFile[], closedWorld: boolean) {
    this.files = sources.map(({ path, text, facts }, index) => {
      const file: File = { path, text, facts, index, units: [], calls: [] };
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
    this.globals = new Globals(this.files, this.programs, this.boundaries, this.reach);
  }

  readonly argumentWrites = lazy(() => new ArgumentWrites(this.graph, this.topics));

  readonly changes = lazy(() => {
    const { graph, reach, topics, globals, boundaries } = this;
    return new Changes({ graph, reach, topics, globals, boundaries, argumentWrites: this.argumentWrites() });
  });
}
