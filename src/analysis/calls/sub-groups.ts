/** The subs of a project, gathered into the groups that calls lead to. */
import { append, at, groupBy, lazy, memoize } from '../collections.js';
import type { ComputedName } from '../facts.js';
import { matchesName } from '../file/computed-names.js';
import { isAnyName } from '../file/tracer.js';
import type { File, Group, Sub } from '../code.js';
import type { Programs } from '../programs/programs.js';

export const qualifiedName = ({ facts }: Sub): string => `${facts.package}::${facts.name ?? ''}`;

export function fill(group: Group, subs: Iterable<Sub>): Group {
  for (const sub of subs) {
    group.subs.push(sub);
    sub.groups.push(group);
  }
  return group;
}

export const groupOf = (subs: Iterable<Sub>, name?: string): Group => fill({ name, subs: [], sites: [] }, subs);

const runsWhenCompiled = ({ routines }: File): Sub[] =>
  routines.filter(({ facts }) => facts.kind === 'file' || facts.name === 'BEGIN');

export class SubGroups {
  readonly subs: Sub[];
  readonly named: Map<string, Sub[]>;
  readonly qualified = new Map<string, Sub[]>();
  readonly byPackage = new Map<string, Sub[]>();

  constructor(
    private readonly files: readonly File[],
    private readonly programs: Programs,
  ) {
    this.subs = files.flatMap((file) => file.routines);
    const named = this.subs.filter(({ facts }) => facts.kind === 'named');
    this.named = groupBy(named, ({ facts }) => facts.name ?? '');
    for (const sub of named) {
      for (const owner of programs.loadingPackages.packagesOf(sub.file, sub.facts.package)) {
        append(this.qualified, `${owner}::${sub.facts.name ?? ''}`, sub);
        append(this.byPackage, owner, sub);
      }
    }
  }

  readonly namesakes = memoize((name: string): Group => groupOf(this.named.get(name) ?? [], name));
  readonly autoloads = lazy((): Group => groupOf(this.named.get('AUTOLOAD') ?? []));
  readonly inPackage = memoize((name: string): Group => groupOf(this.byPackage.get(name) ?? []));
  readonly formats = lazy((): Group => groupOf(this.subs.filter(({ facts }) => facts.kind === 'format')));

  readonly methods = lazy((): Group =>
    groupOf(
      this.subs.filter(
        ({ facts, file }) =>
          facts.kind === 'named' &&
          (facts.package !== 'main' ||
            file.facts.classes.includes('main') ||
            this.programs.loadingPackages.isGuest(file)),
      ),
    ),
  );

  /** What runs in the files that a computed path may name. */
  readonly loadable = lazy((): Group => {
    const files = this.files.filter(
      (file) => this.programs.isLibrary(file) || !(file.text.startsWith('#!') || file.path.endsWith('.t')),
    );
    return groupOf(files.flatMap(runsWhenCompiled));
  });

  /** What loading a file runs: its own code, and that of the modules which it uses. */
  readonly runOnLoad = memoize((file: File): Group => {
    const files = new Set([file]);
    for (const loader of files)
      for (const { target, atRunTime } of loader.facts.loads)
        if (!atRunTime) for (const used of this.programs.resolve(loader, target)) files.add(used);
    const imports = (this.named.get('import') ?? []).filter((sub) => sub.file !== file && files.has(sub.file));
    return groupOf([...[...files].flatMap(runsWhenCompiled), ...imports]);
  });

  /** All libraries see the same subs, but a script does not see those of other scripts. */
  seenFrom(file: File, group: Group): Group[] {
    return this.programs.isLibrary(file) ? [group] : this.divided(group)(file);
  }

  private readonly divided = memoize((group: Group) => {
    const inScripts = group.subs.filter((sub) => !this.programs.isLibrary(sub.file));
    if (inScripts.length === 0) return (): Group[] => [group];
    const inLibraries = groupOf(
      group.subs.filter((sub) => this.programs.isLibrary(sub.file)),
      group.name,
    );
    const byScript = groupBy(inScripts, (sub) => sub.file);
    return memoize((file: File): Group[] => [
      groupOf(
        [...byScript].flatMap(([script, subs]) => (this.programs.together(file, script) ? subs : [])),
        group.name,
      ),
      inLibraries,
    ]);
  });

  /** Subs that a string eval or a computed name can reach. */
  reachedByName(): Set<Sub> {
    const reached = new Set<Sub>();
    const patterns = new Map<string, ComputedName>();
    const words = new Set<string>();
    for (const file of this.files) {
      const { facts } = file;
      for (const word of Object.keys(facts.hiddenWords)) words.add(word);
      for (const name of facts.computedNames) {
        if (name.of !== 'sub' && name.of !== 'method') continue;
        if (name.pieces.length === 1) words.add(at(name.pieces, 0));
        else if (!isAnyName(name.pieces)) patterns.set(name.pieces.join('\0'), name);
        else if (name.package !== undefined)
          for (const owner of this.programs.loadingPackages.packagesOf(file, name.package))
            this.byPackage.get(owner)?.forEach((sub) => reached.add(sub));
      }
    }
    const computed = [...patterns.values()];
    for (const [name, subs] of this.named) {
      if (words.has(name) || computed.some((pattern) => matchesName(pattern, name)))
        subs.forEach((sub) => reached.add(sub));
    }
    return reached;
  }
}
