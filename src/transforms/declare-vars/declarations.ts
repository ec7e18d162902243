/** Writing `my` and `our`: on an assignment where all of its variables get it, and else on a line for several. */
import { at, groupBy } from '../../analysis/collections.js';
import { insert, type Change } from '../../edit/changes.js';
import { shifted } from '../../edit/hanging-lines.js';
import { fill, indentAt, lineEndAt, wrappedList, type Slot } from '../../edit/layout.js';
import { parenthesized, type Style } from '../../edit/style.js';
import type { InPlace } from './candidates.js';

export interface Declared {
  label: string;
  slot?: Slot;
  inPlace?: InPlace;
}

const bySigilAndName = (left: string, right: string): number =>
  '$@%'.indexOf(left.charAt(0)) - '$@%'.indexOf(right.charAt(0)) || (left < right ? -1 : 1);

const spaced = (keyword: string, style: Style): string => (style.tightMy ? keyword : `${keyword} `);

export function declarations(keyword: 'my' | 'our', all: readonly Declared[], text: string, style: Style): Change[] {
  const changes: Change[] = [];
  const apart = new Set<Declared>();
  for (const group of groupBy(all, ({ inPlace }) => inPlace?.list?.at ?? inPlace?.at).values()) {
    const { inPlace } = at(group, 0);
    if (inPlace && group.length === (inPlace.list?.targets ?? 1)) {
      const word = inPlace.list ? spaced(keyword, style) : `${keyword} `;
      changes.push(insert(inPlace.list?.at ?? inPlace.at, word), ...shifted(text, inPlace.hanging, word.length));
    } else if (inPlace && group.some((each) => !each.slot)) {
      changes.push(...group.map((each) => insert(each.inPlace?.at ?? 0, `${keyword} `)));
    } else {
      for (const each of group) apart.add(each);
    }
  }
  const lines = [
    ...groupBy(
      all.filter((each) => apart.has(each)),
      ({ slot }) => slot?.at,
    ).values(),
  ].flatMap((group) => {
    const { slot } = at(group, 0);
    if (!slot) return [];
    const labels = group.map(({ label }) => label);
    if (keyword === 'our') labels.sort(bySigilAndName);
    const statement = labels[1]
      ? `${spaced(keyword, style)}${parenthesized(style, labels)};`
      : `${keyword} ${at(labels, 0)};`;
    return [fill(slot, [wrappedList(statement, indentAt(text, slot.at), lineEndAt(text, slot.at))])];
  });
  // A line goes in front of a keyword that is inserted at the same offset.
  return [...lines, ...changes];
}

export function useVars(all: readonly Declared[]): Change[] {
  return [...groupBy(all, ({ slot }) => slot?.at).values()].flatMap((group) => {
    const { slot } = at(group, 0);
    const labels = group.map(({ label }) => label).sort(bySigilAndName);
    const lineEnd = slot?.after.includes('\n') ? (/\r?\n/.exec(slot.after)?.[0] ?? '') : undefined;
    const words = labels.join(' ');
    const wrapped = lineEnd ? words.replace(/(.{1,64})(?: |$)/g, `$1${lineEnd}${' '.repeat(12)}`).trimEnd() : words;
    return slot ? [fill(slot, [`use vars qw(${wrapped});`])] : [];
  });
}
