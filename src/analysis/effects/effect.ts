/**
 * The one account of what code may do. An effect is something that a sub can do by itself, such as reading the `$_` that
 * it inherits. Every way in which other code gets to run is added here, and so holds for every effect and every rule:
 * calls of all kinds, handlers, destructors, ties, overloads and callbacks.
 *
 * Each answer is undefined for "no", evidence for "yes", or evidence with a doubt for "not known".
 */
import { firstOf, memoize, memoizeWeakly } from '../collections.js';
import type { CallGraph } from '../calls/call-graph.js';
import { isUnbounded, type Boundaries } from '../calls/outside-callers.js';
import { nameOfCall, nameOfSub, surer, surest, type Evidence, type File, type Site, type Sub } from '../code.js';
import type { Circle, Programs } from '../programs/programs.js';
import { doubtAboutCallee, doubtAt, doubtIn, type Trust } from '../programs/trust.js';
import { query, sameItems, singleQuery } from '../queries.js';
import type { Hooks } from './hooks.js';
import { Route, Spread, type Seed, type Shields } from './spread.js';

export interface Cause {
  /** What the routines of a file do by their own statements. */
  seedsIn?(file: File): readonly Seed[];
  /** What a call does by itself, whatever subs of the project it leads to. */
  atCall?(site: Site): Evidence | undefined;
  /** The only files that can have seeds. */
  files?(): readonly File[];
  route?: Route;
  shields?(): Shields | undefined;
}

/** Some calls of one routine. */
export interface Calls {
  sub: Sub;
  sites: readonly Site[];
}

export class Effects {
  /** Through every call. */
  readonly anyRoute: Route;

  constructor(
    readonly graph: CallGraph,
    readonly programs: Programs,
    readonly trust: Trust,
    readonly hooks: Hooks,
    private readonly boundaries: Boundaries,
  ) {
    this.anyRoute = new Route(graph, trust);
  }

  of(cause: Cause): Effect {
    return new Effect(this, cause);
  }

  route(passes: (site: Site) => boolean): Route {
    return new Route(this.graph, this.trust, passes);
  }

  /** A call of code that could be anything: a string eval, unparsed text, or a sub that only an eval can have made. */
  unknownCodeAt(site: Site, verb: string): Evidence | undefined {
    const { file } = site.sub;
    const isMade = site.facts.form !== 'probe' && site.callee.isUndefined && this.boundaries.evalNear(file);
    if (!(isUnbounded(site) || isMade) || this.trust.coversCall(site)) return undefined;
    const subject = isMade ? `${nameOfCall(site)}, which a string eval may have made,` : nameOfCall(site);
    return {
      file,
      start: site.facts.start,
      what: `${subject} may ${verb}`,
      doubt: isMade ? doubtAboutCallee(site) : doubtAt(site),
    };
  }

  /** Calling code outside the project that may call back into it. */
  readonly callingOut = memoizeWeakly((route: Route): Effect =>
    this.of({
      route,
      atCall: (site) => {
        const { library, isUnknown } = site.callee;
        const runs = site.facts.kind !== 'closure' && site.facts.kind !== 'reference' && site.facts.form !== 'probe';
        const mayCallBack = library?.callsBack === true || (isUnknown === true && !this.trust.coversCall(site));
        return runs && mayCallBack
          ? { file: site.sub.file, start: site.facts.start, what: `${nameOfCall(site)} is not in the project` }
          : undefined;
      },
    }),
  );
}

export class Effect {
  readonly route: Route;

  constructor(
    readonly effects: Effects,
    readonly cause: Cause,
  ) {
    this.route = cause.route ?? effects.anyRoute;
  }

  /** The effect in the programs that the file can be part of. */
  readonly from = query(
    (file: File): Reach => {
      const circles = this.effects.programs.companionsOf(file);
      return new Reach(
        this,
        circles,
        circles.flatMap((circle) => this.spreadIn(circle) ?? []),
      );
    },
    (before, after) => before.isSameAs(after),
  );

  private readonly shields = singleQuery(() => this.cause.shields?.());

  private readonly spreadIn = query((circle: Circle): Spread | undefined => {
    const { cause } = this;
    const files = cause.files
      ? cause.files().filter(({ path }) => circle.has(path))
      : this.effects.programs.filesIn(circle);
    const seeds = files.flatMap((file) => (cause.atCall ? this.allSeedsIn(file) : (cause.seedsIn?.(file) ?? [])));
    return seeds.length > 0 ? new Spread(this.route, seeds, this.shields()) : undefined;
  });

  private readonly allSeedsIn = query((file: File): Seed[] => {
    const own = new Map(this.cause.seedsIn?.(file));
    const atCall = (site: Site): Evidence | undefined => {
      const evidence = this.cause.atCall?.(site);
      return evidence && this.route.passes(site) ? evidence : undefined;
    };
    return file.routines.flatMap((sub) => {
      const evidence = surer(own.get(sub), () => surest(sub.calls, atCall));
      return evidence ? [[sub, evidence] as const] : [];
    });
  });
}

/** Which code has an effect, as one file sees it. */
export class Reach {
  constructor(
    private readonly effect: Effect,
    private readonly circles: readonly Circle[],
    private readonly spreads: readonly Spread[],
  ) {}

  get isEmpty(): boolean {
    return this.spreads.length === 0;
  }

  isSameAs(other: Reach): boolean {
    return sameItems(this.spreads, other.spreads) && (this.isEmpty || sameItems(this.circles, other.circles));
  }

  /** Whether the sub has it, by itself or through a call. */
  of(sub: Sub): Evidence | undefined {
    return this.seenOf(sub) ?? firstOf(this.spreads, (spread) => spread.doubted(sub));
  }

  seenOf(sub: Sub): Evidence | undefined {
    return firstOf(this.spreads, (spread) => spread.seen(sub));
  }

  /** The evidence for the first sub that is seen to have it and that passes the test, which should be one that lasts. */
  find(test: (sub: Sub) => boolean): Evidence | undefined {
    return firstOf(this.spreads, (spread) => spread.firstSeen(test)?.[1]);
  }

  /** Whether the call has it. */
  behind(site: Site): Evidence | undefined {
    return this.isEmpty && !this.effect.cause.atCall ? undefined : (this.seenBehind(site) ?? this.doubtedBehind(site));
  }

  seenBehind(site: Site): Evidence | undefined {
    const own = this.effect.cause.atCall?.(site);
    return own && !own.doubt ? own : firstOf(this.spreads, (spread) => seenIn(spread, site));
  }

  private doubtedBehind(site: Site): Evidence | undefined {
    return (
      this.effect.cause.atCall?.(site) ??
      firstOf(this.spreads, (spread) => doubtedIn(spread, site, this.effect.effects.trust))
    );
  }

  /** Whether anything has it that runs while the routine makes these calls, be it called or not. */
  during(calls: Calls): Evidence | undefined {
    const { sites } = calls;
    if (this.isEmpty && !this.effect.cause.atCall) return undefined;
    return (
      firstOf(sites, (site) => this.seenBehind(site)) ??
      surer(this.uncalled(calls), () => firstOf(sites, (site) => this.doubtedBehind(site)))
    );
  }

  /** The same for the code that none of the calls leads to. */
  uncalled(calls: Calls): Evidence | undefined {
    if (this.isEmpty) return undefined;
    return surer(this.interrupting(calls.sub), () => this.calledBack(calls));
  }

  /** An `END` block that has it. */
  atExit(): Evidence | undefined {
    const { hooks } = this.effect.effects;
    return this.isEmpty
      ? undefined
      : surest(this.circles, (circle) => surest(hooks.interruptsIn(circle).endings, (sub) => this.of(sub)));
  }

  private interrupting(sub: Sub): Evidence | undefined {
    const { effects } = this.effect;
    const found = this.spreads.flatMap((spread) =>
      this.circles.flatMap((circle) => interruptsWith(spread)(effects)(circle)),
    );
    return surest(found, ({ evidence, under }) => (!under || effects.hooks.isUnder(under, sub) ? evidence : undefined));
  }

  private calledBack({ sub, sites }: Calls): Evidence | undefined {
    const { effects, route } = this.effect;
    const { trust } = effects;
    if (sites.length === 0) return undefined;
    const found = firstOf(this.spreads, (spread) => spread.firstSeen(callbackTest(effects)));
    const callingOut = found && effects.callingOut(route).from(sub.file);
    const through = callingOut && sites.find((site) => callingOut.seenBehind(site));
    if (!found || !through || trust.coversCall(through)) return undefined;
    const [callback, evidence] = found;
    const text = `it is not known when code outside the project calls ${nameOfSub(callback)}`;
    return { ...evidence, through, doubt: doubtIn(callback, callback.facts.start, 'callback', text) };
  }
}

function seenIn(spread: Spread, site: Site): Evidence | undefined {
  for (const group of site.callee.groups) {
    const evidence = group.isGuess ? undefined : spread.seen(group);
    if (evidence) return { ...evidence, through: site };
  }
  return undefined;
}

function doubtedIn(spread: Spread, site: Site, trust: Trust): Evidence | undefined {
  for (const group of site.callee.groups) {
    const evidence = (group.isGuess ? spread.seen(group) : undefined) ?? spread.doubted(group);
    if (!evidence) continue;
    return trust.coversCall(site)
      ? undefined
      : { ...evidence, through: site, doubt: group.isGuess ? (group.doubt ?? doubtAt(site)) : evidence.doubt };
  }
  return undefined;
}

const callbackTest = memoizeWeakly(
  ({ hooks, trust }: Effects) =>
    (sub: Sub): boolean =>
      hooks.isCallback(sub) && !trust.covers(sub.file, sub.facts.start),
);

interface Interrupt {
  evidence: Evidence;
  /** The `local` that it depends on. */
  under?: Site;
}

/** The handlers and destructors of a circle that have the effect. After the first that always counts, the rest say nothing new. */
const interruptsWith = memoizeWeakly((spread: Spread) =>
  memoize(({ hooks, trust }: Effects) =>
    query((circle: Circle): Interrupt[] => {
      const { subs, installers } = hooks.interruptsIn(circle);
      const asHook = (evidence: Evidence | undefined): Evidence | undefined =>
        evidence && { ...evidence, through: undefined, isUncalled: true };
      const ofSite = (site: Site): Evidence | undefined =>
        asHook(seenIn(spread, site) ?? doubtedIn(spread, site, trust));
      const lasting = surer(
        surest(subs, (sub) => asHook(spread.seen(sub) ?? spread.doubted(sub))),
        () => surest(installers, (site) => (site.facts.handler === 'lasting' ? ofSite(site) : undefined)),
      );
      const local = installers.flatMap((under) => {
        const evidence = under.facts.handler === 'local' ? ofSite(under) : undefined;
        return evidence ? [{ evidence, under }] : [];
      });
      return lasting ? [{ evidence: lasting }, ...local] : local;
    }),
  ),
);
