/** What the callers in the project pass to a sub. */
import { at, memoize, memoizeWeakly } from '../collections.js';
import type { Doubt, File, Group, Site, Sub } from '../code.js';
import type { Argument } from '../facts.js';
import { PASSED_VARIABLE, ANYWHERE, forwardedKey, INHERITED_TOPIC, type Lvalue } from '../store-keys.js';
import type { Programs } from '../programs/programs.js';
import { doubtAt, type Trust } from '../programs/trust.js';
import { query } from '../queries.js';
import { overlap, parsePositions, positionsOf, type Positions } from './positions.js';

export interface Source {
  place: Lvalue;
  /** The call that passes it. Its file's facts name the lvalue. */
  site: Site;
  /** It gets to the sub only if a call that is not known leads there. */
  doubt?: Doubt;
}

/** The arguments of a call that may end up at the positions of `key`. */
export function argumentsAt({ facts: { args } }: Site, key: string): Argument[] {
  const wanted = parsePositions(key);
  let first = 0;
  let open = false;
  return args.filter(({ list }) => {
    open ||= list === true;
    const matches = overlap(wanted, { first, open });
    if (!list) first++;
    return matches;
  });
}

/** The argument that is certain to be at a position. */
export function argumentAt({ facts: { args } }: Site, position: number): Argument | undefined {
  return positionsOf(args, position).open ? undefined : args[position];
}

/** A caller that only hands on an argument of its own. */
interface Forwarder {
  sub: Sub;
  key: string;
  doubt?: Doubt;
}

/** An lvalue that a call passes. */
interface Alias {
  site: Site;
  place: Lvalue;
  /** Where the caller got it, if it is an argument of its own. */
  onward?: string;
  positions: Positions;
}

const AS_TOPIC: Positions = { first: -1, open: false };

/** What the calls of one group pass at some positions. */
interface Passed {
  sources: Source[];
  forwarded: Forwarder[];
}

const NOTHING_PASSED: Passed = { sources: [], forwarded: [] };

const MOST_SOURCES = 60;
const MANY_SUBS = 300;

export class ArgumentSources {
  constructor(
    /** The names of the variables that a callee keeps a reference to. */
    private readonly keptIn: (file: File) => ReadonlySet<string | undefined>,
    private readonly programs: Programs,
    private readonly trust: Trust,
  ) {}

  /** Each lvalue that may be aliased to the argument, also through callers that only hand it on. Certain ones come first. */
  *of(sub: Sub, key: string): Generator<Source> {
    const guesses = new Map<Passed, Group>();
    const seen = new Set<Passed>();
    const pending: Forwarder[] = [{ sub, key }];
    for (const { sub: next, key: position } of pending) {
      for (const group of next.groups) {
        const passed = this.passedAt(position)(group);
        if (group.isGuess) guesses.set(passed, group);
        if (group.isGuess || seen.has(passed)) continue;
        seen.add(passed);
        yield* passed.sources;
        for (const each of passed.forwarded) pending.push(each);
      }
    }
    for (const [passed, group] of guesses) {
      yield* passed.sources;
      if (passed.forwarded.length > 0) yield* this.handedOnTo(group);
    }
  }

  /** Nearly the same is handed on at every position of calls that are not known, so it is found once for all. */
  private readonly handedOnTo = query(
    (group: Group): Source[] =>
      this.trace(
        ['0+', '-1'].flatMap((key) => this.passedAt(key)(group).forwarded),
        true,
      ).sources,
  );

  /** Almost every search gets to a call that may lead to any sub, so what lies above one is shared. */
  private readonly above = query((passed: Passed) => this.trace([...passed.forwarded], false));

  private trace(pending: Forwarder[], takesShortcuts: boolean): { sources: Source[]; seen: ReadonlySet<Passed> } {
    const seen = new Set<Passed>();
    const visited = memoize((_: string) => new Set<Sub | Group>());
    const covered: ReadonlySet<Passed>[] = [seen];
    const sources = new Map<Source, Doubt | undefined>();
    for (const { sub, key, doubt } of pending) {
      const [passedTo, done] = [this.passedAt(key), visited(key)];
      if (done.has(sub)) continue;
      done.add(sub);
      for (const group of sub.groups) {
        if (done.has(group)) continue;
        done.add(group);
        const passed = passedTo(group);
        if (passed === NOTHING_PASSED || covered.some((each) => each.has(passed))) continue;
        seen.add(passed);
        const isWide = takesShortcuts && group.subs.length > MANY_SUBS && passed.forwarded.length > 0;
        const shared = isWide ? this.above(passed) : undefined;
        for (const source of [...passed.sources, ...(shared?.sources ?? [])])
          if (!sources.has(source)) sources.set(source, doubt);
        if (shared) covered.push(shared.seen);
        else for (const each of passed.forwarded) pending.push({ ...each, doubt });
      }
    }
    return { sources: this.distinct(sources.keys(), (source) => sources.get(source)), seen };
  }

  private readonly passedAt = memoize((key: string) => {
    const wanted = parsePositions(key);
    return query((group: Group): Passed => {
      const sources: Source[] = [];
      const forwarded: Forwarder[] = [];
      for (const { site, place, onward, positions } of this.aliasesPassedTo(group)) {
        if (!overlap(wanted, positions)) continue;
        const doubt = group.isGuess ? (group.doubt ?? doubtAt(site)) : undefined;
        if (onward === undefined) sources.push({ place, site, doubt });
        else if (forwarded.at(-1)?.sub !== site.sub || forwarded.at(-1)?.key !== onward)
          forwarded.push({ sub: site.sub, key: onward, doubt });
      }
      if (sources.length + forwarded.length === 0) return NOTHING_PASSED;
      return { sources: sources.length > 1 ? this.distinct(sources) : sources, forwarded };
    });
  });

  private readonly aliasesPassedTo = query(({ sites, isGuess }: Group): Alias[] => {
    const aliases: Alias[] = [];
    for (const site of sites) {
      const own = at(this.aliasesIn(site.sub.file), site.index);
      if (own.length > 0 && !(isGuess && this.trust.coversCall(site))) aliases.push(...own);
    }
    return aliases;
  });

  /** By call. */
  private readonly aliasesIn = query((file: File): (readonly Alias[])[] =>
    file.calls.map((site) => {
      const { facts, sub } = site;
      const aliases: Alias[] = [];
      const add = (places: readonly Lvalue[], positions: Positions): void => {
        for (const place of places) aliases.push({ site, place, onward: forwardedKey(place), positions });
      };
      const topic =
        facts.topic === sub.facts.topic ? [INHERITED_TOPIC] : (file.facts.topics[facts.topic]?.lvalues ?? []);
      add(topic, AS_TOPIC);
      facts.args.forEach((argument, index) => add(this.lvaluesOf(file, argument), positionsOf(facts.args, index)));
      const byPrototype = facts.kind === 'function' && site.callee.only?.facts.prototype?.includes('_');
      if (byPrototype) add(['topic', ...topic], positionsOf(facts.args, facts.args.length));
      return aliases;
    }),
  );

  /** One of each: a slot or special lvalue is the same in every library. */
  private distinct(sources: Iterable<Source>, doubtOf = ({ doubt }: Source): Doubt | undefined => doubt): Source[] {
    const seen = memoize((_: File | undefined) => new Set<Lvalue>());
    const kept: Source[] = [];
    for (const source of sources) {
      const { place, site } = source;
      const { file } = site.sub;
      const lvalues = seen(typeof place === 'string' && this.programs.isLibrary(file) ? undefined : file);
      if (!lvalues.has(place)) kept.push(source);
      lvalues.add(place);
    }
    if (kept.length <= MOST_SOURCES) return kept.map((source) => ({ ...source, doubt: doubtOf(source) }));
    // Going through all of them for each sub would take time in the square of the project's size.
    const first = new Map<Lvalue, Source>();
    for (const source of kept) {
      const place = typeof source.place === 'number' ? PASSED_VARIABLE : source.place;
      if (!first.has(place)) first.set(place, { ...source, place, doubt: doubtOf(source) });
    }
    return [...first.values()];
  }

  private lvaluesOf(file: File, { lvalues = [], name, temporary, resultOf }: Argument): readonly Lvalue[] {
    if (resultOf === undefined) return temporary || !this.keptIn(file).has(name) ? lvalues : [...lvalues, '$', '['];
    const { callee, facts } = at(file.calls, resultOf);
    if (callee.groups.some(returnsVariable)) return ANYWHERE;
    const handedBack = callee.library?.returnsArguments ? facts.args : [];
    return [...lvalues, ...handedBack.flatMap((argument) => this.lvaluesOf(file, argument))];
  }
}

const returnsVariable = memoizeWeakly(({ subs }: Group): boolean => subs.some(({ facts }) => facts.isLvalue));
