/** What the callers in the project pass to a sub. */
import { memoize } from '../collections.js';
import type { Argument, Place } from '../facts.js';
import { overlap, parsePositions, positionsOf } from './argument-writes.js';
import type { Group, Site, Sub } from './model.js';

export interface Source {
  place: Place;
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

interface Passed {
  sources: Source[];
  /** Callers that hand on an argument of their own. */
  forwarded: { sub: Sub; key: string }[];
}

export class ArgumentSources {
  /** Each distinct place that may be aliased to the argument, also through callers that only hand it on. */
  *of(sub: Sub, key: string): Generator<Source> {
    const pending = new Set(sub.groups.map((group) => this.passedTo(group)(key)));
    for (const { sources, forwarded } of pending) {
      yield* sources;
      for (const next of forwarded) for (const group of next.sub.groups) pending.add(this.passedTo(group)(next.key));
    }
  }

  private readonly passedTo = memoize((group: Group) =>
    memoize((key: string): Passed => {
      const sources = new Map<string, Source>();
      const forwarded = new Map<string, Passed['forwarded'][number]>();
      for (const site of group.sites) {
        const { sub } = site;
        for (const place of argumentsAt(site, key).flatMap(({ places }) => places ?? [])) {
          const onward = typeof place === 'string' && place.startsWith('argument:') && place.slice('argument:'.length);
          if (onward) forwarded.set(`${sub.file.index} ${sub.index} ${onward}`, { sub, key: onward });
          else sources.set(`${sub.file.index} ${place}`, { place, site });
        }
      }
      return { sources: [...sources.values()], forwarded: [...forwarded.values()] };
    }),
  );
}
