/** Writing `my` and `our`: on an assignment where all of its variables get it, and else on a line for several. */
import { at, groupBy } from '../../analysis/collections.js';
import { insert, type Change } from '../../edit/changes.js';
import { shifted } from '../../edit/hanging-lines.js';
import { fill, lineEndAt, lineStart, type Slot } from '../../edit/layout.js';
import { parenthesized, type Style } from '../../edit/style.js';
import type { Span } from '../../syntax/tree.js';
import type { InPlace } from './candidates.js';

export interface Declared {
  label: string;
  slot?: Slot;
  inPlace?: InPlace;
  /** The words of a `use vars` that it can join. */
  list?: Span;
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
  const lines = linesFor(
    all.filter((each) => apart.has(each)),
    text,
    (labels) => {
      if (keyword === 'our') labels.sort(bySigilAndName);
      return labels[1] ? `${spaced(keyword, style)}${parenthesized(style, labels)};` : `${keyword} ${at(labels, 0)};`;
    },
  );
  // A line goes in front of a keyword that is inserted at the same offset.
  return [...lines, ...changes];
}

const WIDTH = 78;

/** Adds to the list of a `use vars` that is there already, or else writes one. */
export function useVars(all: readonly Declared[], text: string): Change[] {
  return [...groupBy(all, ({ list }) => list?.end).values()].flatMap((group) => {
    const { list } = at(group, 0);
    if (!list) return linesFor(group, text, (labels) => `use vars qw(${labels.sort(bySigilAndName).join(' ')});`);
    const margin = text.slice(lineStart(text, list.start), list.start).replace(/[^\t]/g, ' ');
    let [added, column] = ['', list.end - lineStart(text, list.end)];
    for (const label of group.map((each) => each.label).sort(bySigilAndName)) {
      const fits = column + label.length < WIDTH - 3;
      added += fits ? ` ${label}` : lineEndAt(text, list.end) + margin + label;
      column = (fits ? column + 1 : margin.length) + label.length;
    }
    return [insert(list.end, added)];
  });
}

/** One statement for each slot. A long one goes on below its first variable. */
function linesFor(all: readonly Declared[], text: string, spell: (labels: string[]) => string): Change[] {
  return [...groupBy(all, ({ slot }) => slot?.at).values()].flatMap((group) => {
    const { slot } = at(group, 0);
    if (!slot) return [];
    const statement = spell(group.map(({ label }) => label));
    const indent = slot.before || /[ \t]*$/.exec(slot.after)?.[0] || '';
    const column = statement.search(/[$@%]/);
    const room = Math.max(30, WIDTH - column - indent.replaceAll('\t', ' '.repeat(8)).length);
    const rows = statement.slice(column).match(new RegExp(`\\S.{0,${room - 1}}(?:$|,|(?= [$@%]))|\\S+`, 'g')) ?? [];
    const lineBreak = lineEndAt(text, slot.at) + indent + ' '.repeat(column);
    const wrapped = statement.slice(0, column) + rows.join(lineBreak);
    return [fill(slot, [slot.after.includes('\n') ? wrapped : statement])];
  });
}
