/** One variable across the files that mention it, and which code uses it by name. */
import { append, at, memoize, memoizeWeakly } from '../collections.js';
import { nameOfSub, type File, type Site, type Sub } from '../code.js';
import type { Effect, Effects } from '../effects/effect.js';
import type { Seed, Shields } from '../effects/spread.js';
import { isKill, LocalFlow, ownEvents, seesEntryValue } from '../effects/value-flow.js';
import type { SharedVariable, Usage } from '../facts.js';
import { shortName } from '../file/shapes.js';
import type { Circle } from '../programs/programs.js';
import { query, sameItems, singleQuery } from '../queries.js';

/** The mentions of a variable in one file. */
export class Part {
  readonly label: string;
  readonly usages = new Map<Sub, Usage[]>();
  private values?: Map<Sub, Usage[]>;
  private userSeeds?: Seed[];
  private readerSeeds?: Seed[];

  constructor(
    readonly file: File,
    readonly facts: SharedVariable,
  ) {
    this.label = (facts.type === '<' ? '' : facts.type) + (shortName(facts.name) || facts.name);
    for (const usage of facts.usages) append(this.usages, at(file.routines, usage.routine), usage);
  }

  /** The usages that concern the variable's own value. A bare declaration leaves it as it is, and `foreach` and `local` set it aside. */
  valueUsages(sub: Sub): Usage[] {
    const all = this.usages.get(sub);
    if (!all) return [];
    let usages = (this.values ??= new Map<Sub, Usage[]>()).get(sub);
    let setAsideUntil = 0;
    const isOwn = ({ access, step, setsAside, heldUntil = 0 }: Usage): boolean => {
      if (this.facts.kind === 'lexical') return access !== 'iterate' && access !== 'declare';
      if (setsAside) setAsideUntil = Math.max(setAsideUntil, heldUntil);
      return access !== 'declare' && step > setAsideUntil;
    };
    if (!usages) this.values.set(sub, (usages = all.filter(isOwn)));
    return usages;
  }

  /** The `foreach` or `local` that gives the name another value at this step. */
  setAsideAt(sub: Sub, step: number): Usage | undefined {
    const usages = this.facts.kind === 'package' ? this.usages.get(sub) : undefined;
    return usages && settingAside(usages).findLast((usage) => usage.step < step && step <= (usage.heldUntil ?? 0));
  }

  users(): Seed[] {
    return (this.userSeeds ??= [...this.usages.keys()].flatMap((sub) => {
      const [usage] = this.valueUsages(sub);
      return usage
        ? [[sub, { file: sub.file, start: usage.start, what: `${nameOfSub(sub)} uses ${this.label}` }] as const]
        : [];
    }));
  }

  readers(): Seed[] {
    return (this.readerSeeds ??= [...this.usages.keys()].flatMap((sub) => {
      const usages = this.valueUsages(sub);
      const read = usages.every(isKill)
        ? undefined
        : new LocalFlow(sub, ownEvents(sub, usages, this.label)).readAfter(0);
      return read ? [[sub, read] as const] : [];
    }));
  }
}

const settingAside = memoizeWeakly((usages: readonly Usage[]) => usages.filter(({ setsAside }) => setsAside));

const partsOf = memoizeWeakly((file: File) => {
  const byId = new Map(file.facts.variables.map((variable) => [variable.id, variable]));
  return memoize((id: number) => {
    const variable = byId.get(id);
    return variable && new Part(file, variable);
  });
});

/** Undefined for a lexical that only its own routine uses. */
export const partOf = (file: File, id: number): Part | undefined => partsOf(file)(id);

/** The parts of a variable in one circle of files. */
export type Layer = readonly Part[];

export class VariableSymbol {
  /** Routines that use it in any way, themselves or through a call. */
  readonly users: Effect;
  /** Routines that may read the value which it has when they are called. */
  readonly readers: Effect;

  constructor(
    readonly parts: () => readonly Part[],
    private readonly effects: Effects,
  ) {
    const files = (): File[] => this.files();
    this.users = effects.of({
      files,
      seedsIn: (file) => this.seedsIn(file, 'users'),
      shields: () => this.shields(false),
    });
    this.readers = effects.of({
      files,
      seedsIn: (file) => this.seedsIn(file, 'readers'),
      shields: () => this.shields(true),
    });
  }

  readonly layerIn = query(
    (circle: Circle): Layer => this.parts().filter(({ file }) => circle.has(file.path)),
    sameItems,
  );

  private readonly byFile = singleQuery(() => new Map(this.parts().map((part) => [part.file, part])));

  files(): File[] {
    return this.parts().map(({ file }) => file);
  }

  partIn(file: File): Part | undefined {
    return this.byFile().get(file);
  }

  private seedsIn(file: File, kind: 'users' | 'readers'): Seed[] {
    const part = this.partIn(file);
    // Each call of a routine has its own lexicals, so no call can see another's.
    const isPrivate =
      part?.facts.kind === 'lexical' && part.facts.usages.every(({ routine }) => routine === part.facts.declaredIn);
    return part && !isPrivate ? part[kind]() : [];
  }

  /** Callees see the value that a `local` or `foreach` gives the name, and with `byAssignment` also one that was just assigned. */
  shields(byAssignment: boolean): Shields | undefined {
    const { loadingPackages } = this.effects.programs;
    const shielding = new Map<Sub, Part>();
    for (const part of this.parts()) {
      // In a file that is loaded into another package, the name may be that of another variable.
      if (part.facts.name.startsWith('main::') && part.facts.kind === 'package' && loadingPackages.isGuest(part.file))
        continue;
      for (const [sub, usages] of part.usages)
        if (sub.calls.length > 0 && usages.some((usage) => usage.setsAside ?? (byAssignment && isKill(usage))))
          shielding.set(sub, part);
    }
    const passes = (site: Site): boolean => {
      const part = shielding.get(site.sub);
      if (!part) return true;
      if (!site.facts.tail && part.setAsideAt(site.sub, site.step)) return false;
      return !byAssignment || seesEntryValue(site, part.valueUsages(site.sub));
    };
    return shielding.size > 0 ? { subs: [...shielding.keys()], passes } : undefined;
  }
}
