/** Matches each mention of a name in an old text with the mention that it has become in the new one. */
import { append, at, groupBy } from '../../analysis/collections.js';
import { unpack } from '../../analysis/packed.js';
import type { Span } from '../../syntax/tree.js';
import type { Referent } from '../../transforms/name-table.js';
import type { FileScan } from '../../transforms/scan.js';
import { countWhile, type Region } from '../regions.js';

/** What a name refers to. */
export interface Thing {
  kind: Referent[0];
  name: string;
  /** The name as it is written in its own package. */
  shortName: string;
  anchor: number;
  /** For a thing of the old text: itself in the new text, unless the edits took or renamed its declaration. */
  successor?: Thing;
  /** For a thing of the new text: the edits did not declare it. */
  isOld?: boolean;
}

export interface Mention extends Span {
  thing: Thing;
}

export interface Pair {
  old: Mention;
  new: Mention;
  /** An edit touches it. */
  isEdited: boolean;
}

export interface Pairing {
  pairs: Pair[];
  /** Mentions that no edit touches, and that only one of the texts has. */
  unmatched: Mention[];
  /** Mentions that the edits add. */
  added: Mention[];
}

const isGlobal = ({ kind }: Thing): boolean => kind === 'package' || kind === 'special' || kind === 'sub';

/** `$_` and `@_`, which operators mention without naming them. */
export const isUnderscore = ({ kind }: Thing): boolean => kind === 'topic' || kind === 'arguments';

function namesIn({ names }: FileScan): { things: Thing[]; mentions: Mention[] } {
  const table = unpack(names);
  const things = table.referents.map(([kind, name, anchor]): Thing => {
    const shortName = kind === 'package' ? name.charAt(0) + name.slice(name.lastIndexOf(':') + 1) : name;
    return { kind, name, shortName, anchor, successor: undefined, isOld: false };
  });
  const mentions: Mention[] = [];
  for (let index = 0, start = 0; index < table.mentions.length; index += 3) {
    start += at(table.mentions, index);
    const thing = at(things, at(table.mentions, index + 2));
    mentions.push({ start, end: start + at(table.mentions, index + 1), thing });
  }
  return { things, mentions };
}

/** Where a character of the old text is in the new one, or undefined if it was replaced. */
function toNewOffset(regions: readonly Region[], offset: number): number | undefined {
  const region = regions[countWhile(regions, ({ oldStart }) => oldStart <= offset) - 1];
  if (!region) return offset;
  return offset < region.oldEnd ? undefined : offset - region.oldEnd + region.newEnd;
}

function linkThings(before: readonly Thing[], after: readonly Thing[], regions: readonly Region[]): void {
  const newThings = groupBy(after, ({ kind, name, anchor }) => `${kind} ${name} ${anchor}`);
  for (const old of before) {
    const anchor = old.anchor < 0 ? -1 : toNewOffset(regions, old.anchor);
    // Two bindings of `$_` can start at one offset. They keep their order.
    old.successor = newThings.get(`${old.kind} ${old.name} ${anchor}`)?.shift();
    if (old.successor) old.successor.isOld = true;
  }
  // A global was there already, even if nothing mentioned it.
  for (const thing of after) thing.isOld ||= isGlobal(thing);
}

/** By the index of the first region that each touches, or -1. */
function byRegion(mentions: readonly Mention[], spans: readonly Span[]): Map<number, Mention[]> {
  return groupBy(mentions, (mention) => {
    const index = countWhile(spans, ({ end }) => end < mention.start);
    return (spans[index]?.start ?? Infinity) <= mention.end ? index : -1;
  });
}

function take(mentions: Mention[], isWanted: (mention: Mention) => boolean): Mention | undefined {
  const index = mentions.findIndex(isWanted);
  return index < 0 ? undefined : mentions.splice(index, 1)[0];
}

/**
 * Within an edit there are no positions to go by. Mentions are paired where that is beyond doubt, with
 * the surest sign first. Those that are left in `fresh` were added.
 */
function pairEdited(olds: readonly Mention[], fresh: Mention[], regions: readonly Region[]): Pair[] {
  const isAmbiguous = ({ thing }: Mention): boolean =>
    olds.some((other) => other.thing !== thing && other.thing.shortName === thing.shortName);
  const signs: ((old: Mention, mention: Mention) => boolean)[] = [
    (old, { thing }) => thing === old.thing.successor,
    (old, { thing }) => thing.shortName === old.thing.shortName && !isAmbiguous(old),
    (old, { start, thing }) =>
      start === toNewOffset(regions, old.start) && (thing.kind === 'sub') === (old.thing.kind === 'sub'),
    (old, { thing }) => isUnderscore(old.thing) && !isAmbiguous(old) && fresh.every((each) => each.thing === thing),
  ];
  const pairs: Pair[] = [];
  let unpaired = olds;
  for (const sign of signs) {
    unpaired = unpaired.filter((old) => {
      const found = take(fresh, (mention) => sign(old, mention));
      if (found) pairs.push({ old, new: found, isEdited: true });
      return !found;
    });
  }
  return pairs;
}

export function pairMentions(before: FileScan, after: FileScan, regions: readonly Region[]): Pairing {
  const oldNames = namesIn(before);
  const newNames = namesIn(after);
  linkThings(oldNames.things, newNames.things, regions);
  const olds = byRegion(
    oldNames.mentions,
    regions.map(({ oldStart, oldEnd }) => ({ start: oldStart, end: oldEnd })),
  );
  const news = byRegion(
    newNames.mentions,
    regions.map(({ newStart, newEnd }) => ({ start: newStart, end: newEnd })),
  );

  const pairs: Pair[] = [];
  const unmatched: Mention[] = [];
  const untouched = new Map<number | undefined, Mention[]>();
  for (const mention of news.get(-1) ?? []) append(untouched, mention.start, mention);
  for (const old of olds.get(-1) ?? []) {
    const candidates = untouched.get(toNewOffset(regions, old.start)) ?? [];
    const found = take(candidates, ({ thing }) => thing.shortName === old.thing.shortName);
    if (found) pairs.push({ old, new: found, isEdited: false });
    else unmatched.push(old);
  }
  for (const rest of untouched.values()) unmatched.push(...rest);

  const added = regions.flatMap((_, index) => {
    const fresh = news.get(index) ?? [];
    for (const pair of pairEdited(olds.get(index) ?? [], fresh, regions)) pairs.push(pair);
    return fresh;
  });
  return { pairs, unmatched, added };
}
