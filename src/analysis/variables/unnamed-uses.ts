/** Code that may use a variable without spelling out its name: evals, symbolic references and files from outside. */
import { firstOf, memoize, memoizeWeakly } from '../collections.js';
import { isUnbounded, type Boundaries } from '../calls/outside-callers.js';
import { contains } from '../file/shapes.js';
import { surer, surest, type Evidence, type File, type Group, type Site, type Sub } from '../code.js';
import type { CodeRange } from '../effects/code-range.js';
import type { Effect, Effects } from '../effects/effect.js';
import { LocalFlow } from '../effects/value-flow.js';
import { doubtAboutCallee, doubtAt } from '../programs/trust.js';
import { query, singleQuery } from '../queries.js';
import type { Global } from './global.js';
import { SymbolicReferences, type Lookup } from './symbolic-references.js';

export type UseKind = 'any' | 'read' | 'write';

/** One way to get at variables. `lookupsIn` gives what a routine's own statements do. */
interface Way {
  effect: Effect;
  lookupsIn(sub: Sub): Lookup[];
}

const unboundedIn = memoizeWeakly(({ calls }: File) => calls.filter(isUnbounded));

export class UnnamedUses {
  /** Code that could be anything. */
  readonly anything: Effect;
  private readonly byEval: Way;
  private readonly byOutsideFile: Way;
  private readonly symbolic: SymbolicReferences;

  constructor(
    private readonly effects: Effects,
    private readonly boundaries: Boundaries,
  ) {
    this.symbolic = new SymbolicReferences(effects, boundaries);
    this.anything = effects.of({ atCall: (site) => effects.unknownCodeAt(site, 'use any variable') });
    this.byEval = { effect: this.anything, lookupsIn: () => [] };
    this.byOutsideFile = { effect: effects.of({ atCall: (site) => this.outsideFileAt(site) }), lookupsIn: () => [] };
  }

  /** While the range runs. */
  during(global: Global, range: CodeRange, kind: UseKind = 'any'): Evidence | undefined {
    const found = surest(this.waysTo(global, kind), ({ effect, lookupsIn }) => {
      const own = lookupsIn(range.sub).find(({ name }) => name.steps?.some(range.includes));
      return surer(own?.evidence, () => effect.from(global.file).during(range));
    });
    const use = surer(found, () => this.evalInScope(global, range));
    return use && about(global, use);
  }

  /** A read at any time after the range, before the program ends. */
  readAfter(global: Global, { sub, range }: CodeRange): Evidence | undefined {
    const found = firstOf(this.waysTo(global, 'read'), (way) => {
      const reach = way.effect.from(global.file);
      if (reach.isEmpty) return undefined;
      return (
        this.flows(way)(sub).readAfterLeaving(range) ??
        this.readAfterReturn(way)().get(sub) ??
        reach.atExit() ??
        firstOf(sub.file.routines, (other) => (this.runsAfter(other, sub) ? reach.of(other) : undefined))
      );
    });
    const use = found ?? this.evalInScope(global);
    return use && about(global, use);
  }

  /** Whether no call leads from the one routine to the other, and yet that may run later. */
  private runsAfter(later: Sub, sub: Sub): boolean {
    const { kind, start } = later.facts;
    if (kind === 'named') return this.boundaries.isPublic(later);
    return sub.facts.kind === 'phase' && (kind === 'file' || (kind === 'phase' && start > sub.facts.start));
  }

  private waysTo(global: Global, kind: UseKind): Way[] {
    if (global.package !== undefined)
      return [...this.symbolic.keysFor(global).map((key) => this.byLookup(kind)(key)), this.byEval, this.byOutsideFile];
    // An eval sees the lexicals around it, and can call the subs that see others.
    const isExposed = global.usages.size > 1 || (!global.facts.declaredIn && unboundedIn(global.file).length > 0);
    return isExposed ? [this.byEval] : [];
  }

  /** A sub's own lexical is seen by the evals in that sub alone. */
  private evalInScope(
    { file, facts: { declaredIn, declaredAt = 0 } }: Global,
    range?: CodeRange,
  ): Evidence | undefined {
    const scope = declaredIn ? file.routines[declaredIn] : undefined;
    const counts = ({ sub, step, facts }: Site): boolean =>
      facts.start > declaredAt && (!range || sub !== range.sub || range.includes(step));
    const calls = scope ? unboundedIn(file).filter((site) => contains(scope.facts, site.facts)) : [];
    return firstOf(calls, (site) => (counts(site) ? this.effects.unknownCodeAt(site, 'use any variable') : undefined));
  }

  private readonly byLookup = memoize((kind: UseKind) =>
    memoize((key: string): Way => {
      const counts = ({ key: own, name: { access } }: Lookup): boolean =>
        own === key && access !== (kind === 'any' ? '' : kind === 'read' ? 'assign' : 'read');
      const inFile = (file: File): Lookup[] => this.symbolic.in(file).filter(counts);
      return {
        effect: this.effects.of({
          files: () => this.symbolic.filesWith(key),
          seedsIn: (file) => inFile(file).map(({ sub, evidence }) => [sub, evidence]),
        }),
        lookupsIn: (sub) => inFile(sub.file).filter((lookup) => lookup.sub === sub),
      };
    }),
  );

  /** A file that is loaded by its path shares the package, and so does a sub that only such a file can have defined. */
  private outsideFileAt(site: Site): Evidence | undefined {
    const { kind, start, form } = site.facts;
    const { file } = site.sub;
    const { isUnknown, isUndefined } = site.callee;
    const isFromFile =
      kind === 'function' &&
      isUndefined &&
      form !== 'probe' &&
      this.loadsOutsideFile(this.effects.programs.loadedBy(file));
    if (!(isFromFile || (kind === 'load' && isUnknown)) || this.effects.trust.coversCall(site)) return undefined;
    return {
      file,
      start,
      what: 'a file outside the project may use any variable',
      doubt: {
        ...(isFromFile ? doubtAboutCallee(site) : doubtAt(site)),
        code: 'outside-file',
        text: 'this may run a file that is not in the project',
      },
    };
  }

  private readonly loadsOutsideFile = query((circle: ReadonlySet<string>): boolean =>
    this.effects.programs
      .filesIn(circle)
      .some(({ calls }) => calls.some((site) => site.facts.kind === 'load' && site.callee.isUnknown)),
  );

  private readonly flows = memoizeWeakly(({ effect, lookupsIn }: Way) =>
    query((sub: Sub): LocalFlow => {
      const reach = effect.from(sub.file);
      const reads = new Map<number, Evidence>();
      for (const site of sub.calls) {
        const read = reach.behind(site);
        if (read) reads.set(site.step, read);
      }
      for (const { name, evidence } of lookupsIn(sub)) for (const step of name.steps ?? []) reads.set(step, evidence);
      return new LocalFlow(sub, { reads, kills: [], held: [] });
    }),
  );

  /** The routines after whose return such a read can follow. Assignments are ignored, so one search serves all variables. */
  private readonly readAfterReturn = memoizeWeakly((way: Way) =>
    singleQuery((): Map<Sub, Evidence> => {
      const found = new Map<Sub, Evidence>();
      const groups = new Set<Group>();
      const guesses: [Site, Evidence][] = [];
      const follow = (site: Site, read: Evidence, withGuesses: boolean): void => {
        for (const group of site.callee.groups) {
          if (groups.has(group)) continue;
          if (group.isGuess && !withGuesses) guesses.push([site, read]);
          if (group.isGuess && !withGuesses) continue;
          groups.add(group);
          const evidence = group.isGuess ? { ...read, doubt: group.doubt ?? doubtAt(site) } : read;
          for (const sub of group.subs) if (!found.has(sub)) found.set(sub, evidence);
        }
      };
      for (const file of this.effects.graph.files.all()) {
        const reach = way.effect.from(file);
        for (const sub of reach.isEmpty ? [] : file.routines) {
          const flow = reach.of(sub) && this.flows(way)(sub);
          for (const site of flow ? sub.calls : []) {
            const read = flow?.readAfter(site.step);
            if (read) follow(site, read, false);
          }
        }
      }
      for (const [sub, read] of found) for (const site of sub.calls) follow(site, read, false);
      for (const [site, read] of guesses) follow(site, read, true);
      for (const [sub, read] of found) for (const site of sub.calls) follow(site, read, true);
      return found;
    }),
  );
}

const about = ({ label }: Global, evidence: Evidence): Evidence => ({
  ...evidence,
  what:
    evidence.what === 'a name is looked up'
      ? `a name made at run time may be ${label},`
      : evidence.what.replace('any variable', label),
});
