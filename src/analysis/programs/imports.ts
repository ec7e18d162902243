/** What a `use` may put in the place of a file's own sub, or of a builtin. */
import { builtinNamed } from '../../perl/builtins.js';
import { DEFAULT_EXPORTS } from '../../perl/known-functions.js';
import { firstOf, memoize, own } from '../collections.js';
import type { Load } from '../facts.js';
import type { File, Sub } from '../code.js';
import type { Programs } from './programs.js';

export class Imports {
  constructor(private readonly programs: Programs) {}

  /** A `use` below the sub, whose default imports may replace it. */
  replacing({ file, facts: { name = '', start, package: owner } }: Sub): Load | undefined {
    return this.unlisted(file).find(({ target, importsAt = 0, package: loader }) => {
      if (loader !== owner || importsAt < start) return false;
      const modules = this.programs.resolve(file, target);
      if (modules.length > 0) return modules.some(({ facts }) => own(facts.exports, name) !== undefined);
      const hasTag = /^[^;]*[\s('"]:\w/.test(file.text.slice(importsAt, importsAt + 500));
      return hasTag || !/[a-z]/.test(name) || (DEFAULT_EXPORTS.get(target ?? '')?.has(name) ?? true);
    });
  }

  private readonly unlisted = memoize(({ facts }: File) =>
    facts.loads.filter(({ importsAt }) => importsAt !== undefined),
  );

  /** The first call in the span that was read as a builtin, but means a sub which a module of the project exports. */
  replacedBuiltinIn(
    file: File,
    { start, end }: { start: number; end: number },
  ): { name: string; start: number } | undefined {
    return firstOf(this.builtinsReplacedIn(file), (name) => {
      const offset = file.text.slice(start, end).search(new RegExp(`(?<![\\w$@%&:>])${name}\\b`));
      return offset < 0 ? undefined : { name, start: start + offset };
    });
  }

  private readonly builtinsReplacedIn = memoize((file: File): string[] =>
    file.facts.loads.flatMap(({ target, importsAt }) =>
      this.programs
        .resolve(file, target)
        .flatMap(this.builtinsExportedBy)
        .filter((name) => importsAt !== undefined || own(file.facts.imports, name) !== undefined),
    ),
  );

  private readonly builtinsExportedBy = memoize(({ facts }: File): string[] =>
    Object.keys(facts.exports).filter(builtinNamed),
  );
}
