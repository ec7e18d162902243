import fs from 'node:fs';
import path from 'node:path';
import { append } from '../analysis/collections.js';
import { causeOf } from './errors.js';
import { ownerships } from './ownership.js';
import { contains, realPath } from './paths.js';
import type { Scope } from './scope.js';
import { type LiveView, type Role, SourceSet } from './source.js';
import { type Visitor, walk } from './walk.js';

export interface Selection {
  paths: readonly string[];
  /** Real paths of the -I folders. */
  include: readonly string[];
  /** False for a file that --exclude or --changed leaves alone. */
  mayChange(real: string): boolean;
  /** Stands in for a file, and is then the only target. */
  input?: { real: string; bytes: Buffer };
  live?: LiveView;
}

/** Reads the files that may change, and the rest of their project. */
export function discover(scope: Scope, selection: Selection): SourceSet {
  const set = new SourceSet(scope.cwd, selection.live);
  const { input, mayChange } = selection;
  const roleOf = (real: string): Role => (mayChange(real) ? 'target' : 'context');
  if (input) set.add(input.real, input.bytes, roleOf(input.real));

  const folders: string[] = [];
  for (const given of selection.paths) {
    const real = realPath(path.resolve(scope.cwd, given));
    set.named.add(real);
    try {
      if (!set.live?.bufferOf(real) && fs.statSync(real).isDirectory()) folders.push(real);
      else set.read(real, roleOf(real));
    } catch (error) {
      set.notice(real, `cannot be read: ${causeOf(error)}`, true);
    }
  }

  const shared = {
    bounds: [...folders, ...scope.projects],
    walked: new Set<string>(),
    willRead: (folder: string) => set.live?.willRead(folder),
    otherFile: (real: string) => append(set.others, path.basename(real), real),
  };
  const ownershipBelow = ownerships(scope.root, shared.bounds);
  const heldBack = new Map<string, string>();
  // These are read last, because a file's first reading settles its role.
  const forFacts: string[] = [];
  // Inner folders go first, so that one named on its own is not taken for an -I folder of an outer one.
  for (const folder of folders.toSorted((a, b) => b.length - a.length)) {
    const libraries = selection.include.filter((library) => !contains(library, folder));
    const { isOwn, isIgnoredFolder, submoduleOf } = ownershipBelow(folder);
    walk(folder, {
      ...shared,
      follows: isOwn,
      file(real, foundAs) {
        if (!isOwn(real) || !isOwn(foundAs)) {
          const submodule = submoduleOf(real);
          if (submodule && mayChange(real)) heldBack.set(submodule, 'a submodule or nested repository');
          forFacts.push(real);
          return;
        }
        const library = libraries.find((candidate) => contains(candidate, real));
        if (library) heldBack.set(library, 'an -I folder');
        set.read(real, library ? 'context' : roleOf(real));
      },
      outsideLink(link, real, isFolder) {
        if (mayChange(link) && isOwn(link))
          set.notice(link, 'skipped: a link that leads out of the project; name it to include it');
        if (!isFolder) forFacts.push(real);
      },
      unreadable(place, cause) {
        set.notice(place, `cannot be read: ${cause}`, mayChange(place) && !isIgnoredFolder(place));
      },
    });
  }
  for (const [folder, kind] of heldBack) set.notice(folder, `skipped: ${kind} changes only when it is named as a path`);

  const context: Visitor = {
    ...shared,
    follows: () => true,
    file: (real) => set.read(real, 'context'),
    outsideLink(_link, real, isFolder) {
      if (!isFolder) forFacts.push(real);
    },
    unreadable: (place, cause) => set.notice(place, `cannot be read: ${cause}`),
  };
  if (set.sources.some((source) => source.role === 'target')) {
    for (const project of scope.projects) walk(project, context);
    for (const real of forFacts) set.read(real, 'context');
  }
  return set;
}
