import { append, at, firstOf, lazy, memoize, within } from '../collections.js';
import type { SharedVariable, Usage } from '../facts.js';
import { shortName } from '../file/shapes.js';
import { nameOfSub, type Evidence, type File, type Site, type Sub } from '../code.js';
import type { Project } from '../project.js';
import type { Inherited, Reach } from '../calls/reach.js';
import { isKill, LocalFlow, ownEvents, readByCallers, seesEntryValue } from '../effects/value-flow.js';

/** One variable, as the programs that include one file see it. */
export class Global {
  readonly name: string;
  /** With its sigil. */
  readonly label: string;
  readonly usages = new Map<Sub, Usage[]>();

  constructor(
    readonly file: File,
    readonly facts: SharedVariable,
    parts: readonly { file: File; variable: SharedVariable }[],
    private readonly reach: Reach,
  ) {
    this.name = shortName(facts.name);
    this.label = facts.type + this.name;
    for (const part of parts) {
      for (const usage of part.variable.usages) append(this.usages, at(part.file.routines, usage.routine), usage);
    }
  }

  /** The package of a package variable. */
  get package(): string | undefined {
    return this.facts.kind === 'package' ? this.facts.name.slice(0, -this.name.length - 2) : undefined;
  }

  /** A lexical that one routine has to itself. Each call has its own, so no call can see another's. */
  get isPrivate(): boolean {
    return (
      this.facts.kind === 'lexical' &&
      this.usages.size === 1 &&
      this.usages.has(at(this.file.routines, this.facts.declaredIn ?? 0))
    );
  }

  usagesIn(sub: Sub): Usage[] {
    return this.usages.get(sub) ?? [];
  }

  find(test: (usage: Usage, sub: Sub) => boolean, verb: string): Evidence | undefined {
    return firstOf(this.usages, ([sub, usages]) => {
      const usage = usages.find((candidate) => test(candidate, sub));
      return usage && { file: sub.file, start: usage.start, what: `${nameOfSub(sub)} ${verb} ${this.label}` };
    });
  }

  readonly useInFormat = lazy(() => this.find((_, user) => user.facts.kind === 'format', 'uses'));

  /** Subs that may read the value which the variable has when they are called. */
  readonly readers = lazy((): Inherited => {
    const seeds = [...this.usages].flatMap(([sub]) => {
      const read = new LocalFlow(sub, this.ownEvents(sub)).readAfter(0);
      return read ? [[sub, read] as const] : [];
    });
    return this.reach.inherited(
      this.isPrivate ? [] : seeds,
      (site) =>
        seesEntryValue(site, this.valueUsages(site.sub)) &&
        (site.facts.tail === true || !this.setAsideAt(site.sub, site.step)),
    );
  });

  /** Subs that use the variable in any way, themselves or through a call. */
  readonly users = lazy((): Inherited => {
    const seeds = [...this.usages.keys()].flatMap((sub) => {
      const [usage] = this.valueUsages(sub);
      return usage
        ? [[sub, { file: sub.file, start: usage.start, what: `${nameOfSub(sub)} uses ${this.label}` }] as const]
        : [];
    });
    return this.reach.inherited(this.isPrivate ? [] : seeds);
  });

  /** The flow within one routine. A call that may read the variable counts as a read. */
  readonly flowIn = memoize((sub: Sub): LocalFlow =>
    this.flowWith(sub, this.valueUsages(sub), ({ step, facts }) => facts.tail === true || !this.setAsideAt(sub, step)),
  );

  readByCallers(sub: Sub): Evidence | undefined {
    const isInvolved = (caller: Sub): boolean => this.usages.has(caller) || this.readers().of(caller) !== undefined;
    if (!this.mayBeReadAfterACall()) return undefined;
    const localAt = ({ sub: caller, step, facts }: Site): Usage | undefined =>
      facts.tail ? undefined : this.setAsideAt(caller, step);
    return readByCallers(sub, {
      flowAt: (site) => {
        const local = localAt(site);
        return local ? this.localizedFlowIn(site.sub, local) : isInvolved(site.sub) ? this.flowIn(site.sub) : undefined;
      },
      isInherited: (site) => !localAt(site),
    });
  }

  /** Climbing all callers is slow in a large project, and for most variables this shows that it would find nothing. */
  private readonly mayBeReadAfterACall = lazy((): boolean => {
    const readsAfterACall = (user: Sub): boolean =>
      user.calls.some((site) => this.users().behind(site) && this.flowIn(user).readAfterCall(site, false));
    const readers = [...this.usages.keys()].filter((user) => this.valueUsages(user).some((usage) => !isKill(usage)));
    return !this.readers().isEmpty || this.isEverSetAside() || readers.some(readsAfterACall);
  });

  /** Whether it holds a reference whenever it is read, so that a write through it creates nothing. */
  readonly isAlwaysReference = lazy(
    (): boolean =>
      this.facts.kind === 'lexical' &&
      !this.find(({ access, holdsReference }) => !holdsReference && access !== 'read' && access !== 'vivify', '') &&
      !this.flowIn(at(this.file.routines, 0)).readAfter(0),
  );

  private ownEvents(sub: Sub): ReturnType<typeof ownEvents> {
    return ownEvents(sub, this.valueUsages(sub), this.label);
  }

  /** The usages that concern the variable's own value. A bare declaration leaves it as it is, and `foreach` and `local` set it aside. */
  private readonly valueUsages = memoize((sub: Sub): Usage[] => {
    const all = this.usagesIn(sub);
    if (this.facts.kind === 'lexical') return all.filter(({ access }) => access !== 'iterate' && access !== 'declare');
    let setAsideUntil = 0;
    return all.filter(({ access, step, setsAside, heldUntil = 0 }) => {
      if (setsAside) setAsideUntil = Math.max(setAsideUntil, heldUntil);
      return access !== 'declare' && step > setAsideUntil;
    });
  });

  /** The `foreach` or `local` that gives the name another value at this step. */
  setAsideAt(sub: Sub, step: number): Usage | undefined {
    if (this.facts.kind !== 'package') return undefined;
    return this.settingAside(sub).findLast((usage) => usage.step < step && step <= (usage.heldUntil ?? 0));
  }

  private isEverSetAside(): boolean {
    return [...this.usages.keys()].some((user) => this.settingAside(user).length > 0);
  }

  private readonly settingAside = memoize((sub: Sub) => this.usagesIn(sub).filter(({ setsAside }) => setsAside));

  /** The flow of the value that a `local` gives it for the rest of the sub. */
  localizedFlowIn(sub: Sub, local: Usage): LocalFlow {
    return this.localizedFlows(sub)(local);
  }

  private readonly localizedFlows = memoize((sub: Sub) =>
    memoize((local: Usage) =>
      this.flowWith(
        sub,
        within(this.usagesIn(sub), { from: local.step + 1, to: local.heldUntil ?? 0 }),
        ({ step }) => step <= (local.heldUntil ?? 0),
      ),
    ),
  );

  private flowWith(sub: Sub, usages: Usage[], sees: (site: Site) => boolean): LocalFlow {
    const events = ownEvents(sub, usages, this.label);
    for (const site of this.readers().isEmpty ? [] : sub.calls) {
      const read = this.readers().behind(site);
      if (read && sees(site)) events.reads.set(site.step, read);
    }
    return new LocalFlow(sub, events);
  }
}

/** Remembers an answer about a variable, which may be asked once for each of thousands of loops or subs. */
export function perGlobal<Answer>(
  ask: (project: Project, global: Global) => Answer,
): (project: Project, global: Global) => Answer {
  const answers = new WeakMap<Global, Answer>();
  return (project, global) => {
    if (!answers.has(global)) answers.set(global, ask(project, global));
    return answers.get(global) as Answer;
  };
}
