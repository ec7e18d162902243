/** Follows the value of one variable through calls and returns, to whatever reads it next. */
import type { Usage } from '../facts.js';
import { exitStep, Liveness } from '../flow.js';
import { flowOf, nameOfSub, type Doubt, type Evidence, type Group, type Site, type Sub } from '../code.js';
import { doubtAt } from '../programs/trust.js';

export const isKill = ({ access }: Usage): boolean => access === 'assign' || access === 'declare';

export interface Events {
  reads: Map<number, Evidence>;
  kills: number[];
  /** Operands and loop lists that are still in use at later steps. */
  held: Usage[];
}

/** A variable as one routine sees it. */
export class LocalFlow {
  private readonly live: Liveness;
  private survives?: Liveness;

  constructor(
    readonly sub: Sub,
    private readonly events: Events,
  ) {
    this.live = new Liveness(flowOf(sub), [...events.reads.keys()], events.kills);
  }

  readAfter(step: number): Evidence | undefined {
    return this.evidence(this.live.after(step));
  }

  readAfterCall(site: Site, throwing: boolean): Evidence | undefined {
    if (throwing) return this.evidence(this.live.afterThrow(site.step));
    const holder = this.events.held.find(({ step, heldUntil = 0 }) => step < site.step && site.step <= heldUntil);
    return this.readAfter(site.step) ?? this.evidence(holder?.step);
  }

  readAfterLeaving(range: { from: number; to: number }): Evidence | undefined {
    return this.evidence(this.live.leaving(range));
  }

  /** Whether the value at this step is still there when the routine returns. */
  outlives(step: number): boolean {
    const flow = flowOf(this.sub);
    this.survives ??= new Liveness(flow, [exitStep(flow)], this.events.kills);
    return this.survives.after(step) !== undefined;
  }

  private evidence(step: number | undefined): Evidence | undefined {
    return step === undefined ? undefined : this.events.reads.get(step);
  }
}

export function ownEvents(sub: Sub, usages: readonly Usage[], variable: string): Events {
  const what = `${nameOfSub(sub)} reads ${variable}`;
  const reads = usages.filter((usage) => !isKill(usage));
  return {
    reads: new Map(reads.map(({ step, start }) => [step, { file: sub.file, start, what }])),
    kills: usages.filter(isKill).map(({ step }) => step),
    held: reads.filter((usage) => usage.heldUntil !== undefined),
  };
}

/** Whether a call can be reached with the value that the variable had when the routine was entered. */
export function seesEntryValue(site: Site, usages: readonly Usage[]): boolean {
  const kills = usages.filter(isKill).map(({ step }) => step);
  return kills.length === 0 || new Liveness(flowOf(site.sub), [site.step], kills).after(0) !== undefined;
}

export interface CallerView {
  /** The variable as the caller sees it at this call; undefined if the caller has nothing to do with it. */
  flowAt(site: Site): LocalFlow | undefined;
  /** Whether that is also the variable of the caller's own callers. */
  isInherited(site: Site): boolean;
  /** Whether the caller has anything to do with the variable. By default every one may. */
  concerns?(caller: Sub): boolean;
  /** The sites of the group that count as callers. By default all do. */
  sitesOf?(group: Group): readonly Site[];
}

/** A read, in any caller at any depth, of the value that a sub leaves behind when it returns or dies. */
export function readByCallers(start: Sub, view: CallerView): Evidence | undefined {
  // An exception skips the rest of each caller, overwrites included, so it is followed on its own.
  return searchCallers(start, view, false) ?? searchCallers(start, view, true);
}

export function searchCallers(start: Sub, view: CallerView, throwing: boolean): Evidence | undefined {
  // Each group goes with the doubt, if any, that its calls lead to the start.
  const groups = new Map<Group, Doubt | undefined>(start.groups.map((group) => [group, undefined]));
  const seen = new Set([start]);
  /** Callers that have nothing to do with the variable, and that the search has gone through. Most are. */
  const passed = new Set<Sub>();
  const search = (group: Group, inherited: Doubt | undefined): Evidence | undefined => {
    let previous: Sub | undefined;
    for (const site of view.sitesOf?.(group) ?? group.sites) {
      const { sub } = site;
      if (sub === previous || passed.has(sub)) continue;
      const isConcerned = view.concerns?.(sub) ?? true;
      if (!isConcerned) passed.add((previous = sub));
      const doubt = inherited ?? (group.isGuess ? (group.doubt ?? doubtAt(site)) : undefined);
      const flow = isConcerned ? view.flowAt(site) : undefined;
      const read = flow?.readAfterCall(site, throwing);
      if (read) return doubt ? { ...read, doubt } : read;
      if (seen.has(sub) || (isConcerned && !view.isInherited(site)) || !(throwing || !flow || flow.outlives(site.step)))
        continue;
      seen.add(sub);
      for (const next of sub.groups) if (!groups.has(next)) groups.set(next, doubt);
    }
    return undefined;
  };
  // The callers that the code shows go first.
  for (const [group, doubt] of groups) {
    const read = group.isGuess ? undefined : search(group, doubt);
    if (read) return read;
  }
  const done = new Set([...groups.keys()].filter(({ isGuess }) => !isGuess));
  for (const [group, doubt] of groups) {
    const read = done.has(group) ? undefined : search(group, doubt);
    if (read) return read;
  }
  return undefined;
}

/** The subs for which `searchCallers` can find anything. One pass downwards spares a climb from each of the others. */
export function subsReadAfter(sites: Iterable<Site>, view: CallerView, throwing: boolean): Set<Sub> {
  const groups = new Set<Group>();
  const subs = new Set<Sub>();
  const enter = (site: Site): void => {
    for (const group of site.callee.groups)
      if (!group.isGuess || group.name !== undefined || (view.sitesOf?.(group).includes(site) ?? true))
        groups.add(group);
  };
  for (const site of sites) if (view.flowAt(site)?.readAfterCall(site, throwing)) enter(site);
  for (const group of groups) {
    for (const sub of group.subs) {
      if (subs.has(sub)) continue;
      subs.add(sub);
      for (const site of sub.calls) if (view.isInherited(site)) enter(site);
    }
  }
  return subs;
}
