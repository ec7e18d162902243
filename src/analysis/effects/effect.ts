/**
 * The one account of what code may do. An effect is something that a sub can do by itself, such as reading the `$_` that
 * it inherits. Every way in which other code gets to run is added here, and so holds for every effect and every rule:
 * calls of all kinds, handlers, destructors, ties, overloads and callbacks.
 *
 * Each answer is undefined for "no", evidence for "yes", or evidence with a doubt for "not known".
 */
import { RELEASE, REPLACE, TIE, WAIT } from '../store-keys.js';
import { contains } from '../file/shapes.js';
import { at, firstOf, memoize, memoizeWeakly, own } from '../collections.js';
import type { CallGraph } from '../calls/call-graph.js';
import { isUnbounded, type Boundaries } from '../calls/outside-callers.js';
import {
  nameOfCall,
  nameOfSub,
  surer,
  surest,
  type Doubt,
  type Evidence,
  type File,
  type Site,
  type Sub,
} from '../code.js';
import type { Circle, Programs } from '../programs/programs.js';
import { doubtAboutCallee, doubtAt, doubtIn, type Trust } from '../programs/trust.js';
import { query, sameItems, singleQuery } from '../queries.js';
import type { Hooks } from './hooks.js';
import { Interrupts, type Calls } from './interrupts.js';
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
  /**
   * Very many calls may lead to the effect. If few places have it, the user is pointed to those, and is told
   * this about one that only calls which are not known can reach.
   */
  doubtAboutSeed?(sub: Sub): { code: string; text: string };
}

const FEW_PLACES = 5;

export class Effects {
  /** Through every call. */
  readonly anyRoute: Route;
  readonly interrupts: Interrupts;

  constructor(
    readonly graph: CallGraph,
    readonly programs: Programs,
    readonly trust: Trust,
    readonly hooks: Hooks,
    private readonly boundaries: Boundaries,
  ) {
    this.anyRoute = new Route(graph, trust);
    this.interrupts = new Interrupts(hooks, programs, trust, (calls, act) => this.may(calls, act));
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
    const maker = site.facts.form === 'probe' ? undefined : this.makerOf(site);
    if (maker)
      return {
        file,
        start: site.facts.start,
        what: `${nameOfCall(site)}, which a string eval may have made, may ${verb}`,
        doubt: maker,
      };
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

  /** Any eval of the program can have made a code reference, and one at the top level of the file have replaced a sub. */
  private makerOf(site: Site): Doubt | undefined {
    const { kind } = site.facts;
    const { file } = site.sub;
    const evals = this.openEvalsIn(file);
    const isMadeElsewhere = kind === 'code' && site.callee.isUnknown;
    if ((evals.length === 0 && !isMadeElsewhere) || this.trust.coversCall(site)) return undefined;
    if (isMadeElsewhere) return evals[0] ? doubtAt(evals[0]) : this.boundaries.evalNear(file) && doubtAt(site);
    const maker =
      kind === 'function' &&
      site.callee.groups.length > 0 &&
      evals.find(({ sub }) => sub.facts.kind === 'file' || sub.facts.name === 'BEGIN');
    return maker ? doubtAt(maker) : undefined;
  }

  private readonly openEvalsIn = query(
    ({ calls }: File) =>
      calls.filter((site) => site.facts.kind === 'eval' && isUnbounded(site) && !this.trust.coversCall(site)),
    sameItems,
  );

  /** Whether the code may let go of an object, tie a variable, use a file, or send or await a signal. */
  may(calls: Calls, act: string): boolean {
    return (
      calls.stores?.(act) !== false || calls.sites.some((site) => this.acting(act).from(calls.sub.file).behind(site))
    );
  }

  private readonly acting = memoize((act: string): Effect =>
    this.of({
      seedsIn: (file) =>
        file.routines.flatMap((sub) =>
          own(sub.facts.stores, act) ? [[sub, { file, start: sub.facts.start, what: '' }] as const] : [],
        ),
      atCall: (site) => {
        const { kind, name = '', start } = site.facts;
        const { isUnknown, library } = site.callee;
        const byLibrary =
          act === RELEASE || act === TIE
            ? kind === 'method' || name.endsWith('weaken') || library?.callsBack
            : act === REPLACE
              ? library?.callsBack
              : act !== WAIT || /sleep|alarm|pause|raise|kill|wait|suspend|^can_/.test(name);
        return isUnbounded(site) || isUnknown || (library && byLibrary)
          ? { file: site.sub.file, start, what: '' }
          : undefined;
      },
    }),
  );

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
        circles.flatMap((circle) => this.spreadsIn(circle)),
      );
    },
    (before, after) => before.isSameAs(after),
  );

  private readonly shields = singleQuery(() => this.cause.shields?.());

  private readonly spreadsIn = query((circle: Circle): Spread[] => {
    const { cause } = this;
    const files = cause.files
      ? cause.files().filter(({ path }) => circle.has(path))
      : this.effects.programs.filesIn(circle);
    const seeds = files.flatMap((file) => (cause.atCall ? this.allSeedsIn(file) : (cause.seedsIn?.(file) ?? [])));
    if (seeds.length === 0) return [];
    if (!cause.doubtAboutSeed) return [new Spread(this.route, seeds, { shields: this.shields() })];
    const isVouched = ([, { file, start }]: Seed): boolean => this.effects.trust.covers(file, start);
    const blame = (evidence: Evidence): Evidence => {
      const { file, start } = evidence;
      const sub = file.routines.findLast(({ facts }) => contains(facts, evidence)) ?? at(file.routines, 0);
      const { code = '', text = '' } = cause.doubtAboutSeed?.(sub) ?? {};
      return { ...evidence, doubt: evidence.doubt ?? doubtIn(sub, start, code, text), isBlamed: true };
    };
    const open = seeds.filter((seed) => !isVouched(seed));
    const vouched = seeds.filter(isVouched);
    const blamed = ([sub, evidence]: Seed): Seed => [sub, evidence.doubt ? blame(evidence) : evidence];
    // A call that may lead to one of them may lead to all. With many, vouching for one would free nothing.
    const areFew = new Set(open.map(([, evidence]) => blame(evidence).doubt?.trust)).size <= FEW_PLACES;
    return [
      areFew ? new Spread(this.route, open.map(blamed), { blame }) : new Spread(this.route, open, {}),
      ...(vouched.length > 0 ? [new Spread(this.route, vouched, { isVouched: true })] : []),
    ];
  }, sameItems);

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
    return own && !own.doubt ? own : firstOf(this.spreads, (spread) => spread.seenBehind(site));
  }

  /** The same, also for a method of the call's name in a class that the object may or may not be of. */
  seenBehindName(site: Site): Evidence | undefined {
    const named = site.callee.groups.filter(({ isGuess, name }) => isGuess && name !== undefined);
    const mayBeThere = (spread: Spread): Evidence | undefined =>
      named.some((group) => spread.seen(group)) ? spread.doubtedBehind(site) : undefined;
    return this.seenBehind(site) ?? firstOf(this.spreads, mayBeThere);
  }

  private doubtedBehind(site: Site): Evidence | undefined {
    return this.effect.cause.atCall?.(site) ?? firstOf(this.spreads, (spread) => spread.doubtedBehind(site));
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
    return surer(this.interrupting(calls), () => this.calledBack(calls));
  }

  /** An `END` block that has it. */
  atExit(): Evidence | undefined {
    const { hooks } = this.effect.effects;
    return this.isEmpty
      ? undefined
      : surest(this.circles, (circle) => surest(hooks.endingsIn(circle), (sub) => this.of(sub)));
  }

  private interrupting(calls: Calls): Evidence | undefined {
    const { interrupts } = this.effect.effects;
    return surest(this.spreads, (spread) => interrupts.among(calls, spread, this.circles));
  }

  private calledBack({ sub, sites }: Calls): Evidence | undefined {
    const { effects, route } = this.effect;
    const { trust } = effects;
    if (sites.length === 0) return undefined;
    const near = effects.programs.loadedWith(sub.file);
    const isNear = ({ file }: Sub): boolean => near.has(file.path);
    const found =
      firstOf(this.spreads, (spread) => spread.findAmong(callbackTest(effects), isNear)) ??
      firstOf(this.spreads, (spread) =>
        spread.options.isVouched ? undefined : spread.allSuspected(storedTest(effects)).find(([sub]) => isNear(sub)),
      );
    const callingOut = found && effects.callingOut(route).from(sub.file);
    const through = callingOut && sites.find((site) => callingOut.seenBehind(site));
    if (!found || !through || trust.coversCall(through)) return undefined;
    const [callback, evidence] = found;
    const text = `it is not known when code outside the project calls ${nameOfSub(callback)}`;
    return { ...evidence, through, doubt: evidence.doubt ?? doubtIn(callback, callback.facts.start, 'callback', text) };
  }
}

const callbackTest = memoizeWeakly(
  ({ hooks, trust }: Effects) =>
    (sub: Sub): boolean =>
      hooks.isCallback(sub) && !trust.covers(sub.file, sub.facts.start),
);

/** Outside code can keep a reference. A method that it merely might know of adds nothing to what is not known anyway. */
const storedTest = memoizeWeakly(
  (effects: Effects) =>
    (sub: Sub): boolean =>
      effects.graph.references.isReferenced(sub) && callbackTest(effects)(sub),
);
