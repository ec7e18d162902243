/** Who can call a sub apart from the plain calls that the project shows. */
import { CALLED_BY_PERL } from '../../perl/known-functions.js';
import { isCalledByLibrary } from '../../perl/libraries/index.js';
import { at, firstOf, lazy, memoize, memoizeWeakly, own } from '../collections.js';
import { methodCallsOf, type Doubt, type File, type Site, type Sub } from '../code.js';
import type { ComputedName } from '../facts.js';
import { contains } from '../file/shapes.js';
import { fits, isAnyName } from '../file/templates.js';
import type { Circle, Programs } from '../programs/programs.js';
import { doubtAt, doubtIn, type Trust } from '../programs/trust.js';
import { Input, query } from '../queries.js';
import type { CallGraph } from './call-graph.js';

export interface Mention {
  file: File;
  start: number;
  doubt?: Doubt;
}

type WordTable = 'quotedNames' | 'quotedCalls' | 'hiddenWords' | 'sharedNames';

/** A string eval whose text is not known, or code that was not understood. */
export const isUnbounded = ({ facts: { kind, bound } }: Site): boolean =>
  kind === 'opaque' || (kind === 'eval' && !bound);

const quotesPackage = memoizeWeakly(({ text }: File) =>
  memoize((name: string) => new RegExp(`['"]${name}(::)?['"]`).test(text)),
);

export class Boundaries {
  readonly closedWorld = new Input(false);

  constructor(
    private readonly graph: CallGraph,
    private readonly programs: Programs,
    private readonly trust: Trust,
  ) {}

  /** Whether code outside the project may use the names of this package. */
  isPublicPackage(file: File, name: string): boolean {
    if (this.closedWorld.get()) return false;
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
    const mayBeAnyObject = this.graph.references.mayBeMethod(sub);
    const isOnMain = ({ facts: { start }, sub: { file: from } }: Site): boolean =>
      (/^(\w+\s+)?(['"]?(main|::)\b|__PACKAGE__)/.test(from.text.slice(start, start + 60)) ||
        own(from.facts.quotedNames, 'main') !== undefined) &&
      this.programs.together(file, from);
    return firstOf(methodCallsOf(sub), (site) =>
      mayBeAnyObject || isOnMain(site) ? { file: site.sub.file, start: site.facts.start } : undefined,
    );
  }

  isInClass({ facts }: Sub): boolean {
    return this.graph.packages.isClass(facts.package);
  }

  isCalledByPerl({ facts: { kind, name = '' } }: Sub): boolean {
    return kind === 'named' && (CALLED_BY_PERL.test(name) || isCalledByLibrary(name) || this.definesProperty(name));
  }

  /** A pattern with `\p{InName}` calls the sub of that name. */
  definesProperty(name: string): boolean {
    return /^I[ns]/.test(name) && this.propertyUsers()(name).length > 0;
  }

  private readonly propertyUsers = lazy(() =>
    this.graph.files.index<File>((file, add) => {
      for (const [, name = ''] of file.text.matchAll(/\\[pP]\{\^?(?:\w*::)*(I[ns]\w+)\}/g)) add(name, file);
    }),
  );

  /** Whether the sub may run at a time that no call in the project accounts for. */
  readonly isEntry = query((sub: Sub): boolean => {
    const { kind, name = '', package: owner } = sub.facts;
    if (kind !== 'named') return kind !== 'file';
    if (this.isPublic(sub) || this.isCalledByPerl(sub) || this.graph.references.escapes(sub)) return true;
    if (this.isInClass(sub) && owner !== 'main' && !name.startsWith('_')) return true;
    return this.mention('quotedNames', name, sub.file) !== undefined;
  });

  /** The first place, in a file that can share a process with `near`, where the table has the word. */
  mention(table: WordTable, word: string, near: File): Mention | undefined {
    const file =
      own(near.facts[table], word) === undefined
        ? this.filesWith(table)(word).find((other) => this.programs.together(near, other))
        : near;
    return file && { file, start: own(file.facts[table], word) ?? 0 };
  }

  /** A name or a text made at run time that could be this sub's. Those that say something about the name come first. */
  computedNameOf(sub: Sub): (Mention & { isAnyName: boolean }) | undefined {
    const { name = '', package: owner } = sub.facts;
    const owners = this.programs.loadingPackages.packagesOf(sub.file, owner);
    const isMethodLike = this.graph.references.mayBeMethod(sub);
    const mayName = ({ file, name: computed }: { file: File; name: ComputedName }): boolean => {
      if (!fits(computed.pieces, name)) return false;
      if (computed.package === undefined) return computed.of !== 'method' || isMethodLike;
      // A name of which nothing is known may be put together from a package that its file quotes.
      if (isAnyName(computed.pieces) && quotesPackage(file)(owner)) return true;
      return this.programs.loadingPackages.packagesOf(file, computed.package).some((each) => owners.includes(each));
    };
    const all = this.programs.companionsOf(sub.file).map(this.computedIn);
    const shaped = firstOf(all, ({ shaped }) => shaped.find(mayName));
    if (shaped) return { file: shaped.file, start: shaped.name.start, isAnyName: false };
    const open = firstOf(all, ({ open }) => open.find(mayName));
    const home = open?.file.routines.findLast(({ facts }) => contains(facts, open.name));
    const doubt =
      open && home
        ? doubtIn(home, open.name.start, 'code-reference', 'it is not known which sub this names')
        : this.evalNear(sub.file);
    return doubt && { file: doubt.file, start: doubt.start, isAnyName: true, doubt };
  }

  /** Code that can share a process with the file, and that could be anything. */
  evalNear(near: File): Doubt | undefined {
    return firstOf(this.programs.companionsOf(near), this.evalIn);
  }

  private readonly evalIn = query((circle: Circle): Doubt | undefined =>
    firstOf(this.programs.filesIn(circle), ({ calls }) => {
      const site = calls.find((each) => isUnbounded(each) && !this.trust.covers(each.sub.file, each.facts.start));
      return site && doubtAt(site);
    }),
  );

  private readonly computedIn = query((circle: Circle) => {
    const all = this.programs
      .filesIn(circle)
      .flatMap((file) => file.facts.computedNames.flatMap((name) => (name.of === 'variable' ? [] : [{ file, name }])));
    return {
      shaped: all.filter(({ name }) => !isAnyName(name.pieces)),
      open: all.filter(
        ({ file, name }) =>
          isAnyName(name.pieces) &&
          !this.trust.covers(file, name.start) &&
          !(
            name.parameter &&
            this.graph.references.passedAs(at(file.routines, name.parameter.routine), name.parameter.position)
          ),
      ),
    };
  });

  private readonly filesWith = memoize((table: WordTable) =>
    this.graph.files.index<File>((file, add) => Object.keys(file.facts[table]).forEach((word) => add(word, file))),
  );
}
