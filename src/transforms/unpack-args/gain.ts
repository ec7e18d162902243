/** Whether naming just one argument would leave a sub no easier to read. */
import type { Context } from '../rule.js';
import { isOutParameter, type Choice } from './judgement.js';
import type { Shaped } from './shape.js';
import type { Slot } from './slots.js';
import type { Verdict } from './verdict.js';

const KIND_OF_VALUE = /^(text|string|number|value|data|list|hash|ref)$/;

/** `my $name = $_[0];` has its name. It changes only to match the `shift`s above it, or the file's other subs. */
function isLoneCopy({ copy, inline, key, index }: Slot, { canShift, hasRunsOfCopies }: Shaped): boolean {
  const followsShift = Number(key) > index && canShift;
  return inline.length === 0 && !copy?.isQuoted && !followsShift && !hasRunsOfCopies;
}

/** `my ($self) = @_;` beside a `$_[1]` is two ways of reaching the arguments, where there was one. */
const leavesOthers = (all: readonly Verdict[], site: Shaped): boolean =>
  all.some((each) => each.slot.index > 0 && !isOutParameter(each, site) && !site.shape.named.includes(each.slot.index));

export function gainsNothing(
  { verdicts, form }: Choice,
  all: readonly Verdict[],
  site: Shaped,
  { options }: Context,
): boolean {
  const [only, other] = verdicts;
  if (options.argStyle !== 'auto' || site.list || !only || other || form !== 'plain') return false;
  const { slot, mergesCopy, ideas } = only;
  const [name = ''] = ideas;
  if (mergesCopy) return isLoneCopy(slot, site);
  if (/^(self|class)$/.test(name)) return leavesOthers(all, site);
  const { isOnlyAdjusted, mentions, stored } = site.shape;
  return isOnlyAdjusted || (mentions[slot.index] === 1 && KIND_OF_VALUE.test(name) && !stored.includes(slot.index));
}
