/** Which packages are the project's own, and how its classes are related. */
import { PASSIVE_PARENTS } from '../../perl/known-functions.js';
import type { Doubt, File } from '../code.js';
import { contains } from '../file/shapes.js';
import { queryByName, sameItems } from '../queries.js';
import type { Files } from './files.js';
import { moduleOf } from './loads.js';
import type { Programs } from './programs.js';
import { doubtIn, type Trust } from './trust.js';

/** A place that gives a class parents which cannot be read off. Without a package, that may be any class. */
export interface ComputedParent {
  package?: string;
  doubt: Doubt;
}

function closure(start: string, next: (name: string) => readonly string[]): string[] {
  const names = new Set([start]);
  for (const name of names) for (const other of next(name)) names.add(other);
  return [...names];
}

export class Packages {
  readonly filesOf;
  readonly computedParents;
  /** Whether some of the package's subs may be written in C. */
  readonly hasCompiledCode;
  private readonly outsideLoaders;
  private readonly parentsOf;
  private readonly heirsOf;
  private readonly classFiles;

  constructor(files: Files, programs: Programs, trust: Trust) {
    // A sub with a qualified name needs no `package` line.
    this.filesOf = files.index<File>((file, add) => {
      const named = file.facts.routines.flatMap((routine) => (routine.kind === 'named' ? [routine.package] : []));
      for (const name of new Set(
        [...file.facts.packages, ...named].flatMap((each) => programs.loadingPackages.packagesOf(file, each)),
      ))
        add(name, file);
    });
    this.hasCompiledCode = queryByName((name: string) => this.filesOf(name).some(programs.hasCompiledCode));
    // A base class is not recorded with its loader's package, and may well be defined in the same file.
    this.outsideLoaders = files.index<File>((file, add) => {
      for (const load of programs.outsideModules(file)) if (load.package) add(moduleOf(load.target ?? ''), file);
    });
    const pairsIn = (file: File): [string, string][] =>
      file.facts.parents.flatMap(([heir, parent]) =>
        programs.loadingPackages.packagesOf(file, heir).map((name): [string, string] => [name, parent]),
      );
    this.parentsOf = files.index<string>((file, add) => pairsIn(file).forEach(([heir, parent]) => add(heir, parent)));
    this.heirsOf = files.index<string>((file, add) => pairsIn(file).forEach(([heir, parent]) => add(parent, heir)));
    this.classFiles = files.index<File>((file, add) => file.facts.classes.forEach((name) => add(name, file)));
    const singletons = files.list((file) => (file.facts.keepsInstance ? [file] : []));
    this.computedParents = files.list((file): ComputedParent[] =>
      file.facts.computedParents.flatMap(({ package: owner, start, isFromNew }) => {
        const sub = file.routines.findLast(({ facts }) => contains(facts, { start }));
        if (!sub || trust.covers(file, start)) return [];
        if (isFromNew && !singletons().some((other) => programs.loadedBy(file).has(other.path))) return [];
        return {
          package: owner === 'main' && programs.loadingPackages.isGuest(file) ? undefined : owner,
          doubt: doubtIn(sub, start, 'computed-parent', 'it is not known which class or base classes this sets'),
        };
      }),
    );
  }

  /** Whether the project has any code in the package. */
  has(name: string): boolean {
    return this.filesOf(name).length > 0;
  }

  /** Whether it has all of it. A file may also just step into the package of a module which it loads. */
  owns(name: string): boolean {
    return this.has(name) && !this.isLoadedFromOutside(name);
  }

  isLoadedFromOutside(name: string): boolean {
    return this.outsideLoaders(name).length > 0;
  }

  /** Whether it blesses, inherits or is inherited from. */
  isClass(name: string): boolean {
    return this.classFiles(name).length > 0 || this.parentsOf(name).length > 0 || this.heirsOf(name).length > 0;
  }

  /** The class and all that it inherits from. */
  readonly lineageOf = queryByName((name: string) => closure(name, this.parentsOf), sameItems);

  /** Every class in which a method of this one, or of one of its heirs, may be found. */
  readonly familyOf = queryByName(
    (name: string): ReadonlySet<string> => new Set(closure(name, this.heirsOf).flatMap(this.lineageOf)),
    (before, after) => sameItems([...before], [...after]),
  );

  /** Whether the package inherits from a class outside the project, which may call any of its subs as a method. */
  readonly hasOutsideParent = queryByName((name: string): boolean =>
    this.lineageOf(name).some((each) => each !== name && !this.owns(each) && !PASSIVE_PARENTS.has(each)),
  );
}
