/** The subs of a project, and the groups of them that calls lead to. */
import { at, memoizeWeakly } from '../collections.js';
import { Group, type File, type GroupKind, type Sub } from '../code.js';
import type { Files } from '../programs/files.js';
import type { Circle, Programs } from '../programs/programs.js';
import { sameItems } from '../queries.js';

/** A longer list is divided among circles once, rather than filtered for each file. */
const FEW = 12;

const keyOf = ({ name = '', isOfMethods, isGuess, doubt }: GroupKind): string =>
  `${name} ${isOfMethods ? '>' : ''}${isGuess ? '?' : ''}${doubt ? `${at(doubt.file.routines, 0).serial}:${doubt.start}` : ''}`;

const setOf = memoizeWeakly((subs: readonly Sub[]): ReadonlySet<Sub> => new Set(subs));

/** The same few long lists are compared again and again. */
const holds = memoizeWeakly((outer: ReadonlySet<Sub>) =>
  memoizeWeakly((inner: ReadonlySet<Sub>): boolean => {
    for (const sub of inner) if (!outer.has(sub)) return false;
    return true;
  }),
);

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
      this.files.sweep(list.groups, ({ doubt }) => (doubt ? [doubt] : []));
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

  /**
   * Fewer groups that lead to the same subs, for groups without names. A guess adds nothing to the guesses before it if
   * they hold all its subs. When those are vouched for they go, and it takes their place.
   */
  condensed(groups: Group[]): Group[] {
    if (groups.length <= FEW) return groups;
    const certain = new Set(groups.flatMap(({ subs, isGuess }) => (isGuess ? [] : subs)));
    const lists = new Set<readonly Sub[]>();
    const kept: ReadonlySet<Sub>[] = [];
    const addsAny = ({ subs }: Group): boolean => {
      if (lists.has(subs)) return false;
      lists.add(subs);
      const own = setOf(subs);
      if (kept.some((other) => holds(other)(own)) || subs.every((sub) => kept.some((other) => other.has(sub))))
        return false;
      kept.push(own);
      return true;
    };
    return [...this.of([...certain]), ...groups.filter((group) => group.isGuess && addsAny(group))];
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
