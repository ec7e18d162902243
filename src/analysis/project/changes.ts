/** Whether a value can change while some code runs, so that a copy made beforehand would go stale. */
import { append, firstOf, lazy, memoize, own, within } from '../collections.js';
import type { Access, Place, Usage } from '../facts.js';
import { isHarmless } from '../file/exposure.js';
import type { Window } from '../file/model.js';
import { BORROWS_REFERENCES } from '../../perl/known-functions.js';
import { ANY_SLOT, shortName } from '../file/shapes.js';
import type { ArgumentWrites } from './argument-writes.js';
import type { Boundaries } from './boundaries.js';
import type { CallGraph } from './call-graph.js';
import type { Global } from './global.js';
import type { Globals } from './globals.js';
import { nameOfSub, type Evidence, type File, type Group, type Site, type Sub } from './model.js';
import type { Reach, Reached } from './reach.js';
import type { Topics } from './topics.js';

interface Parts {
  graph: CallGraph;
  reach: Reach;
  topics: Topics;
  globals: Globals;
  boundaries: Boundaries;
  argumentWrites: ArgumentWrites;
}

/** Some steps of one sub, and everything that they call. */
export interface Stretch {
  sub: Sub;
  sites: Site[];
  includes: (step: number) => boolean;
  reached: () => Reached;
}

interface Store {
  slot: string;
  steps: number[];
  isNamed: boolean;
}

const isSlot = (place: Place): place is string => typeof place === 'string' && /^[$[{]/.test(place);

export class Changes {
  constructor(private readonly parts: Parts) {}

  stretch(sub: Sub, window: Pick<Window, 'from' | 'to'> = { from: 0, to: Infinity }): Stretch {
    const sites = within(sub.calls, window);
    const includes = (step: number): boolean => window.from <= step && step <= window.to;
    return { sub, sites, includes, reached: lazy(() => this.parts.reach.from(sites)) };
  }

  /** Whether the code calls nothing and writes to nothing but its own variables. */
  isInert({ sub, sites, includes }: Stretch): boolean {
    const hasStores = Object.values(sub.facts.stores).some((steps) => steps.some(includes));
    return sites.length === 0 && !hasStores && !this.writeSteps(sub.file).get(sub.index)?.some(includes);
  }

  private readonly writeSteps = memoize(({ facts }: File): Map<number, number[]> => {
    const steps = new Map<number, number[]>();
    for (const { usages } of [...facts.variables, ...Object.values(facts.topics)]) {
      for (const { unit, step, access, change } of usages) if (change ?? !isHarmless(access)) append(steps, unit, step);
    }
    return steps;
  });

  /** `file` is the one whose facts name the place. */
  ofPlace(file: File, place: Place, stretch: Stretch): Evidence | undefined {
    const { sub, sites, includes } = stretch;
    const here = (what: string): Evidence => ({
      file: sub.file,
      start: sub.facts.start,
      what: `${nameOfSub(sub)} ${what}`,
    });
    const stores = (key: string): boolean => own(sub.facts.stores, key)?.some(includes) === true;
    if (typeof place === 'number') {
      const global = this.parts.globals.get(file, place);
      return global && this.ofGlobal(global, stretch);
    }
    if (place === 'capture') return stores(place) ? here('runs a match of its own') : undefined;
    if (place === 'status') return stores(place) || sites.length > 0 ? here('may change it') : undefined;
    if (place === 'topic') return this.ofTopic(stretch);
    if (place.startsWith('argument:')) return undefined;
    return this.ofSlot(place, stretch);
  }

  ofGlobal(global: Global, stretch: Stretch): Evidence | undefined {
    const { writers, places, unseen, hasEscaped } = this.exposureOf(global);
    if (unseen && (stretch.sites.length > 0 || own(stretch.sub.facts.stores, 'status'))) return unseen;
    const outside = this.parts.globals.outsideFileUsing(global, stretch, () => this.callsOut(stretch));
    if (outside) return outside;
    const runsMeanwhile = (sub: Sub): boolean => sub === stretch.sub || stretch.reached().has(sub);
    const computed = this.parts.globals.computedUseOf(global, runsMeanwhile, true);
    if (computed && (stretch.sites.length > 0 || this.ofSlot(ANY_SLOT[global.facts.type], stretch, true))) {
      return { ...computed, what: `a computed name may be ${global.label}` };
    }
    const ownWrite = writers.get(stretch.sub)?.find(({ step }) => stretch.includes(step));
    if (ownWrite) return this.writeEvidence(global, stretch.sub, ownWrite);
    const callsOut = lazy(() => this.callsOut(stretch));
    const byCallee = firstOf(writers, ([sub, [usage]]) => {
      const runs =
        stretch.reached().has(sub) || this.interrupting().has(sub) || (this.calledBack().has(sub) && callsOut());
      return runs && usage ? this.writeEvidence(global, sub, usage) : undefined;
    });
    const byReference = (): Evidence | undefined =>
      hasEscaped ? this.ofSlot(ANY_SLOT[global.facts.type], stretch, true) : undefined;
    return byCallee ?? byReference() ?? firstOf(places, ({ file, place }) => this.ofAlias(file, place, stretch));
  }

  /** Whether a library or perl itself may run the sub in the middle of other code. */
  mayRunUnseen(sub: Sub): boolean {
    return this.interrupting().has(sub) || this.calledBack().has(sub);
  }

  /** Whether it may run even in code that calls nothing, as a signal handler or a destructor does. */
  mayInterrupt(sub: Sub): boolean {
    return this.interrupting().has(sub);
  }

  private ofAlias(file: File, place: Place, stretch: Stretch): Evidence | undefined {
    if (place === 'any-argument')
      return this.inStretch(stretch, place, (sub) =>
        [...this.parts.argumentWrites.of(sub).values()].find(({ access }) => access !== 'vivify'),
      );
    if (typeof place !== 'number') return this.ofPlace(file, place, stretch);
    // One step is followed, which is enough to tell that the alias is not stable.
    const other = this.parts.globals.get(file, place);
    return other?.find(
      (usage, sub) => !isHarmless(usage.access) && (sub === stretch.sub || stretch.reached().has(sub)),
      'changes',
    );
  }

  private writeEvidence(global: Global, sub: Sub, { start }: Usage): Evidence {
    return { file: sub.file, start, what: `${nameOfSub(sub)} changes ${global.label}` };
  }

  /** Who writes a variable by name, and through which aliases it can be written otherwise. */
  private readonly exposureOf = memoize((global: Global) => {
    const { argumentWrites, globals } = this.parts;
    const writers = new Map<Sub, Usage[]>();
    const places = new Map<Place, { file: File; place: Place }>();
    // A mention in hidden code is a usage like any other, but a glob or an export gives it a second name.
    let unseen = global.find(({ hidden }) => hidden === true, '') ? undefined : globals.hiddenUseOf(global);
    if (global.package !== undefined && global.name.startsWith('opt_'))
      unseen ??= global.find(() => true, 'shares with Getopt');
    let hasEscaped = false;
    for (const [sub, usages] of global.usages) {
      const { file } = sub;
      const reachableAs = (place: Place): unknown => places.set(place, { file, place });
      for (const usage of usages) {
        const aliasWrite = argumentWrites.through(sub, usage);
        const changes = (access: Access): boolean =>
          !isHarmless(access) &&
          !(access === 'vivify' && global.isAlwaysReference()) &&
          // These set the scalar aside and put it back, and leave its value alone.
          !((access === 'localize' || access === 'iterate') && global.facts.type === '$');
        if (changes(usage.access) || (aliasWrite && changes(aliasWrite.access))) append(writers, sub, usage);
        if (aliasWrite && aliasWrite.access !== 'vivify' && usage.passes) reachableAs('any-argument');
        if (aliasWrite && usage.topics) reachableAs('topic');
        if (global.package !== undefined) usage.places?.forEach(reachableAs);
        if (usage.access !== 'escape' && aliasWrite?.access !== 'escape') continue;
        hasEscaped = true;
        if (global.facts.type === '$' && this.mayReachLibrary(file, usage)) {
          unseen ??= { file, start: usage.start, what: `${nameOfSub(sub)} keeps a reference to ${global.label}` };
        }
      }
    }
    return { writers, places: [...places.values()], unseen, hasEscaped };
  });

  /** Whether `\$x` may end up with a library or a handle, which write to it without any `$$reference = ...`. */
  private mayReachLibrary(file: File, { lentTo, tabledFor }: Usage): boolean {
    if (lentTo) return this.parts.argumentWrites.keepsReference(file, lentTo);
    if (tabledFor === undefined || this.bindsColumns()) return true;
    const { callee, facts } = file.calls[tabledFor] ?? {};
    return facts !== undefined && !callee?.only && !BORROWS_REFERENCES.has(shortName(facts.name ?? ''));
  }

  private readonly bindsColumns = lazy(() =>
    this.parts.graph.sites.some(({ facts }) => facts.name?.startsWith('bind_')),
  );

  private ofTopic({ sub, sites, includes }: Stretch): Evidence | undefined {
    const { topics, argumentWrites } = this.parts;
    const usages = sub.file.facts.topics[sub.facts.topic]?.usages ?? [];
    const write = usages.find(
      (usage) => includes(usage.step) && (!isHarmless(usage.access) || argumentWrites.through(sub, usage)),
    );
    if (write) return { file: sub.file, start: write.start, what: `${nameOfSub(sub)} changes $_` };
    return firstOf(sites, (site) => (site.facts.topic === sub.facts.topic ? topics.mayBeWrittenBy(site) : undefined));
  }

  /** A write to a named variable changes what a reference points to, but never another variable: see `onlyIndirect`. */
  private ofSlot(slot: string, stretch: Stretch, onlyIndirect = false): Evidence | undefined {
    const clashes = (other: string): boolean =>
      other === slot ||
      (slot.startsWith('{') && other.startsWith('{') && (slot === '{' || other === '{')) ||
      (other === '$' && this.slotsEscape());
    const storeIn = (sub: Sub, counts: (step: number) => boolean): Evidence | undefined =>
      this.storesOf(sub).some(
        (store) => !(onlyIndirect && store.isNamed) && clashes(store.slot) && store.steps.some(counts),
      )
        ? { file: sub.file, start: sub.facts.start, what: `${nameOfSub(sub)} may write to it through a reference` }
        : undefined;
    return (
      storeIn(stretch.sub, stretch.includes) ??
      stretch.reached().find(`${onlyIndirect} ${slot}`, (sub) => storeIn(sub, () => true))
    );
  }

  private inStretch(stretch: Stretch, key: string, test: (sub: Sub) => Evidence | undefined): Evidence | undefined {
    return test(stretch.sub) ?? stretch.reached().find(key, test);
  }

  /** A sub's own stores, and those that its callees make through the aliases that it gives them. */
  private readonly storesOf = memoize((sub: Sub): Store[] => {
    const { argumentWrites, topics } = this.parts;
    const stores = Object.entries(sub.facts.stores).flatMap(([key, steps]): Store[] => {
      const [slot = '', variable] = key.split('\0');
      return !variable || this.escapedVariables().has(variable)
        ? [{ slot, steps, isNamed: variable !== undefined }]
        : [];
    });
    for (const site of sub.calls) {
      const aliased = sub.file.facts.topics[site.facts.topic]?.places?.filter(isSlot) ?? [];
      const written = aliased.length > 0 && topics.mayBeWrittenBy(site) ? aliased : [];
      for (const [index, { places }] of site.facts.args.entries()) {
        if (places?.some(isSlot) && argumentWrites.byCall(site, index)) written.push(...places.filter(isSlot));
      }
      for (const slot of written) stores.push({ slot, steps: [site.step], isNamed: false });
    }
    return stores;
  });

  private readonly escapedVariables = lazy(() => {
    const files = new Set(this.parts.graph.subs.map(({ file }) => file));
    const variables = [...files].flatMap(({ facts }) => facts.variables);
    const escaped = variables.filter(
      ({ type, usages }) => type === '*' || usages.some(({ access }) => access === 'escape'),
    );
    return new Set(escaped.map(({ name }) => name));
  });

  /** Whether the project takes a reference to an element anywhere, so that `$$reference = ...` can write one. */
  private readonly slotsEscape = lazy(() =>
    this.parts.graph.subs.some(({ facts }) => own(facts.stores, 'escaped-slot')),
  );

  /** Whether the code may call something that the project does not hold. */
  callsOut(stretch: Stretch): boolean {
    const callsOut = (sites: readonly Site[]): true | undefined =>
      sites.some(({ callee }) => callee.external) || undefined;
    return (callsOut(stretch.sites) ?? stretch.reached().find('external', (sub) => callsOut(sub.calls))) === true;
  }

  private readonly interrupting = lazy(() => this.withCallees(this.parts.boundaries.interruptions()));

  /** What a library may call back: references, and methods that the project itself never calls. */
  private readonly calledBack = lazy(() => {
    const { graph, boundaries } = this.parts;
    const hooks = graph.subs.filter(
      (sub) => sub.facts.kind === 'named' && boundaries.isInClass(sub) && !boundaries.methodCallOf(sub),
    );
    return this.withCallees([...graph.escaping.subs, ...hooks]);
  });

  /** Only calls by name are followed: a code reference can reach nothing but subs that are hooks themselves. */
  private withCallees(roots: Sub[]): Set<Sub> {
    const subs = new Set(roots);
    const groups = new Set<Group>();
    for (const sub of subs) {
      for (const { facts, callee } of sub.calls) {
        for (const group of callee.groups) {
          if ((group.name === undefined && facts.kind !== 'closure') || groups.has(group)) continue;
          groups.add(group);
          for (const next of group.subs) subs.add(next);
        }
      }
    }
    return subs;
  }
}
