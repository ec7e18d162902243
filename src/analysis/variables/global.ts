import { at, firstOf, memoizeWeakly, within } from '../collections.js';
import { nameOfSub, type Evidence, type File, type Site, type Sub } from '../code.js';
import type { Reach } from '../effects/effect.js';
import { isKill, LocalFlow, ownEvents, readByCallers } from '../effects/value-flow.js';
import type { SharedVariable, Usage } from '../facts.js';
import { shortName } from '../file/shapes.js';
import { query, singleQuery } from '../queries.js';
import type { Layer, Part, VariableSymbol } from './symbols.js';

const mapOf = memoizeWeakly((layer: Layer) => new Map(layer.flatMap(({ usages }) => [...usages])));

/** The usages by routine. Files that see the same other files share them, as there can be very many. */
class Usages {
  constructor(private readonly layers: readonly Layer[]) {}

  get size(): number {
    return this.layers.reduce((sum, layer) => sum + mapOf(layer).size, 0);
  }

  get(sub: Sub): Usage[] | undefined {
    return firstOf(this.layers, (layer) => mapOf(layer).get(sub));
  }

  has(sub: Sub): boolean {
    return this.get(sub) !== undefined;
  }

  *keys(): Generator<Sub> {
    for (const layer of this.layers) yield* mapOf(layer).keys();
  }

  *values(): Generator<Usage[]> {
    for (const layer of this.layers) yield* mapOf(layer).values();
  }

  *[Symbol.iterator](): Generator<[Sub, Usage[]]> {
    for (const layer of this.layers) yield* mapOf(layer);
  }
}

/** One variable, as the programs that include one file see it. */
export class Global {
  readonly file: File;
  readonly facts: SharedVariable;
  readonly name: string;
  /** With its sigil. */
  readonly label: string;
  readonly usages: Usages;

  constructor(
    own: Part,
    readonly symbol: VariableSymbol,
    readonly layers: readonly Layer[],
  ) {
    ({ file: this.file, facts: this.facts, label: this.label } = own);
    this.name = shortName(own.facts.name);
    this.usages = new Usages(layers);
  }

  /** The package of a package variable. */
  get package(): string | undefined {
    return this.facts.kind === 'package' ? this.facts.name.slice(0, -this.name.length - 2) : undefined;
  }

  usagesIn(sub: Sub): Usage[] {
    return this.usages.get(sub) ?? [];
  }

  find(test: (usage: Usage, sub: Sub) => boolean, verb: string): Evidence | undefined {
    return firstOf(this.layers, (layer) => findIn(layer, test, verb));
  }

  useInFormat(): Evidence | undefined {
    return firstOf(this.layers, useInFormat);
  }

  /** Subs that may read the value which the variable has when they are called. */
  readers(): Reach {
    return this.symbol.readers.from(this.file);
  }

  /** Subs that use the variable in any way, themselves or through a call. */
  users(): Reach {
    return this.symbol.users.from(this.file);
  }

  /** The flow within one routine. A call that may read the variable counts as a read. */
  flowIn(sub: Sub): LocalFlow {
    this.flows ??= query((user) =>
      this.flowWith(
        user,
        this.valueUsages(user),
        ({ step, facts }) => facts.tail === true || !this.setAsideAt(user, step),
      ),
    );
    return this.flows(sub);
  }

  private flows?: (sub: Sub) => LocalFlow;
  private localizedFlows?: (sub: Sub) => (local: Usage) => LocalFlow;

  readByCallers(sub: Sub): Evidence | undefined {
    return this.mayBeReadAfterACall() ? (this.leftBy ??= query((start) => this.climbFrom(start)))(sub) : undefined;
  }

  private leftBy?: (sub: Sub) => Evidence | undefined;

  private climbFrom(sub: Sub): Evidence | undefined {
    const readers = this.readers();
    const localAt = ({ sub: caller, step, facts }: Site): Usage | undefined =>
      facts.tail ? undefined : this.setAsideAt(caller, step);
    const maps = this.layers.map(mapOf);
    return readByCallers(sub, {
      concerns: (caller) =>
        maps.some((map) => map.has(caller)) || (!readers.isEmpty && readers.of(caller) !== undefined),
      flowAt: (site) => {
        const local = localAt(site);
        return local ? this.localizedFlowIn(site.sub, local) : this.flowIn(site.sub);
      },
      isInherited: (site) => !localAt(site),
    });
  }

  /** Climbing all callers is slow in a large project, and for most variables this shows that it would find nothing. */
  private readonly mayBeReadAfterACall = singleQuery((): boolean => {
    if (!this.readers().isEmpty) return true;
    const users = this.users();
    for (const [user, usages] of this.usages) {
      if (usages.every(isKill)) continue;
      const isSetAside = usages.some(({ setsAside }) => setsAside);
      if (user.calls.some((site) => users.behind(site) && (isSetAside || this.flowIn(user).readAfterCall(site, false))))
        return true;
    }
    return false;
  });

  /** Whether it holds a reference whenever it is read, so that a write through it creates nothing. */
  isAlwaysReference(): boolean {
    return (
      this.facts.kind === 'lexical' &&
      holdsOnlyReferences(this.facts) &&
      !this.flowIn(at(this.file.routines, 0)).readAfter(0)
    );
  }

  private valueUsages(sub: Sub): Usage[] {
    return this.usages.has(sub) ? (this.symbol.partIn(sub.file)?.valueUsages(sub) ?? []) : [];
  }

  /** The `foreach` or `local` that gives the name another value at this step. */
  setAsideAt(sub: Sub, step: number): Usage | undefined {
    return this.usages.has(sub) ? this.symbol.partIn(sub.file)?.setAsideAt(sub, step) : undefined;
  }

  /** The flow of the value that a `local` gives it for the rest of its block. */
  localizedFlowIn(sub: Sub, local: Usage): LocalFlow {
    this.localizedFlows ??= memoizeWeakly((user: Sub) =>
      query(({ step: from, heldUntil: to = 0 }: Usage) =>
        this.flowWith(user, within(this.usagesIn(user), { from: from + 1, to }), ({ step }) => step <= to),
      ),
    );
    return this.localizedFlows(sub)(local);
  }

  private flowWith(sub: Sub, usages: Usage[], sees: (site: Site) => boolean): LocalFlow {
    const events = ownEvents(sub, usages, this.label);
    const readers = this.readers();
    for (const site of readers.isEmpty ? [] : sub.calls) {
      const read = readers.behind(site);
      if (read && sees(site)) events.reads.set(site.step, read);
    }
    return new LocalFlow(sub, events);
  }
}

export function findIn(layer: Layer, test: (usage: Usage, sub: Sub) => boolean, verb: string): Evidence | undefined {
  for (const { usages, label, file } of layer) {
    for (const [sub, own] of usages) {
      const usage = own.find((candidate) => test(candidate, sub));
      if (usage) return { file, start: usage.start, what: `${nameOfSub(sub)} ${verb} ${label}` };
    }
  }
  return undefined;
}

const useInFormat = memoizeWeakly((layer: Layer) => findIn(layer, (_, user) => user.facts.kind === 'format', 'uses'));

const holdsOnlyReferences = memoizeWeakly(({ usages }: SharedVariable) =>
  usages.every(({ access, holdsReference }) => holdsReference ?? (access === 'read' || access === 'vivify')),
);
