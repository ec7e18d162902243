import { at, memoizeWeakly } from '../../analysis/collections.js';
import { nameOfSub, type Group, type Sub } from '../../analysis/code.js';
import { lock, replace } from '../../edit/changes.js';
import type { Claim } from '../../edit/names.js';
import type { Context, Fix, Objection, Rule, RuleMeta } from '../rule.js';
import { HIDDEN_CODE_REASONS } from '../support/hazards.js';
import { declare, type Named } from './declaration.js';
import { namesFor } from './naming.js';
import { findSites, type Site } from './sites.js';
import type { Slot } from './slots.js';
import { isMethod, judge, type Verdict } from './verdict.js';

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
    'creates-callers-variable':
      'A read such as `$_[0]{key}` creates an undefined argument, and a caller or a later use of `@_` may rely on that.',
    'args-reshaped': '`@_` is shifted or replaced in a way that one declaration cannot follow.',
    'copy-diverges': 'The variable that already holds the argument changes, so `$_[N]` is not the same value.',
    'suspected-mixup': 'It looks like a mistake for `$_->[N]`; see topic-mixup.',
    'cannot-name': 'With a name in place of `$_[N]`, perl would read the code differently.',
    ...HIDDEN_CODE_REASONS,
  },
};

const sharesOwnArguments = memoizeWeakly(({ sites }: Group) =>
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
  const sharesArguments = sub.groups.some(sharesOwnArguments);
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
    const sub = at(context.file.routines, site.routine);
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
