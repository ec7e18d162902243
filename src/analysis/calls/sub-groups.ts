/** The subs of a project, and the groups of them that calls lead to. */
import { at, memoizeWeakly } from '../collections.js';
import { Group, type Doubt, type File, type GroupKind, type Sub } from '../code.js';
import type { Files } from '../programs/files.js';
import type { Circle, Programs } from '../programs/programs.js';
import { sameItems } from '../queries.js';

/** A longer list is divided among circles once, rather than filtered for each file. */
const FEW = 12;

const serialsOf = (groups: readonly Group[]): string => groups.map(({ serial }) => serial).join();

const keyOf = ({ name = '', isOfMethods, isGuess, doubt, parts }: GroupKind): string =>
  parts
    ? serialsOf(parts)
    : `${name} ${isOfMethods ? '>' : ''}${isGuess ? '?' : ''}${doubt ? `${at(doubt.file.routines, 0).serial}:${doubt.start}` : ''}`;

/** A group of more subs is shared by many kinds of call, and costs more to copy than to link to. */
const MANY = 300;

const doubtsOf = (group: Group): Doubt[] => (group.parts ?? [group]).flatMap(({ doubt }) => doubt ?? []);

/** Some subs, and their groups of each kind. */
interface List {
  subs: readonly Sub[];
  groups: Map<string, Group>;
}

export class SubGroups {
  readonly named;
  readonly allNamed;
  readonly formats;
  private readonly byFirstSub = memoizeWeakly((_: Sub) => new Map<string, List>());
  private readonly lists = new WeakMap<readonly Sub[], List>();
  private readonly byList = memoizeWeakly((_: readonly Sub[]) =>
    memoizeWeakly((_: Circle) => new Map<string, Group[]>()),
  );

  constructor(
    private readonly files: Files,
    private readonly programs: Programs,
  ) {
    const namedIn = ({ routines }: File): Sub[] => routines.filter(({ facts }) => facts.kind === 'named');
    this.named = files.index<Sub>((file, add) => namedIn(file).forEach((sub) => add(sub.facts.name ?? '', sub)));
    this.allNamed = files.list(namedIn);
    this.formats = files.list(({ routines }) => routines.filter(({ facts }) => facts.kind === 'format'));
  }

  /** The group of just these subs, or none if there are none. The same subs always give the same object. */
  of(subs: readonly Sub[], kind: GroupKind = {}): Group[] {
    if (subs.length === 0) return [];
    const list = this.lists.get(subs) ?? this.listOf(subs);
    const key = keyOf(kind);
    let group = list.groups.get(key);
    if (!group) {
      this.files.sweep(list.groups, doubtsOf);
      list.groups.set(key, (group = new Group(list.subs, kind)));
    }
    return [group];
  }

  private listOf(subs: readonly Sub[]): List {
    const lists = this.byFirstSub(at(subs, 0));
    let hash = 0;
    for (const { serial } of subs) hash = (Math.imul(hash, 31) + serial) | 0;
    for (let key = `${hash}`; ; key += '+') {
      let list = lists.get(key);
      if (!list) {
        this.files.sweep(lists, (old) => old.subs);
        lists.set(key, (list = { subs, groups: new Map() }));
      }
      if (!sameItems(list.subs, subs)) continue;
      if (subs.length > FEW) this.lists.set(subs, list);
      return list;
    }
  }

  /** Those of the subs that can share a process with the file. A long list should be the answer of a query. */
  seenFrom(file: File, subs: readonly Sub[], kind: GroupKind = {}): Group[] {
    if (subs.length <= FEW)
      return this.of(
        subs.filter((sub) => this.programs.together(file, sub.file)),
        kind,
      );
    const key = keyOf(kind);
    return this.programs.companionsOf(file).flatMap((circle) => {
      const known = this.byList(subs)(circle);
      let groups = known.get(key);
      if (!groups)
        known.set(
          key,
          (groups = this.of(
            subs.filter((sub) => circle.has(sub.file.path)),
            kind,
          )),
        );
      return groups;
    });
  }

  /**
   * The same, as guesses. A sub in a file that is not seen to be loaded with this one takes a second unknown: the load
   * that brings it in. A module can also come from a user of the library, outside the project.
   */
  guessedFrom(file: File, subs: readonly Sub[]): Group[] {
    const { programs } = this;
    const near = programs.loadedWith(file);
    const mayLoadMore = programs.doubtOfLoadingLibrary(file) !== undefined;
    return [
      ...this.within(subs)(near),
      ...(programs.reachOf(file) > 0 || programs.isModule(file)
        ? this.seenFrom(file, this.inModules(subs), { isGuess: true })
        : []),
      ...(mayLoadMore ? this.seenFrom(file, subs, { isGuess: true }) : []),
    ];
  }

  /** Fewer groups that lead to the same subs, for groups without names. Without this, each call would link to dozens. */
  condensed(groups: Group[]): Group[] {
    if (groups.length < 2) return groups;
    const subsOf = (parts: readonly Group[]): Sub[] => [...new Set(parts.flatMap(({ subs }) => subs))];
    const isKept = ({ name, isGuess, doubt, subs }: Group): boolean =>
      name !== undefined || subs.length > MANY || (isGuess === true && !doubt);
    // A second guess at the same subs takes the place of the first when that is vouched for.
    const lists = new Set<readonly Sub[]>();
    const distinct = groups.filter(
      ({ isGuess, name, subs }) => !isGuess || name !== undefined || (!lists.has(subs) && lists.add(subs)),
    );
    const certain = distinct.filter((group) => !isKept(group) && !group.isGuess);
    const guesses = distinct.filter((group) => !isKept(group) && group.isGuess);
    const parts = [...new Set(guesses.flatMap((group) => group.parts ?? group))];
    return [
      ...this.of(subsOf(certain)),
      ...(guesses.length < 2 ? guesses : this.of(subsOf(guesses), { isGuess: true, doubt: parts[0]?.doubt, parts })),
      ...distinct.filter(isKept),
    ];
  }

  private readonly within = memoizeWeakly((subs: readonly Sub[]) =>
    memoizeWeakly((circle: Circle) =>
      this.of(
        subs.filter(({ file }) => circle.has(file.path)),
        { isGuess: true },
      ),
    ),
  );

  private readonly inModules = memoizeWeakly((subs: readonly Sub[]) =>
    subs.filter(({ file }) => this.programs.isModule(file)),
  );

  /** Whether the sub may be in one of the packages. */
  isIn({ file, facts }: Sub, owners: readonly string[]): boolean {
    return (
      owners.includes(facts.package) ||
      (facts.package === 'main' &&
        this.programs.loadingPackages.packagesOf(file, 'main').some((each) => owners.includes(each)))
    );
  }
}
