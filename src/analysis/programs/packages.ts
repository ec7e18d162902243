/** Which packages are the project's own, and which inherit from elsewhere. */
import { PASSIVE_PARENTS } from '../../perl/known-functions.js';
import { groupBy, lazy } from '../collections.js';
import { fileOfModule } from '../file/shapes.js';
import type { File } from '../code.js';
import type { Programs } from './programs.js';

export class Packages {
  private readonly mentioned: Set<string>;

  /** `withSubs` are the packages that subs are defined in, which need no `package` line. */
  constructor(
    private readonly files: readonly File[],
    private readonly programs: Programs,
    withSubs: Iterable<string>,
  ) {
    this.mentioned = new Set([...withSubs, ...files.flatMap(({ facts }) => facts.packages)]);
  }

  /** Whether the project has any code in the package. */
  has(name: string): boolean {
    return this.mentioned.has(name);
  }

  /** Whether it has all of it. A file may also just step into the package of a module which it loads. */
  owns(name: string): boolean {
    return this.has(name) && !this.outsideModules().has(fileOfModule(name));
  }

  /** Whether the package inherits from a class outside the project, which may call any of its subs as a method. */
  hasOutsideParent(name: string): boolean {
    return this.heirs().has(name);
  }

  private readonly outsideModules = lazy((): Set<string | null> => {
    // A base class is not recorded with its loader's package, and may well be defined in the same file.
    const outside = this.files.flatMap((file) =>
      file.facts.loads.filter((load) => load.package && this.programs.resolve(file, load.target).length === 0),
    );
    return new Set(outside.map(({ target }) => target));
  });

  private readonly heirs = lazy((): Set<string> => {
    const heirsOf = groupBy(
      this.files.flatMap(({ facts }) => facts.parents),
      ([, parent]) => parent,
    );
    const heirs = new Set([...heirsOf.keys()].filter((parent) => !this.owns(parent) && !PASSIVE_PARENTS.has(parent)));
    for (const parent of heirs) for (const [heir] of heirsOf.get(parent) ?? []) heirs.add(heir);
    return heirs;
  });
}
