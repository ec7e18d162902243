/** Whether a value can change while some code runs, so that a copy made beforehand would go stale. */

import { append, firstOf, memoizeWeakly } from '../collections.js';
import { nameOfSub, surer, surest, type Evidence, type File, type Site } from '../code.js';
import type { ArgumentWrites } from '../effects/argument-writes.js';
import type { CodeRange } from '../effects/code-range.js';
import type { Effect, Effects } from '../effects/effect.js';
import type { Topics } from '../effects/topics.js';
import { ANY_VARIABLE, DROP, OUTPUT, PASSED_VARIABLE, RELEASE, REPLACE, type Lvalue } from '../store-keys.js';
import { isHarmless } from '../file/exposure.js';
import { ANY_SLOT, isSlot } from '../file/shapes.js';
import type { Global } from '../variables/global.js';
import type { Globals } from '../variables/symbol-table.js';
import type { UnnamedUses } from '../variables/unnamed-uses.js';
import { GlobalWriters, isOption } from './global-writers.js';
import type { SlotAliases } from './slot-aliases.js';
import { SlotWrites } from './slot-writes.js';

const writeSteps = memoizeWeakly(({ facts }: File): Map<number, number[]> => {
  const steps = new Map<number, number[]>();
  for (const { usages } of [...facts.variables, ...Object.values(facts.topics)]) {
    for (const { routine, step, access, change } of usages)
      if (change ?? !isHarmless(access)) append(steps, routine, step);
  }
  return steps;
});

/** A library or a handle can only act in a callee that calls on or uses a file. That rules out a constant. */
function mayUseHandle({ facts, callee: { only } }: Site): boolean {
  return facts.kind !== 'function' || !only || only.calls.length > 0 || Object.keys(only.facts.stores).length > 0;
}

const runsCode = ({ callee: { only, groups } }: Site): boolean => !only?.facts.isInlined || groups.length > 1;

export class Changes {
  private readonly slots: SlotWrites;
  private readonly writers: GlobalWriters;
  private readonly writingArguments: Effect;

  constructor(
    private readonly effects: Effects,
    private readonly topics: Topics,
    private readonly writes: ArgumentWrites,
    private readonly globals: Globals,
    private readonly unnamed: UnnamedUses,
    private readonly slotAliases: SlotAliases,
  ) {
    this.slots = new SlotWrites(effects, topics, writes);
    this.writers = new GlobalWriters(effects, writes, globals);
    this.writingArguments = effects.of({
      seedsIn: ({ routines }) =>
        routines.flatMap((sub) => {
          const found = writes.of(sub).find(({ write }) => write.access !== 'vivify' && !write.doubt);
          return found ? [[sub, found.write] as const] : [];
        }),
    });
  }

  /** Whether the code calls nothing and writes to nothing but its own variables. */
  isInert({ sub, sites, includes }: CodeRange): boolean {
    const hasStores = Object.entries(sub.facts.stores).some(
      ([key, steps]) => ![RELEASE, DROP, REPLACE].includes(key) && steps.some(includes),
    );
    return !sites.some(runsCode) && !hasStores && !writeSteps(sub.file).get(sub.index)?.some(includes);
  }

  /** `file` is the one whose facts name the lvalue. */
  ofLvalue(file: File, place: Lvalue, range: CodeRange): Evidence | undefined {
    const change = this.ofOwnName(file, place, range);
    if (change !== undefined || !isSlot(place)) return change;
    return firstOf(this.slotAliases.of(file, place), (alias) => this.ofOwnName(alias.file, alias.place, range));
  }

  private ofOwnName(file: File, place: Lvalue, range: CodeRange): Evidence | undefined {
    const { sub, sites } = range;
    const here = (what: string): Evidence => ({
      file: sub.file,
      start: sub.facts.start,
      what: `${nameOfSub(sub)} ${what}`,
    });
    if (typeof place === 'number') {
      const global = this.globals.get(file, place);
      return global && this.ofGlobal(global, range);
    }
    if (place === 'capture') return range.stores(place) ? here('runs a match of its own') : undefined;
    if (place === 'status') return range.stores(place) || sites.some(runsCode) ? here('may change it') : undefined;
    if (place === OUTPUT)
      return this.effects.may(range, 'status') ? here('may write to a handle that is open on it') : undefined;
    if (place === 'topic') return this.ofTopic(range);
    if (place === ANY_VARIABLE || place === PASSED_VARIABLE)
      return this.ofAnyVariable(range, place === PASSED_VARIABLE);
    if (place.startsWith('argument:')) return undefined;
    return surer(this.slots.during(range, place), () => this.unnamed.anything.from(sub.file).during(range));
  }

  ofGlobal(global: Global, range: CodeRange): Evidence | undefined {
    const { aliases, unseen, hasEscaped } = this.writers.aliasingOf(global);
    const ways = [
      () => (range.sites.some(mayUseHandle) || range.stores('status') ? unseen : undefined),
      () => this.byName(global, range),
      () => (isOption(global) ? this.writers.parsingOptions().from(global.file).during(range) : undefined),
      () => (hasEscaped ? this.slots.during(range, ANY_SLOT[global.facts.type], true) : undefined),
      () => firstOf(aliases, ({ file, place }) => this.ofAlias(file, place, range)),
      () => this.unnamed.during(global, range, 'write'),
    ];
    return firstOf(ways, (way) => way());
  }

  private ofAnyVariable(range: CodeRange, onlyPassed: boolean): Evidence | undefined {
    const own = this.writers
      .allChangesIn(onlyPassed)(range.sub.file)
      .get(range.sub)
      ?.find(({ step }) => range.includes(step));
    const byReference = (): Evidence | undefined =>
      firstOf(['$', '[', '{'], (slot) => this.ofOwnName(range.sub.file, slot, range));
    return own ?? this.writers.changingAny(onlyPassed).from(range.sub.file).during(range) ?? byReference();
  }

  /** An export keeps the short name, so a write to any variable of that name may be to this one. */
  private byName(global: Global, range: CodeRange): Evidence | undefined {
    const symbols = this.globals.exportOf(global) ? this.globals.namesakesOf(global) : [global.symbol];
    return surest(symbols, (symbol) => {
      const own = surest(this.writers.changesIn(symbol, range.sub), (change) =>
        range.includes(change.step) ? change : undefined,
      );
      return surer<Evidence>(own, () => this.writers.changing(symbol).from(global.file).during(range));
    });
  }

  private ofAlias(file: File, place: Lvalue, range: CodeRange): Evidence | undefined {
    if (place === 'any-argument') {
      const own = this.writes.of(range.sub).find(({ write }) => write.access !== 'vivify')?.write;
      return own ?? this.writingArguments.from(range.sub.file).during(range);
    }
    if (typeof place !== 'number') return this.ofOwnName(file, place, range);
    // One step is followed, which is enough to tell that the alias is not stable.
    const alias = this.globals.get(file, place);
    return alias && this.byName(alias, range);
  }

  private ofTopic({ sub, sites, includes }: CodeRange): Evidence | undefined {
    const usages = sub.file.facts.topics[sub.facts.topic]?.usages ?? [];
    const write = usages.find(
      (usage) => includes(usage.step) && (!isHarmless(usage.access) || this.writes.through(sub, usage)),
    );
    if (write) return { file: sub.file, start: write.start, what: `${nameOfSub(sub)} changes $_` };
    return surest(sites, (site) =>
      site.facts.topic === sub.facts.topic ? this.topics.mayBeWrittenBy(site) : undefined,
    );
  }
}
