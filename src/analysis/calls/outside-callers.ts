/** Who can call a sub apart from the plain calls that the project shows. */
import { CALLED_BY_PERL } from '../../perl/known-functions.js';
import { append, firstOf, lazy, memoize, own } from '../collections.js';
import type { ComputedName } from '../facts.js';
import { matchesName } from '../file/computed-names.js';
import { isAnyName } from '../file/tracer.js';
import type { CallGraph } from './call-graph.js';
import { methodCallsOf, type File, type Site, type Sub } from '../code.js';
import type { Programs } from '../programs/programs.js';

export interface Mention {
  file: File;
  start: number;
}

export interface ComputedUse {
  file: File;
  name: ComputedName;
}

type WordTable = 'quotedNames' | 'quotedCalls' | 'hiddenWords';

export class Boundaries {
  constructor(
    private readonly files: readonly File[],
    private readonly graph: CallGraph,
    private readonly programs: Programs,
    private readonly closedWorld: boolean,
  ) {}

  /** Whether code outside the project may use the names of this package. */
  isPublicPackage(file: File, name: string): boolean {
    if (this.closedWorld) return false;
    const { programs } = this;
    const isOwn = name !== 'main' || programs.loadingPackages.isGuest(file);
    return programs.isModule(file) || programs.isStray(file) || (isOwn && programs.isLibrary(file));
  }

  isPublic({ file, facts }: Sub): boolean {
    const { kind, name = '' } = facts;
    if (kind !== 'named' || !this.isPublicPackage(file, facts.package)) return false;
    return !name.startsWith('_') || (own(file.facts.exports, name) ?? own(file.facts.quotedNames, name)) !== undefined;
  }

  /** Whether a method call in the project may reach the sub. */
  methodCallOf(sub: Sub): Mention | undefined {
    const { file } = sub;
    const mayBeAnyObject = this.mayBeMethod(sub);
    const isOnMain = ({ facts: { start }, sub: { file: from } }: Site): boolean =>
      (/^(\w+\s+)?(['"]?(main|::)\b|__PACKAGE__)/.test(from.text.slice(start, start + 60)) ||
        own(from.facts.quotedNames, 'main') !== undefined) &&
      this.programs.together(file, from);
    return firstOf(methodCallsOf(sub), (site) =>
      mayBeAnyObject || isOnMain(site) ? { file: site.sub.file, start: site.facts.start } : undefined,
    );
  }

  private mayBeMethod({ file, facts }: Sub): boolean {
    return facts.package !== 'main' || this.classes().has('main') || this.programs.loadingPackages.isGuest(file);
  }

  isInClass({ facts }: Sub): boolean {
    return this.classes().has(facts.package);
  }

  isCalledByPerl({ facts: { kind, name = '' } }: Sub): boolean {
    return kind === 'named' && CALLED_BY_PERL.test(name);
  }

  /** Whether the sub may run at a time that no call in the project accounts for. */
  isEntry(sub: Sub): boolean {
    const { kind, name = '', package: owner } = sub.facts;
    if (kind !== 'named') return kind !== 'file';
    if (this.isPublic(sub) || this.isCalledByPerl(sub) || sub.groups.includes(this.graph.escaping)) return true;
    if (this.isInClass(sub) && owner !== 'main' && !name.startsWith('_')) return true;
    return this.mention('quotedNames', name, sub.file) !== undefined;
  }

  /** The first place, in a file that can share a process with `near`, where the table has the word. */
  mention(table: WordTable, word: string, near: File): Mention | undefined {
    const file = this.filesWith(table)
      .get(word)
      ?.find((other) => this.programs.together(near, other));
    return file && { file, start: own(file.facts[table], word) ?? 0 };
  }

  /** A name made at run time that could be this sub's. */
  computedNameOf(sub: Sub): (Mention & { isAnyName: boolean }) | undefined {
    const { name = '', package: owner } = sub.facts;
    const isMethodLike = this.mayBeMethod(sub);
    const mayName = ({ file, name: computed }: ComputedUse): boolean =>
      matchesName(computed, name) &&
      (computed.package !== undefined || computed.of !== 'method' || isMethodLike) &&
      this.programs.together(sub.file, file);
    const use = firstOf(this.programs.loadingPackages.packagesOf(sub.file, owner), (each) =>
      this.computedSubsIn(each).find(mayName),
    );
    return use && { file: use.file, start: use.name.start, isAnyName: isAnyName(use.name.pieces) };
  }

  /** Whether code that can share a process with the file evaluates a string that could be anything. */
  readonly evaluatesAnything = memoize((near: File): boolean =>
    this.files.some(
      (file) => file.facts.computedNames.some(({ of }) => of === 'code') && this.programs.together(near, file),
    ),
  );

  /** Each `do` or `require` of a path that the project does not hold, such as a configuration file or an old library. */
  readonly outsideLoads = lazy((): Site[] =>
    this.graph.sites.filter(
      ({ facts: { kind, name }, sub }) =>
        kind === 'load' && !name?.endsWith('.pm') && this.programs.resolve(sub.file, name).length === 0,
    ),
  );

  /** The computed names that may be looked up in a package. */
  readonly computedIn = memoize((owner: string): ComputedUse[] => [
    ...(this.computedByPackage().get(owner) ?? []),
    ...(this.computedByPackage().get(undefined) ?? []),
  ]);

  /** Those that may be of a sub. The ones that say something about the name come first. */
  private readonly computedSubsIn = memoize((owner: string): ComputedUse[] =>
    this.computedIn(owner)
      .filter(({ name }) => name.of !== 'variable')
      .sort((left, right) => Number(isAnyName(left.name.pieces)) - Number(isAnyName(right.name.pieces))),
  );

  private readonly computedByPackage = lazy(() => {
    const uses = new Map<string | undefined, ComputedUse[]>();
    for (const file of this.files) {
      for (const name of file.facts.computedNames) {
        const owners =
          name.package === undefined ? [undefined] : this.programs.loadingPackages.packagesOf(file, name.package);
        for (const owner of owners) append(uses, owner, { file, name });
      }
    }
    return uses;
  });

  private readonly classes = lazy(() => new Set(this.files.flatMap(({ facts }) => facts.classes)));

  private readonly filesWith = memoize((table: WordTable): Map<string, File[]> => {
    const files = new Map<string, File[]>();
    for (const file of this.files) for (const word of Object.keys(file.facts[table])) append(files, word, file);
    return files;
  });
}
