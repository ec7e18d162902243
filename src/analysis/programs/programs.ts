/** Which files can end up in one perl process. Two scripts that each define `usage` have nothing to do with each other. */
import { posix } from 'node:path';
import { groupBy, lazy, memoize } from '../collections.js';
import type { Load } from '../facts.js';
import { LoadingPackages } from './loading-packages.js';
import type { File } from '../code.js';

interface Closure {
  files: Set<File>;
  /** What it may load under a name that is not known. */
  open: Set<Load['anyOf']>;
}

const ENDS_IN_TRUE = /(^|[\n;}])[ \t]*(return +)?1[ \t]*;?\s*(#[^\n]*(\n\s*|$))*$/;

const endsInTrue = (text: string): boolean => ENDS_IN_TRUE.test(text.replace(/^__(END|DATA)__\b[^]*/m, '').slice(-300));

export class Programs {
  readonly loadingPackages: LoadingPackages;
  private readonly byBasename: Map<string, File[]>;
  private readonly loaded = new Set<File>();
  private readonly loadedAtRunTime = new Set<File>();

  constructor(private readonly files: readonly File[]) {
    this.byBasename = groupBy(files, (file) => posix.basename(file.path));
    for (const file of files) {
      for (const { target, atRunTime } of file.facts.loads) {
        for (const other of this.resolve(file, target)) {
          this.loaded.add(other);
          if (atRunTime) this.loadedAtRunTime.add(other);
        }
      }
    }
    this.loadingPackages = new LoadingPackages(files, this);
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
      (!file.path.endsWith('.t') && !file.text.startsWith('#!') && endsInTrue(file.text)),
  );

  /** A library that nothing in the project is seen to load, so that its users are unknown. */
  isStray(file: File): boolean {
    return this.isLibrary(file) && !this.loaded.has(file);
  }

  isLoadedAtRunTime(file: File): boolean {
    return this.loadedAtRunTime.has(file);
  }

  /** Whether it is the same file, or one that a `use`, `require` or `do` in it names. */
  loadsByName(loader: File, other: File): boolean {
    return this.namedBy(loader).has(other);
  }

  private readonly namedBy = memoize(
    (file: File) => new Set([file, ...file.facts.loads.flatMap(({ target }) => this.resolve(file, target))]),
  );

  mayLoad(loader: File, other: File): boolean {
    const { files, open } = this.closureOf(loader);
    if (files.has(other)) return true;
    if (open.has('module') && this.isModule(other)) return true;
    if (open.has('library') && this.canBeRequired(other)) return true;
    return open.has('file') && !other.path.endsWith('.t');
  }

  together(one: File, other: File): boolean {
    if (one === other || this.isUsableByAll(one) || this.isUsableByAll(other)) return true;
    if (this.isLibrary(one) && this.isLibrary(other)) return true;
    return this.mayLoad(one, other) || this.mayLoad(other, one);
  }

  /** A file with a package of its own can be loaded by a framework. So can one that no script here accounts for. */
  private readonly isUsableByAll = memoize(
    (file: File): boolean =>
      (this.isModule(file) && file.facts.packages.length > 1) ||
      (this.isStray(file) && !this.openScripts().some((script) => this.mayLoad(script, file))),
  );

  private readonly openScripts = lazy(() =>
    this.files.filter((file) => !this.isLibrary(file) && this.closureOf(file).open.size > 0),
  );

  private readonly canBeRequired = memoize(
    (file: File): boolean =>
      this.isLibrary(file) ||
      (!file.path.endsWith('.t') && (endsInTrue(file.text) || /\b(unless|if) \(?(! ?|not )?caller\b/.test(file.text))),
  );

  private readonly closureOf = memoize((root: File): Closure => {
    const closure: Closure = { files: new Set([root]), open: new Set() };
    for (const file of closure.files) {
      for (const { target, anyOf } of file.facts.loads) {
        if (anyOf) closure.open.add(anyOf);
        for (const other of this.resolve(file, target)) closure.files.add(other);
      }
    }
    return closure;
  });
}
