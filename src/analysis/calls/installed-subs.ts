/** Which subs are assigned to globs, and so answer to names that are not their own. */
import { at, memoizeWeakly } from '../collections.js';
import type { Callee, File, Group, GroupKind, Site, Sub } from '../code.js';
import type { Template } from '../facts.js';
import { fits, isAnyName, splitName } from '../file/templates.js';
import type { Files } from '../programs/files.js';
import type { Programs } from '../programs/programs.js';
import { doubtAt, type Trust } from '../programs/trust.js';
import { query, queryByName, singleQuery } from '../queries.js';
import { isMaker, mergeCallees, subsOf } from './callees.js';
import { NOTHING } from './functions.js';
import type { SubGroups } from './sub-groups.js';

/** What is known of code references without asking what is installed. */
interface Values {
  madeBy(site: Site): Callee;
  fitting(pieces: Template): readonly Sub[];
  escaping(): readonly Sub[];
  autoloadsOf(owner: string | undefined): readonly Sub[];
  callsNamed(name: string): readonly Site[];
}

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

/** Otherwise what it installs in one class stays out of the others. */
const mayExport = memoizeWeakly(
  ({ facts: { variables, routines } }: File): boolean =>
    variables.some(({ name }) => /::EXPORT(_OK)?$/.test(name)) || routines.some(({ name }) => name === 'import'),
);

export class InstalledSubs {
  private readonly installers;

  constructor(
    files: Files,
    private readonly programs: Programs,
    private readonly trust: Trust,
    private readonly groups: SubGroups,
    private readonly values: Values,
  ) {
    this.installers = files.index<Installer>((file, add) => {
      for (const site of file.calls) {
        for (const template of site.facts.installedAs ?? []) {
          const name = splitName(template, site.facts.package);
          add(name.pieces.length === 1 ? at(name.pieces, 0) : COMPUTED, { site, ...name });
        }
      }
    });
  }

  /** What is assigned to globs of this name. `owners` are the packages that matter, if that is known. */
  installedAs(file: File, name: string, isDefined: boolean, owners?: ReadonlySet<string>, isMethod = true): Callee {
    const isElsewhere = ({ site, package: owner = 'main' }: Installer): boolean =>
      isMethod && owners !== undefined && owner !== 'main' && !owners.has(owner) && !mayExport(site.sub.file);
    const exact = this.installers(name).filter(
      (each) => this.programs.together(file, each.site.sub.file) && !isElsewhere(each),
    );
    const { shaped, packages, choose } = this.computedBeside(file);
    const choice: Choice = {
      fitting: shaped.flatMap(({ pieces, index }) => (fits(pieces, name) ? index : [])),
      owners: owners && packages.filter((each) => owners.has(each)),
      isDefined,
      isMethod,
    };
    const { callee, movers } = choose(JSON.stringify(choice));
    const moved = this.groups.named(name).length < 2 ? [] : movers.map((site) => this.movedBy(site, name));
    return mergeCallees([this.condensed([...exact.map(({ site }) => this.installedBy(site)), ...moved]), callee]);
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
        (isMaker(site) || site.facts.targets?.anyReference === true) &&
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
      callee: this.condensed([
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

  private condensed(callees: readonly Callee[]): Callee {
    const callee = mergeCallees(callees);
    return callee.groups.length < 2 ? callee : { ...callee, groups: this.groups.condensed(callee.groups) };
  }

  /** The subs that are seen to be passed to the routine which makes this call. */
  private handedTo({ sub }: Site): Group[] {
    const calls = sub.facts.kind === 'named' ? this.values.callsNamed(sub.facts.name ?? '') : [];
    const makers = calls.flatMap(({ facts, sub: { file } }) =>
      facts.args.flatMap(({ made = [] }) => made.map((call) => at(file.calls, call))),
    );
    return this.groups.of([...new Set(makers.flatMap((maker) => subsOf(this.values.madeBy(maker))))]);
  }

  /** A value that cannot be traced may come from a table or a factory of the same file. */
  private closuresBeside({ calls }: File): Group[] {
    const makers = calls.filter((site) => isMaker(site) && !site.facts.staysLocal && !site.facts.handler);
    return this.groups.of([...new Set(makers.flatMap((maker) => subsOf(this.values.madeBy(maker))))]);
  }

  isInstalled(name: string): boolean {
    return this.installers(name).length > 0;
  }

  isInstalledIn(name: string, owners: readonly string[]): boolean {
    return this.installers(name).some(({ package: owner }) => owner === undefined || owners.includes(owner));
  }

  /** All that globs of computed names are given. */
  underAnyName(file: File): Callee {
    const near = this.computedInstallers().filter(({ site }) => this.programs.together(file, site.sub.file));
    return this.installedFarAway(near.map(({ index }) => index).join());
  }

  installedLike(file: File, pieces: Template): Callee {
    if (pieces.length === 1) return this.installedAs(file, at(pieces, 0), this.groups.named(at(pieces, 0)).length > 0);
    const sites = this.programs.companionsOf(file).flatMap((circle) => this.installingIn(circle));
    const mayFit = (template: Template): boolean => {
      const { pieces: installed } = splitName(template);
      return installed.length > 1 || fits(pieces, at(installed, 0));
    };
    return this.condensed(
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
    return this.condensed(indexes.split(',').map((index) => this.installedBy(at(installers, Number(index)).site)));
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
    // A name that has no sub goes to an AUTOLOAD.
    const autoloads = names.flatMap((name) =>
      name.length > 1 ? [] : this.values.autoloadsOf(splitName(name, site.facts.package).package),
    );
    const guessed = (subs: readonly Sub[]): Group[] => this.groups.guessedFrom(file, subs);
    const named = shapes.flatMap((pieces) =>
      isAnyName(pieces)
        ? isOpen
          ? guessed(this.groups.allNamed())
          : []
        : this.groups.seenFrom(file, this.values.fitting(pieces)),
    );
    return mergeCallees([
      ...made.map((call) => this.withAliases(at(file.calls, call))),
      {
        groups: [
          ...named,
          ...this.groups.seenFrom(file, autoloads, { isGuess: true }),
          ...(isOpen ? guessed(this.values.escaping()) : []),
        ],
        external: false,
        isUnknown: Boolean(isOpen),
      },
    ]);
  }

  /** `\&name` where that name is itself given a sub through its glob. */
  withAliases(maker: Site): Callee {
    const makers = new Set([maker]);
    const guesses: Group[] = [];
    for (const { facts } of makers) {
      const name = facts.kind === 'reference' ? at(splitName([facts.name ?? '']).pieces, 0) : undefined;
      for (const { site } of name === undefined ? [] : this.installers(name)) {
        const { file } = site.sub;
        if (isMaker(site)) makers.add(site);
        else if (this.programs.together(file, maker.sub.file) && !this.trust.covers(file, site.facts.start))
          guesses.push(...this.groups.guessedFrom(file, this.values.escaping()));
      }
    }
    const guessed = guesses.length > 0 ? { groups: guesses, external: false } : NOTHING;
    return mergeCallees([...[...makers].map((site) => this.values.madeBy(site)), guessed]);
  }

  private readonly installedByChance = query((site: Site): Callee => {
    if (this.trust.covers(site.sub.file, site.facts.start)) return NOTHING;
    // A sub that is only moved from one name to another is no new code.
    const own = [
      ...this.installedBy(site).groups.filter(({ isGuess }) => !isGuess),
      ...(site.facts.targets?.anyReference ? [...this.handedTo(site), ...this.closuresBeside(site.sub.file)] : []),
    ];
    const kind: GroupKind = { isGuess: true, doubt: doubtAt(site) };
    const groups = own.flatMap(({ subs }) => this.groups.of(subs, kind));
    return groups.length > 0 ? { groups, external: false } : NOTHING;
  });
}
