/** Carries what some subs do backwards along the call graph, to every sub and group that can lead to them. */
import { contains } from '../file/shapes.js';
import { at, firstOf } from '../collections.js';
import type { CallGraph } from '../calls/call-graph.js';
import { Group, type Doubt, type Evidence, type Site, type Sub } from '../code.js';
import { doubtAt, type Trust } from '../programs/trust.js';
import { query, queryByName, singleQuery } from '../queries.js';
import { Found, Marks, type Node } from './found.js';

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

const doubtOf = (group: Group, { member }: Evidence): Doubt | undefined =>
  member ? group.doubtAbout(member) : group.doubt;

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
  found: Found;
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
    return hubs.find(({ heirs }) => heirs.seenClosure().found.get(node))?.evidence;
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
      const doubt = group.isGuess && !evidence.isBlamed ? (doubtOf(group, evidence) ?? doubtAt(site)) : evidence.doubt;
      return this.route.trust.coversCall(site) ? undefined : { ...evidence, through: site, doubt };
    }
    return undefined;
  }

  /** The evidence for the first sub that is seen to have the effect and that passes the test. */
  findSeen(test: (sub: Sub) => boolean): [Sub, Evidence] | undefined {
    const { found, hubs } = this.seenClosure();
    for (const entry of found.subs(test)) return entry;
    return firstOf(hubs, ({ heirs, evidence }) => {
      const [sub] = heirs.firstSeen(test) ?? [];
      return sub && ([sub, evidence] as [Sub, Evidence]);
    });
  }

  /** Every sub that is seen to have the effect and that passes a test which lasts. */
  readonly allSeen = query((test: (sub: Sub) => boolean): [Sub, Evidence][] => [
    ...this.seenClosure().found.subs(test),
  ]);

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
    const suspects = this.seeds.filter(([, { doubt }]) => doubt);
    const spread = new Spread(this.route, suspects, { ...this.options, isHub: true });
    return [...spread.close(suspects, [], false).found.subs(test)];
  });

  /** The first that passes a test which lasts. */
  readonly firstSeen = query((test: (sub: Sub) => boolean) => this.findSeen(test));

  private static through({ heirs, evidence }: Hub, node: Sub | Group): Evidence | undefined {
    const heir = heirs.seenClosure().found.get(node) ?? heirs.doubtedClosure().found.get(node);
    return heir && (heir.doubt && !evidence.isBlamed ? { ...evidence, doubt: heir.doubt } : evidence);
  }

  private readonly seenClosure = singleQuery((): Closure =>
    this.close(
      this.seeds.filter(([, { doubt }]) => !doubt),
      [],
      false,
    ),
  );

  private readonly doubtedClosure = singleQuery((): Closure => {
    const { found, hubs } = this.seenClosure();
    const { blame = (evidence) => evidence } = this.options;
    const guesses = found.nodes
      .filter((node): node is Group => node instanceof Group && node.isGuess === true)
      // The widest go first, as they are likely to cover the rest.
      .sort((left, right) => right.subs.length - left.subs.length)
      .map((group): Seed => [group, blame(found.get(group) as Evidence)]);
    return this.close(
      [...guesses, ...this.seeds.filter(([, { doubt }]) => doubt)],
      hubs.map(({ heirs, evidence }) => ({ heirs, evidence: blame(evidence) })),
      true,
    );
  });

  /** Every node that leads to a hub, by calls that the code shows or by any. */
  private readonly reach = queryByName((calls: 'seen' | 'any'): Marks => {
    const marks = new Marks(this.route.graph.callers().nodes.length);
    marks.addAll(this.seenClosure().found.nodes);
    if (calls === 'any') marks.addAll(this.doubtedClosure().found.nodes);
    return marks;
  });

  /** A search by breadth. What a hub accounts for is left to the hub. */
  private close(seeds: readonly Seed[], hubs: Hub[], withDoubts: boolean): Closure {
    if (seeds.length === 0) return { found: new Found(0), hubs };
    const { route } = this;
    const { shields } = this.options;
    const { nodes, bundlesOf, sitesOf } = route.graph.callers();
    const found = new Found(nodes.length);
    const [known, inHubs, passed] = [new Marks(nodes.length), new Marks(nodes.length), new Marks(nodes.length)];
    const add = (node: Node, evidence: Evidence): void => {
      known.add(node);
      found.add(node, evidence);
    };
    const cover = ({ heirs }: Hub): void =>
      [known, inHubs].forEach((marks) => marks.merge(heirs.reach(withDoubts ? 'any' : 'seen')));
    for (const [node, evidence] of new Map(seeds)) add(node, evidence);
    if (withDoubts) known.addAll(this.seenClosure().found.nodes);
    hubs.forEach(cover);
    for (const node of found.nodes) {
      const evidence = found.get(node) as Evidence;
      if (!(node instanceof Group)) {
        for (const bundle of at(bundlesOf, node.slot)) {
          if (passed.has(bundle[0])) continue;
          passed.add(bundle[0]);
          for (const group of bundle)
            if (!known.has(group)) add(group, group.parts ? { ...evidence, member: node } : evidence);
        }
        continue;
      }
      if (node.isGuess && !withDoubts) continue;
      const sites = at(sitesOf, node.slot);
      if (this.isShortcut(node, sites, withDoubts)) {
        if (inHubs.has(node)) continue;
        const heirs = route.heirsOf(node);
        // A shortcut does not stop at shields. That is only allowed to cost precision for what is not known anyway.
        if (withDoubts || !shields?.subs.some((sub) => heirs.seen(sub))) {
          cover(at(hubs, hubs.push({ heirs, evidence }) - 1));
          continue;
        }
      }
      const isBlamedHere = node.isGuess && !evidence.isBlamed;
      const shared = isBlamedHere && node.doubt ? { ...evidence, doubt: doubtOf(node, evidence) } : evidence;
      for (const site of sites) {
        if (known.has(site.sub) || !route.passes(site) || shields?.passes(site) === false) continue;
        if (withDoubts && route.trust.coversCall(site)) continue;
        add(site.sub, isBlamedHere && !node.doubt ? { ...evidence, doubt: doubtAt(site) } : shared);
      }
    }
    return { found, hubs };
  }

  private isShortcut(group: Group, sites: readonly Site[], withDoubts: boolean): boolean {
    const isWide = group.isGuess === true && group.subs.length > MANY_SUBS;
    return !this.options.isHub && (isWide || sites.length > MANY_SITES) && !(withDoubts && !group.isGuess);
  }
}
