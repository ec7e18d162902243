import { at, memoizeWeakly } from '../../analysis/collections.js';
import type { Exposure } from '../../analysis/facts.js';
import { argumentAt } from '../../analysis/project/argument-sources.js';
import type { Write } from '../../analysis/project/argument-writes.js';
import { functionCallsOf, nameOfSub, type Group, type Site as Call, type Sub } from '../../analysis/project/model.js';
import { changeOfArgument, releaseOfArgument } from '../../analysis/project/stale-copies.js';
import { lock, replace } from '../../edit/changes.js';
import type { Claim } from '../../edit/names.js';
import { manual, unsafe, worst, type Context, type Fix, type Objection, type Rule, type RuleMeta } from '../rule.js';
import { HIDDEN_CODE_REASONS, hiddenCodeObjection } from '../support/hazards.js';
import { declare, type Named } from './declaration.js';
import { namesFor } from './naming.js';
import { findSites, type Site } from './sites.js';
import type { Obstacle, Reach, Slot } from './slots.js';

const meta: RuleMeta = {
  name: 'unpack-args',
  summary: 'Gives names to the arguments that a sub reads as $_[N]',
  why: "`$_[1]` says nothing about what it holds, and it is an alias: a slip such as `$_[1] =~ s/a/b/` changes the caller's variable.",
  policy: 'Subroutines::RequireArgUnpacking',
  before: `sub area {
    my $width  = $_[0];
    my $height = $_[1] || 1;
    return $width * $height;
}
print area(2, 3), "\\n";
`,
  after: `sub area {
    my ($width, $height) = @_;
    $height ||= 1;
    return $width * $height;
}
print area(2, 3), "\\n";
`,
  limits: [
    'A sub written on one line, and an existing run of `shift`s, are left alone.',
    'So is an argument that `local` or a list assignment has already named.',
    'An argument whose alias matters stays `$_[N]`; the others are still named.',
    '`--arg-style shift` falls back on a list where later code would see the shorter `@_`, or an argument is skipped.',
  ],
  reasons: {
    'argument-written': "The sub, a builtin or a callee writes to the caller's variable, or creates a structure in it.",
    'argument-aliased': 'A reference to the argument is kept, or its `pos` or existence is used.',
    'source-may-change': 'A caller passes a variable that may change during the call, such as `$1`.',
    'args-reshaped': '`@_` is shifted or replaced in a way that one declaration cannot follow.',
    'copy-diverges': 'The variable that already holds the argument changes, so `$_[N]` is not the same value.',
    'suspected-mixup': 'It looks like a mistake for `$_->[N]`; see topic-mixup.',
    'cannot-name': 'With a name in place of `$_[N]`, perl would read the code differently.',
    ...HIDDEN_CODE_REASONS,
  },
};

const OBSTACLES: Readonly<Record<Obstacle, string>> = {
  'args-reshaped': 'is mixed with other ways of taking @_ apart; unpack the arguments by hand',
  'cannot-name': 'would be read differently with a name; add parentheses or rename by hand',
  'suspected-mixup': 'is in a loop that never uses $_, and may be meant as $_->[N]',
};

/** What can be done for one argument. */
interface Verdict {
  slot: Slot;
  mergesCopy: boolean;
  namesUses: boolean;
  objection?: Objection;
}

function isMethod(sub: Sub, { project: { boundaries } }: Context): boolean {
  if (sub.facts.kind !== 'named') return false;
  if (functionCallsOf(sub).some(({ callee }) => callee.only === sub || callee.external)) return false;
  const isExported = Object.hasOwn(sub.file.facts.exports, sub.facts.name ?? '');
  const isCalledAsOne = boundaries.methodCallOf(sub) !== undefined || sub.facts.takesInvocant === true;
  return !isExported && (isCalledAsOne || (boundaries.isInClass(sub) && sub.facts.package !== 'main'));
}

/** Whether the argument is known to be defined, or is nobody's variable, so that a write through it creates nothing. */
function cannotVivify({ key }: Slot, sub: Sub, context: Context): boolean {
  if (key === '0' && isMethod(sub, context)) return true;
  const passesTemporary = (site: Call): boolean => argumentAt(site, Number(key))?.temporary === true;
  return !context.project.boundaries.isEntry(sub) && sub.groups.every(({ sites }) => sites.every(passesTemporary));
}

function writeThrough(exposure: Exposure, slot: Slot, sub: Sub, context: Context): Write | undefined {
  const write = context.project.argumentWrites().through(sub, exposure, `$_[${slot.index}]`);
  return write?.access === 'vivify' && cannotVivify(slot, sub, context) ? undefined : write;
}

/** Why a copy made at the declaration might differ from the argument by the end of `reach`. */
function aliasObjection({ window, exposure }: Reach, slot: Slot, sub: Sub, context: Context): Objection | undefined {
  const { project, describe, place } = context;
  const write = writeThrough(exposure, slot, sub, context);
  if (write) {
    const code = write.access === 'escape' || write.access === 'position' ? 'argument-aliased' : 'argument-written';
    return manual(code, `${describe(write)}; pass a reference or return the value instead`);
  }
  const stale =
    changeOfArgument(project, slot.key, project.stretch(sub, window), exposure) ??
    ((slot.copy ?? slot.existing) ? undefined : releaseOfArgument(project, sub, slot.key));
  const from = stale?.passedAt
    ? `$_[${slot.index}] is passed at ${place(stale.passedAt.facts.start, stale.passedAt.sub.file)}, and `
    : '';
  return stale && unsafe('source-may-change', from + describe(stale.change));
}

function judge(site: Site, slot: Slot, sub: Sub, context: Context): Verdict {
  const { copy, existing, holderExposure, toCopy, toLastUse, obstacle, index } = slot;
  const diverges =
    holderExposure !== undefined &&
    (writeThrough(holderExposure, slot, sub, context) !== undefined || copy?.isSingular === true);
  const blocked = obstacle && manual(obstacle, `$_[${index}] at ${context.place(slot.start)} ${OBSTACLES[obstacle]}`);
  const atLastUse = blocked ?? aliasObjection(toLastUse, slot, sub, context);
  const hidden = hiddenCodeObjection(site.hidden, context);

  // Moving a copy up is exact if nothing can happen before it, whatever happens to the argument later.
  const mayMoveUp =
    copy && !copy.isNested && obstacle !== 'args-reshaped' && (site.hidden?.start ?? Infinity) > copy.statement.end;
  if (mayMoveUp && toCopy && !aliasObjection(toCopy, slot, sub, context)) {
    return { slot, mergesCopy: true, namesUses: !diverges && !atLastUse && !hidden };
  }
  const divergence =
    existing && diverges
      ? manual(
          'copy-diverges',
          `$${existing.name} may change, so $_[${index}] at ${context.place(slot.start)} is not the same value`,
        )
      : undefined;
  const mergesCopy = copy !== undefined && (!diverges || (!copy.isNested && slot.inline.length === 0));
  return { slot, mergesCopy, namesUses: true, objection: worst(atLastUse, divergence, hidden) };
}

const lendsArguments = memoizeWeakly(({ sites }: Group) =>
  sites.some(({ facts: { form } }) => form === 'shared-args' || form === 'callback'),
);

function fix(site: Site, verdicts: readonly Verdict[], sub: Sub, context: Context): Fix {
  const { file, style, options, names } = context;
  const claims: Claim[] = [];
  const named = verdicts.map(({ slot, mergesCopy, namesUses }): Named => {
    const copy = mergesCopy ? slot.copy : undefined;
    const holder = slot.existing ?? copy;
    if (holder) return { slot, name: holder.name, copy, namesUses };
    const isOnlyNameless = verdicts.every(
      (other) =>
        other.slot === slot ||
        other.slot.copy ||
        other.slot.existing ||
        (other.slot.key === '0' && isMethod(sub, context)) ||
        other.slot.ideas.specific.length > 0,
    );
    const fallback = isOnlyNameless ? 'value' : `arg${slot.index + 1}`;
    const claim = names.pick(
      { ...site.body, mayHide: true },
      namesFor(slot, site.slots, sub, isMethod(sub, context)),
      fallback,
    );
    claims.push(claim);
    return { slot, name: claim.name, namesUses };
  });
  // Another fix may rename a variable whose name this one spreads.
  const kept = named
    .flatMap(({ slot, copy }) => slot.existing ?? copy ?? [])
    .map(({ declaredAt }) => lock(file.text, declaredAt + 1));
  // `&name;` and the list functions written in C lend the sub their own `@_`.
  const sharesArguments = sub.groups.some(lendsArguments);
  const wantsShift =
    !sharesArguments && (options.argStyle === 'shift' || (options.argStyle === 'auto' && style().prefersShift));
  return {
    changes: [lock(file.text, site.body.start), ...kept, ...declare(file.text, style(), site, named, wantsShift)],
    claims,
  };
}

const messageFor = (sub: Sub, slots: readonly Slot[]): string =>
  `${nameOfSub(sub).replace(/^an /, 'An ')} reads ${slots.map(({ index }) => `$_[${index}]`).join(', ') || 'its arguments'} by position`;

export const unpackArgs: Rule<Site> = {
  meta,
  find: findSites,
  decide(site, context) {
    const sub = at(context.file.units, site.unit);
    const { spelledOut } = site;
    if (spelledOut) {
      const changes = [lock(context.file.text, site.body.start), replace(spelledOut, '@_')];
      return { message: messageFor(sub, []), fix: () => ({ changes }) };
    }
    const verdicts = site.slots.map((slot) => judge(site, slot, sub, context));
    const atLevel = (level?: Objection['level']): Verdict[] =>
      verdicts.filter(({ objection }) => objection?.level === level);
    const chosen = [atLevel(undefined), atLevel('unsafe')].find((group) => group.length > 0) ?? verdicts;
    return {
      message: messageFor(
        sub,
        chosen.map(({ slot }) => slot),
      ),
      objection: chosen[0]?.objection,
      fix: () => fix(site, chosen, sub, context),
    };
  },
};
