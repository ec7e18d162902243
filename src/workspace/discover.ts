import fs from 'node:fs';
import path from 'node:path';
import { append } from '../analysis/collections.js';
import { causeOf } from './errors.js';
import { contains, realPath } from './paths.js';
import type { Scope } from './scope.js';
import { type Role, SourceSet } from './source.js';
import { type Visitor, walk } from './walk.js';

export interface Selection {
  paths: readonly string[];
  /** Real paths of the -I folders. */
  include: readonly string[];
  /** False for a file that --exclude or --changed leaves alone. */
  mayChange(real: string): boolean;
  /** Stands in for a file, and is then the only target. */
  input?: { real: string; bytes: Buffer };
}

/** Reads the files that may change, and the rest of their project. */
export function discover(scope: Scope, selection: Selection): SourceSet {
  const set = new SourceSet(scope.cwd);
  const { input, mayChange } = selection;
  const roleOf = (real: string): Role => (mayChange(real) ? 'target' : 'context');
  if (input) set.add(input.real, input.bytes, roleOf(input.real));

  const folders: string[] = [];
  for (const given of selection.paths) {
    const real = realPath(path.resolve(scope.cwd, given));
    try {
      if (fs.statSync(real).isDirectory()) folders.push(real);
      else set.read(real, roleOf(real));
    } catch (error) {
      set.notice(real, `cannot be read: ${causeOf(error)}`, true);
    }
  }

  const shared = {
    bounds: [...folders, ...scope.projects],
    root: scope.root,
    walked: new Set<string>(),
    otherFile: (real: string) => append(set.others, path.basename(real), real),
  };
  const factsOnly = new Set<string>();
  const outside: string[] = [];
  // Inner folders go first, so that one named on its own is not taken for an -I folder of an outer one.
  for (const folder of folders.toSorted((a, b) => b.length - a.length)) {
    const libraries = selection.include.filter((library) => !contains(library, folder));
    walk(folder, {
      ...shared,
      file(real) {
        const library = libraries.find((candidate) => contains(candidate, real));
        if (library) factsOnly.add(library);
        set.read(real, library ? 'context' : roleOf(real));
      },
      outsideLink(link, real, isFolder) {
        if (mayChange(link)) set.notice(link, 'skipped: a link that leads out of the project; name it to include it');
        if (!isFolder) outside.push(real);
      },
      unreadable: (place, cause) => set.notice(place, `cannot be read: ${cause}`, mayChange(place)),
    });
  }
  for (const library of factsOnly) set.notice(library, 'skipped: an -I folder changes only when it is named as a path');

  const context: Visitor = {
    ...shared,
    file: (real) => set.read(real, 'context'),
    outsideLink(_link, real, isFolder) {
      if (!isFolder) outside.push(real);
    },
    unreadable: (place, cause) => set.notice(place, `cannot be read: ${cause}`),
  };
  if (set.sources.some((source) => source.role === 'target')) {
    for (const project of scope.projects) walk(project, context);
    for (const real of outside) set.read(real, 'context');
  }
  return set;
}
