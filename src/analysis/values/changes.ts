/** Whether a value can change while some code runs, so that a copy made beforehand would go stale. */
import { append, firstOf, memoize } from '../collections.js';
import type { Lvalue } from '../facts.js';
import { isHarmless } from '../file/exposure.js';
import { ANY_SLOT } from '../file/shapes.js';
import { writersOf } from './global-writers.js';
import type { Global } from '../variables/global.js';
import { nameOfSub, type Evidence, type File, type Sub } from '../code.js';
import type { Project } from '../project.js';
import { SlotWrites } from './slot-writes.js';
import type { CodeRange } from '../effects/code-range.js';

export class Changes {
  private readonly slots: SlotWrites;

  constructor(private readonly project: Project) {
    this.slots = new SlotWrites(project);
  }

  /** Whether the code calls nothing and writes to nothing but its own variables. */
  isInert({ sub, sites, includes }: CodeRange): boolean {
    const hasStores = Object.values(sub.facts.stores).some((steps) => steps.some(includes));
    return sites.length === 0 && !hasStores && !this.writeSteps(sub.file).get(sub.index)?.some(includes);
  }

  /** `file` is the one whose facts name the place. */
  ofPlace(file: File, place: Lvalue, codeRange: CodeRange): Evidence | undefined {
    const { sub, sites } = codeRange;
    const here = (what: string): Evidence => ({
      file: sub.file,
      start: sub.facts.start,
      what: `${nameOfSub(sub)} ${what}`,
    });
    if (typeof place === 'number') {
      const global = this.project.globals.get(file, place);
      return global && this.ofGlobal(global, codeRange);
    }
    if (place === 'capture') return codeRange.stores(place) ? here('runs a match of its own') : undefined;
    if (place === 'status') return codeRange.stores(place) || sites.length > 0 ? here('may change it') : undefined;
    if (place === 'topic') return this.ofTopic(codeRange);
    return place.startsWith('argument:') ? undefined : this.slots.during(codeRange, place);
  }

  ofGlobal(global: Global, codeRange: CodeRange): Evidence | undefined {
    const { aliases, unseen, hasEscaped } = writersOf(this.project, global);
    if (unseen && (codeRange.sites.length > 0 || codeRange.stores('status'))) return unseen;
    return (
      this.byName(global, codeRange) ??
      this.project.globals.outsideFileUsing(global, codeRange) ??
      this.byComputedName(global, codeRange) ??
      (hasEscaped ? this.slots.during(codeRange, ANY_SLOT[global.facts.type], true) : undefined) ??
      firstOf(aliases, ({ file, place }) => this.ofAlias(file, place, codeRange))
    );
  }

  private byName(global: Global, codeRange: CodeRange): Evidence | undefined {
    for (const [sub, usages] of writersOf(this.project, global).bySub) {
      const isCalled = codeRange.reached().has(sub) || this.project.hooks.mayRunDuring(sub, codeRange);
      const write = isCalled
        ? usages[0]
        : sub === codeRange.sub
          ? usages.find(({ step }) => codeRange.includes(step))
          : undefined;
      if (write) return { file: sub.file, start: write.start, what: `${nameOfSub(sub)} changes ${global.label}` };
    }
    return undefined;
  }

  private byComputedName(global: Global, codeRange: CodeRange): Evidence | undefined {
    const computed = this.project.globals.computedUseOf(global, (sub) => codeRange.runs(sub), true);
    const mayWrite =
      computed && (codeRange.sites.length > 0 || this.slots.during(codeRange, ANY_SLOT[global.facts.type], true));
    return mayWrite ? { ...computed, what: `a computed name may be ${global.label}` } : undefined;
  }

  private ofAlias(file: File, place: Lvalue, codeRange: CodeRange): Evidence | undefined {
    if (place === 'any-argument') {
      const writeIn = (sub: Sub): Evidence | undefined =>
        this.project
          .argumentWrites()
          .of(sub)
          .find(({ write }) => write.access !== 'vivify')?.write;
      return writeIn(codeRange.sub) ?? codeRange.reached().find(place, writeIn);
    }
    if (typeof place !== 'number') return this.ofPlace(file, place, codeRange);
    // One step is followed, which is enough to tell that the alias is not stable.
    return this.project.globals
      .get(file, place)
      ?.find(({ access }, sub) => !isHarmless(access) && codeRange.runs(sub), 'changes');
  }

  private ofTopic({ sub, sites, includes }: CodeRange): Evidence | undefined {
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
      for (const { routine, step, access, change } of usages)
        if (change ?? !isHarmless(access)) append(steps, routine, step);
    }
    return steps;
  });
}
