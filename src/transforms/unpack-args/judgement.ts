/** Which of the arguments that can be named should be, and in what form. A sub that would be left half done is left alone. */
import type { Group, Sub } from '../../analysis/code.js';
import { query } from '../../analysis/queries.js';
import { lineStart } from '../../edit/layout.js';
import type { Context } from '../rule.js';
import { namesFor } from './naming.js';
import type { Shaped } from './shape.js';
import { isMethod, type Verdict } from './verdict.js';
import { inOwnWord } from '../../edit/style.js';

type Candidate = Verdict & { ideas: string[] };

export interface Choice {
  verdicts: Candidate[];
  /**
   * `indexed` is `my $x = $_[N]` or a slice, where a list would need an `undef` for an argument that is in use.
   * `after-locals` lets the leading `local`s shift their arguments, and declares the rest behind them.
   */
  form: 'plain' | 'indexed' | 'after-locals';
}

/** More than this, and a reader has to count them. */
const MOST_GAPS = 2;

const PLAIN_NAMES: Readonly<Record<string, string>> = { entry: 'data', row: 'list', ref: 'ref', object: 'object' };

const PLAIN_WORD = /^(text|string|value|data|list|hash|line|key|index)$/;

const hasHolder = ({ slot, mergesCopy }: Verdict): boolean => slot.existing !== undefined || mergesCopy;
/** `my $x = $_[1];` says all that a slice would. */
const isOnlyCopied = ({ slot, mergesCopy }: Verdict): boolean => mergesCopy && slot.inline.length === 0;
const sum = (counts: readonly number[]): number => counts.reduce((total, count) => total + count, 0);

/** `$_[0] .= $text`, once, is how a sub hands back a result. It reads the same beside any list. */
export const isOutParameter = ({ slot, objection }: Verdict, { shape }: Shaped): boolean =>
  objection?.code === 'argument-written' &&
  objection.level === 'manual' &&
  shape.mentions[slot.index] === 1 &&
  slot.toLastUse.exposure.change?.access !== 'vivify';

/** The verdicts whose argument has a variable already, or a good name that no other argument takes. */
function withNames(verdicts: readonly Verdict[], site: Shaped, sub: Sub, context: Context): Candidate[] {
  const { shape, body } = site;
  const taken = new Set<string>();
  // A working copy inside a block is no name for the argument, where the others get theirs at the top.
  const isNamed = ({ slot }: Verdict): boolean =>
    shape.named.includes(slot.index) && !(slot.copy?.isNested && verdicts.some(hasHolder));
  const isLocalised = ({ slot }: Verdict): boolean => shape.localised.includes(slot.index);
  // `$text` beside `$text{title}` would be taken for the same thing.
  const code = context.file.text.slice(body.start, body.end);
  const isClear = (name: string): boolean => !PLAIN_WORD.test(name) || !code.includes(`$${name}{`);
  const named = verdicts.flatMap((verdict): Candidate[] => {
    if (hasHolder(verdict)) return [{ ...verdict, ideas: [] }];
    if (isNamed(verdict) || isLocalised(verdict) || shape.isCompact) return [];
    const wanted = namesFor(verdict.slot, site, sub, isMethod(sub, context))
      .map((name) => inOwnWord(context.style(), name))
      .filter(isClear);
    const ideas = context.names.available({ ...body, mayHide: true }, wanted).filter((idea) => !taken.has(idea));
    if (ideas[0] === undefined) return [];
    taken.add(ideas[0]);
    return [{ ...verdict, ideas }];
  });
  // One argument can have a plain name such as `$value`, if that finishes the sub or is used again and again.
  const [last, ...more] = verdicts.filter(({ slot }) => !named.some((each) => each.slot === slot));
  if (
    !last ||
    more.length > 0 ||
    shape.named.includes(last.slot.index) ||
    isLocalised(last) ||
    shape.isCompact ||
    shape.isVariadic
  )
    return named;
  // The code has a word for this one, which is taken. A plain name would make up a difference.
  if (named.length > 0 && last.slot.ideas.specific.length > 0) return named;
  const [plain = 'value'] = last.slot.ideas.general.flatMap((kind) => PLAIN_NAMES[kind] ?? []);
  const ideas = context.names.available({ ...body, mayHide: true }, [plain]).filter((idea) => !taken.has(idea));
  const isWorthIt = ideas.length > 0 && (named.length > 0 || last.slot.inline.length > 1);
  return isWorthIt ? [...named, { ...last, ideas }].sort((left, right) => left.slot.index - right.slot.index) : named;
}

/** How many `$_[N]` would stay without a name. */
function mentionsLeft(chosen: readonly Verdict[], { shape }: Shaped, except: readonly number[]): number {
  const isLeft = (index: number): boolean =>
    !except.includes(index) && !chosen.some(({ slot }) => slot.index === index);
  return (
    sum(Object.entries(shape.mentions).map(([index, count]) => (isLeft(Number(index)) ? count : 0))) +
    sum(chosen.map(({ slot, namesUses }) => (namesUses ? 0 : slot.inline.length)))
  );
}

function namesMost(chosen: readonly Verdict[], all: readonly Verdict[], site: Shaped): boolean {
  const results = all.flatMap((each) => (isOutParameter(each, site) ? [each.slot.index] : []));
  const named = chosen.map(({ slot, namesUses }) => (namesUses ? (site.shape.mentions[slot.index] ?? 0) : 1));
  return chosen.length > 0 && sum(named) > mentionsLeft(chosen, site, [...site.shape.named, ...results]);
}

/** Whether every line that would get a name would keep a `$_[N]` beside it, as in `$handle->can($_[1])`. */
function mixesEveryLine(text: string, chosen: readonly Verdict[], all: readonly Verdict[], site: Shaped): boolean {
  const linesOf = ({ slot }: Verdict): number[] => slot.inline.map(({ start }) => lineStart(text, start));
  const left = all.filter((each) => !chosen.some(({ slot }) => slot === each.slot) && !isOutParameter(each, site));
  const mixed = new Set(left.flatMap(linesOf));
  return mixed.size > 0 && !chosen.some(hasHolder) && chosen.flatMap(linesOf).every((line) => mixed.has(line));
}

/** The positions from `from` on that a list of the chosen arguments would fill with `undef`. */
function gapsIn(chosen: readonly Verdict[], from: number): number[] {
  const length = Math.max(0, (chosen.at(-1)?.slot.index ?? 0) - from);
  return Array.from({ length }, (_, offset) => from + offset).filter(
    (index) => !chosen.some(({ slot }) => slot.index === index),
  );
}

/** Of the `candidates` among `all` the verdicts on a sub's arguments. */
export function choose(
  candidates: readonly Verdict[],
  all: readonly Verdict[],
  site: Shaped,
  sub: Sub,
  context: Context,
): Choice | undefined {
  const { shape, list, hidden } = site;
  const named = withNames(candidates, site, sub, context);

  const leading = hidden || sharesArguments(sub) ? [] : [...shape.leading.keys()];
  const rest = named.filter(({ slot }) => slot.index >= leading.length);
  if (leading.length > 0 && mentionsLeft(rest, site, leading) === 0 && gapsIn(rest, leading.length).length <= MOST_GAPS)
    return { verdicts: rest, form: 'after-locals' };

  if (mixesEveryLine(context.file.text, named, all, site)) return undefined;
  const gaps = gapsIn(named, list?.items.length ?? 0);
  const isResult = (index: number): boolean =>
    !named.some(hasHolder) && all.some((each) => each.slot.index === index && isOutParameter(each, site));
  if (gaps.length <= MOST_GAPS && gaps.every((index) => !shape.mentions[index] || isResult(index)))
    return namesMost(named, all, site) ? { verdicts: named, form: 'plain' } : undefined;
  // A second way of reaching into `@_` must earn its line.
  const inline = sum(named.map(({ slot, namesUses }) => (namesUses ? slot.inline.length : 0)));
  const isWorthIt = named.length > 1 ? !named.every(isOnlyCopied) : inline > 1 && !named.some(hasHolder);
  // A slice that jumps over an argument leaves the reader to count.
  const isOneRun = gapsIn(named, named[0]?.slot.index ?? 0).length === 0;
  return !list && isWorthIt && isOneRun && namesMost(named, all, site)
    ? { verdicts: named, form: 'indexed' }
    : undefined;
}

const sharesOwnArguments = query(({ sites }: Group) =>
  sites.some(({ facts: { form } }) => form === 'shared-args' || form === 'callback'),
);

/** `&name;` and the list functions written in C lend the sub their own `@_`, which a `shift` would shorten. */
export const sharesArguments = (sub: Sub): boolean => sub.groups.some(sharesOwnArguments);
