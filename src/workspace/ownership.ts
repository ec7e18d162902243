/** Which of the files below a path are the project's own. The others only supply facts. */
import path from 'node:path';
import { memoize } from '../analysis/collections.js';
import { filesKnownToGit, git, isRepository, repositoryAround } from './git.js';
import { ignoreFilesBelow } from './gitignore.js';
import { ancestry, contains, relativePath } from './paths.js';

export interface Ownership {
  isOwn(place: string): boolean;
  isIgnoredFolder(folder: string): boolean;
  /** The submodule or other nested repository that holds a place, unless git ignores it. */
  submoduleOf(place: string): string | undefined;
}

/** Gives the ownership below each named folder. git is asked once for each repository, and only about `bounds`. */
export function ownerships(root: string, bounds: readonly string[]): (folder: string) => Ownership {
  const listOf = memoize((top: string) => filesKnownToGit(top, bounds));
  const outermostRepository = memoize((folder: string) => ancestry(folder).findLast(isRepository));

  return (named) => {
    const around = repositoryAround(named);
    const top = around ?? (contains(root, named) ? root : named);
    const byFiles = ignoreFilesBelow(top);
    const isIgnoredFolder = (folder: string): boolean =>
      around && listOf(around)
        ? git(around, ['check-ignore', '-q', '--no-index', `./${relativePath(around, folder)}`]).problem === undefined
        : byFiles(folder, true);
    const isNamedIgnored = named !== top && isIgnoredFolder(named);
    // A folder that is named is taken although it is ignored. Only the ignore files inside it count then.
    const byInnerFiles = ignoreFilesBelow(named);
    const gitListFor = (place: string): Set<string> | undefined => {
      const repository = around && contains(around, place) ? around : outermostRepository(path.dirname(place));
      return repository === undefined ? undefined : listOf(repository);
    };
    return {
      isIgnoredFolder,
      isOwn(place) {
        if (isNamedIgnored && contains(named, place)) return !byInnerFiles(place);
        if (around === undefined && byFiles(place)) return false;
        return gitListFor(place)?.has(place) ?? !byFiles(place);
      },
      submoduleOf(place) {
        const list = gitListFor(place);
        return list && ancestry(path.dirname(place)).find((folder) => list.has(folder));
      },
    };
  };
}
