/** Which code can see the caller's `$_`, and who reads the value that is left in it. */
import { at, firstOf, groupBy, memoize, memoizeWeakly } from '../collections.js';
import { fits } from '../file/templates.js';
import {
  nameOfCall,
  nameOfSub,
  surer,
  surest,
  type Evidence,
  type File,
  type Group,
  type Site,
  type Sub,
} from '../code.js';
import type { Usage } from '../facts.js';
import { isOverwrite } from '../file/exposure.js';
import { shortName } from '../file/shapes.js';
import { doubtAboutCallee, doubtAt, doubtIn, type Trust } from '../programs/trust.js';
import { query, queryByName, singleQuery } from '../queries.js';
import type { Effect, Effects } from './effect.js';
import type { Calls } from './interrupts.js';
import type { Seed } from './spread.js';
import { LocalFlow, ownEvents, subsReadAfter, searchCallers, seesEntryValue, type CallerView } from './value-flow.js';

const usagesOf = (file: File, topic: number): Usage[] => file.facts.topics[topic]?.usages ?? [];
/** Code that was not parsed counts as using `$_`, but it is not seen to. That is left to the doubt about the code itself. */
const inheritedUsages = memoizeWeakly((sub: Sub): Usage[] =>
  usagesOf(sub.file, sub.facts.topic).filter(
    ({ hidden, start }) => !hidden || !sub.calls.some(({ facts }) => facts.kind === 'opaque' && facts.start === start),
  ),
);

const sharesTopic = ({ facts, sub }: Site): boolean => facts.topic === sub.facts.topic;
const seesEntry = (site: Site): boolean => sharesTopic(site) && seesEntryValue(site, inheritedUsages(site.sub));

const callsByName = ({ callee }: Site): boolean => callee.groups.some(({ name }) => name !== undefined);

const callsByTopic = memoizeWeakly((sub: Sub) => groupBy(sub.calls, ({ facts }) => facts.topic));

const ownRead = memoizeWeakly((sub: Sub): Evidence | undefined => {
  const usages = inheritedUsages(sub);
  return usages.length > 0 ? new LocalFlow(sub, ownEvents(sub, usages, '$_')).readAfter(0) : undefined;
});

const seedsBy = (own: (sub: Sub) => Evidence | undefined): ((file: File) => Seed[]) =>
  memoizeWeakly(({ routines }: File) =>
    routines.flatMap((sub) => {
      const evidence = own(sub);
      return evidence ? [[sub, evidence] as const] : [];
    }),
  );

const seedsThat = (verb: string, test: (usage: Usage) => boolean): ((file: File) => Seed[]) =>
  seedsBy((sub) => {
    const usage = inheritedUsages(sub).find(test);
    return usage && { file: sub.file, start: usage.start, what: `${nameOfSub(sub)} ${verb} $_` };
  });

/** The read of a sub that only falls back on `$_`. It counts at the calls that may have no arguments. */
const fallbackOf = memoizeWeakly((sub: Sub): Evidence | undefined =>
  inheritedUsages(sub).every(({ isDefault }) => isDefault) ? ownRead(sub) : undefined,
);

const fallbackIn = memoizeWeakly(({ subs }: Group) => firstOf(subs, fallbackOf));

/** Whoever keeps a reference to it may call it at any time, and with nothing. Perl gives every handler arguments. */
const isKept = ({ groups }: Sub): boolean =>
  groups.some(
    ({ name, sites }) => name !== undefined && sites.some(({ facts }) => facts.kind === 'reference' && !facts.handler),
  );

/** A sub that assigns to `$_` and never looks at it again is there to set it, so that is no accident. */
function settingBy(sub: Sub): Evidence | undefined {
  const { file, calls } = sub;
  const usages = inheritedUsages(sub);
  const isSetter = usages.every(({ access, start }) => access === 'assign' && file.text.startsWith('$_', start));
  const last = usages.at(-1);
  return last && isSetter && calls.every(({ step }) => step < last.step)
    ? { file, start: last.start, what: `${nameOfSub(sub)} sets $_` }
    : undefined;
}

/** The calls that are not known, and after which the caller reads a `$_` that it has never set or bound. */
const awaitingCalls = query(({ sites }: Group): Site[] =>
  sites.filter((site) => {
    const usages =
      sharesTopic(site) && /^(code|computed-method)$/.test(site.facts.kind) ? inheritedUsages(site.sub) : [];
    return usages.length > 0 && usages.every(({ access, hidden }) => access !== 'assign' && !hidden);
  }),
);

const ownReads = seedsBy(ownRead);
const readingSeeds = (file: File): Seed[] =>
  ownReads(file).filter(([sub]) => !fallbackOf(sub as Sub) || isKept(sub as Sub));

/** A file that has both a symbolic reference and a call that passes a name for `$_`. */
const readingByName = memoizeWeakly((file: File): Seed[] => {
  const isNamed = file.facts.calls.some(({ args }) => args.some(({ namesTopic }) => namesTopic));
  return file.facts.computedNames.flatMap(({ of, type, pieces, routine, start, parameter }): Seed[] => {
    const sub =
      routine === undefined || of !== 'variable' || !(pieces.length === 1 || (isNamed && parameter))
        ? undefined
        : file.routines[routine];
    return sub && (type === '$' || type === '*') && fits(pieces, '_')
      ? [[sub, { file, start, what: `${nameOfSub(sub)} may read $_ by its name` }]]
      : [];
  });
});

/** `${$1}` in a template is `$_` if the text says so. */
const readingByText = (file: File, trust: Trust): Seed[] =>
  file.facts.computedNames.flatMap(({ mayBeTopic, routine = 0, start }): Seed[] => {
    if (!mayBeTopic || trust.covers(file, start)) return [];
    const sub = at(file.routines, routine);
    const doubt = doubtIn(sub, start, 'computed-name', 'it is not known which variables this names');
    return [[sub, { file, start, what: `${nameOfSub(sub)} may read $_ by its name`, doubt }]];
  });

/** Which calls count as reads: all that may read, those that are seen to, or those whose own callee does. */
type Depth = 'possible' | 'seen' | 'plain';

export class Topics {
  private readonly reading: Effect;
  private readonly readingByNamedCalls: Effect;
  private readonly touching: Effect;
  private readonly setting: Effect;
  private readonly writing: Effect;
  private readonly keeping: Effect;
  private readonly changing: Effect;

  constructor(private readonly effects: Effects) {
    const route = effects.route(sharesTopic);
    this.reading = effects.of({
      route: effects.route(seesEntry),
      seedsIn: (file) => [...readingByText(file, effects.trust), ...readingByName(file), ...readingSeeds(file)],
      doubtAboutSeed: (sub) => ({
        code: 'reads-callers-topic',
        text: `${nameOfSub(sub)} reads a $_ that it has not set, and it is not known which calls lead to it`,
      }),
      atCall: (site) => surer(this.readByCallItself(site), () => this.fallbackAt(site)),
    });
    this.readingByNamedCalls = effects.of({
      route: effects.route((site) => callsByName(site) && seesEntry(site)),
      seedsIn: readingSeeds,
    });
    this.touching = effects.of({ route, seedsIn: seedsThat('overwrites', ({ isDefault }) => !isDefault) });
    this.setting = effects.of({ route, seedsIn: seedsBy(settingBy) });
    this.writing = effects.of({
      route,
      seedsIn: seedsThat(
        'may change',
        ({ access, passes, change, topics }) => access !== 'read' || (passes ?? change ?? topics) !== undefined,
      ),
      atCall: (site) => this.readByCallItself(site),
    });
    this.keeping = effects.of({
      route,
      seedsIn: seedsThat('keeps a reference to', ({ access, hidden }) => access === 'escape' && !hidden),
    });
    this.changing = effects.of({
      route: effects.route((site) => sharesTopic(site) && site.callee.only !== undefined),
      seedsIn: seedsThat('changes', ({ access }) => isOverwrite(access)),
    });
  }

  /** The calls that are made while one binding of `$_` is in force, in evaluation order. */
  callsUnder(sub: Sub, topic: number): Site[] {
    return callsByTopic(sub).get(topic) ?? [];
  }

  /** Whether the call may read the value that the caller has in `$_`. */
  readBy(site: Site): Evidence | undefined {
    return this.reading.from(site.sub.file).behind(site);
  }

  /** The same for a handler, destructor, tie, overload or callback that may run among the calls. */
  readByUncalled(calls: Calls): Evidence | undefined {
    return this.reading.from(calls.sub.file).uncalled(calls);
  }

  /** Whether the call is seen to overwrite it. Code that only may do so is free to stop: that is the contract's exception. */
  overwrittenBy(site: Site): Evidence | undefined {
    const { file } = site.sub;
    return this.touching.from(file).seenBehindName(site) ?? this.setting.from(file).behind(site);
  }

  /** The same for a handler, destructor, tie, overload or callback that may run among the calls. */
  overwrittenByUncalled(calls: Calls): Evidence | undefined {
    return this.touching.from(calls.sub.file).uncalled(calls);
  }

  touchedBy(site: Site): Evidence | undefined {
    return surer(this.readBy(site), () => this.overwrittenBy(site));
  }

  mayBeWrittenBy(site: Site): Evidence | undefined {
    return this.writing.from(site.sub.file).behind(site);
  }

  /** Whether the call may keep a reference to the caller's `$_`. */
  keptBy(site: Site): Evidence | undefined {
    return this.keeping.from(site.sub.file).behind(site);
  }

  /** Whether a sub that the call names is seen to write the caller's `$_`. */
  changedBy(site: Site): Evidence | undefined {
    const { kind } = site.facts;
    return kind === 'function' || kind === 'method' ? this.changing.from(site.sub.file).seenBehind(site) : undefined;
  }

  /** The flow of one binding of `$_`. A call that may read it counts as a read. */
  flowOf(sub: Sub, topic: number): LocalFlow {
    return this.flows('possible')(sub)(topic);
  }

  /** The same with only the reads that look meant. It serves for a value that is left behind by accident. */
  plainFlowOf(sub: Sub, topic: number): LocalFlow {
    return this.flows('plain')(sub)(topic);
  }

  /** A read of what the sub leaves in `$_`, however it ends. */
  readonly readByCallers = query(
    (sub: Sub): Evidence | undefined =>
      this.leftBy(sub, false) ??
      this.leftBy(sub, true) ??
      this.readAtStart(sub) ??
      this.readAtEnd(sub.file) ??
      this.readByHook(sub),
  );

  /** The same, if it dies. */
  readonly readAfterException = query(
    (sub: Sub): Evidence | undefined => this.leftBy(sub, true) ?? this.readAtEnd(sub.file),
  );

  private leftBy(sub: Sub, throwing: boolean): Evidence | undefined {
    return !throwing || this.readAfterDying().has(sub) ? searchCallers(sub, this.view('seen'), throwing) : undefined;
  }

  private readonly readAfterDying = singleQuery((): Set<Sub> => {
    const catching = this.effects.graph.files
      .all()
      .flatMap(({ routines }) => routines.filter(({ facts }) => facts.catches));
    return subsReadAfter(
      catching.flatMap(({ calls }) => calls),
      this.view('seen'),
      true,
    );
  });

  /** A file's own code begins with the `$_` that its `BEGIN` blocks leave. */
  private readAtStart(sub: Sub): Evidence | undefined {
    const read = ownRead(at(sub.file.routines, 0));
    const mayRun = ({ facts, calls, index }: Sub): boolean =>
      facts.kind === 'phase' && (index === sub.index || calls.length > 0);
    return read && sub.file.routines.some(mayRun) ? read : undefined;
  }

  /** A handler or a destructor that is seen to read it may run at any time afterwards. */
  private readByHook(sub: Sub): Evidence | undefined {
    const read = this.readByUncalled({ sub, sites: [] });
    return read?.doubt ? undefined : read;
  }

  private readAtEnd(file: File): Evidence | undefined {
    const read = this.reading.from(file).atExit();
    return read?.doubt ? undefined : read;
  }

  private readonly view = memoize((depth: Depth): CallerView => {
    // The bindings of `$_` in a sub that some call may read.
    const readByCalls = query(
      (sub: Sub) => new Set(sub.calls.filter((site) => this.readAt(site, depth)).map(({ facts }) => facts.topic)),
    );
    return {
      flowAt: ({ sub, facts: { topic } }) =>
        usagesOf(sub.file, topic).length > 0 || readByCalls(sub).has(topic) ? this.flows(depth)(sub)(topic) : undefined,
      isInherited: sharesTopic,
      // Other code that does not know what it calls cannot count on what that leaves in `$_`.
      sitesOf: (group) => (!group.isGuess || group.name !== undefined ? group.sites : awaitingCalls(group)),
    };
  });

  private readAt(site: Site, depth: Depth): Evidence | undefined {
    const read = this.readBy(site);
    if (!read || depth === 'possible' || site.facts.kind === 'eval') return read;
    const isOwn = ({ subs, isGuess, name }: Group): boolean =>
      (!isGuess || name !== undefined || site.facts.kind === 'code') && subs.some(ownRead);
    if ((!read.doubt && (depth === 'seen' || !read.through)) || site.callee.groups.some(isOwn)) return read;
    // The class of an object on the way may not be known.
    const byName = depth === 'seen' && callsByName(site) && this.readingByNamedCalls.from(site.sub.file).behind(site);
    return byName && byName.doubt?.code === 'unknown-class' ? byName : undefined;
  }

  private readonly flows = memoize((depth: Depth) =>
    memoizeWeakly((sub: Sub) =>
      queryByName((topic: number): LocalFlow => {
        const events = ownEvents(sub, usagesOf(sub.file, topic), '$_');
        const boundAt = sub.file.facts.topics[topic]?.boundAt;
        if (boundAt !== undefined) events.kills.push(boundAt);
        // `f($_)` does not read what `f` leaves in `$_`.
        events.held = events.held.filter((usage) => !usage.passes);
        for (const site of this.callsUnder(sub, topic)) {
          const read = this.readAt(site, depth);
          if (read) events.reads.set(site.step, read);
        }
        return new LocalFlow(sub, events);
      }),
    ),
  );

  private readByCallItself(site: Site): Evidence | undefined {
    return this.implicitRead(site) ?? this.effects.unknownCodeAt(site, 'read $_');
  }

  private fallbackAt(site: Site): Evidence | undefined {
    const { kind, args, handler } = site.facts;
    if (handler ?? (kind === 'method' || kind === 'computed-method' || args.some(({ list }) => !list)))
      return undefined;
    return surest(site.callee.groups, (group) => {
      const read = fallbackIn(group);
      if (!read || (group.isGuess && this.effects.trust.coversCall(site))) return undefined;
      return { ...read, through: site, doubt: group.isGuess ? (group.doubt ?? doubtAt(site)) : undefined };
    });
  }

  /** A call that takes `$_` as an argument without saying so. */
  implicitRead(site: Site): Evidence | undefined {
    const { kind, name = '', args, form, start, tail } = site.facts;
    if (kind === 'closure' || kind === 'reference' || form === 'callback') return undefined;
    const { only, groups, library, isUnknown, external } = site.callee;
    const here = (what: string): Evidence => ({ file: site.sub.file, start, what });
    if (form === 'probe')
      return kind === 'function' && only
        ? here(`${name} may be a sub of the project, which is not given $_,`)
        : undefined;
    const takesTopic = ({ facts: { prototype } }: Sub): boolean =>
      prototype !== undefined &&
      prototype
        .replace(/\\\[.*?\]|\\./g, '$')
        .replace(';', '')
        .includes('_', args.length);
    if (kind === 'function' && firstOf(groups, ({ subs, isGuess }) => (!isGuess && subs.some(takesTopic)) || undefined))
      return here(`${name}() takes $_ through its _ prototype`);
    const mayBeEmpty = args.every(({ list }) => list);
    const when = library?.readsTopic ?? 'never';
    if (when === 'always' || (when === 'without-arguments' && mayBeEmpty))
      return here(`${nameOfCall(site)} may fall back on $_`);
    if (when === 'if-undefined' && (mayBeEmpty || (args[0]?.temporary && !args[0].isText)))
      return here(`${nameOfCall(site)} reads $_ when its text is undefined`);
    // `&name;` hands on `@_`, which may well be empty.
    const hasArguments = args.length > 0 && (form !== 'shared-args' || tail === true);
    // By custom, a name in capitals is that of a constant.
    if (kind !== 'function' || !isUnknown || !external || hasArguments || !/[a-z]/.test(shortName(name)))
      return undefined;
    if (this.effects.trust.coversCall(site)) return undefined;
    return {
      ...here(`${name}() is not in the project and has no arguments, so it may read $_`),
      doubt: doubtAboutCallee(site),
    };
  }
}
