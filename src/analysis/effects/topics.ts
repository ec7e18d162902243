/** Which calls can see the caller's `$_`, and who reads the value that is left in it. */
import { CONSTANT_MODULES, FALLS_BACK_ON_TOPIC, IGNORES_TOPIC } from '../../perl/known-functions.js';
import { at, firstOf, groupBy, lazy, memoize } from '../collections.js';
import type { Usage } from '../facts.js';
import { isOverwrite } from '../file/exposure.js';
import { shortName } from '../file/shapes.js';
import type { CallGraph } from '../calls/call-graph.js';
import { nameOfSub, type Evidence, type File, type Site, type Sub } from '../code.js';
import type { Programs } from '../programs/programs.js';
import { Inherited } from '../calls/reach.js';
import { LocalFlow, ownEvents, readByCallers, searchCallers, seesEntryValue, type CallerView } from './value-flow.js';

const usagesOf = (file: File, topic: number): Usage[] => file.facts.topics[topic]?.usages ?? [];
const inheritedUsages = (sub: Sub): Usage[] => usagesOf(sub.file, sub.facts.topic);

/** A string eval in a called sub is assumed to leave `$_` alone. */
const sharesTopic = ({ facts, sub }: Site): boolean => facts.topic === sub.facts.topic && facts.kind !== 'eval';

export class Topics {
  constructor(
    private readonly graph: CallGraph,
    private readonly programs: Programs,
  ) {}

  /** The calls that are made while one binding of `$_` is in force, in evaluation order. */
  callsUnder(sub: Sub, topic: number): Site[] {
    return this.callsByTopic(sub).get(topic) ?? [];
  }

  /** Whether the call may read or write the caller's `$_`. */
  touchedBy(site: Site): Evidence | undefined {
    return this.readBy(site) ?? this.touching().behind(site);
  }

  /** Whether the call may read the value that the caller has in `$_`. */
  readBy(site: Site): Evidence | undefined {
    return this.implicitRead(site) ?? this.reading().behind(site);
  }

  /** The same, where a string eval that stands right there counts too. */
  readAt(site: Site): Evidence | undefined {
    const { kind, start } = site.facts;
    return kind === 'eval' ? { file: site.sub.file, start, what: 'a string eval may read $_' } : this.readBy(site);
  }

  /** Whether the call may write the caller's `$_`. */
  mayBeWrittenBy(site: Site): Evidence | undefined {
    return this.implicitRead(site) ?? this.writing().behind(site);
  }

  /** Whether the call may keep a reference to the caller's `$_`. */
  keptBy(site: Site): Evidence | undefined {
    return this.keeping().behind(site);
  }

  /** Whether a sub that the call names is seen to write the caller's `$_`. */
  changedBy(site: Site): Evidence | undefined {
    return site.facts.kind === 'function' || site.facts.kind === 'method' ? this.changing().behind(site) : undefined;
  }

  /** The flow of one binding of `$_`. A call that may read it counts as a read. */
  flowOf(sub: Sub, topic: number): LocalFlow {
    return this.flows(sub)(topic);
  }

  /** A read of what the sub leaves in `$_`, however it ends. */
  readByCallers(sub: Sub): Evidence | undefined {
    return readByCallers(sub, this.view) ?? this.readAtStart(sub) ?? this.readAtEnd(sub.file);
  }

  /** The same, if it dies. */
  readAfterException(sub: Sub): Evidence | undefined {
    return searchCallers(sub, this.view, true) ?? this.readAtEnd(sub.file);
  }

  /** A signal, warning or exception handler that reads `$_` in plain sight, in the file or one that it is loaded with. */
  readonly readByHandler = memoize((file: File): Evidence | undefined =>
    this.handlerReads().find(
      (read) => this.programs.loadsByName(file, read.file) || this.programs.loadsByName(read.file, file),
    ),
  );

  private readonly handlerReads = lazy((): Evidence[] => {
    const installing = this.graph.sites.filter(({ facts }) => facts.handler && facts.kind !== 'code');
    // Later groups stand for subs made at run time, which a word such as IGNORE would all lead to.
    const handlers = new Set(installing.flatMap(({ callee }) => callee.groups[0]?.subs ?? []));
    return [...handlers].flatMap((handler) => this.ownRead(handler) ?? []);
  });

  /** A file's own code begins with the `$_` that its `BEGIN` blocks leave. */
  private readAtStart(sub: Sub): Evidence | undefined {
    const read = this.readOnEntry(sub.file);
    const mayRun = (routine: Sub): boolean =>
      routine.facts.kind === 'phase' && (routine === sub || routine.calls.length > 0);
    return read && sub.file.routines.some(mayRun) ? read : undefined;
  }

  private readonly readOnEntry = memoize((file: File) => this.ownRead(at(file.routines, 0)));

  private readonly readAtEnd = memoize((file: File): Evidence | undefined =>
    firstOf(file.routines, (sub) =>
      sub.facts.kind === 'phase' && sub.facts.name === 'END'
        ? this.flowOf(sub, sub.facts.topic).readAfter(0)
        : undefined,
    ),
  );

  private readonly view: CallerView = {
    flowAt: ({ sub, facts: { topic } }) => {
      const isInvolved = usagesOf(sub.file, topic).length > 0 || this.hasReadingCall(sub).has(topic);
      return isInvolved ? this.flowOf(sub, topic) : undefined;
    },
    isInherited: ({ facts, sub: caller }) => facts.topic === caller.facts.topic,
  };

  /** The bindings of `$_` in the sub that some call may read. */
  private readonly hasReadingCall = memoize(
    (sub: Sub) => new Set(sub.calls.filter((site) => this.readAt(site)).map(({ facts }) => facts.topic)),
  );

  private ownRead(sub: Sub): Evidence | undefined {
    const usages = inheritedUsages(sub);
    return usages.length > 0 ? new LocalFlow(sub, ownEvents(sub, usages, '$_')).readAfter(0) : undefined;
  }

  private readonly callsByTopic = memoize((sub: Sub) => groupBy(sub.calls, ({ facts }) => facts.topic));

  private readonly flows = memoize((sub: Sub) =>
    memoize((topic: number): LocalFlow => {
      const events = ownEvents(sub, usagesOf(sub.file, topic), '$_');
      const boundAt = sub.file.facts.topics[topic]?.boundAt;
      if (boundAt !== undefined) events.kills.push(boundAt);
      // `f($_)` does not read what `f` leaves in `$_`.
      events.held = events.held.filter((usage) => !usage.passes);
      for (const site of this.callsUnder(sub, topic)) {
        const read = this.readAt(site);
        if (read) events.reads.set(site.step, read);
      }
      return new LocalFlow(sub, events);
    }),
  );

  /** A call that takes `$_` as an argument without saying so. */
  implicitRead(site: Site): Evidence | undefined {
    const { kind, name = '', args, form, start } = site.facts;
    if (kind === 'method' && site.callee.external) return this.readByOverride(site.sub.file);
    if (kind !== 'function' || form === 'callback') return undefined;
    const here = (what: string): Evidence => ({ file: site.sub.file, start, what });
    if (form === 'probe')
      return site.callee.only && here(`${name} may be a sub of the project, which is not given $_,`);
    const takesTopic = ({ facts: { prototype } }: Sub): boolean =>
      prototype !== undefined &&
      prototype
        .replace(/\\\[.*?\]|\\./g, '$')
        .replace(';', '')
        .includes('_', args.length);
    if (site.callee.groups[0]?.subs.some(takesTopic)) return here(`${name}() takes $_ through its _ prototype`);
    if (!site.callee.external) return undefined;
    const short = shortName(name);
    if (FALLS_BACK_ON_TOPIC.has(short) && args.every(({ list }) => list)) return here(`${name}() may fall back on $_`);
    if (short.startsWith('extract_') && args[0]?.temporary)
      return here(`${name}() reads $_ when its text is undefined`);
    // `&name;` hands on `@_`, which may well be empty.
    const hasArguments = args.length > 0 && (form !== 'shared-args' || site.facts.tail === true);
    if (hasArguments || IGNORES_TOPIC.has(short) || this.isConstant(site)) return undefined;
    return here(`${name}() is not in the project and has no arguments, so it may read $_`);
  }

  /** A method that only a base class outside the project calls, and that reads `$_` in plain sight. */
  private readonly readByOverride = memoize((file: File): Evidence | undefined =>
    this.overrideReads().find((read) => this.programs.loadsByName(file, read.file)),
  );

  private readonly overrideReads = lazy((): Evidence[] =>
    this.graph.subs
      .filter(
        (sub) =>
          sub.facts.kind === 'named' &&
          this.graph.packages.hasOutsideParent(sub.facts.package) &&
          !sub.groups.some(({ name, sites }) => name !== undefined && sites.length > 0),
      )
      .flatMap((sub) => this.ownRead(sub) ?? []),
  );

  private readonly constantNames = lazy(() => new Set([...this.graph.constants].map(shortName)));

  private isConstant({ facts: { name = '' }, sub }: Site): boolean {
    const short = shortName(name);
    const isFromConstantModule =
      short === name ? sub.file.facts.importsConstants : CONSTANT_MODULES.test(name.slice(0, -short.length - 2));
    return this.constantNames().has(short) || (isFromConstantModule && short === short.toUpperCase());
  }

  private readonly reading = lazy(() => {
    const seesEntry = (site: Site): boolean => sharesTopic(site) && seesEntryValue(site, inheritedUsages(site.sub));
    return this.inherited(seesEntry, (sub) => {
      return (
        this.ownRead(sub) ??
        firstOf(sub.calls, (site) => this.implicitRead(site) && (seesEntry(site) ? this.implicitRead(site) : undefined))
      );
    });
  });

  private readonly touching = lazy(() =>
    this.inherited(sharesTopic, (sub) => this.firstUsage(sub, 'overwrites', () => true)),
  );

  private readonly writing = lazy(() =>
    this.inherited(
      sharesTopic,
      (sub) =>
        this.firstUsage(
          sub,
          'may change',
          ({ access, passes, change, topics }) => access !== 'read' || (passes ?? change ?? topics) !== undefined,
        ) ?? firstOf(sub.calls, (site) => (sharesTopic(site) ? this.implicitRead(site) : undefined)),
    ),
  );

  private readonly keeping = lazy(() =>
    this.inherited(sharesTopic, (sub) =>
      this.firstUsage(sub, 'keeps a reference to', ({ access, hidden }) => access === 'escape' && !hidden),
    ),
  );

  private readonly changing = lazy(() =>
    this.inherited(
      (site) => sharesTopic(site) && site.callee.only !== undefined,
      (sub) => this.firstUsage(sub, 'changes', ({ access }) => isOverwrite(access)),
    ),
  );

  private firstUsage(sub: Sub, verb: string, test: (usage: Usage) => boolean): Evidence | undefined {
    const usage = inheritedUsages(sub).find(test);
    return usage && { file: sub.file, start: usage.start, what: `${nameOfSub(sub)} ${verb} $_` };
  }

  /** What one script's subs do to `$_` cannot affect another script, even through a module that both use. */
  private inherited(
    follows: (site: Site) => boolean,
    direct: (sub: Sub) => Evidence | undefined,
  ): Pick<Inherited, 'behind'> {
    const { programs, graph } = this;
    const seeds = graph.subs.flatMap((sub) => {
      const evidence = direct(sub);
      return evidence ? [[sub, evidence] as const] : [];
    });
    const inScripts = seeds.filter(([{ file }]) => !programs.isLibrary(file));
    const fromLibraries = new Inherited(
      seeds.filter(([{ file }]) => programs.isLibrary(file)),
      follows,
    );
    const fromAllScripts = lazy(() => new Inherited(inScripts, follows));
    const fromScripts = memoize((file: File) =>
      programs.isLibrary(file)
        ? fromAllScripts()
        : new Inherited(
            inScripts.filter(([sub]) => programs.together(file, sub.file)),
            follows,
          ),
    );
    return { behind: (site) => fromScripts(site.sub.file).behind(site) ?? fromLibraries.behind(site) };
  }
}
