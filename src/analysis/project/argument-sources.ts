/** What the callers in the project pass to a sub. */
import { lazy, memoize } from '../collections.js';
import { INHERITED_TOPIC, type Argument, type Place } from '../facts.js';
import { overlap, parsePositions, positionsOf, type Positions } from './positions.js';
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
  sources: Map<Place, Source>;
  /** Where the arguments come from that those callers only hand on. */
  earlier: () => Set<Passed>;
  /** For a group with very many calls: all sources behind it, found once. */
  flattened?: () => Source[];
}

interface Alias {
  positions: Positions;
  place: Place;
  /** The same for two aliases that any question would be answered alike for. */
  identity: Place;
  /** The caller's own argument that it is, if it is one. */
  onward?: string;
}

const MANY_CALLS = 200;

export class ArgumentSources {
  constructor(private readonly programs: Programs) {}

  /** Each place that may be aliased to the argument, also through callers that only hand it on. */
  *of(sub: Sub, key: string): Generator<Source> {
    const pending = new Set(sub.groups.map((group) => this.passedTo(group)(key)));
    for (const { sources, earlier, flattened } of pending) {
      yield* flattened?.() ?? sources.values();
      if (!flattened) for (const next of earlier()) pending.add(next);
    }
  }

  private readonly aliasesAt = memoize(({ facts: { args, topic }, sub }: Site): Alias[] => {
    const { file } = sub;
    const aliases: Alias[] = [];
    const add = (places: readonly Place[], positions: Positions): void => {
      for (const place of places) {
        const onward =
          typeof place === 'string' && place.startsWith('argument:') ? place.slice('argument:'.length) : undefined;
        const identity = typeof place === 'string' && this.programs.isLibrary(file) ? place : `${file.index} ${place}`;
        aliases.push({ positions, place, identity, onward });
      }
    };
    for (const [index, { places }] of args.entries()) if (places) add(places, positionsOf(args, index));
    add(topic === sub.facts.topic ? [INHERITED_TOPIC] : (file.facts.topics[topic]?.places ?? []), parsePositions('-1'));
    return aliases;
  });

  private readonly passedTo = memoize((group: Group) =>
    memoize((key: string): Passed => {
      const sources = new Map<Place, Source>();
      const forwarded: { sub: Sub; key: string }[] = [];
      const wanted = parsePositions(key);
      for (const site of group.sites) {
        for (const { positions, place, identity, onward } of this.aliasesAt(site)) {
          if (!overlap(wanted, positions)) continue;
          if (onward === undefined) sources.set(identity, { place, site });
          else forwarded.push({ sub: site.sub, key: onward });
        }
      }
      const earlier = lazy(() => {
        const all = new Set<Passed>();
        for (const next of forwarded) for (const outer of next.sub.groups) all.add(this.passedTo(outer)(next.key));
        return all;
      });
      const passed: Passed = { sources, earlier };
      if (group.sites.length > MANY_CALLS) passed.flattened = lazy(() => flatten(passed));
      return passed;
    }),
  );
}

function flatten(start: Passed): Source[] {
  const all = new Map<Place, Source>();
  const pending = new Set([start]);
  for (const { sources, earlier } of pending) {
    for (const [key, source] of sources) if (!all.has(key)) all.set(key, source);
    for (const next of earlier()) pending.add(next);
  }
  return [...all.values()];
}
