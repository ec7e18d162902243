/** Which files can end up in one perl process. Two scripts that each define `usage` have nothing to do with each other. */
import { posix } from 'node:path';
import { groupBy, memoize } from '../collections.js';
import type { File } from './model.js';

interface Closure {
  files: Set<File>;
  /** Something in it loads a file whose name is not known. */
  open: boolean;
}

const ENDS_IN_TRUE = /(^|\n)\s*(return\s+)?1\s*;?\s*(#[^\n]*\s*)*$/;

export class Programs {
  private readonly byBasename: Map<string, File[]>;
  private readonly loaded = new Set<File>();
  private readonly loadedAtRunTime = new Set<File>();

  constructor(files: readonly File[]) {
    this.byBasename = groupBy(files, (file) => posix.basename(file.path));
    for (const file of files) {
      for (const { target, atRunTime } of file.facts.loads) {
        for (const other of this.resolve(file, target)) {
          this.loaded.add(other);
          if (atRunTime) this.loadedAtRunTime.add(other);
        }
      }
    }
  }

  /** The project's files that a `use`, `require` or `do` may mean. */
  resolve(from: File, target: string | null | undefined): File[] {
    if (target === null || target === undefined) return [];
    const namesakes = this.byBasename.get(posix.basename(target)) ?? [];
    if (namesakes.length === 0) return [];
    const tail = `/${target.replace(/^(\.*\/)+/, '')}`;
    const matches = namesakes.filter((file) => `/${file.path}`.endsWith(tail));
    if (target.endsWith('.pm')) return matches;
    const beside = matches.filter((file) => file.path === posix.join(posix.dirname(from.path), target));
    return beside.length > 0 ? beside : matches.length > 0 ? matches : namesakes;
  }

  isModule(file: File): boolean {
    return file.path.endsWith('.pm');
  }

  /** A file that is meant to be loaded by others. */
  readonly isLibrary = memoize(
    (file: File): boolean =>
      this.isModule(file) ||
      this.loaded.has(file) ||
      (!file.path.endsWith('.t') &&
        !file.text.startsWith('#!') &&
        ENDS_IN_TRUE.test(file.text.replace(/^__(END|DATA)__\b[^]*/m, '').slice(-300))),
  );

  /** A library that nothing in the project is seen to load, so that its users are unknown. */
  isStray(file: File): boolean {
    return this.isLibrary(file) && !this.loaded.has(file);
  }

  isLoadedAtRunTime(file: File): boolean {
    return this.loadedAtRunTime.has(file);
  }

  mayLoad(loader: File, other: File): boolean {
    const { files, open } = this.closureOf(loader);
    return files.has(other) || (open && !other.path.endsWith('.t'));
  }

  together(one: File, other: File): boolean {
    if (one === other || this.isModule(one) || this.isModule(other)) return true;
    if ((this.isLibrary(one) && this.isLibrary(other)) || this.isStray(one) || this.isStray(other)) return true;
    return this.mayLoad(one, other) || this.mayLoad(other, one);
  }

  private readonly closureOf = memoize((root: File): Closure => {
    const closure: Closure = { files: new Set([root]), open: false };
    for (const file of closure.files) {
      for (const { target } of file.facts.loads) {
        closure.open ||= target === null;
        for (const other of this.resolve(file, target)) closure.files.add(other);
      }
    }
    return closure;
  });
}
