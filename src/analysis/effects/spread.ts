/** Carries what some subs do backwards along the call graph, to every sub and group that can lead to them. */
import { contains } from '../file/shapes.js';
import { firstOf } from '../collections.js';
import type { CallGraph } from '../calls/call-graph.js';
import { Group, type Evidence, type Site, type Sub } from '../code.js';
import { doubtAt, type Trust } from '../programs/trust.js';
import { query, singleQuery } from '../queries.js';

export type Seed = readonly [Sub | Group, Evidence];

/** The calls through which an effect gets to the caller. */
export class Route {
  constructor(
    readonly graph: CallGraph,
    readonly trust: Trust,
    readonly passes: (site: Site) => boolean = () => true,
  ) {}

  /** Everything that leads to a group. In a large project many effects get to the same few, so this is found once. */
  readonly heirsOf = query((hub: Group): Spread => {
    const { file, facts } = hub.subs[0] as Sub;
    return new Spread(this, [[hub, { file, start: facts.start, what: '' }]], { isHub: true });
  });
}

/** The calls at which a variable's name means something else, because of a `local` or a `foreach`. */
export interface Shields {
  subs: readonly Sub[];
  passes(site: Site): boolean;
}

const MANY_SITES = 150;
const MANY_SUBS = 300;

export const isIn = ({ file, facts }: Sub, evidence: Evidence): boolean =>
  file === evidence.file && contains(facts, evidence);

interface Options {
  shields?: Shields;
  /** It is the spread of a hub, and takes no shortcuts. */
  isHub?: boolean;
  /** Adds the doubt for when a seed is reached only through calls that are not known. By default that is the call's. */
  blame?: (evidence: Evidence) => Evidence;
  /** The user says that no such call reaches these seeds. */
  isVouched?: boolean;
}

interface Hub {
  heirs: Spread;
  evidence: Evidence;
}

interface Closure {
  found: Map<Sub | Group, Evidence>;
  hubs: Hub[];
}

export class Spread {
  constructor(
    private readonly route: Route,
    private readonly seeds: readonly Seed[],
    readonly options: Options,
  ) {}

  /** The answer "yes": only calls that the code shows lie between. */
  seen(node: Sub | Group): Evidence | undefined {
    const { found, hubs } = this.seenClosure();
    const own = found.get(node);
    if (own || hubs.length === 0) return own;
    return hubs.find(({ heirs }) => heirs.seenClosure().found.has(node))?.evidence;
  }

  /** The answer "not known", for a node that has no "yes". */
  doubted(node: Sub | Group): Evidence | undefined {
    if (this.options.isVouched) return undefined;
    const { found, hubs } = this.doubtedClosure();
    return found.get(node) ?? (hubs.length > 0 ? firstOf(hubs, (hub) => Spread.through(hub, node)) : undefined);
  }

  seenBehind(site: Site): Evidence | undefined {
    for (const group of site.callee.groups) {
      const evidence = group.isGuess ? undefined : this.seen(group);
      if (evidence) return { ...evidence, through: site };
    }
    return undefined;
  }

  doubtedBehind(site: Site): Evidence | undefined {
    const { blame, isVouched } = this.options;
    for (const group of site.callee.groups) {
      const seen = group.isGuess ? this.seen(group) : undefined;
      // A method of that very name is in plain sight, so no vouching hides what it does itself.
      if (seen && group.isOfMethods && !group.doubt && group.subs.some((sub) => isIn(sub, seen)))
        return { ...seen, through: site };
      const evidence = seen && !isVouched ? (blame?.(seen) ?? seen) : this.doubted(group);
      if (!evidence) continue;
      const doubt = group.isGuess && !evidence.isBlamed ? (group.doubt ?? doubtAt(site)) : evidence.doubt;
      return this.route.trust.coversCall(site) ? undefined : { ...evidence, through: site, doubt };
    }
    return undefined;
  }

  /** The evidence for the first sub that is seen to have the effect and that passes the test. */
  findSeen(test: (sub: Sub) => boolean): [Sub, Evidence] | undefined {
    const { found, hubs } = this.seenClosure();
    for (const [node, evidence] of found) if (!(node instanceof Group) && test(node)) return [node, evidence];
    return firstOf(hubs, ({ heirs, evidence }) => {
      const [sub] = heirs.firstSeen(test) ?? [];
      return sub && ([sub, evidence] as [Sub, Evidence]);
    });
  }

  /** Every sub that is seen to have the effect and that passes a test which lasts. */
  readonly allSeen = query((test: (sub: Sub) => boolean): [Sub, Evidence][] =>
    [...this.seenClosure().found].filter(
      (entry): entry is [Sub, Evidence] => !(entry[0] instanceof Group) && test(entry[0]),
    ),
  );

  /** The first of those that also passes another test. */
  findAmong(test: (sub: Sub) => boolean, narrower: (sub: Sub) => boolean): [Sub, Evidence] | undefined {
    const own = this.allSeen(test).find(([sub]) => narrower(sub));
    return (
      own ??
      firstOf(this.seenClosure().hubs, ({ heirs, evidence }) => {
        const [sub] = heirs.findAmong(test, narrower) ?? [];
        return sub && ([sub, evidence] as [Sub, Evidence]);
      })
    );
  }

  /** Every sub that passes a test which lasts, and from which calls that the code shows lead to a seed with a doubt. */
  readonly allSuspected = query((test: (sub: Sub) => boolean): [Sub, Evidence][] => {
    const suspects = new Spread(
      this.route,
      this.seeds.flatMap(([node, evidence]): Seed[] => (evidence.doubt ? [[node, evidence]] : [])),
      { ...this.options, isHub: true },
    );
    return [...suspects.close({ found: new Map(suspects.seeds), hubs: [] }, false).found].filter(
      (entry): entry is [Sub, Evidence] => !(entry[0] instanceof Group) && test(entry[0]),
    );
  });

  /** The first that passes a test which lasts. */
  readonly firstSeen = query((test: (sub: Sub) => boolean) => this.findSeen(test));

  private static through({ heirs, evidence }: Hub, node: Sub | Group): Evidence | undefined {
    const heir = heirs.seenClosure().found.get(node) ?? heirs.doubtedClosure().found.get(node);
    return heir && (heir.doubt && !evidence.isBlamed ? { ...evidence, doubt: heir.doubt } : evidence);
  }

  private readonly seenClosure = singleQuery((): Closure =>
    this.close({ found: new Map(this.seeds.filter(([, { doubt }]) => !doubt)), hubs: [] }, false),
  );

  private readonly doubtedClosure = singleQuery((): Closure => {
    const seen = this.seenClosure();
    const { blame = (evidence) => evidence } = this.options;
    const guesses = [...seen.found].flatMap(([node, evidence]): Seed[] =>
      node instanceof Group && node.isGuess ? [[node, blame(evidence)]] : [],
    );
    // The widest go first, as they are likely to cover the rest.
    guesses.sort(([left], [right]) => (right as Group).subs.length - (left as Group).subs.length);
    return this.close(
      {
        found: new Map([...guesses, ...this.seeds.filter(([, { doubt }]) => doubt)]),
        hubs: seen.hubs.map(({ heirs, evidence }) => ({ heirs, evidence: blame(evidence) })),
      },
      true,
    );
  });

  /** A Map iterates over entries that are added meanwhile, which makes this a breadth-first search. */
  private close(closure: Closure, withDoubts: boolean): Closure {
    const { found, hubs } = closure;
    if (found.size === 0) return closure;
    const {
      route,
      options: { shields },
    } = this;
    const { groupsOf, sitesOf } = route.graph.callers();
    const seen = withDoubts ? this.seenClosure().found : undefined;
    const isKnown = (node: Sub | Group): boolean =>
      found.has(node) ||
      seen?.has(node) === true ||
      (hubs.length > 0 &&
        hubs.some((hub) => (withDoubts ? Spread.through(hub, node) : hub.heirs.seenClosure().found.has(node))));
    for (const [node, evidence] of found) {
      if (!(node instanceof Group)) {
        for (const group of groupsOf.get(node) ?? []) if (!isKnown(group)) found.set(group, evidence);
        continue;
      }
      if (node.isGuess && !withDoubts) continue;
      const sites = sitesOf.get(node) ?? [];
      const heirs = this.shortcutAt(node, sites, withDoubts);
      if (heirs) {
        if (!hubs.some((hub) => (withDoubts ? Spread.through(hub, node) : hub.heirs.seenClosure().found.has(node))))
          hubs.push({ heirs, evidence });
        continue;
      }
      for (const site of sites) {
        if (isKnown(site.sub) || !route.passes(site) || shields?.passes(site) === false) continue;
        if (withDoubts && route.trust.coversCall(site)) continue;
        found.set(
          site.sub,
          node.isGuess && !evidence.isBlamed ? { ...evidence, doubt: node.doubt ?? doubtAt(site) } : evidence,
        );
      }
    }
    return closure;
  }

  /** A shortcut does not stop at shields. That is only allowed to cost precision for what is not known anyway. */
  private shortcutAt(group: Group, sites: readonly Site[], withDoubts: boolean): Spread | undefined {
    const isWide = group.isGuess === true && group.subs.length > MANY_SUBS;
    if (this.options.isHub || !(isWide || sites.length > MANY_SITES) || (withDoubts && !group.isGuess))
      return undefined;
    const heirs = this.route.heirsOf(group);
    return withDoubts || !this.options.shields?.subs.some((sub) => heirs.seen(sub)) ? heirs : undefined;
  }
}
