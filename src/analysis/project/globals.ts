/** Package variables and file-level lexicals, with their uses in every file that shares them. */
import { append, at, firstOf, groupBy, lazy, memoize } from '../collections.js';
import type { ComputedName, SharedVariable, Usage } from '../facts.js';
import { matchesName } from '../file/computed-names.js';
import { contains, shortName } from '../file/shapes.js';
import type { Boundaries, ComputedUse, Mention } from './boundaries.js';
import { nameOfSub, type Evidence, type File, type Site, type Sub } from './model.js';
import type { Stretch } from './changes.js';
import type { Programs } from './programs.js';
import { Inherited } from './reach.js';
import { LocalFlow, ownEvents, readByCallers, seesEntryValue } from './value-flow.js';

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
  ) {
    this.name = shortName(facts.name);
    this.label = facts.type + this.name;
    for (const part of parts) {
      for (const usage of part.variable.usages) append(this.usages, at(part.file.units, usage.unit), usage);
    }
  }

  /** The package of a package variable. */
  get package(): string | undefined {
    return this.facts.kind === 'package' ? this.facts.name.slice(0, -this.name.length - 2) : undefined;
  }

  /** A lexical that one unit has to itself. Each call has its own, so no call can see another's. */
  get isPrivate(): boolean {
    return (
      this.facts.kind === 'lexical' &&
      this.usages.size === 1 &&
      this.usages.has(at(this.file.units, this.facts.declaredIn ?? 0))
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

  /** Subs that may read the value which the variable has when they are called. */
  readonly readers = lazy((): Inherited => {
    const seeds = [...this.usages].flatMap(([sub]) => {
      const read = new LocalFlow(sub, this.ownEvents(sub)).readAfter(0);
      return read ? [[sub, read] as const] : [];
    });
    return new Inherited(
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
    return new Inherited(this.isPrivate ? [] : seeds);
  });

  /** The flow within one unit. A call that may read the variable counts as a read. */
  readonly flowIn = memoize((sub: Sub): LocalFlow =>
    this.flowWith(sub, this.valueUsages(sub), ({ step, facts }) => facts.tail === true || !this.setAsideAt(sub, step)),
  );

  readByCallers(sub: Sub): Evidence | undefined {
    const isInvolved = (caller: Sub): boolean => this.usages.has(caller) || this.readers().of(caller) !== undefined;
    // Climbing all callers is slow in a large project, and mostly no unit reads the variable after any call.
    const readsAfterACall = (user: Sub): boolean =>
      user.calls.some((site) => this.flowIn(user).readAfterCall(site, false) && this.users().behind(site));
    if (!this.readers().find(() => true) && ![...this.usages.keys()].some(readsAfterACall)) return undefined;
    return readByCallers(sub, {
      flowAt: (site) => (isInvolved(site.sub) ? this.flowIn(site.sub) : undefined),
      isInherited: () => true,
    });
  }

  /** Whether it holds a reference whenever it is read, so that a write through it creates nothing. */
  readonly isAlwaysReference = lazy(
    (): boolean =>
      this.facts.kind === 'lexical' &&
      !this.find(({ access, holdsReference }) => !holdsReference && access !== 'read' && access !== 'vivify', '') &&
      !this.flowIn(at(this.file.units, 0)).readAfter(0),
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
    return this.usagesIn(sub).findLast(
      (usage) => usage.setsAside && usage.step < step && step <= (usage.heldUntil ?? 0),
    );
  }

  /** The flow of the value that a `local` gives it for the rest of the sub. */
  localizedFlowIn(sub: Sub, local: Usage): LocalFlow {
    return this.flowWith(
      sub,
      this.usagesIn(sub).filter(({ step }) => step > local.step),
      () => true,
    );
  }

  private flowWith(sub: Sub, usages: Usage[], sees: (site: Site) => boolean): LocalFlow {
    const events = ownEvents(sub, usages, this.label);
    for (const site of sub.calls) {
      const read = this.readers().behind(site);
      if (read && sees(site)) events.reads.set(site.step, read);
    }
    return new LocalFlow(sub, events);
  }
}

export class Globals {
  private readonly byName = new Map<string, { file: File; variable: SharedVariable }[]>();

  constructor(
    files: readonly File[],
    private readonly programs: Programs,
    private readonly boundaries: Boundaries,
  ) {
    for (const file of files) {
      for (const variable of file.facts.variables) {
        if (variable.kind === 'package') append(this.byName, variable.type + variable.name, { file, variable });
      }
    }
  }

  /** Undefined for a lexical that only its own unit uses. */
  get(file: File, id: number): Global | undefined {
    const [variable] = this.variablesOf(file).get(id) ?? [];
    return variable && this.views(file)(variable);
  }

  /** A place where the variable can be reached without naming it in code that was understood. */
  readonly hiddenUseOf = memoize((global: Global): Evidence | undefined => {
    const { file, facts, name, label } = global;
    const inText = global.find(({ hidden }) => hidden === true, 'has a string eval or unparsed code that mentions');
    const evaluated = this.boundaries.mention('hiddenWords', `$${name}`, file);
    if (inText) return inText;
    const isInScope =
      evaluated?.file === file &&
      file.facts.calls.some(
        (call) => call.kind === 'eval' && contains(at(file.units, facts.declaredIn ?? 0).facts, call),
      );
    if (evaluated && (facts.kind === 'package' || isInScope)) {
      return { ...evaluated, what: `a string eval mentions ${label}` };
    }
    if (facts.kind === 'lexical' || facts.type === '*') return undefined;
    const [glob] = this.sharedWith(file, `*${facts.name}`);
    if (glob)
      return {
        file: glob.file,
        start: glob.variable.usages[0]?.start ?? 0,
        what: `*${name} gives ${label} another name`,
      };
    const exported = this.boundaries.mention('quotedNames', `$${name}`, file);
    return exported && { ...exported, what: `${label} is exported or imported by name` };
  });

  /**
   * A place where the variable's name could be put together at run time. An assignment counts only where
   * `runsMeanwhile`; a read counts anywhere, unless `onlyMeanwhile`.
   */
  computedUseOf(
    global: Global,
    runsMeanwhile: (sub: Sub, start: number) => boolean,
    onlyMeanwhile = false,
  ): Mention | undefined {
    const found = this.computedUsesOf(global).find(({ file, name: { isWrite, unit, start, pieces } }) => {
      // A dereference that could only be symbolic for quoted names is recorded once for its file.
      const needsToRun = (onlyMeanwhile || isWrite === true) && pieces.length > 0;
      return !needsToRun || runsMeanwhile(at(file.units, unit ?? 0), start);
    });
    return found && { file: found.file, start: found.name.start };
  }

  /** A file outside the project that may share the variable, and that runs or is called during the stretch. */
  outsideFileUsing({ file, package: owner }: Global, stretch: Stretch, callsOut: () => boolean): Evidence | undefined {
    const load = this.boundaries.outsideLoads().find(({ sub, facts }) => {
      if (owner === undefined || (owner !== 'main' && owner !== facts.package)) return false;
      if (!this.programs.mayLoad(file, sub.file) && !this.programs.mayLoad(sub.file, file)) return false;
      // What it defines can be called later, but only a known path is taken for a library.
      const isRunning = sub === stretch.sub ? stretch.includes(facts.step) : stretch.reached().has(sub);
      return isRunning || (facts.name !== undefined && callsOut());
    });
    return (
      load && {
        file: load.sub.file,
        start: load.facts.start,
        what: 'a file outside the project, which may use it, is loaded',
      }
    );
  }

  private readonly computedUsesOf = memoize((global: Global): ComputedUse[] => {
    const { file, facts, name } = global;
    const { boundaries, programs } = this;
    const isQuoted = lazy(() => boundaries.mention('quotedNames', name, file) !== undefined);
    const isInText = lazy(
      () => boundaries.mention('quotedCalls', `$${name}`, file) ?? boundaries.mention('quotedNames', `$${name}`, file),
    );
    // A string eval in a sub is assumed to leave it alone, unless some string here spells it out.
    const mayName = ({ of, unit }: ComputedName): boolean => of === 'code' && (unit === 0 || isInText() !== undefined);
    if (facts.kind === 'lexical') {
      const scope = at(file.units, facts.declaredIn ?? 0).facts;
      return file.facts.computedNames
        .filter((each) => contains(scope, each) && mayName(each))
        .map((each) => ({ file, name: each }));
    }
    return boundaries.computedIn(global.package ?? '').filter(({ file: where, name: computed }) => {
      if (computed.of !== 'variable')
        return computed.package !== undefined && mayName(computed) && programs.together(file, where);
      if (computed.type !== facts.type && computed.type !== '*') return false;
      return (
        (computed.pieces.length === 0 ? isQuoted() : matchesName(computed, name)) && programs.together(file, where)
      );
    });
  });

  private sharedWith(file: File, key: string): { file: File; variable: SharedVariable }[] {
    return (this.byName.get(key) ?? []).filter((part) => this.programs.together(file, part.file));
  }

  private readonly variablesOf = memoize((file: File) => groupBy(file.facts.variables, ({ id }) => id));

  private readonly views = memoize((file: File) =>
    memoize((variable: SharedVariable): Global => {
      const parts =
        variable.kind === 'package' ? this.sharedWith(file, variable.type + variable.name) : [{ file, variable }];
      return new Global(file, variable, parts);
    }),
  );
}
