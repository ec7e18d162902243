/** Which code may write to an element or a scalar that is reached through a reference. */
import { groupBy, memoize, memoizeWeakly } from '../collections.js';
import type { Seed } from '../effects/spread.js';
import { doubtIn } from '../programs/trust.js';
import { nameOfSub, surer, surest, type Doubt, type Evidence, type File, type Sub } from '../code.js';
import type { ArgumentWrites } from '../effects/argument-writes.js';
import type { CodeRange } from '../effects/code-range.js';
import type { Effect, Effects } from '../effects/effect.js';
import type { Topics } from '../effects/topics.js';
import { ESCAPED, REFERENCED_ELEMENT } from '../store-keys.js';
import { ANY_SLOT, isSlot, mayBeOneSlot } from '../file/shapes.js';
import { query, sameItems, singleQuery } from '../queries.js';

interface Store {
  sub: Sub;
  slot: string;
  steps: number[];
  /** It is made through a variable's own name. */
  isNamed: boolean;
  /** It is made to a plain scalar variable, which is no element of anything. */
  isToScalar?: boolean;
  /** The step of the `local` that made the variable. No alias that is older than that leads to it. */
  madeAt?: number;
  doubt?: Doubt;
}

/** Stands for the stores to every key of a hash. */
const EVERY_KEY = '{\0';

/** Stands for the stores to a scalar that may be an element. */
const ANY_ELEMENT = '$\0';

const keysOf = ({ slot, isToScalar }: Store): string[] =>
  slot.startsWith('{') ? [slot, EVERY_KEY] : slot === '$' && !isToScalar ? [slot, ANY_ELEMENT] : [slot];

const keysMatching = (slot: string): string[] =>
  slot === '{' ? [EVERY_KEY] : slot.startsWith('{') ? [slot, '{'] : [slot];

const evidenceFor = ({ sub, doubt }: Store): Evidence => ({
  file: sub.file,
  start: sub.facts.start,
  what: `${nameOfSub(sub)} may write to it through a reference`,
  doubt,
});

const doubtAboutStores = memoizeWeakly((sub: Sub): Doubt =>
  doubtIn(
    sub,
    sub.facts.start,
    'unknown-structure',
    `it is not known whether ${nameOfSub(sub)} changes an element that its caller was passed`,
  ),
);

/** Stores through references are everywhere, so the sub that is called is the better place to vouch for. */
function blamingCallee(evidence: Evidence | undefined): Evidence | undefined {
  const [callee, ...others] = evidence?.through?.callee.groups.find(({ isGuess }) => !isGuess)?.subs ?? [];
  return evidence?.doubt &&
    callee?.facts.kind === 'named' &&
    others.length === 0 &&
    evidence.doubt.code === 'unknown-structure'
    ? { ...evidence, doubt: doubtAboutStores(callee) }
    : evidence;
}

export class SlotWrites {
  private readonly filesWith;
  private readonly escapedIn;
  private readonly escaping;

  constructor(
    private readonly effects: Effects,
    private readonly topics: Topics,
    private readonly writes: ArgumentWrites,
  ) {
    const { files } = effects.graph;
    this.filesWith = files.index<File>((file, add) => this.storesIn(file).forEach((_, key) => add(key, file)));
    this.escaping = files.list(({ facts }) =>
      facts.routines.flatMap(({ stores }) =>
        Object.keys(stores).flatMap((key) => (key.startsWith(ESCAPED) ? key.slice(ESCAPED.length) : [])),
      ),
    );
    this.escapedIn = files.index<File>((file, add) => {
      for (const { kind, type, usages, name } of file.facts.variables)
        if (kind === 'package' && (type === '*' || usages.some(({ access }) => access === 'escape')))
          add(type + name, file);
    });
  }

  /** A write to a named variable changes what a reference points to, but never another variable: hence `onlyIndirect`. */
  during(range: CodeRange, slot: string, onlyIndirect = false): Evidence | undefined {
    const { sub } = range;
    const keys =
      slot === REFERENCED_ELEMENT
        ? this.escapedSlots().flatMap(keysMatching)
        : [
            ...keysMatching(slot),
            ...(this.escapedSlots().some((each) => mayBeOneSlot(each, slot)) ? [ANY_ELEMENT] : []),
          ];
    const counts = ({ isNamed, madeAt = -1, steps }: Store): boolean =>
      !(onlyIndirect && isNamed) && madeAt < range.range.from && steps.some(range.includes);
    return surest(keys, (key) => {
      const stores = this.storesIn(sub.file).get(key) ?? [];
      const here = surest(stores, (store) => (store.sub === sub && counts(store) ? evidenceFor(store) : undefined));
      return surer(here, () => blamingCallee(this.storing(onlyIndirect)(key).from(sub.file).during(range)));
    });
  }

  private readonly storing = memoize((onlyIndirect: boolean) =>
    memoize((key: string): Effect =>
      this.effects.of({
        files: () => this.filesWith(key),
        // Remembered, so that all the circles with this file share its seeds.
        seedsIn: query((file: File) =>
          (this.storesIn(file).get(key) ?? []).flatMap((store) =>
            (onlyIndirect && store.isNamed) || store.madeAt !== undefined ? [] : this.seedFor(store),
          ),
        ),
      }),
    ),
  );

  /** Unless the keys match, nothing says that a callee's store is to the structure in question. */
  private seedFor(store: Store): Seed[] {
    const { sub, slot, doubt } = store;
    const evidence = evidenceFor(store);
    if (doubt ?? /^\{./.test(slot)) return [[sub, evidence]];
    return this.effects.trust.covers(sub.file, sub.facts.start)
      ? []
      : [[sub, { ...evidence, doubt: doubtAboutStores(sub) }]];
  }

  private readonly storesIn = query((file: File): Map<string, Store[]> => {
    const listed = file.routines
      .flatMap((sub) => this.storesOf(sub))
      .flatMap((store) => keysOf(store).map((key) => ({ key, store })));
    return new Map(
      [...groupBy(listed, ({ key }) => key)].map(([key, entries]) => [key, entries.map(({ store }) => store)]),
    );
  });

  /** A sub's own stores, and those that its callees make through the aliases and references that it gives them. */
  private storesOf(sub: Sub): Store[] {
    const { file } = sub;
    const stores = Object.entries(sub.facts.stores).flatMap(([key, steps]): Store[] => {
      const [slot = '', variable, local] = key.split('\0');
      if (!variable) return [{ sub, slot, steps, isNamed: variable !== undefined }];
      // A glob can make the name stand for anything, even after a `local`.
      if (this.isGlobbed(variable)) return [{ sub, slot, steps, isNamed: true }];
      if (this.escapedIn(variable).length === 0) return [];
      return [{ sub, slot, steps, isNamed: true, isToScalar: true, madeAt: local ? Number(local) : undefined }];
    });
    for (const site of sub.calls) {
      const add = (slot: string, isNamed: boolean, doubt?: Doubt): unknown =>
        stores.push({ sub, slot, steps: [site.step], isNamed, doubt });
      const aliased = file.facts.topics[site.facts.topic]?.lvalues?.filter(isSlot) ?? [];
      const byTopic = aliased.length > 0 ? this.topics.mayBeWrittenBy(site) : undefined;
      for (const slot of byTopic ? aliased : []) add(slot, false, byTopic?.doubt);
      const count = site.facts.args.some(({ list }) => list) ? Infinity : site.facts.args.length;
      if (site.callee.library?.fills(count)) for (const slot of ['$', '[', '{']) add(slot, false);
      for (const [index, { lvalues }] of site.facts.args.entries()) {
        const write = lvalues && this.writes.behind(site, index);
        for (const place of write ? lvalues : []) {
          const variable = typeof place === 'number' ? file.facts.variables.find(({ id }) => id === place) : undefined;
          const hasEscaped =
            variable?.kind === 'package'
              ? this.escapedIn(variable.type + variable.name).length > 0 ||
                this.isGlobbed(variable.type + variable.name)
              : variable?.usages.some(({ access }) => access === 'escape');
          if (isSlot(place)) add(place, false, write?.doubt);
          else if (variable && hasEscaped) add(ANY_SLOT[variable.type], true, write?.doubt);
        }
      }
    }
    return stores;
  }

  private isGlobbed(variable: string): boolean {
    return this.escapedIn(`*${variable.slice(1)}`).length > 0;
  }

  /** The elements that the project takes a reference to anywhere, so that `$$reference` can be one. */
  private readonly escapedSlots = singleQuery(() => [...new Set(this.escaping())].sort(), sameItems);
}
