/** Where code references lead: which subs a value may hold, and which are assigned to globs. */
import { at, own } from '../collections.js';
import { shortName } from '../file/shapes.js';
import { argumentAt } from './argument-sources.js';
import type { Callee, File, Group, GroupKind, Site, Sub } from '../code.js';
import type { ComputedName, Template } from '../facts.js';
import { ANYTHING, fits, isAnyName, splitName } from '../file/templates.js';
import type { Files } from '../programs/files.js';
import type { Packages } from '../programs/packages.js';
import type { Programs } from '../programs/programs.js';
import { doubtAt, type Trust } from '../programs/trust.js';
import { query, queryByName, sameItems, singleQuery } from '../queries.js';
import { NOTHING, type Functions } from './functions.js';
import type { SubGroups } from './sub-groups.js';

/** An assignment to a glob. */
interface Installer {
  site: Site;
  pieces: Template;
  package?: string;
}

type Numbered = Installer & { index: number };

/** All about a call that decides which installers of computed names count for it. */
interface Choice {
  /** The installers whose partly known name fits. */
  fitting: number[];
  owners?: string[];
  isDefined: boolean;
  isMethod: boolean;
}

/** The key of the installers whose name is not known in full. */
const COMPUTED = '?';

export function mergeCallees(callees: readonly Callee[]): Callee {
  const [first = NOTHING, ...others] = callees.filter((each) => each !== NOTHING);
  if (others.length === 0) return first;
  const libraries = new Set(callees.flatMap(({ library }) => library ?? []));
  return {
    groups: [...new Set(callees.flatMap(({ groups }) => groups))],
    external: callees.some(({ external }) => external),
    library: [...libraries][0],
    isUnknown: libraries.size > 1 || callees.some(({ isUnknown }) => isUnknown),
    origins: first.origins,
  };
}

export class References {
  private readonly installers;
  private readonly referencedIn;
  private readonly keptNames;
  private readonly calledNames;
  private readonly borrowedNames;
  private readonly fullNames;
  private readonly callsNamed;

  constructor(
    files: Files,
    private readonly programs: Programs,
    private readonly packages: Packages,
    private readonly trust: Trust,
    private readonly groups: SubGroups,
    private readonly functions: Functions,
  ) {
    this.installers = files.index<Installer>((file, add) => {
      for (const site of file.calls) {
        for (const template of site.facts.installedAs ?? []) {
          const name = splitName(template, site.facts.package);
          add(name.pieces.length === 1 ? at(name.pieces, 0) : COMPUTED, { site, ...name });
        }
      }
    });
    this.referencedIn = files.list((file) =>
      file.calls.flatMap((site) => (isMaker(site) && !site.facts.staysLocal ? subsOf(this.madeBy(site)) : [])),
    );
    this.callsNamed = files.index<Site>(({ calls }, add) => {
      for (const site of calls) if (site.facts.name !== undefined) add(shortName(site.facts.name), site);
    });
    this.calledNames = files.list(({ facts }) => facts.computedNames.filter(({ of }) => of !== 'variable'));
    this.borrowedNames = files.list((file) => borrowedIn(file, trust));
    this.fullNames = files.list(({ facts }) => facts.quotedFullNames);
    this.keptNames = files.list(({ facts }) => facts.computedNames.filter(({ isKept }) => isKept));
  }

  /** The sub of a closure or of `\&name`. */
  madeBy({ sub: { file }, facts }: Site): Callee {
    if (facts.kind === 'closure')
      return { groups: this.groups.of([at(file.routines, facts.target ?? 0)]), external: false };
    const callee = this.functions.resolve(file, facts.package, facts.name ?? '');
    // A glob is mostly handed on for its handle or its variables.
    return facts.form === 'probe' && !facts.installedAs ? { groups: callee.groups, external: false } : callee;
  }

  /** What a value that is called, or is installed to be called, may be. `findMethods` narrows names to an invocant. */
  heldBy(site: Site, findMethods?: (pieces: Template) => Callee | undefined): Callee {
    const { file } = site.sub;
    const { targets = { anyReference: true }, package: owner } = site.facts;
    const passed =
      targets.parameter && this.passedAs(at(file.routines, targets.parameter.routine), targets.parameter.position);
    if (passed) return { ...mergeCallees(passed.map((maker) => this.withAliases(maker))), only: undefined };
    const { made = [], names = [], methods = [], anyReference } = targets;
    const isTrusted = this.trust.covers(file, site.facts.start);
    const guess = (subs: () => readonly Sub[]): Callee =>
      isTrusted ? NOTHING : { groups: this.groups.guessedFrom(file, subs()), external: false };
    // A name that no sub has goes to an AUTOLOAD.
    const shaped = (pieces: Template, home: string | undefined): Callee => ({
      groups: [
        ...this.groups.seenFrom(file, this.fitting(pieces)),
        ...(isTrusted ? [] : this.groups.seenFrom(file, this.autoloadsOf(home), { isGuess: true })),
      ],
      external: false,
    });
    const byName = (template: Template): Callee => {
      if (template.length === 1)
        return /^\*?[\w:']+$/.test(at(template, 0))
          ? this.functions.resolve(file, owner, at(template, 0).replace('*', '').replaceAll("'", '::'))
          : NOTHING;
      const { pieces } = splitName(template);
      return isAnyName(pieces) ? guess(this.groups.allNamed) : shaped(pieces, splitName(template, owner).package);
    };
    const byMethod = (template: Template): Callee => {
      const { pieces } = splitName(template);
      if (isAnyName(pieces) && isTrusted) return NOTHING;
      const isOwn = !targets.isFound && !template.some((piece) => piece.includes('::'));
      const inFamily = isOwn ? findMethods?.(pieces) : undefined;
      if (!inFamily) return isAnyName(pieces) ? guess(this.allMethods) : shaped(pieces, undefined);
      // A name with a package leads out of the family.
      return isAnyName(pieces) ? mergeCallees([inFamily, guess(this.fullyNamed)]) : inFamily;
    };
    const isOpen = anyReference ?? [...names, ...methods].some((template) => isAnyName(splitName(template).pieces));
    const callees = [
      ...made.map((call) => this.madeBy(at(file.calls, call))),
      ...names.map(byName),
      ...methods.map(byMethod),
      ...(isOpen ? [guess(this.escaping), { groups: [], external: true, isUnknown: true }] : []),
      ...(isOpen ? [] : [...names, ...methods].map((template) => this.installedLike(file, splitName(template).pieces))),
    ];
    return { ...mergeCallees(callees), only: undefined, isUndefined: false };
  }

  private autoloadsOf(owner: string | undefined): readonly Sub[] {
    const { autoloads } = this.functions;
    return owner === undefined ? autoloads.all() : autoloads.in(this.packages.lineageOf(owner));
  }

  /** The subs that a parameter can hold, if every call of its sub is in plain sight and passes one that is known. */
  passedAs(sub: Sub, position: number): Site[] | undefined {
    const {
      file,
      facts: { kind, name = '' },
    } = sub;
    if (kind !== 'named' || (this.programs.isLibrary(file) && !name.startsWith('_')) || this.escapes(sub))
      return undefined;
    if (
      own(file.facts.exports, name) !== undefined ||
      own(file.facts.quotedNames, name) !== undefined ||
      this.isInstalled(name) ||
      this.mayBeComputed(sub)
    )
      return undefined;
    const calls = this.callsNamed(name).filter((site) => this.programs.together(file, site.sub.file));
    const makers = calls.map((site) => argumentAt(site, position)?.made?.map((call) => at(site.sub.file.calls, call)));
    return calls.length > 0 && makers.every((each) => each !== undefined) ? makers.flat() : undefined;
  }

  /** Whether a call by a computed name, whose arguments `passedAs` does not see, may be of this sub. */
  private mayBeComputed(sub: Sub): boolean {
    return this.calledNames().some(({ of, pieces }) =>
      isAnyName(pieces) ? of === 'method' && this.mayBeMethod(sub) : fits(pieces, sub.facts.name ?? ''),
    );
  }

  /** The subs whose names some string holds with their packages. */
  private readonly fullyNamed = singleQuery(
    (): Sub[] =>
      [...new Set(this.fullNames())].flatMap((name) =>
        this.groups.named(shortName(name)).filter(({ facts }) => `${facts.package}::${facts.name ?? ''}` === name),
      ),
    sameItems,
  );

  /** Whether another class may take it or call it by a computed name, and so give it an object of its own. */
  readonly mayBeCopied = query((sub: Sub): boolean => this.copiedSet().has(sub));

  private readonly copiedSet = singleQuery(() => {
    const names = [...this.distinctKept().filter(({ of }) => of === 'sub'), ...this.borrowedNames()];
    return new Set(distinctNames(names).flatMap((name) => this.namedBy(name)));
  });

  private distinctKept(): ComputedName[] {
    return distinctNames(this.keptNames());
  }

  /** What is assigned to globs of this name. `owners` are the packages that matter, if that is known. */
  installedAs(file: File, name: string, isDefined: boolean, owners?: ReadonlySet<string>, isMethod = true): Callee {
    const exact = this.installers(name).filter(({ site }) => this.programs.together(file, site.sub.file));
    const { shaped, packages, choose } = this.computedBeside(file);
    const choice: Choice = {
      fitting: shaped.flatMap(({ pieces, index }) => (fits(pieces, name) ? index : [])),
      owners: owners && packages.filter((each) => owners.has(each)),
      isDefined,
      isMethod,
    };
    const { callee, movers } = choose(JSON.stringify(choice));
    const moved = this.groups.named(name).length < 2 ? [] : movers.map((site) => this.movedBy(site, name));
    return mergeCallees([...exact.map(({ site }) => this.installedBy(site)), callee, ...moved]);
  }

  /** What globs of computed names add to a call. `movers` are those that may bring in a namesake of its sub. */
  private chosen(file: File, all: readonly Numbered[], choice: Choice): { callee: Callee; movers: Site[] } {
    const { fitting, owners, isDefined, isMethod } = choice;
    const computed = all.filter(
      ({ package: owner, pieces, index }) =>
        (!owners || owner === undefined || owners.includes(owner)) && (isAnyName(pieces) || fitting.includes(index)),
    );
    // A function is replaced by its own file, a neighbour or one that names its package, and a method by any file below too.
    const mayReplace = ({ site, package: owner }: Installer): boolean =>
      (this.programs.loadedBy(file).has(site.sub.file.path) &&
        (isMethod || this.programs.loadsByName(file, site.sub.file))) ||
      (owners !== undefined && owner !== undefined) ||
      this.programs.loadsByName(site.sub.file, file) ||
      // A tracer or a mock is given the names of subs in files that it does not load itself.
      ((owner === undefined || owners?.includes(owner) === true) &&
        isMaker(site) &&
        this.programs.areLoadedTogether(file, site.sub.file));
    // Where a sub of the name exists, a glob of any name replaces it only by chance.
    const isChance = ({ pieces }: Installer): boolean => isDefined && isAnyName(pieces);
    // So does one in a file that the caller does not load, although it may be all that explains the name.
    const isFar = ({ site, pieces }: Installer): boolean =>
      isAnyName(pieces) && !this.programs.loadedBy(file).has(site.sub.file.path);
    const indexesOf = (far: boolean): string =>
      computed.flatMap((each) => (isChance(each) || isFar(each) !== far ? [] : [each.index])).join();
    const replacing = computed.flatMap((each) => (isChance(each) && mayReplace(each) ? each.site : []));
    return {
      callee: mergeCallees([
        this.installedByAll(indexesOf(false)),
        this.installedFarAway(indexesOf(true)),
        ...replacing.map((site) => this.installedByChance(site)),
      ]),
      movers: replacing.filter(({ facts }) => facts.targets?.names),
    };
  }

  /** `*{"${caller}::$name"} = \&{"Lib::$name"}` brings in a namesake. */
  private movedBy(site: Site, name: string): Callee {
    const { file } = site.sub;
    if (this.trust.covers(file, site.facts.start)) return NOTHING;
    const namesakes = this.groups.named(name).filter((sub) => this.programs.loadedBy(file).has(sub.file.path));
    const groups = this.groups.of(namesakes, { isGuess: true, doubt: doubtAt(site) });
    return groups.length > 0 ? { groups, external: false } : NOTHING;
  }

  /** The subs that are seen to be passed to the routine which makes this call. */
  private handedTo({ sub }: Site): Group[] {
    const calls = sub.facts.kind === 'named' ? this.callsNamed(sub.facts.name ?? '') : [];
    const makers = calls.flatMap(({ facts, sub: { file } }) =>
      facts.args.flatMap(({ made = [] }) => made.map((call) => at(file.calls, call))),
    );
    return this.groups.of([...new Set(makers.flatMap((maker) => subsOf(this.madeBy(maker))))]);
  }

  isInstalled(name: string): boolean {
    return this.installers(name).length > 0;
  }

  isInstalledIn(name: string, owners: readonly string[]): boolean {
    return this.installers(name).some(({ package: owner }) => owner === undefined || owners.includes(owner));
  }

  private installedLike(file: File, pieces: Template): Callee {
    if (pieces.length === 1) return this.installedAs(file, at(pieces, 0), this.groups.named(at(pieces, 0)).length > 0);
    const sites = this.programs.companionsOf(file).flatMap((circle) => this.installingIn(circle));
    const mayFit = (template: Template): boolean => {
      const { pieces: installed } = splitName(template);
      return installed.length > 1 || fits(pieces, at(installed, 0));
    };
    return mergeCallees(
      sites.filter(({ facts }) => facts.installedAs?.some(mayFit)).map((site) => this.installedByChance(site)),
    );
  }

  private readonly installingIn = query((circle: ReadonlySet<string>) =>
    this.programs.filesIn(circle).flatMap(({ calls }) => calls.filter(({ facts }) => facts.installedAs)),
  );

  private readonly computedInstallers = singleQuery(() =>
    this.installers(COMPUTED).map((installer, index) => ({ ...installer, index })),
  );

  private readonly computedBeside = query((file: File) => {
    const all = this.computedInstallers().filter(({ site }) => this.programs.together(file, site.sub.file));
    return {
      shaped: all.filter(({ pieces }) => !isAnyName(pieces)),
      packages: [...new Set(all.flatMap((each) => each.package ?? []))],
      // Most calls in a file make the same choice.
      choose: queryByName((choice: string) => this.chosen(file, all, JSON.parse(choice) as Choice)),
    };
  });

  /** What some of those install. Every call that nothing else explains leads to the same ones, so they are condensed. */
  private readonly installedByAll = queryByName((indexes: string): Callee => {
    if (indexes === '') return NOTHING;
    const installers = this.computedInstallers();
    const callee = mergeCallees(
      indexes.split(',').map((index) => this.installedBy(at(installers, Number(index)).site)),
    );
    return { ...callee, groups: this.groups.condensed(callee.groups) };
  });

  private readonly installedFarAway = queryByName((indexes: string): Callee => {
    const callee = this.installedByAll(indexes);
    if (callee === NOTHING) return NOTHING;
    // What is not known is the name that each of them sets, so that is the place to vouch for.
    const guesses = indexes.split(',').flatMap((index) => {
      const { site } = at(this.computedInstallers(), Number(index));
      const groups = this.trust.covers(site.sub.file, site.facts.start) ? [] : this.installedBy(site).groups;
      return groups.flatMap(({ subs }) => this.groups.of(subs, { isGuess: true, doubt: doubtAt(site) }));
    });
    return { ...callee, groups: this.groups.condensed(guesses) };
  });

  private readonly installedBy = query((site: Site): Callee => {
    const callee = isMaker(site) ? this.withAliases(site) : this.heldByInstaller(site);
    const blamed = (group: Group): Group[] =>
      this.groups.of(group.subs, {
        isGuess: group.isGuess,
        doubt: group.isGuess ? (group.doubt ?? doubtAt(site)) : undefined,
      });
    return { ...callee, groups: callee.groups.flatMap(blamed), only: undefined, isUndefined: false };
  });

  /** It must not ask what is installed, which is how it came to be asked. */
  private heldByInstaller(site: Site): Callee {
    const { file } = site.sub;
    const { made = [], names = [], methods = [], anyReference } = site.facts.targets ?? { anyReference: true };
    const shapes = [...names, ...methods].map((template) => splitName(template).pieces);
    const isOpen = (anyReference ?? shapes.some(isAnyName)) && !this.trust.covers(file, site.facts.start);
    const guessed = (subs: readonly Sub[]): Group[] => this.groups.guessedFrom(file, subs);
    const named = shapes.flatMap((pieces) =>
      isAnyName(pieces)
        ? isOpen
          ? guessed(this.groups.allNamed())
          : []
        : this.groups.seenFrom(file, this.fitting(pieces)),
    );
    return mergeCallees([
      ...made.map((call) => this.withAliases(at(file.calls, call))),
      { groups: [...named, ...(isOpen ? guessed(this.escaping()) : [])], external: false, isUnknown: Boolean(isOpen) },
    ]);
  }

  /** `\&name` where that name is itself given a sub through its glob. */
  private withAliases(maker: Site): Callee {
    const makers = new Set([maker]);
    const guesses: Group[] = [];
    for (const { facts } of makers) {
      const name = facts.kind === 'reference' ? at(splitName([facts.name ?? '']).pieces, 0) : undefined;
      for (const { site } of name === undefined ? [] : this.installers(name)) {
        const { file } = site.sub;
        if (isMaker(site)) makers.add(site);
        else if (this.programs.together(file, maker.sub.file) && !this.trust.covers(file, site.facts.start))
          guesses.push(...this.groups.guessedFrom(file, this.escaping()));
      }
    }
    const guessed = guesses.length > 0 ? { groups: guesses, external: false } : NOTHING;
    return mergeCallees([...[...makers].map((site) => this.madeBy(site)), guessed]);
  }

  private readonly installedByChance = query((site: Site): Callee => {
    if (this.trust.covers(site.sub.file, site.facts.start)) return NOTHING;
    // A sub that is only moved from one name to another is no new code.
    const own = [
      ...this.installedBy(site).groups.filter(({ isGuess }) => !isGuess),
      ...(site.facts.targets?.anyReference ? this.handedTo(site) : []),
    ];
    const kind: GroupKind = { isGuess: true, doubt: doubtAt(site) };
    const groups = own.flatMap(({ subs }) => this.groups.of(subs, kind));
    return groups.length > 0 ? { groups, external: false } : NOTHING;
  });

  /** The named subs whose names have this shape. */
  fitting(pieces: Template): readonly Sub[] {
    return pieces.length === 1 ? this.groups.named(at(pieces, 0)) : this.fittingKey(pieces.join('\0'));
  }

  private readonly fittingKey = queryByName((key: string): Sub[] => {
    const pieces = key.split('\0');
    return this.groups.allNamed().filter(({ facts }) => fits(pieces, facts.name ?? ''));
  }, sameItems);

  mayBeMethod({ file, facts }: Sub): boolean {
    return facts.package !== 'main' || this.packages.isClass('main') || this.programs.loadingPackages.isGuest(file);
  }

  readonly allMethods = singleQuery(() => this.groups.allNamed().filter((sub) => this.mayBeMethod(sub)), sameItems);

  /** Every sub that a code reference of unknown origin may be. */
  readonly escaping = singleQuery((): Sub[] => {
    return [...new Set([...this.referencedIn(), ...this.distinctKept().flatMap((name) => this.namedBy(name))])];
  }, sameItems);

  private readonly escapingSet = singleQuery(() => new Set(this.escaping()));
  private readonly referencedSet = singleQuery(() => new Set(this.referencedIn()));

  readonly escapes = query((sub: Sub): boolean => this.escapingSet().has(sub));

  /** Whether the code spells out a reference to it that other code may get. */
  readonly isReferenced = query((sub: Sub): boolean => this.referencedSet().has(sub));

  private namedBy({ of, pieces, package: owner }: ComputedName): readonly Sub[] {
    if (!isAnyName(pieces)) return this.fitting(pieces);
    if (owner !== undefined) return this.groups.allNamed().filter((sub) => this.groups.isIn(sub, [owner]));
    return of === 'method' ? this.allMethods() : this.groups.allNamed();
  }
}

const distinctNames = (names: readonly ComputedName[]): ComputedName[] => [
  ...new Map(names.map((name) => [[name.of, name.package, ...name.pieces].join('\0'), name])).values(),
];

/** The subs that a file calls as functions by a computed name, and the methods that it takes from a class with `can`. */
function borrowedIn(file: File, trust: Trust): ComputedName[] {
  const { computedNames, calls, packages } = file.facts;
  const isForeign = (owner = 'main'): boolean => owner !== 'main' && !packages.includes(owner);
  const called = computedNames.filter(
    ({ of, pieces, package: owner, isQualified }) =>
      (of === 'sub' || isQualified === true) && (!isAnyName(pieces) || isForeign(owner)),
  );
  const taken = calls.flatMap(({ name, invocant, start }) =>
    (name === 'can' ? (invocant?.classes ?? []) : []).map(
      (owner) => ({ of: 'sub', start, package: owner, pieces: ANYTHING }) as const,
    ),
  );
  const installed = calls.flatMap(({ installedAs, targets, start }) =>
    installedAs && targets?.isFound
      ? (targets.methods ?? []).map((pieces) => ({ of: 'method', start, pieces }) as const)
      : [],
  );
  return [...called, ...taken, ...installed].filter(({ start }) => !trust.covers(file, start));
}

const isMaker = ({ facts: { kind } }: Site): boolean => kind === 'closure' || kind === 'reference';

const subsOf = ({ groups }: Callee): Sub[] => groups.flatMap(({ subs }) => subs);
