/** What a `use` brings in: a function from outside the project, or something in the place of a file's own sub or of a builtin. */
import { builtinNamed } from '../../perl/builtins.js';
import { importedBy } from '../../perl/libraries/index.js';
import { firstOf, own } from '../collections.js';
import type { File, Sub } from '../code.js';
import type { Load } from '../facts.js';
import { query, sameItems } from '../queries.js';
import type { Files } from './files.js';
import { moduleOf } from './loads.js';
import type { Programs } from './programs.js';

/** The names that a load imports, or undefined if they are not known. */
export function namesImportedBy({ target, imports, atRunTime }: Load): ReadonlySet<string> | undefined {
  const module = moduleOf(target ?? '');
  // `BEGIN { require Module; Module->import(...) }`
  if (imports === undefined) return atRunTime ? new Set() : undefined;
  const known = importedBy(module, imports === 'default' ? undefined : imports);
  if (known || /^[a-z]/.test(module)) return known ?? new Set();
  return imports !== 'default' && imports.every((name) => /^[$@%&*]?\w+$/.test(name))
    ? new Set(imports.map((name) => name.replace(/^[&*]/, '')))
    : undefined;
}

interface Import {
  file: File;
  package: string;
  module: string;
}

const UNLISTED = '?';

const EXPORTS_FURTHER_UP = /^(export|export_to_level|into)$/;

export class Imports {
  private readonly byName;

  constructor(
    files: Files,
    private readonly programs: Programs,
  ) {
    this.byName = files.index<Import>((file, add) => {
      for (const load of programs.outsideModules(file)) {
        const made = { file, package: load.package ?? '', module: moduleOf(load.target ?? '') };
        if (load.package !== undefined) for (const name of namesImportedBy(load) ?? [UNLISTED]) add(name, made);
      }
    });
  }

  /** The outside modules that are known to put the name into the package. It has a sigil unless it is a sub's. */
  modulesExporting(file: File, owner: string, name: string): string[] {
    const { programs } = this;
    const all = this.byName(name);
    const here = all.filter((each) => each.file === file && each.package === owner);
    const owners = programs.loadingPackages.packagesOf(file, owner);
    const isShared = (each: Import): boolean =>
      programs.loadingPackages.packagesOf(each.file, each.package).some((other) => owners.includes(other)) &&
      programs.areLoadedTogether(file, each.file);
    return [
      ...new Set((here.length > 0 && name !== UNLISTED ? here : all.filter(isShared)).map(({ module }) => module)),
    ];
  }

  /** Those that may put any name there. */
  modulesExportingAnything(file: File, owner: string): string[] {
    const own = this.modulesExporting(file, owner, UNLISTED);
    return own.length > 0 ? own : this.passedOnTo(file);
  }

  private readonly passedOnTo = query((file: File): string[] => {
    const used = file.facts.loads.flatMap(({ target, atRunTime }) =>
      atRunTime ? [] : this.programs.resolve(file, target),
    );
    return [...new Set(used.flatMap(this.passedOnBy))];
  }, sameItems);

  /** The outside modules whose exports a module of the project gives to its own users, as a kit for tests does. */
  private readonly passedOnBy = query((file: File): string[] => {
    const { calls, variables } = file.facts;
    const passesOn = (module: string): boolean =>
      variables.some(({ name }) => name === `${module}::EXPORT`) ||
      calls.some(({ name = '', invocant }) => EXPORTS_FURTHER_UP.test(name) && invocant?.classes.includes(module));
    return this.programs
      .outsideModules(file)
      .map(({ target }) => moduleOf(target ?? ''))
      .filter(passesOn);
  }, sameItems);

  /** A `use` below the sub, whose default imports may replace it. */
  replacing({ file, facts: { name = '', start, package: owner } }: Sub): Load | undefined {
    return file.facts.loads.find((load) => {
      const { target, importsAt = -1, package: loader } = load;
      if (loader !== owner || importsAt < start) return false;
      const modules = this.programs.resolve(file, target);
      if (modules.length > 0) return modules.some(({ facts }) => own(facts.exports, name) !== undefined);
      return namesImportedBy(load)?.has(name) ?? true;
    });
  }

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

  readonly builtinsReplacedIn = query(
    (file: File): string[] =>
      file.facts.loads.flatMap(({ target, importsAt }) =>
        this.programs
          .resolve(file, target)
          .flatMap(this.builtinsExportedBy)
          .filter((name) => importsAt !== undefined || own(file.facts.imports, name) !== undefined),
      ),
    sameItems,
  );

  private readonly builtinsExportedBy = query(({ facts }: File): string[] =>
    Object.keys(facts.exports).filter(builtinNamed),
  );
}
