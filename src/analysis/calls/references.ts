/** Where code references lead: which subs a value may hold. */
import { at, own } from '../collections.js';
import { shortName } from '../file/shapes.js';
import { argumentAt } from './argument-sources.js';
import type { Callee, File, Site, Sub } from '../code.js';
import type { ComputedName, Template } from '../facts.js';
import { ANYTHING, fits, fitsWithPackage, isAnyName, splitName } from '../file/templates.js';
import type { Files } from '../programs/files.js';
import type { Packages } from '../programs/packages.js';
import type { Programs } from '../programs/programs.js';
import type { Trust } from '../programs/trust.js';
import { query, queryByName, sameItems, singleQuery } from '../queries.js';
import { isMaker, mergeCallees, subsOf } from './callees.js';
import { NOTHING, type Functions } from './functions.js';
import { InstalledSubs } from './installed-subs.js';
import type { SubGroups } from './sub-groups.js';

export class References {
  readonly installed;
  private readonly referencedIn;
  private readonly keptNames;
  private readonly calledNames;
  private readonly borrowedNames;
  private readonly fullNames;
  /** The calls of any sub at all that pass it a sub. */
  private readonly handingSubsOn;
  readonly callsNamed;

  constructor(
    files: Files,
    private readonly programs: Programs,
    private readonly packages: Packages,
    private readonly trust: Trust,
    private readonly groups: SubGroups,
    private readonly functions: Functions,
  ) {
    this.installed = new InstalledSubs(files, programs, trust, groups, this);
    this.referencedIn = files.list((file) =>
      file.calls.flatMap((site) => (isMaker(site) && !site.facts.staysLocal ? subsOf(this.madeBy(site)) : [])),
    );
    this.callsNamed = files.index<Site>(({ calls }, add) => {
      for (const site of calls) if (site.facts.name !== undefined) add(shortName(site.facts.name), site);
    });
    this.calledNames = files.list(({ facts }) => facts.computedNames.filter(({ of }) => of !== 'variable'));
    this.borrowedNames = files.list((file) => borrowedIn(file, trust));
    this.handingSubsOn = files.list(({ calls }) =>
      calls.filter(({ facts: { targets, args } }) => targets?.names?.some(isAnyName) && args.some(({ made }) => made)),
    );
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
    // The call that led to the `AUTOLOAD` is linked to every sub of its name. What is left is what a glob has been given.
    if (targets.isAutoloaded) return this.installed.underAnyName(file);
    const passed =
      targets.parameter && this.passedAs(at(file.routines, targets.parameter.routine), targets.parameter.position);
    if (passed) return { ...mergeCallees(passed.map((maker) => this.installed.withAliases(maker))), only: undefined };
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
      ...(isOpen
        ? []
        : [...names, ...methods].map((template) => this.installed.installedLike(file, splitName(template).pieces))),
    ];
    return { ...mergeCallees(callees), only: undefined, isUndefined: false };
  }

  autoloadsOf(owner: string | undefined): readonly Sub[] {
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
      this.installed.isInstalled(name) ||
      this.mayBeComputed(sub)
    )
      return undefined;
    if (this.handingSubsOn().some((site) => this.programs.together(file, site.sub.file))) return undefined;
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

  /** The named subs whose names have this shape, if need be with part of their package. */
  fitting(pieces: Template): readonly Sub[] {
    return pieces.length === 1 ? this.groups.named(at(pieces, 0)) : this.fittingKey(pieces.join('\0'));
  }

  private readonly fittingKey = queryByName((key: string): Sub[] => {
    const pieces = key.split('\0');
    const mayBe = ({ facts: { name = '', package: owner } }: Sub): boolean =>
      fits(pieces, name) || (owner !== 'main' && fitsWithPackage(pieces, `${owner}::${name}`));
    return this.groups.allNamed().filter(mayBe);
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
      (of === 'sub' || isQualified === true) &&
      (!isAnyName(pieces) || isForeign(owner) || (isQualified === true && owner !== undefined)),
  );
  const taken = calls.flatMap(({ name, invocant, start }) =>
    (name === 'can' ? (invocant?.classes ?? []) : []).map(
      (owner) => ({ of: 'sub', start, package: owner, pieces: ANYTHING }) as const,
    ),
  );
  // What `can` has found for one object may be installed, or called with another.
  const asked = new Set(
    calls.flatMap(({ name = '', args }) => (shortName(name) === 'can' ? (args[0]?.name ?? []) : [])),
  );
  const installed = calls.flatMap(({ installedAs, targets, start, args: [first] }) =>
    targets?.isFound && (installedAs ?? (first && (first.temporary ?? !first.list) && !asked.has(first.name ?? '')))
      ? (targets.methods ?? []).map((pieces) => ({ of: 'method', start, pieces }) as const)
      : [],
  );
  return [...called, ...taken, ...installed].filter(({ start }) => !trust.covers(file, start));
}
