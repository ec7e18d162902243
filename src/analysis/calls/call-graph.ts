/** Links every call to the subs that it may reach. What the user has vouched for gets no guessed links. */
import { at } from '../collections.js';
import type { Callee, File, Group, Links, Site, Sub } from '../code.js';
import { shortName } from '../file/shapes.js';
import type { Files } from '../programs/files.js';
import type { Imports } from '../programs/imports.js';
import { RANKS } from '../programs/loads.js';
import type { Packages } from '../programs/packages.js';
import type { Programs } from '../programs/programs.js';
import type { Trust } from '../programs/trust.js';
import { query, queryByName, sameItems, singleQuery } from '../queries.js';
import { mergeCallees } from './callees.js';
import { Functions, NOTHING } from './functions.js';
import { Methods } from './methods.js';
import { References } from './references.js';
import { SubGroups } from './sub-groups.js';

export type Bundle = readonly [Group, ...Group[]];

/** The links, backwards. The lists go by `slot`. */
export interface Callers {
  nodes: readonly (Sub | Group)[];
  /** A sub's groups. Those with the same subs are bundled, so that a search passes them all at once. */
  bundlesOf: readonly (readonly Bundle[])[];
  sitesOf: readonly (readonly Site[])[];
}

const NONE: readonly never[] = [];
const NO_GROUPS: readonly Group[] = [];

const CALLED_BY_USE = ['import', 'unimport', 'VERSION', 'export_fail'];

const runsWhenCompiled = ({ routines }: File): Sub[] =>
  routines.filter(({ facts }) => facts.kind === 'file' || facts.name === 'BEGIN' || facts.name === 'UNITCHECK');

/** No glob that is assigned later can change what such a call gives. */
const isInlinedAt = ({ sub, facts }: Site, callee: Sub | undefined): boolean =>
  callee?.facts.isInlined === true &&
  callee.file === sub.file &&
  callee.facts.end <= facts.start &&
  !facts.ampersand &&
  (facts.form === 'bare' || facts.form === 'parens');

export class CallGraph implements Links {
  readonly groups: SubGroups;
  readonly references: References;
  private readonly functions: Functions;
  private readonly methods: Methods;

  constructor(
    readonly files: Files,
    private readonly programs: Programs,
    readonly packages: Packages,
    imports: Imports,
    private readonly trust: Trust,
  ) {
    this.groups = new SubGroups(files, programs);
    this.functions = new Functions(files, programs, packages, imports, trust, this.groups);
    this.references = new References(files, programs, packages, trust, this.groups, this.functions);
    this.methods = new Methods(files, programs, packages, this.groups, this.references, this.functions.autoloads);
  }

  calleesIn(file: File): Callee[] {
    const known = new Map<string, Callee>();
    const once = (key: string, resolve: () => Callee): Callee => {
      let callee = known.get(key);
      if (!callee) known.set(key, (callee = resolve()));
      return callee;
    };
    return file.calls.map((site) => {
      const { kind, name = '', package: owner, form, args } = site.facts;
      if (kind === 'method') {
        const lookups = this.methods.lookupsOf(site);
        return once(`->${name} ${lookups ? JSON.stringify(lookups) : ''}`, () =>
          this.withFormats(file, this.methods.named(file, site.facts, lookups)),
        );
      }
      if (kind !== 'function') return this.calleeOf(site);
      const callee = once(`${owner} ${name}`, () => this.withFormats(file, this.functionNamed(file, owner, name)));
      if (isInlinedAt(site, callee.only))
        return {
          groups: callee.groups.filter((group) => group.name !== undefined),
          external: false,
          only: callee.only,
        };
      // A word that perl does not know as a sub when it compiles it is a string, a handle or a class.
      return callee.isUndefined && (form === 'probe' || (form === 'bare' && args.length === 0)) ? NOTHING : callee;
    });
  }

  readonly callers = singleQuery((): Callers => {
    const files = this.files.all();
    const callees = files.map((file) => file.callees());
    const nodes: (Sub | Group)[] = files.flatMap(({ routines }) => routines);
    const bundlesOf = nodes.map((sub, slot): Bundle[] => ((sub.slot = slot), []));
    const bundles = new Map<readonly Sub[], [Group, ...Group[]]>();
    const sitesOf: Site[][] = new Array<Site[]>(nodes.length).fill([]);
    const enter = (group: Group): void => {
      group.slot = nodes.push(group) - 1;
      sitesOf.push([]);
      if (bundles.get(group.subs)?.push(group)) return;
      const bundle: [Group] = [group];
      bundles.set(group.subs, bundle);
      for (const { slot } of group.subs) at(bundlesOf, slot).push(bundle);
    };
    files.forEach(({ calls }, index) => {
      for (const site of calls) {
        for (const group of at(at(callees, index), site.index).groups) {
          if (nodes[group.slot] !== group) enter(group);
          at(sitesOf, group.slot).push(site);
        }
      }
    });
    return { nodes, bundlesOf, sitesOf };
  });

  readonly groupsOf = query(
    (sub: Sub) => {
      const { nodes, bundlesOf } = this.callers();
      return nodes[sub.slot] === sub ? NO_GROUPS.concat(...at(bundlesOf, sub.slot)) : NO_GROUPS;
    },
    sameItems<Group>,
  );

  readonly sitesOf = query(
    (group: Group) => {
      const { nodes, sitesOf } = this.callers();
      return nodes[group.slot] === group ? at(sitesOf, group.slot) : NONE;
    },
    sameItems<Site>,
  );

  /** Subs by their short names. */
  readonly named = {
    get: (name: string): readonly Sub[] => this.groups.named(name),
    has: (name: string): boolean => this.groups.named(name).length > 0,
  };

  /** The full names that `use constant` declares. */
  readonly constants = { has: (name: string): boolean => this.functions.constants(shortName(name)).includes(name) };

  /** The definitions that can take the place of this one, and itself. */
  definitionsOf({ file, facts }: Sub): Sub[] {
    const { groups } = this.functions.resolve(file, facts.package, facts.name ?? '');
    return groups.flatMap(({ name, subs }) => (name === undefined ? [] : subs));
  }

  private functionNamed(file: File, owner: string, written: string): Callee {
    const callee = this.functions.resolve(file, owner, written);
    const name = shortName(written);
    const isDefined =
      callee === NOTHING || !callee.isUnknown || callee.groups.some((group) => group.name !== undefined);
    const owners = name === written ? new Set(this.programs.loadingPackages.packagesOf(file, owner)) : undefined;
    const installed = this.references.installed.installedAs(file, name, isDefined, owners, false);
    if (installed === NOTHING) return callee;
    const isChance = installed.groups.length > 0 && installed.groups.every(({ isGuess }) => isGuess) && isDefined;
    // A glob of this very name explains it. One of a computed name may not.
    const isExplained = callee.isUndefined === true && this.references.installed.isInstalled(name);
    const merged = mergeCallees([isExplained ? NOTHING : callee, installed]);
    return {
      ...merged,
      only: isChance && !this.references.installed.isInstalled(name) ? callee.only : undefined,
      isUndefined: callee.isUndefined && !isExplained,
    };
  }

  private withFormats(file: File, callee: Callee): Callee {
    if (!callee.library?.runsFormat) return callee;
    return { ...callee, groups: [...callee.groups, ...this.groups.seenFrom(file, this.groups.formats())] };
  }

  private calleeOf(site: Site): Callee {
    const { file } = site.sub;
    const { kind, name, installedAs, handler, package: owner, form } = site.facts;
    switch (kind) {
      case 'closure':
        return this.references.madeBy(site);
      case 'reference':
        return form === 'probe' ? this.references.madeBy(site) : this.functionNamed(file, owner, name ?? '');
      case 'code':
        // Assigning a value to a glob runs nothing. Calls of that name lead to it.
        return installedAs && !handler ? NOTHING : this.references.heldBy(site);
      case 'computed-method':
        return this.references.heldBy(site, (pieces) => this.methods.shaped(site, pieces));
      case 'format':
        return { groups: this.groups.seenFrom(file, this.groups.formats()), external: false };
      case 'load':
        return this.loadedBy(site);
      default:
        // What an eval does is either recorded beside it, or is anything at all.
        return NOTHING;
    }
  }

  private loadedBy({ sub: { file }, facts, index }: Site): Callee {
    const paths = facts.name === undefined ? (facts.targets?.names ?? [['', '']]) : [[facts.name]];
    const anyOf = file.facts.loads.find(({ call, anyOf: kind }) => call === index && kind)?.anyOf ?? 'file';
    const callees = paths.map((path): Callee => {
      const [whole = ''] = path;
      const ending = path.at(-1) ?? '';
      if (path.length === 1) {
        const loaded = this.programs.resolve(file, whole);
        if (this.programs.isAmbiguous(file, whole))
          return this.trust.covers(file, facts.start)
            ? NOTHING
            : { groups: this.groups.of(this.compiledWith(loaded), { isGuess: true }), external: false };
        return {
          groups: loaded.flatMap((each) =>
            this.groups.of(this.runOnLoad(each).filter((sub) => this.isStillToRun(sub, each, file))),
          ),
          external: false,
          isUnknown: loaded.length === 0 && !whole.endsWith('.pm'),
        };
      }
      if (this.trust.covers(file, facts.start)) return NOTHING;
      const subs = this.loadable(`${RANKS[anyOf]}${ending}`);
      return {
        groups: this.groups.seenFrom(file, subs, { isGuess: true }),
        external: false,
        isUnknown: !ending.endsWith('.pm') && anyOf !== 'module',
      };
    });
    return mergeCallees(callees);
  }

  /** What runs in the files of a rank, the first digit of the key, whose paths end in the rest of the key. */
  private readonly loadable = queryByName((key: string): Sub[] => {
    const files = this.files
      .all()
      .filter((file) => this.programs.rankOf(file) <= Number(key[0]) && file.path.endsWith(key.slice(1)));
    return this.compiledWith(files);
  }, sameItems);

  private readonly runOnLoad = query((file: File): Sub[] => this.compiledWith([file]), sameItems);

  /** `use` runs a module once, so not again for a load in that module or in a file that has used it. */
  private isStillToRun(sub: Sub, target: File, loader: File): boolean {
    return sub.file === target || sub.facts.kind === 'named' || !this.filesUsedBy(loader).has(sub.file);
  }

  private readonly filesUsedBy = query(
    (file: File) =>
      new Set(
        this.runOnLoad(file).flatMap((sub) =>
          sub.facts.kind === 'file' && this.programs.isModule(sub.file) ? [sub.file] : [],
        ),
      ),
  );

  /** What loading some files runs: their own code, and that of the modules which they use. */
  private compiledWith(loaded: readonly File[]): Sub[] {
    const files = new Set(loaded);
    const used = new Set<File>();
    for (const loader of files) {
      for (const other of this.usedBy(loader)) {
        files.add(other);
        used.add(other);
      }
    }
    const isOfUsed = ({ file, facts }: Sub): boolean =>
      used.has(file) ||
      [...this.packages.familyOf(facts.package)].some((each) =>
        this.packages.filesOf(each).some((home) => used.has(home)),
      );
    return [
      ...[...files].flatMap(runsWhenCompiled),
      ...CALLED_BY_USE.flatMap((name) => this.groups.named(name)).filter(isOfUsed),
    ];
  }

  private readonly usedBy = query(
    (file: File): File[] =>
      file.facts.loads.flatMap(({ target, atRunTime }) => (atRunTime ? [] : this.programs.resolve(file, target))),
    sameItems,
  );
}
