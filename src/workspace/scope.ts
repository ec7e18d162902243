import fs from 'node:fs';
import path from 'node:path';
import { isRepository } from './git.js';
import { ancestry, commonFolder, contains, realPath, statOf } from './paths.js';

export const CONFIG_NAME = 'perlfix.toml';

/** Where a run takes place. All paths are absolute, with links resolved. */
export interface Scope {
  cwd: string;
  /** Each folder with a perlfix.toml or .git that is nearest to one of the paths. Facts come from these. */
  projects: string[];
  /** Holds the configuration, and names the run in the journal. Without a project it surrounds the paths. */
  root: string;
}

export function projectAround(folder: string): string | undefined {
  const isMarked = (candidate: string): boolean =>
    fs.existsSync(path.join(candidate, CONFIG_NAME)) || isRepository(candidate);
  return ancestry(folder).find(isMarked);
}

export function findScope(workingFolder: string, paths: readonly string[]): Scope {
  const cwd = realPath(workingFolder);
  const folderOf = (given: string): string => {
    const place = path.resolve(cwd, given);
    return realPath(statOf(place)?.isDirectory() ? place : path.dirname(place));
  };
  const [first = cwd, ...others] = new Set(paths.map(folderOf));
  const common = commonFolder([first, ...others]);
  const projects = [...new Set([common, first, ...others].flatMap((folder) => projectAround(folder) ?? []))];
  return { cwd, projects, root: projects[0] ?? (contains(cwd, common) ? cwd : common) };
}
