/** Whether a value can change while some code runs, so that a copy made beforehand would go stale. */
import { append, firstOf, memoize } from '../collections.js';
import type { Place } from '../facts.js';
import { isHarmless } from '../file/exposure.js';
import { ANY_SLOT } from '../file/shapes.js';
import { writersOf } from './global-writers.js';
import type { Global } from './global.js';
import { nameOfSub, type Evidence, type File, type Sub } from './model.js';
import type { Project } from './project.js';
import { SlotWrites } from './slot-writes.js';
import type { Stretch } from './stretch.js';

export class Changes {
  private readonly slots: SlotWrites;

  constructor(private readonly project: Project) {
    this.slots = new SlotWrites(project);
  }

  /** Whether the code calls nothing and writes to nothing but its own variables. */
  isInert({ sub, sites, includes }: Stretch): boolean {
    const hasStores = Object.values(sub.facts.stores).some((steps) => steps.some(includes));
    return sites.length === 0 && !hasStores && !this.writeSteps(sub.file).get(sub.index)?.some(includes);
  }

  /** `file` is the one whose facts name the place. */
  ofPlace(file: File, place: Place, stretch: Stretch): Evidence | undefined {
    const { sub, sites } = stretch;
    const here = (what: string): Evidence => ({
      file: sub.file,
      start: sub.facts.start,
      what: `${nameOfSub(sub)} ${what}`,
    });
    if (typeof place === 'number') {
      const global = this.project.globals.get(file, place);
      return global && this.ofGlobal(global, stretch);
    }
    if (place === 'capture') return stretch.stores(place) ? here('runs a match of its own') : undefined;
    if (place === 'status') return stretch.stores(place) || sites.length > 0 ? here('may change it') : undefined;
    if (place === 'topic') return this.ofTopic(stretch);
    return place.startsWith('argument:') ? undefined : this.slots.during(stretch, place);
  }

  ofGlobal(global: Global, stretch: Stretch): Evidence | undefined {
    const { aliases, unseen, hasEscaped } = writersOf(this.project, global);
    if (unseen && (stretch.sites.length > 0 || stretch.stores('status'))) return unseen;
    return (
      this.byName(global, stretch) ??
      this.project.globals.outsideFileUsing(global, stretch) ??
      this.byComputedName(global, stretch) ??
      (hasEscaped ? this.slots.during(stretch, ANY_SLOT[global.facts.type], true) : undefined) ??
      firstOf(aliases, ({ file, place }) => this.ofAlias(file, place, stretch))
    );
  }

  private byName(global: Global, stretch: Stretch): Evidence | undefined {
    for (const [sub, usages] of writersOf(this.project, global).bySub) {
      const isCalled = stretch.reached().has(sub) || this.project.hooks.mayRunDuring(sub, stretch);
      const write = isCalled
        ? usages[0]
        : sub === stretch.sub
          ? usages.find(({ step }) => stretch.includes(step))
          : undefined;
      if (write) return { file: sub.file, start: write.start, what: `${nameOfSub(sub)} changes ${global.label}` };
    }
    return undefined;
  }

  private byComputedName(global: Global, stretch: Stretch): Evidence | undefined {
    const computed = this.project.globals.computedUseOf(global, (sub) => stretch.runs(sub), true);
    const mayWrite =
      computed && (stretch.sites.length > 0 || this.slots.during(stretch, ANY_SLOT[global.facts.type], true));
    return mayWrite ? { ...computed, what: `a computed name may be ${global.label}` } : undefined;
  }

  private ofAlias(file: File, place: Place, stretch: Stretch): Evidence | undefined {
    if (place === 'any-argument') {
      const writeIn = (sub: Sub): Evidence | undefined =>
        this.project
          .argumentWrites()
          .of(sub)
          .find(({ write }) => write.access !== 'vivify')?.write;
      return writeIn(stretch.sub) ?? stretch.reached().find(place, writeIn);
    }
    if (typeof place !== 'number') return this.ofPlace(file, place, stretch);
    // One step is followed, which is enough to tell that the alias is not stable.
    return this.project.globals
      .get(file, place)
      ?.find(({ access }, sub) => !isHarmless(access) && stretch.runs(sub), 'changes');
  }

  private ofTopic({ sub, sites, includes }: Stretch): Evidence | undefined {
    const { topics, argumentWrites } = this.project;
    const usages = sub.file.facts.topics[sub.facts.topic]?.usages ?? [];
    const write = usages.find(
      (usage) => includes(usage.step) && (!isHarmless(usage.access) || argumentWrites().through(sub, usage)),
    );
    if (write) return { file: sub.file, start: write.start, what: `${nameOfSub(sub)} changes $_` };
    return firstOf(sites, (site) => (site.facts.topic === sub.facts.topic ? topics.mayBeWrittenBy(site) : undefined));
  }

  private readonly writeSteps = memoize(({ facts }: File): Map<number, number[]> => {
    const steps = new Map<number, number[]>();
    for (const { usages } of [...facts.variables, ...Object.values(facts.topics)]) {
      for (const { unit, step, access, change } of usages) if (change ?? !isHarmless(access)) append(steps, unit, step);
    }
    return steps;
  });
}
