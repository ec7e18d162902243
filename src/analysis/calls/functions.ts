/** What a function's name means, apart from what is assigned to its glob. */
import { doubtIn, type Trust } from '../programs/trust.js';
import { libraryFunction } from '../../perl/libraries/index.js';
import { own } from '../collections.js';
import { nameOfSub, type Callee, type Doubt, type File, type Sub } from '../code.js';
import { fileOfModule, shortName } from '../file/shapes.js';
import type { Files } from '../programs/files.js';
import type { Imports } from '../programs/imports.js';
import { RANKS } from '../programs/loads.js';
import type { Packages } from '../programs/packages.js';
import type { Programs } from '../programs/programs.js';
import { Autoloads } from './autoloads.js';
import type { SubGroups } from './sub-groups.js';

export const NOTHING: Callee = { groups: [], external: false };

/** Whether its module exports it by default (true) or on request (false). A computed list may hold any sub. */
export const exportOf = ({ file: { facts: home }, facts: { name = '' } }: Sub): boolean | undefined =>
  own(home.exports, name) ?? home.hasComputedExports;

const FEW = 3;

export class Functions {
  /** The full names of the constants that have a short name. */
  readonly constants;
  readonly exporters;
  readonly autoloads;
  private readonly packageGlobs;

  constructor(
    files: Files,
    private readonly programs: Programs,
    private readonly packages: Packages,
    private readonly imports: Imports,
    private readonly trust: Trust,
    private readonly groups: SubGroups,
  ) {
    this.autoloads = new Autoloads(files, groups);
    this.packageGlobs = files.index<File>((file, add) => {
      for (const { type, name } of file.facts.variables)
        if (type === '*' && name.endsWith('::')) add(name.slice(0, -2), file);
    });
    this.constants = files.index<string>(({ facts }, add) =>
      facts.constants.forEach((name) => add(shortName(name), name)),
    );
    this.exporters = files.index<File>((file, add) =>
      Object.keys(file.facts.exports).forEach((name) => add(name, file)),
    );
  }

  resolve(file: File, currentPackage: string, written: string): Callee {
    const { programs, groups } = this;
    const name = shortName(written);
    const isQualified = name !== written;
    const owner = isQualified ? written.slice(0, -name.length - 2).replace(/^(main)?::/, '') || 'main' : currentPackage;
    const owners = isQualified ? [owner] : programs.loadingPackages.packagesOf(file, owner);
    const namesakes = groups.named(name).filter((sub) => programs.together(file, sub.file));
    const defined = namesakes.filter((sub) => groups.isIn(sub, owners));
    const modules = isQualified ? [] : this.imports.modulesExporting(file, owner, name);
    if (defined.length > 0) {
      const imported = isQualified
        ? []
        : namesakes.filter((sub) => !defined.includes(sub) && this.mayImport(file, sub));
      return this.amongDefinitions(file, name, owner, [...defined, ...imported], modules);
    }
    if (this.constants(name).includes(`${owner}::${name}`)) return NOTHING;
    if (!isQualified) return this.imported(file, name, owner, namesakes, modules);
    const isOurs = this.packages.has(owner) || programs.resolve(file, fileOfModule(owner)).length > 0;
    const library = libraryFunction(owner, name);
    if (library || (!isOurs && this.packages.isLoadedFromOutside(owner))) return fromOutside([owner], name);
    if (isOurs)
      return this.imported(
        this.packages.filesOf(owner)[0] ?? file,
        name,
        owner,
        namesakes,
        this.importedInto(owner, name),
      );
    // No file declares the package, so it may be one that a library is loaded into, or another name for some other.
    const lodged = namesakes.filter(
      (sub) =>
        (sub.facts.package === 'main' && programs.loadingPackages.mayBeInAnyPackage(sub.file)) ||
        this.packageGlobs(owner).length > 0,
    );
    return lodged.length > 0 ? { groups: groups.of(lodged, { name }), external: false } : fromOutside([owner], name);
  }

  /** An import replaces a sub of the same name if it comes later, as one at run time does. */
  private mayImport(file: File, sub: Sub): boolean {
    const isDefault = exportOf(sub);
    if (isDefault === undefined || sub.file === file) return false;
    // A tag, a pattern or a computed entry may stand for any name.
    const mayName = (entry: string): boolean =>
      !/^[$@%&*]?\w+$/.test(entry) || entry.replace(/^[&*]/, '') === sub.facts.name;
    return file.facts.loads.some(
      ({ target, imports }) =>
        (imports === 'default' ? isDefault : imports?.some(mayName)) &&
        (target === null || this.programs.resolve(file, target).includes(sub.file)),
    );
  }

  private importedInto(owner: string, name: string): string[] {
    return [
      ...new Set(
        this.packages
          .filesOf(owner)
          .slice(0, 20)
          .flatMap((file) => this.imports.modulesExporting(file, owner, name)),
      ),
    ];
  }

  /**
   * A definition in a file that is loaded with this one can be the callee. Where there is one, another can take its
   * place only through a load whose target is not known, or from a library whose users are not known.
   */
  private amongDefinitions(file: File, name: string, owner: string, defined: Sub[], modules: string[]): Callee {
    const { programs, groups } = this;
    const isNear = (sub: Sub): boolean => sub.file === file || programs.areLoadedTogether(file, sub.file);
    const near = defined.filter(isNear);
    const far = near.length === 0 || near.length === defined.length ? [] : defined.filter((sub) => !near.includes(sub));
    const strays = far.filter((sub) => programs.isStray(sub.file) && !programs.doubtOfLoading(file, sub.file));
    // Where the file brings its own definition, one that only some of its users load holds for their programs alone.
    const loaded = near.filter((sub) => programs.loadedBy(file).has(sub.file.path));
    const replacements = loaded.length > 0 ? near.filter((sub) => !loaded.includes(sub)) : [];
    const sure = near.length > 0 ? [...(loaded.length > 0 ? loaded : near), ...strays] : defined;
    const guesses = [RANKS.module, RANKS.library, RANKS.file].flatMap((rank) => {
      const rivals = far.filter((sub) => programs.rankOf(sub.file) === rank);
      const doubt = rivals[0] && programs.doubtOfLoading(file, rivals[0].file);
      return doubt ? groups.of(rivals, { name, isGuess: true, doubt }) : [];
    });
    for (const sub of replacements)
      if (!this.trust.covers(sub.file, sub.facts.start))
        guesses.push(...groups.of([sub], { name, isGuess: true, doubt: doubtAboutReplacing(sub) }));
    const [first] = sure as [Sub];
    const isLoaded = near.length > 0 || programs.isLibrary(file) || programs.mayLoad(file, first.file);
    const isImported = own(file.facts.imports, name) !== undefined || modules.length > 0;
    const isSure = isLoaded && first.facts.package === owner && !isImported;
    return {
      ...(modules.length > 0 && fromOutside(modules, name)),
      groups: [...groups.of(sure, { name }), ...guesses],
      external: !isLoaded || modules.length > 0,
      only: sure.length === 1 && guesses.length + replacements.length === 0 && isSure ? first : undefined,
    };
  }

  /** A function that its package does not define, so that any sub of its name may be behind it. */
  private imported(file: File, name: string, owner: string, namesakes: Sub[], modules: string[]): Callee {
    const { programs, groups } = this;
    const source = own(file.facts.imports, name);
    const { defaultImports } = file.facts;
    const asked = namesakes.filter(({ file: home, facts }) => {
      const isDefault = own(home.facts.exports, name);
      if (isDefault === undefined) return false;
      if (source) return source === facts.package;
      return (isDefault && defaultImports.includes(facts.package)) || defaultImports.includes(`:${facts.package}`);
    });
    const brought = namesakes.filter((sub) => asked.includes(sub) || this.mayImport(file, sub));
    if (modules.length > 0) return { ...fromOutside(modules, name), groups: groups.of(brought, { name }) };
    if (asked.length > 0)
      return {
        groups: groups.of(brought, { name }),
        external: false,
        only: brought.length === 1 ? asked[0] : undefined,
      };
    if (this.constants(name).length > 0 && namesakes.length === 0) return NOTHING;

    // A module may export a name that only its own AUTOLOAD serves.
    const exporters = namesakes.length === 0 ? this.exporters(name).flatMap(({ facts }) => facts.packages) : [];
    const homes = [...this.packages.lineageOf(owner), ...(source ? [source] : []), ...exporters];
    const autoloads = this.autoloads.in(homes).filter((sub) => programs.together(file, sub.file));
    const ofSource = namesakes.filter(({ facts }) => facts.package === source);
    // A script that is seen to define it may have been loaded after all.
    const anywhere =
      namesakes.length === 0 && programs.reachOf(file) >= RANKS.library
        ? groups.named(name).filter(({ facts }) => facts.package === 'main')
        : namesakes;
    const candidates = ofSource.length > 0 ? ofSource : anywhere;
    const isExported =
      this.exporters(name).length > 0 || candidates.some((sub) => own(sub.file.facts.quotedNames, name) !== undefined);
    const origins = this.imports.modulesExportingAnything(file, owner);
    const isOurs = candidates.length > 0 && isExported && origins.length === 0;
    return {
      // Among many that are not exported, nothing shows which it is, if any.
      groups: [
        ...groups.of(candidates, {
          name,
          isGuess: (candidates.length > FEW && this.exporters(name).length === 0) || undefined,
        }),
        ...groups.of(autoloads),
      ],
      external: !isOurs && !(candidates.length > 0 && isExported),
      isUnknown: !isOurs,
      isUndefined:
        candidates.length === 0 &&
        origins.length === 0 &&
        autoloads.length === 0 &&
        !isExported &&
        !source &&
        !this.packages.hasCompiledCode(owner),
      origins,
    };
  }
}

const doubtAboutReplacing = (sub: Sub): Doubt =>
  doubtIn(
    sub,
    sub.facts.start,
    'redefined-sub',
    `it is not known for which callers this replaces another ${nameOfSub(sub)}`,
  );

function fromOutside(modules: string[], name: string): Callee {
  const known = modules.map((module) => libraryFunction(module, name));
  const library = known.every((each) => each === known[0]) ? known[0] : undefined;
  return { groups: [], external: true, library, isUnknown: !library, origins: modules };
}
