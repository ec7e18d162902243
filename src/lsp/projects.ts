import os from 'node:os';
import path from 'node:path';
import { causeOf, UserError } from '../workspace/errors.js';
import { contains, realPath } from '../workspace/paths.js';
import { findScope } from '../workspace/scope.js';
import { type Configuration, type Home, LiveProject } from './live-project.js';
import type { OpenFile } from './open-file.js';
import type { Snapshot } from './snapshot.js';

/** A project that is up to date, or why it is not. */
export type Update = { project: LiveProject; files: OpenFile[] } & ({ snapshot: Snapshot } | { failure: string });

export function explain(error: unknown): string {
  return error instanceof UserError ? error.message : `a fault in perlfix: ${causeOf(error)}. Please report it.`;
}

/** Sorts the open files into projects. */
export class Projects {
  /** The real paths of the folders that the editor has open. */
  folders: string[] = [];
  private projects = new Map<string, LiveProject>();

  constructor(private readonly configuration: Configuration) {}

  checkDisk(): void {
    for (const project of this.projects.values()) project.checkDisk();
  }

  /** Each project that has an open file, in the order of those files. Calls must not overlap. */
  async update(open: ReadonlyMap<string, OpenFile>): Promise<Update[]> {
    const members = new Map<string, { project: LiveProject; files: OpenFile[] }>();
    for (const file of open.values()) {
      if (!file.isPerl) continue;
      const home = this.homeOf(file.real);
      const key = home.loneFile ?? home.root;
      const project = members.get(key)?.project ?? this.projects.get(key) ?? new LiveProject(home, this.configuration);
      members.set(key, { project, files: [...(members.get(key)?.files ?? []), file] });
    }
    // Closing the last file is most often followed by opening its neighbour.
    if (members.size > 0) this.projects = new Map([...members].map(([key, { project }]) => [key, project]));

    const updates: Update[] = [];
    for (const { project, files } of members.values()) {
      try {
        updates.push({ project, files, snapshot: await project.update(open, files) });
      } catch (error) {
        updates.push({ project, files, failure: explain(error) });
      }
    }
    return updates;
  }

  /** The project that the command line would take, or else the editor's folder, unless that is merely where it started. */
  private homeOf(real: string): Home {
    const folder = path.dirname(real);
    const [marked] = findScope(folder, [folder]).projects;
    const opened = this.folders.filter((each) => contains(each, real) && !contains(each, realPath(os.homedir())));
    const root = marked ?? opened.sort((a, b) => a.length - b.length)[0];
    return root === undefined ? { root: folder, loneFile: real } : { root };
  }
}
