/** Which subs a method call may reach. Where the invocant's class is known, only that class's family counts. */
import { isKnownModule, libraryMethod } from '../../perl/libraries/index.js';
import { at, memoizeWeakly, own } from '../collections.js';
import type { Callee, File, Site, Sub } from '../code.js';
import type { CallFacts, Template } from '../facts.js';
import { isOverwrite } from '../file/exposure.js';
import { fileOfModule, shortName } from '../file/shapes.js';
import { fits, isAnyName } from '../file/templates.js';
import type { Files } from '../programs/files.js';
import type { Packages } from '../programs/packages.js';
import type { Programs } from '../programs/programs.js';
import { query, queryByName, sameItems } from '../queries.js';
import type { Autoloads } from './autoloads.js';
import { mergeCallees } from './callees.js';
import { exportOf } from './functions.js';
import { PassedVariables } from './passed-variables.js';
import type { References } from './references.js';
import type { SubGroups } from './sub-groups.js';
import { Importers } from '../programs/importers.js';
import { PASSIVE_PARENTS } from '../../perl/known-functions.js';

/** The classes in which a method is looked up. With `heirs`, the invocant may be of a class derived from it. */
export interface Lookup {
  class: string;
  heirs: boolean;
  /** The search skips the class itself, as for `SUPER::`. */
  isAbove?: boolean;
}

/** Every class has these from UNIVERSAL, or does without, so no call of one gets to an `AUTOLOAD`. */
const ALWAYS_FOUND = /^(isa|can|DOES|VERSION|import|unimport)$/;

/** Another file may add to such a list. */
const hasExportList = memoizeWeakly(({ facts }: File): boolean =>
  facts.variables.some(({ name }) => /::EXPORT(_OK)?$/.test(name)),
);

export class Methods {
  private readonly functionCallers;
  private readonly replaced;
  private readonly importers;

  constructor(
    files: Files,
    private readonly programs: Programs,
    private readonly packages: Packages,
    private readonly groups: SubGroups,
    private readonly references: References,
    private readonly autoloads: Autoloads,
  ) {
    this.importers = new Importers(files, programs);
    this.replaced = new PassedVariables(files, isOverwrite);
    this.functionCallers = files.index<File>((file, add) => {
      const names = file.facts.calls.flatMap(({ kind, name, qualifier }) =>
        name !== undefined &&
        (kind === 'function' || kind === 'reference' || (qualifier && !/^SUPER$|next$/.test(qualifier)))
          ? [name.includes('::') ? name : kind === 'method' ? `${qualifier}::${name}` : name]
          : [],
      );
      for (const name of new Set(names)) add(name, file);
    });
  }

  /** Undefined if the invocant could be anything. */
  lookupsOf({ sub: { file }, facts }: Site): Lookup[] | undefined {
    const { invocant, qualifier } = facts;
    if (qualifier !== undefined && /^(NEXT|EVERY)\b/.test(qualifier)) return undefined;
    if (qualifier === 'SUPER') return this.ifKnown([{ class: facts.package, heirs: false, isAbove: true }]);
    if (qualifier !== undefined && !qualifier.endsWith('next'))
      return this.ifKnown([
        { class: qualifier.replace(/::SUPER$/, ''), heirs: false, isAbove: qualifier.endsWith('SUPER') },
      ]);
    if (!invocant || this.replaced.namesIn(file).has(facts.args[0]?.name)) return undefined;
    const { classes, objects, selfOf } = invocant;
    const method = selfOf === undefined ? undefined : at(file.routines, selfOf);
    if ((method && !this.isOnlyMethod(method)) || !objects.every(this.makesOwnObjects)) return undefined;
    // A bare word is a call if a sub has that name.
    if (
      classes.some((name) =>
        this.groups
          .named(shortName(name))
          .some(({ facts: { package: owner } }) => name === shortName(name) || name === `${owner}::${shortName(name)}`),
      )
    )
      return undefined;
    return this.ifKnown([
      ...classes.map((name) => ({ class: name, heirs: false, isAbove: qualifier !== undefined })),
      ...objects.map((name) => ({ class: name, heirs: true, isAbove: qualifier !== undefined })),
      ...(method ? [{ class: method.facts.package, heirs: true, isAbove: qualifier !== undefined }] : []),
    ]);
  }

  private ifKnown(lookups: Lookup[]): Lookup[] | undefined {
    const isKnown = ({ class: name }: Lookup): boolean =>
      name !== 'main' && (this.packages.has(name) || this.packages.isLoadedFromOutside(name));
    return lookups.every(isKnown) ? lookups : undefined;
  }

  /** Whether its first argument is of its own class or an heir: it is in a class, and nothing calls or exports it as a function. */
  private readonly isOnlyMethod = query((sub: Sub): boolean => {
    const { file, facts } = sub;
    const { kind, name = '', package: owner, takesInvocant } = facts;
    if (kind !== 'named' || !takesInvocant || !this.packages.isClass(owner)) return false;
    if (this.references.mayBeCopied(sub)) return false;
    if (exportOf(sub) !== undefined || own(file.facts.quotedNames, name) !== undefined) return false;
    const inPackage = this.packages.filesOf(owner);
    return (
      this.functionCallers(`${owner}::${name}`).length === 0 &&
      !this.functionCallers(name).some((caller) => inPackage.includes(caller))
    );
  });

  private readonly makesOwnObjects = queryByName((name: string): boolean => {
    const lineage = this.packages.lineageOf(name);
    // Some classes from elsewhere are factories too, but of their own kind of object.
    if (!this.packages.has(name)) return isKnownModule(name);
    if (this.references.installed.isInstalledIn('new', lineage)) return false;
    const constructors = this.groups
      .named('new')
      .filter((sub) => this.groups.isIn(sub, lineage) || own(sub.file.facts.exports, 'new') !== undefined);
    return (
      constructors.some(({ facts }) => facts.constructs === 'own') &&
      constructors.every((sub) => sub.facts.constructs && !this.hasReplacedVariable(sub))
    );
  });

  private hasReplacedVariable({ file, calls }: Sub): boolean {
    const replaced = this.replaced.namesIn(file);
    return calls.some(({ facts }) => facts.args.some(({ name }) => replaced.has(name)));
  }

  private searchedFor({ class: name, isAbove }: Lookup): readonly string[] {
    return this.packages.lineageOf(name).slice(isAbove ? 1 : 0);
  }

  private classesOf(lookups: readonly Lookup[]): Set<string> {
    const { packages } = this;
    return new Set([
      'UNIVERSAL',
      ...lookups.flatMap((each) => [...(each.heirs ? packages.familyOf(each.class) : this.searchedFor(each))]),
    ]);
  }

  private readonly classesByKey = queryByName((key: string) => this.classesOf(JSON.parse(key) as Lookup[]));

  /** A sub of another package gets into a class by being exported. */
  private isAmong(sub: Sub, classes: ReadonlySet<string>): boolean {
    const { file, facts } = sub;
    if (classes.has(facts.package) || (exportOf(sub) !== undefined && this.importers.mayImport(file, classes)))
      return true;
    return (
      facts.package === 'main' &&
      this.programs.loadingPackages.packagesOf(file, 'main').some((name) => classes.has(name))
    );
  }

  named(file: File, { name = '' }: CallFacts, lookups: Lookup[] | undefined): Callee {
    return (lookups && this.inFamily(file, name, lookups)) ?? this.inAnyClass(file, name);
  }

  private inFamily(file: File, name: string, lookups: Lookup[]): Callee | undefined {
    const { groups, packages } = this;
    const classes = this.classesByKey(JSON.stringify(lookups));
    const namesakes = groups.named(name);
    const outside = [...classes].filter((each) => each !== 'UNIVERSAL' && !packages.owns(each));
    const among = namesakes.filter((sub) => this.isAmong(sub, classes));
    const isDefined = lookups.every((each) => among.some((sub) => groups.isIn(sub, this.searchedFor(each))));
    const isOwn = lookups.every((each) => !each.isAbove && among.some(({ facts }) => facts.package === each.class));
    // A class's own method comes before that of any parent.
    const isExact = isOwn && lookups.every(({ heirs }) => !heirs);
    const hasOpenParent = !isExact && outside.some((each) => !PASSIVE_PARENTS.has(each));
    const found = namesakes.filter(
      (sub) =>
        among.includes(sub) ||
        (!isDefined && hasExportList(sub.file) && this.importers.mayImport(sub.file, classes)) ||
        (hasOpenParent && this.extendsOutsideClass(sub)),
    );

    const near = found.filter((sub) => this.programs.together(file, sub.file));
    // Nothing shows that a computed list of exports holds it, or that a class from elsewhere inherits it.
    const owners = [...classes];
    const isSure = (sub: Sub): boolean => groups.isIn(sub, owners) || own(sub.file.facts.exports, name) !== undefined;
    const known = outside.flatMap((each) => libraryMethod(name, each) ?? []);
    const isForeign = lookups.every((each) => !packages.has(each.class));
    // A mixin calls methods that only the classes which use it define.
    if (found.length === 0 && known.length === 0 && !isForeign && !lookups.every(({ isAbove }) => isAbove))
      return undefined;
    const isFound = isDefined || ALWAYS_FOUND.test(name);
    const autoloads = isFound && !this.autoloads.hasStub(name) ? [] : this.autoloads.in([...classes]);
    const doubt =
      isForeign || isExact
        ? undefined
        : packages.computedParents().find((each) => this.mayJoin(each.package, classes, lookups, file, each.doubt.file))
            ?.doubt;
    return mergeCallees([
      {
        groups: [
          ...groups.of(near.filter(isSure), { name, isOfMethods: true }),
          ...groups.of(
            near.filter((sub) => !isSure(sub)),
            { name, isOfMethods: true, isGuess: true },
          ),
          ...groups.of(autoloads),
          ...(doubt && found.length < namesakes.length
            ? groups.seenFrom(file, namesakes, { name, isOfMethods: true, isGuess: true, doubt })
            : []),
        ],
        external: found.length === 0,
        library: known.length > 1 ? libraryMethod(name) : known[0],
        isUnknown:
          !isOwn && (found.length + known.length === 0 || (!isDefined && outside.some((each) => !isKnownModule(each)))),
      },
      this.references.installed.installedAs(file, name, isFound || isForeign, classes),
    ]);
  }

  /** The parents of a class from elsewhere are not known, and the project may add a method to any of them. */
  private extendsOutsideClass({ file, facts: { package: owner } }: Sub): boolean {
    const isElsewhere = isKnownModule(owner) || this.packages.isLoadedFromOutside(owner);
    return isElsewhere && !file.path.endsWith(fileOfModule(owner));
  }

  /** Whether parents that are set at run time can add to these classes, as a parent of one or as a new heir. */
  private mayJoin(
    heir: string | undefined,
    classes: ReadonlySet<string>,
    lookups: Lookup[],
    file: File,
    where: File,
  ): boolean {
    return (
      (heir === undefined || classes.has(heir) || lookups.some((each) => each.heirs || each.class === heir)) &&
      this.programs.together(file, where)
    );
  }

  private inAnyClass(file: File, name: string): Callee {
    const { groups, programs } = this;
    const named = groups.seenFrom(file, groups.named(name), { name, isOfMethods: true, isGuess: true });
    const library = libraryMethod(name);
    const installed = this.references.installed.installedAs(file, name, named.length > 0 || library !== undefined);
    const isExplained = named.length > 0 || library !== undefined || installed.groups.length > 0;
    const mayBeForeign = programs.meetsUnknownModule(file);
    const autoloads = ALWAYS_FOUND.test(name)
      ? []
      : groups.seenFrom(file, this.autoloads.all(), { isGuess: isExplained });
    const own = {
      groups: [...named, ...autoloads],
      external: named.length === 0,
      library,
      isUnknown: mayBeForeign || (named.length === 0 && !library),
    };
    return { ...mergeCallees([own, installed]), isUndefined: !isExplained && !mayBeForeign && autoloads.length === 0 };
  }

  /** The methods whose names have this shape. Undefined if the invocant's class does not narrow them. */
  shaped(site: Site, pieces: Template): Callee | undefined {
    const { file } = site.sub;
    const lookups = this.lookupsOf(site);
    if (pieces.length === 1) return this.named(file, { ...site.facts, name: pieces[0] }, lookups);
    const classes = lookups && this.classesByKey(JSON.stringify(lookups));
    if (
      !classes ||
      this.packages
        .computedParents()
        .some((each) => this.mayJoin(each.package, classes, lookups, file, each.doubt.file))
    )
      return undefined;
    const fitting = this.methodsIn(classes).filter(({ facts: { name = '' } }) => fits(pieces, name));
    const subs = [...new Set([...fitting, ...this.autoloads.in([...classes])])];
    return { groups: this.groups.of(subs, { isGuess: isAnyName(pieces) }), external: false };
  }

  private readonly methodsIn = query(
    (classes: ReadonlySet<string>) => this.groups.allNamed().filter((sub) => this.isAmong(sub, classes)),
    sameItems,
  );
}
