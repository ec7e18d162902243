/** What the callers in the project pass to a sub. */
import { lazy, memoize } from '../collections.js';
import type { Argument, Place } from '../facts.js';
import { overlap, parsePositions, positionsOf } from './argument-writes.js';
import type { Group, Site, Sub } from './model.js';

import type { Programs } from './programs.js';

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

/** What the calls of one group pass at some positions. */
interface Passed {
  sources: Map<string, Source>;
  /** Where the arguments come from that those callers only hand on. */
  earlier: () => Passed[];
  /** For a group with very many calls: all sources behind it, found once. */
  flattened?: () => Source[];
}

const MANY_CALLS = 200;

export class ArgumentSources {
  constructor(private readonly programs: Programs) {}

  /** Each place that may be aliased to the argument, also through callers that only hand it on. */
  *of(sub: Sub, key: string): Generator<Source> {
    const pending = new Set(this.passedToSub(sub, key));
    for (const { sources, earlier, flattened } of pending) {
      yield* flattened?.() ?? sources.values();
      if (!flattened) for (const next of earlier()) pending.add(next);
    }
  }

  private passedToSub(sub: Sub, key: string): Passed[] {
    return sub.groups.map((group) => this.passedTo(group)(key));
  }

  private readonly passedTo = memoize((group: Group) =>
    memoize((key: string): Passed => {
      const sources = new Map<string, Source>();
      const forwarded = new Map<string, { sub: Sub; key: string }>();
      for (const site of group.sites) {
        const { sub } = site;
        for (const { places = [] } of argumentsAt(site, key)) {
          for (const place of places) {
            const onward =
              typeof place === 'string' && place.startsWith('argument:') && place.slice('argument:'.length);
            const owner = typeof place === 'string' && this.programs.isLibrary(sub.file) ? '' : sub.file.index;
            if (onward) forwarded.set(`${sub.file.index} ${sub.index} ${onward}`, { sub, key: onward });
            else sources.set(`${owner} ${place}`, { place, site });
          }
        }
      }
      const earlier = lazy(() => [
        ...new Set([...forwarded.values()].flatMap((next) => this.passedToSub(next.sub, next.key))),
      ]);
      const passed: Passed = { sources, earlier };
      if (group.sites.length > MANY_CALLS) passed.flattened = lazy(() => flatten(passed));
      return passed;
    }),
  );
}

function flatten(start: Passed): Source[] {
  const all = new Map<string, Source>();
  const pending = new Set([start]);
  for (const { sources, earlier } of pending) {
    for (const [key, source] of sources) if (!all.has(key)) all.set(key, source);
    for (const next of earlier()) pending.add(next);
  }
  return [...all.values()];
}
