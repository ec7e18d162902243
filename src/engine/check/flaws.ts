/**
 * Judges edited text without asking the rule what it meant. A fix may move mentions to a variable that
 * it declares, as `my` in front of a loop variable does. Every other name must mean what it meant.
 */
import { at, firstOf, groupBy, own } from '../../analysis/collections.js';
import type { Binding } from '../../analysis/facts.js';
import { unpack } from '../../analysis/packed.js';
import type { Finding } from '../../edit/fix.js';
import type { Span } from '../../syntax/tree.js';
import { readable } from '../../transforms/context.js';
import { globalsToParams } from '../../transforms/globals-to-params/index.js';
import { countWhile, type Region } from '../regions.js';
import type { Scanned } from '../scanner.js';
import { isUnderscore, pairMentions, type Pair, type Pairing, type Thing } from './mentions.js';

/** One file before and after the edits of some findings. */
export interface Trial {
  path: string;
  before: Scanned;
  after: Scanned & { text: string };
  regions: readonly Region[];
  findings: readonly Finding[];
}

type Bindings = Record<string, Binding[]>;

const isRebound = ({ old, new: mention }: Pair): boolean => mention.thing !== old.thing.successor;

/** The findings whose edits touch this part of the old text. */
const editing = ({ path, findings }: Trial, { start, end }: Span): Finding[] =>
  findings.filter(({ edits }) => edits.some((edit) => edit.file === path && edit.start <= end && start <= edit.end));

/** Whether a fix that edits this part of the old text has made up the scalar's name. */
const isInvented = (trial: Trial, name: string, span: Span): boolean =>
  editing(trial, span).some(({ names }) => names.some((each) => `$${each}` === name));

/** The moves to an existing variable that are the very point of a fix. */
function isMeant({ old, new: { thing: to }, isEdited }: Pair, trial: Trial): boolean {
  const from = old.thing;
  // Once `my $a` has another name, a sort block gets perl's `$a` back.
  if (!isEdited) return from.kind === 'lexical' && /^\$[ab]$/.test(from.name) && to.kind !== 'lexical';
  // `$_` was a slip for `$_[0]` or the reverse, or `$_[0]` takes the name of its copy.
  if (from.kind === 'arguments')
    return to.kind === 'topic' || (to.kind === 'lexical' && !isInvented(trial, to.name, old));
  if (from.kind === 'topic') return to.kind === 'arguments';
  // A global gives way to the parameter that every call fills with it. No one file shows that, so the rule is believed.
  const isPassed = editing(trial, old).some(({ rule }) => rule === globalsToParams.meta.name);
  return isPassed && to.kind === 'lexical' && !isInvented(trial, to.name, old);
}

function strayed({ pairs }: Pairing, trial: Trial): string | undefined {
  const pair = pairs.find((each) => each.new.thing.isOld && isRebound(each) && !isMeant(each, trial));
  return pair && `${pair.old.thing.shortName} would refer to another ${pair.new.thing.shortName}`;
}

/** A new variable stands for one old one. It may also take the place of a copy, whose declaration goes. */
function merged(moves: ReadonlyMap<Thing, Pair[]>): string | undefined {
  return firstOf(moves, ([thing, pairs]) => {
    const origins = [...new Set(pairs.map(({ old }) => old.thing))];
    const isCopy = ({ kind, name, successor }: Thing): boolean =>
      kind === 'lexical' && name === thing.name && !successor;
    const foldsCopy = origins.length === 2 && origins.some(isCopy) && origins.some(isUnderscore);
    if (origins.length === 1 || foldsCopy) return undefined;
    return `${origins.map(({ shortName }) => shortName).join(' and ')} would become one variable, ${thing.name}`;
  });
}

/** A name that a fix makes up cannot be one that the code was using. */
function captured(moves: ReadonlyMap<Thing, Pair[]>, trial: Trial): string | undefined {
  const { regions } = trial;
  return firstOf(moves, ([{ name, anchor }, pairs]) => {
    if (!pairs.some(({ old }) => old.thing.shortName === name)) return undefined;
    const region = regions[countWhile(regions, ({ newEnd }) => newEnd <= anchor)];
    if (!region || region.newStart > anchor + 1) return undefined;
    const edited = { start: region.oldStart, end: region.oldEnd };
    return isInvented(trial, name, edited) ? `the new ${name} would hide one that is in use` : undefined;
  });
}

/** Where a `$_` has been given a name, no use of it may stay behind. */
function topicLeft(
  moves: ReadonlyMap<Thing, Pair[]>,
  { pairs }: Pairing,
  bindings: Bindings,
  trial: Trial,
): string | undefined {
  const staying = groupBy(
    pairs.filter((pair) => pair.old.thing.kind === 'topic' && !isRebound(pair)),
    ({ old }) => old.thing,
  );
  return firstOf(moves, ([{ kind, name, anchor }, moved]) => {
    const scope = own(bindings, name)?.find(({ declaredAt }) => declaredAt === anchor);
    if (kind !== 'lexical' || !scope) return undefined;
    // `my $line;` above a loop stands for `$_` in that loop alone.
    const isAbove = trial.after.text.startsWith(`${name};`, anchor);
    const end = isAbove ? Math.max(...editing(trial, at(moved, 0).old).map((finding) => finding.end)) : Infinity;
    const isInScope = ({ old, new: { start } }: Pair): boolean =>
      scope.start <= start && start < scope.end && old.start < end;
    const origins = new Set(moved.map(({ old }) => old.thing));
    return [...origins].some((origin) => staying.get(origin)?.some(isInScope))
      ? `a use of $_ would remain beside ${name}`
      : undefined;
  });
}

/** An added mention of a newly declared name must lie within the scope of that declaration. */
function outOfScope({ pairs, added }: Pairing): string | undefined {
  const mentions = [...added, ...pairs.map((pair) => pair.new)];
  const declared = new Set(mentions.flatMap(({ thing }) => (thing.isOld ? [] : [thing.name])));
  const suspects = added.filter(({ thing }) => thing.kind === 'package' && declared.has(thing.shortName));
  const stray = suspects.find(({ thing }) => !pairs.some(({ old }) => old.thing.name === thing.name));
  return stray && `${stray.thing.shortName} would be used outside the scope of its declaration`;
}

/** The names that one statement declares twice, once for each time too many. */
function repeated(bindings: Bindings): string[] {
  return Object.entries(bindings).flatMap(([name, list]) =>
    list.flatMap((binding, index) => (!binding.package && list[index - 1]?.start === binding.start ? [name] : [])),
  );
}

function declaredTwice(before: () => Bindings, after: Bindings): string | undefined {
  const now = repeated(after);
  const earlier = now.length > 0 ? repeated(before()) : [];
  if (now.length <= earlier.length) return undefined;
  return `${now.find((name) => !earlier.includes(name)) ?? now[0]} would be declared twice`;
}

/** What is wrong with the new text, if anything. */
export function flawOf(trial: Trial): string | undefined {
  const { before, after, regions } = trial;
  if (after.unparsed || after.scan.skipped.length > before.scan.skipped.length)
    return 'perlfix could not parse the result';
  const pairing = pairMentions(before.scan, after.scan, regions);
  const [unmatched] = pairing.unmatched;
  const bindings = unpack(after.scan.facts.bindings);
  const moves = groupBy(
    pairing.pairs.filter((pair) => !pair.new.thing.isOld),
    (pair) => pair.new.thing,
  );
  const flaw =
    (unmatched && `${unmatched.thing.shortName} would be read differently where the fix does not edit`) ??
    strayed(pairing, trial) ??
    merged(moves) ??
    captured(moves, trial) ??
    topicLeft(moves, pairing, bindings, trial) ??
    outOfScope(pairing) ??
    declaredTwice(() => unpack(before.scan.facts.bindings), bindings);
  return flaw && readable(flaw);
}
