/** What the callers in the project pass to a sub. */
import { memoize } from '../collections.js';
import { forwardedKey, INHERITED_TOPIC, type Argument, type Lvalue } from '../facts.js';
import { overlap, parsePositions, positionsOf } from './positions.js';
import type { File, Group, Site, Sub } from '../code.js';

import type { Programs } from '../programs/programs.js';

export interface Source {
  place: Lvalue;
  /** The call that passes it. Its file's facts name the place. */
  site: Site;
}

/** The arguments of a call that may end up at the positions of `key`. */
export function argumentsAt({ facts: { args } }: Site, key: string): Argument[] {
  const wanted = parsePositions(key);
  let first = 0;
  let open = false;
  return args.filter(({ list }) => {
    open ||= list === true;
    const matches = overlap(wanted, { first, open });
    if (!list) first++;
    return matches;
  });
}

/** The argument that is certain to be at a position. */
export function argumentAt({ facts: { args } }: Site, position: number): Argument | undefined {
  return positionsOf(args, position).open ? undefined : args[position];
}

/** What the calls of one group pass at some positions. */
interface Passed {
  sources: Source[];
  /** The callers that only hand on an argument of their own. */
  forwarded: { sub: Sub; key: string }[];
}

const MANY_CALLS = 200;

export class ArgumentSources {
  constructor(private readonly programs: Programs) {}

  /** Each place that may be aliased to the argument, also through callers that only hand it on. */
  of(sub: Sub, key: string): Generator<Source> {
    return this.behind([{ sub, key }], true);
  }

  private *behind(start: Passed['forwarded'], takesShortcuts: boolean): Generator<Source> {
    const pending = new Map<Passed, Group>();
    const visit = (subs: Passed['forwarded']): void => {
      for (const { sub, key } of subs) {
        const passedTo = this.passedAt(key);
        for (const group of sub.groups) if (group.sites.length > 0) pending.set(passedTo(group), group);
      }
    };
    const shortcuts = new Set<Group>();
    visit(start);
    for (const [{ sources, forwarded }, group] of pending) {
      yield* sources;
      if (!takesShortcuts || group.name !== undefined || group.sites.length <= MANY_CALLS) visit(forwarded);
      else if (forwarded.length > 0) shortcuts.add(group);
    }
    for (const group of shortcuts) yield* this.handedOnTo(group);
  }

  /** With very many calls through references, nearly the same is handed on at every position. It is found once for all. */
  private readonly handedOnTo = memoize((group: Group): Source[] => {
    const forwarded = ['0+', '-1'].flatMap((key) => this.passedAt(key)(group).forwarded);
    return this.distinct(this.behind(forwarded, false));
  });

  private readonly passedAt = memoize((key: string) =>
    memoize((group: Group): Passed => {
      const sources: Source[] = [];
      const forwarded: Passed['forwarded'] = [];
      for (const site of group.sites) {
        for (const place of placesAt(site, key)) {
          const onward = forwardedKey(place);
          if (onward === undefined) sources.push({ place, site });
          else if (forwarded.at(-1)?.sub !== site.sub || forwarded.at(-1)?.key !== onward)
            forwarded.push({ sub: site.sub, key: onward });
        }
      }
      return { sources: sources.length > 1 ? this.distinct(sources) : sources, forwarded };
    }),
  );

  /** One of each: a slot or special place is the same in every library. */
  private distinct(sources: Iterable<Source>): Source[] {
    const seen = memoize((_: File | undefined) => new Set<Lvalue>());
    const kept: Source[] = [];
    for (const source of sources) {
      const {
        place,
        site: {
          sub: { file },
        },
      } = source;
      const lvalues = seen(typeof place === 'string' && this.programs.isLibrary(file) ? undefined : file);
      if (!lvalues.has(place)) kept.push(source);
      lvalues.add(place);
    }
    return kept;
  }
}

function placesAt(site: Site, key: string): readonly Lvalue[] {
  const { facts, sub } = site;
  if (key === forwardedKey(INHERITED_TOPIC)) {
    return facts.topic === sub.facts.topic ? [INHERITED_TOPIC] : (sub.file.facts.topics[facts.topic]?.lvalues ?? []);
  }
  const args = argumentsAt(site, key);
  return args.length === 1 ? (args[0]?.lvalues ?? []) : args.flatMap(({ lvalues }) => lvalues ?? []);
}
