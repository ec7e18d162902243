/** Closes facts over the call graph, backwards to callers and forwards to callees. */
import { firstOf, lazy } from '../collections.js';
import type { CallGraph } from './call-graph.js';
import type { Evidence, Group, Site, Sub } from '../code.js';

/** Subs that are known in advance to inherit whatever a group has, which saves finding them again and again. */
interface Shortcut {
  group: Group;
  heirs: () => Inherited;
}

/** A property that a sub has if it, or something that it calls, has it. */
export class Inherited {
  private readonly subs: Map<Sub, Evidence>;
  private readonly groups = new Map<Group, Evidence>();
  private taken?: { heirs: Inherited; evidence: Evidence };

  /** `follows` says whether a caller inherits the property through a call. A shortcut does not ask it. */
  constructor(
    seeds: Iterable<readonly [Sub, Evidence]>,
    follows: (site: Site) => boolean = () => true,
    shortcut?: Shortcut,
  ) {
    this.subs = new Map(seeds);
    // A Map iterates over entries that are added meanwhile, which makes this a breadth-first search.
    for (const [sub, evidence] of this.subs) {
      if (!this.taken && shortcut && sub.groups.includes(shortcut.group))
        this.taken = { heirs: shortcut.heirs(), evidence };
      const heirs = this.taken?.heirs;
      for (const group of sub.groups) {
        if (this.groups.has(group) || heirs?.groups.has(group)) continue;
        this.groups.set(group, evidence);
        for (const site of group.sites) {
          if (!this.subs.has(site.sub) && !heirs?.subs.has(site.sub) && follows(site))
            this.subs.set(site.sub, evidence);
        }
      }
    }
  }

  get isEmpty(): boolean {
    return this.subs.size === 0;
  }

  of(sub: Sub): Evidence | undefined {
    return this.subs.get(sub) ?? (this.taken?.heirs.subs.has(sub) ? this.taken.evidence : undefined);
  }

  /** The evidence for the first sub that has the property and passes the test. */
  find(test: (sub: Sub) => boolean): Evidence | undefined {
    const evidence = firstOf(this.subs, ([sub, own]) => (test(sub) ? own : undefined));
    return evidence ?? (this.taken?.heirs.find(test) && this.taken.evidence);
  }

  /** Whether something that the call may reach has the property. */
  behind(site: Site): Evidence | undefined {
    for (const group of site.callee.groups) {
      const evidence =
        this.groups.get(group) ?? (this.taken?.heirs.groups.has(group) ? this.taken.evidence : undefined);
      if (evidence) return { ...evidence, through: site };
    }
    return undefined;
  }
}

/** The subs that some calls may lead to. */
export interface Reached {
  has(sub: Sub): boolean;
  /** The first of them that passes the test. `key` names the test, so that shared work is remembered. */
  find<Result>(key: string, test: (sub: Sub) => Result | undefined): Result | undefined;
}

interface Closure {
  subs: Set<Sub>;
  groups: Set<Group>;
}

function closure(start: Iterable<Group>, skip?: Closure): Closure {
  const groups = new Set(start);
  const subs = new Set<Sub>();
  for (const group of groups) {
    if (skip?.groups.has(group)) continue;
    for (const sub of group.subs) {
      if (subs.has(sub) || skip?.subs.has(sub)) continue;
      subs.add(sub);
      for (const site of sub.calls) for (const next of site.callee.groups) groups.add(next);
    }
  }
  return { subs, groups };
}

const MANY_SITES = 100;

export class Reach {
  /** In a large project most calls lead to a code reference, and from there to the same large set. It is found once. */
  private readonly hub = lazy(() => closure([this.graph.escaping]));
  private readonly leadsToHub = lazy(() => {
    const { sites } = this.graph.escaping;
    return new Inherited(sites.map(({ sub, facts }) => [sub, { file: sub.file, start: facts.start, what: '' }]));
  });
  private readonly foundInHub = new Map<string, unknown>();

  constructor(private readonly graph: CallGraph) {}

  /** Like `new Inherited`, but quick for a property that many variables each have their own version of. */
  inherited(seeds: Iterable<readonly [Sub, Evidence]>, follows?: (site: Site) => boolean): Inherited {
    const group = this.graph.escaping;
    return new Inherited(
      seeds,
      follows,
      group.sites.length > MANY_SITES ? { group, heirs: this.leadsToHub } : undefined,
    );
  }

  from(sites: readonly Site[]): Reached {
    const groups = sites.flatMap((site) => site.callee.groups);
    const viaHub = groups.includes(this.graph.escaping) || sites.some((site) => this.leadsToHub().behind(site));
    const hub = viaHub ? this.hub() : undefined;
    const rest = closure(groups, hub).subs;
    return {
      has: (sub) => rest.has(sub) || hub?.subs.has(sub) === true,
      find: (key, test) => firstOf(rest, test) ?? (hub && this.findInHub(key, test)),
    };
  }

  private findInHub<Result>(key: string, test: (sub: Sub) => Result | undefined): Result | undefined {
    if (!this.foundInHub.has(key)) this.foundInHub.set(key, firstOf(this.hub().subs, test));
    return this.foundInHub.get(key) as Result | undefined;
  }
}
