/** Which files can end up in one perl process. Two scripts that each define `usage` have nothing to do with each other. */
import { at, memoize } from '../collections.js';
import type { Doubt, File } from '../code.js';
import type { Load } from '../facts.js';
import { query, queryByName, sameItems, singleQuery } from '../queries.js';
import type { Files } from './files.js';
import { LoadingPackages } from './loading-packages.js';
import { Loads, RANKS } from './loads.js';
import { doubtAt, type Trust } from './trust.js';

/** Some files, by path. Equal circles are one object, so that work on them is shared. */
export type Circle = ReadonlySet<string>;

function closure(start: Iterable<File>, next: (file: File) => readonly File[]): Set<File> {
  const files = new Set(start);
  for (const file of files) for (const other of next(file)) files.add(other);
  return files;
}

const pathsOf = (files: Iterable<File>): string[] => Array.from(files, ({ path }) => path);

export class Programs extends Loads {
  readonly loadingPackages: LoadingPackages;

  constructor(
    private readonly files: Files,
    private readonly trust: Trust,
  ) {
    super(files);
    this.loadingPackages = new LoadingPackages(files, this);
  }

  /** The files that can share a process with this one. No file is in two of the circles. */
  readonly companionsOf = query((file: File): Circle[] => {
    const isLibrary = this.isLibrary(file);
    const shared = this.sharedCircle(
      `${this.reachOf(file)} ${this.rankOf(file)} ${Number(isLibrary)} ${Number(this.isUsableByAll(file))}`,
    );
    const named = isLibrary ? this.loadersAbove(file) : this.loadedBy(file);
    const rest = [...named].filter((path) => path !== file.path && !shared.has(path));
    return [shared, this.circleOf(rest), this.circleOf(shared.has(file.path) ? [] : [file.path])].filter(
      ({ size }) => size > 0,
    );
  }, sameItems);

  together(one: File, other: File): boolean {
    return one === other || this.companionsOf(one).some((circle) => circle.has(other.path));
  }

  /** Whether it is the same file, or one that a `use`, `require` or `do` in it names. */
  loadsByName(loader: File, other: File): boolean {
    return loader === other || this.namedBy(loader).includes(other);
  }

  mayLoad(loader: File, other: File): boolean {
    return this.loadedBy(loader).has(other.path) || this.reachOf(loader) >= this.rankOf(other);
  }

  /** Whether some file is seen to load both, by name and at any depth. */
  areLoadedTogether(one: File, other: File): boolean {
    return this.loadedWith(one).has(other.path);
  }

  /** A load of an unknown file, not vouched for, that may bring `other` into a program of `file`. */
  doubtOfLoading(file: File, other: File): Doubt | undefined {
    return this.doubtOfRank(file, this.rankOf(other));
  }

  doubtOfLoadingLibrary(file: File): Doubt | undefined {
    return this.doubtOfRank(file, RANKS.library);
  }

  private doubtOfRank(file: File, rank: number): Doubt | undefined {
    const own = this.openLoadsIn(this.loadedBy(file))(rank);
    return own ?? (this.isLibrary(file) ? this.openLoadsIn(this.loadedWith(file))(rank) : undefined);
  }

  /** For two files that meet only if a computed path names a script: that load. */
  doubtBetween(one: File, other: File): Doubt | undefined {
    if (Math.max(this.rankOf(one), this.rankOf(other)) !== RANKS.file) return undefined;
    if (this.loadedBy(one).has(other.path) || this.loadedBy(other).has(one.path)) return undefined;
    const [script, rest] = this.rankOf(other) === RANKS.file ? [other, one] : [one, other];
    return this.reachOf(script) >= this.rankOf(rest) && this.rankOf(rest) < RANKS.file
      ? undefined
      : (this.doubtOfLoading(rest, script) ?? this.doubtOfLoading(script, rest));
  }

  /** Whether the file, or one that it loads, uses a module or C code of which nothing is known. */
  readonly meetsUnknownModule = query((file: File): boolean => this.hasUnknownModule(this.loadedBy(file)));

  /** Whether a file that is seen to be loaded with this one overloads operators. */
  overloadsWith(file: File): boolean {
    return this.overloadsIn(this.loadedWith(file));
  }

  readonly overloadsIn = query((circle: Circle): boolean =>
    this.filesIn(circle).some(({ facts }) => facts.loads.some(({ target }) => target === 'overload.pm')),
  );

  readonly filesIn = query((circle: Circle): File[] => {
    const byPath = this.byPath();
    return [...circle].flatMap((path) => byPath.get(path) ?? []);
  }, sameItems);

  private readonly byPath = singleQuery(() => new Map(this.files.all().map((file) => [file.path, file])));

  private readonly interned = memoize((key: string): Circle => new Set(key === '' ? [] : key.split('\0')));

  private circleOf(paths: string[]): Circle {
    return this.interned(paths.sort().join('\0'));
  }

  /** The file and all that it loads by name, at any depth. */
  readonly loadedBy = query((file: File): Circle => this.circleOf(pathsOf(closure([file], this.namedBy))));

  private readonly loadersAbove = query((file: File): Circle =>
    this.circleOf(pathsOf(closure([file], (each) => this.loadersOf(each)))),
  );

  /** Every file that is seen to be in one program with this one. */
  loadedWith(file: File): Circle {
    return this.withLoaded(this.loadersAbove(file));
  }

  private readonly withLoaded = query((circle: Circle): Circle =>
    this.circleOf(pathsOf(closure(this.filesIn(circle), this.namedBy))),
  );

  private readonly hasUnknownModule = query((circle: Circle) =>
    this.filesIn(circle).some((file) => this.usesUnknownModule(file) || this.hasCompiledCode(file)),
  );

  private rankOfLoad(file: File, { anyOf, target }: Load): number {
    return anyOf ? RANKS[anyOf] : this.isAmbiguous(file, target) ? RANKS.library : 0;
  }

  private isVouched(file: File, { call }: Load): boolean {
    return call !== undefined && this.trust.covers(file, at(file.facts.calls, call).start);
  }

  private readonly openLoadsIn = query((circle: Circle) =>
    queryByName((rank: number): Doubt | undefined => {
      for (const file of this.filesIn(circle)) {
        const load = file.facts.loads.find(
          (each) =>
            each.call !== undefined &&
            !each.isUnseen &&
            this.rankOfLoad(file, each) >= rank &&
            !this.isVouched(file, each),
        );
        if (load) return doubtAt(at(file.calls, load.call ?? 0));
      }
      return undefined;
    }),
  );

  /**
   * The highest rank of file that its own loads of unknown targets can reach. A module from elsewhere may be a framework,
   * which loads modules. A load that is vouched for still brings in libraries, whose subs the program may call.
   */
  private readonly ownReachOf = query((file: File): number => {
    const rankOf = (load: Load): number =>
      Math.min(this.rankOfLoad(file, load), this.isVouched(file, load) ? RANKS.library : RANKS.file);
    return file.facts.loads.reduce(
      (most, load) => Math.max(most, rankOf(load)),
      this.usesUnknownModule(file) ? RANKS.module : 0,
    );
  });

  private readonly reachIn = query((circle: Circle): number =>
    this.filesIn(circle).reduce((most, file) => Math.max(most, this.ownReachOf(file)), 0),
  );

  /** The same for the file with all that it loads, by name or not. */
  readonly reachOf = query((file: File): number => {
    const direct = this.reachIn(this.loadedBy(file));
    return direct === 0 ? 0 : this.reachBeyond(direct);
  });

  private readonly reachBeyond = queryByName((rank: number): number => {
    const loadable = this.files.all().filter((file) => this.rankOf(file) <= rank);
    const further = loadable.reduce((most, file) => Math.max(most, this.reachIn(this.loadedBy(file))), rank);
    return further > rank ? this.reachBeyond(further) : rank;
  });

  /** Some program outside the project must load it, and could be built on any of the project's scripts. */
  private readonly isUsableByAll = query(
    (file: File): boolean => this.isStray(file) && (this.isModule(file) || !this.hasOpenScript()),
  );

  private readonly hasOpenScript = singleQuery(() =>
    this.files.all().some((file) => !this.isLibrary(file) && this.reachOf(file) >= RANKS.library),
  );

  /** The companions that follow from a file's kind alone. */
  private readonly sharedCircle = queryByName((kind: string): Circle => {
    const [reach = 0, rank = 0, isLibrary, isUsableByAll] = kind.split(' ').map(Number);
    const isCompanion = (other: File): boolean =>
      Boolean(isUsableByAll) ||
      this.isUsableByAll(other) ||
      (Boolean(isLibrary) && this.isLibrary(other)) ||
      this.rankOf(other) <= reach ||
      this.reachOf(other) >= rank;
    return this.circleOf(pathsOf(closure(this.files.all().filter(isCompanion), this.namedBy)));
  });
}
