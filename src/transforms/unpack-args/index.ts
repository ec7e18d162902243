import { at, firstOf } from '../../analysis/collections.js';
import { nameOfSub, type Sub } from '../../analysis/code.js';
import type { FileModel } from '../../analysis/file/file-model.js';
import { releaseOfArgument } from '../../analysis/values/stale-copies.js';
import { lock } from '../../edit/changes.js';
import { restOfLine } from '../../edit/layout.js';
import type { Claim } from '../../edit/names.js';
import type { Context, Fix, Proposal, Rule, RuleMeta } from '../rule.js';
import { HIDDEN_CODE_REASONS } from '../support/hazards.js';
import { declare, declareAfterLocals, declareByIndex, type Named } from './declaration.js';
import { gainsNothing } from './gain.js';
import { choose, sharesArguments, type Choice } from './judgement.js';
import { nameOfInvocant } from './naming.js';
import { shapeOf, type Shaped } from './shape.js';
import { findSites } from './sites.js';
import type { Slot } from './slots.js';
import { isMethod, judge, type Verdict } from './verdict.js';
import { inOwnWord } from '../../edit/style.js';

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
    'So is a lone `my $x = $_[0];`, unless the file has runs of such copies too. So are `my $last = $_[0] - 1;`, one mention that would only be called `$text` or `$list`, and a method in which only `$self` would get a name. `--arg-style list` or `shift` rewrites these too.',
    'By default, two or more arguments are taken as a list, unless each has a comment of its own.',
    'Names come from the comment or POD above the sub, from what the sub does with the value, from subs that it is passed to, and from callers that agree. An argument with no good name stays `$_[N]`, and so does one whose alias matters.',
    'A sub is left alone if more `$_[N]` would stay than go, or if its code starts on the line of its brace.',
    'A method that never uses its object still names it `$self`, and an argument after a run of `shift`s is shifted too.',
    'Leading statements such as `local *OUT = $_[0]` take their argument with `shift`.',
    "`my $name = ref $_[0] eq 'HASH' ? shift->{name} : shift` becomes a plain `shift` and a lookup on the next line.",
    'Where a list would skip an argument that stays, the others are taken by index if they stand together, as in `my ($x, $y) = @_[1, 2]`.',
    '`--arg-style shift` falls back on a list where later code would see the shorter `@_`, or an argument is skipped.',
  ],
  reasons: {
    'argument-written': "The sub, a builtin or a callee writes to the caller's variable, or creates a structure in it.",
    'argument-aliased': 'A reference to the argument is kept, or its `pos` or existence is used.',
    'source-may-change': 'A caller passes a variable that may change during the call, such as `$1`.',
    'creates-callers-variable':
      'A read such as `$_[0]{key}` creates an undefined argument, and a caller or a later use of `@_` may rely on that.',
    'args-reshaped': '`@_` is shifted or replaced in a way that one declaration cannot follow.',
    'copy-diverges': 'The variable that already holds the argument changes, so `$_[N]` is not the same value.',
    'suspected-mixup': 'It looks like a mistake for `$_->[N]`; see topic-mixup.',
    'cannot-name': 'With a name in place of `$_[N]`, perl would read the code differently.',
    ...HIDDEN_CODE_REASONS,
  },
};

/** A method reads better with `my ($self, $key)` than with `my (undef, $key)`, even if it has no use for the object. */
function claimInvocant(site: Shaped, named: readonly Named[], sub: Sub, context: Context): Claim | undefined {
  const isSkipped =
    !site.list &&
    !site.shape.mentions[0] &&
    named.every(({ slot }) => slot.index > 0 && slot.key === String(slot.index));
  if (!isSkipped || site.hidden || !isMethod(sub, context) || releaseOfArgument(context.project, sub, '0'))
    return undefined;
  const claim = { ...site.body, name: inOwnWord(context.style(), nameOfInvocant(sub)), mayHide: true };
  const isTaken = named.some(({ name }) => name === claim.name) || !context.names.isFree(claim);
  return isTaken ? undefined : context.names.claim(claim);
}

function fix(site: Shaped, { verdicts, form }: Choice, sub: Sub, context: Context): Fix {
  const { file, style, options, names } = context;
  const claims: Claim[] = [];
  const named = verdicts.map(({ slot, mergesCopy, namesUses, ideas }): Named => {
    const copy = mergesCopy ? slot.copy : undefined;
    const holder = slot.existing ?? copy;
    if (holder) return { slot, name: holder.name, copy, namesUses };
    const claim = names.pick({ ...site.body, mayHide: true }, ideas, 'value');
    claims.push(claim);
    return { slot, name: claim.name, namesUses };
  });
  // Another fix may rename a variable whose name this one spreads.
  const kept = named
    .flatMap(({ slot, copy }) => slot.existing ?? copy ?? [])
    .map(({ declaredAt }) => lock(file.text, declaredAt + 1));
  // A run of copies with a comment each keeps its lines, and so its comments, with `shift`.
  const isCommented = named.filter(({ copy }) => copy && restOfLine(file.text, copy.statement.end)?.comment).length > 1;
  const followsShift = named.length === 1 && named.every(({ slot }) => Number(slot.key) > slot.index);
  const wantsShift =
    !sharesArguments(sub) &&
    (options.argStyle === 'shift' ||
      (options.argStyle === 'auto' && ((style().prefersShift && named.length === 1) || isCommented || followsShift)));
  const invocant = form === 'plain' ? claimInvocant(site, named, sub, context) : undefined;
  if (invocant) claims.push(invocant);
  const changes =
    form === 'indexed'
      ? declareByIndex(file.text, style(), site, named)
      : form === 'after-locals'
        ? declareAfterLocals(file.text, style(), site, named, named.length === 1 || wantsShift)
        : declare(file.text, style(), site, named, wantsShift, invocant?.name);
  return { changes: [lock(file.text, site.body.start), ...kept, ...changes], claims };
}

const messageFor = (sub: Sub, slots: readonly Slot[]): string =>
  `${nameOfSub(sub).replace(/^an /, 'An ')} reads ${slots.map(({ index }) => `$_[${index}]`).join(', ') || 'its arguments'} by position`;

function decide(site: Shaped, context: Context): Proposal | undefined {
  const sub = at(context.file.routines, site.routine);
  if (site.inPlace.length > 0) {
    const changes = [lock(context.file.text, site.body.start), ...site.inPlace];
    return { message: messageFor(sub, []), fix: () => ({ changes }) };
  }
  const all = site.slots.map((slot) => judge(site, slot, sub, context));
  const blocked = all.filter(({ objection }) => objection?.level === 'manual');
  const choiceOf = (candidates: Verdict[]): Choice | undefined => choose(candidates, all, site, sub, context);
  const choice =
    choiceOf(all.filter(({ objection }) => !objection)) ?? choiceOf(all.filter((each) => !blocked.includes(each)));
  const verdicts = choice?.verdicts ?? blocked;
  if (!choice && verdicts.length === 0) return undefined;
  const objection = firstOf(verdicts, (verdict) => verdict.objection);
  if (choice && !objection && gainsNothing(choice, all, site, context)) return undefined;
  return {
    message: messageFor(
      sub,
      verdicts.map(({ slot }) => slot),
    ),
    objection,
    fix: choice && ((): Fix => fix(site, choice, sub, context)),
  };
}

function find(model: FileModel): Shaped[] {
  const sites = findSites(model);
  const hasRunsOfCopies = sites.some(({ slots }) => slots.filter(({ copy }) => copy).length > 1);
  return sites.map((site) => ({ ...site, hasRunsOfCopies, shape: shapeOf(model, at(model.routines, site.routine)) }));
}

export const unpackArgs: Rule<Shaped> = {
  meta,
  find,
  decide,
};
