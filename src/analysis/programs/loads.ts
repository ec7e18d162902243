/** Which files a `use`, `require` or `do` may mean, and what kind of file each is. */
import { posix } from 'node:path';
import { isKnownModule } from '../../perl/libraries/index.js';
import { memoizeWeakly } from '../collections.js';
import type { File } from '../code.js';
import type { Load } from '../facts.js';
import { query, sameItems } from '../queries.js';
import type { Files } from './files.js';

const ENDS_IN_TRUE = /(^|[\n;}])[ \t]*(return +)?1[ \t]*;?\s*(#[^\n]*(\n\s*|$))*$/;

const endsInTrue = memoizeWeakly(({ text }: File): boolean => {
  const end = /^__(END|DATA)__\b/m.exec(text)?.index ?? text.length;
  return ENDS_IN_TRUE.test(text.slice(Math.max(0, end - 300), end));
});

export const moduleOf = (target: string): string => target.replace(/\.pm$/, '').replaceAll('/', '::');

/** A load of an unknown target can reach the files of its own rank and below. */
export const RANKS = { module: 1, library: 2, file: 3, test: 4 } as const satisfies Record<
  NonNullable<Load['anyOf']> | 'test',
  number
>;

export class Loads {
  private readonly named;
  /** The files that name this path in a load. */
  private readonly loaders;
  private readonly possibleLoaders;

  constructor(files: Files) {
    this.named = files.index<File>((file, add) => add(posix.basename(file.path), file));
    this.possibleLoaders = files.index<File>((file, add) => {
      for (const { target } of file.facts.loads) for (const { path } of this.resolve(file, target)) add(path, file);
    });
    this.loaders = files.index<File>((file, add) => this.namedBy(file).forEach(({ path }) => add(path, file)));
  }

  resolve(from: File, target: string | null | undefined): File[] {
    if (target === null || target === undefined) return [];
    const namesakes = this.named(target.slice(target.lastIndexOf('/') + 1));
    if (namesakes.length === 0) return [];
    const tail = `/${target.replace(/^(\.*\/)+/, '')}`;
    const matches = namesakes.filter((file) => `/${file.path}`.endsWith(tail));
    if (target.endsWith('.pm')) return matches;
    const near = posix.join(posix.dirname(from.path), target);
    const beside = matches.filter((file) => file.path === near);
    // A path that begins with a slash is only the end of one that was computed, so its folder could be any.
    if (target.startsWith('/') && matches.length > 0) return matches;
    return beside.length > 0 ? beside : matches.length > 0 ? matches : [...namesakes];
  }

  /** A path that several files answer to, as `"$module/install.pl"` does, loads just one of them, and it is not known which. */
  isAmbiguous(from: File, target: string | null | undefined): boolean {
    return !target?.endsWith('.pm') && this.resolve(from, target).length > 1;
  }

  /** The files that it is sure to mean by name. */
  readonly namedBy = query(
    (file: File): File[] => [
      ...new Set(
        file.facts.loads.flatMap(({ target }) => (this.isAmbiguous(file, target) ? [] : this.resolve(file, target))),
      ),
    ],
    sameItems,
  );

  loadersOf(file: File): readonly File[] {
    return this.loaders(file.path);
  }

  /** The loads of modules that the project does not hold. */
  readonly outsideModules = query(
    (file: File): Load[] =>
      file.facts.loads.filter(({ target }) => target?.endsWith('.pm') && this.resolve(file, target).length === 0),
    sameItems,
  );

  /** Whether it loads a module of which nothing is known. Pragmas are taken to be what they seem. */
  readonly usesUnknownModule = query(
    (file: File): boolean =>
      file.facts.loads.some(({ anyOf }) => anyOf === 'module') ||
      this.outsideModules(file).some(
        ({ target }) => /^[A-Z]/.test(target ?? '') && !isKnownModule(moduleOf(target ?? '')),
      ),
  );

  /** Whether it loads subs that are written in C. */
  readonly hasCompiledCode = memoizeWeakly(({ facts }: File): boolean =>
    facts.loads.some(({ target }) => target === 'XSLoader.pm' || target === 'DynaLoader.pm'),
  );

  isModule(file: File): boolean {
    return file.path.endsWith('.pm');
  }

  /** A file that is meant to be loaded by others. */
  readonly isLibrary = query(
    (file: File): boolean =>
      this.isModule(file) ||
      this.possibleLoaders(file.path).length > 0 ||
      (!file.path.endsWith('.t') && !file.text.startsWith('#!') && endsInTrue(file)),
  );

  /** A library that nothing in the project is seen to load, so that its users are unknown. */
  readonly isStray = query(
    (file: File): boolean => this.isLibrary(file) && this.possibleLoaders(file.path).length === 0,
  );

  readonly isLoadedAtRunTime = query((file: File): boolean =>
    this.possibleLoaders(file.path).some((loader) =>
      loader.facts.loads.some(({ target, atRunTime }) => atRunTime && this.resolve(loader, target).includes(file)),
    ),
  );

  readonly rankOf = query((file: File): number => {
    if (this.isModule(file)) return RANKS.module;
    if (this.isLibrary(file)) return RANKS.library;
    if (file.path.endsWith('.t')) return RANKS.test;
    const canBeRequired =
      !file.text.startsWith('#!') || endsInTrue(file) || /\b(unless|if) \(?(! ?|not )?caller\b/.test(file.text);
    return canBeRequired ? RANKS.library : RANKS.file;
  });
}
