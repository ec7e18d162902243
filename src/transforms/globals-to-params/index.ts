import type { Rule, RuleMeta } from '../rule.js';
import { HIDDEN_CODE_REASONS } from '../support/hazards.js';
import { LONE_MENTION_REASON } from '../support/lone-mentions.js';
import { CALLER_REASONS } from './callers.js';
import { decide } from './decide.js';
import { PASSING_REASONS } from './passing.js';
import { findSites, type Site } from './sites.js';

const meta: RuleMeta = {
  name: 'globals-to-params',
  summary: 'Passes the changing globals that a sub uses as parameters, and updates every call',
  why: 'A sub that reaches for globals cannot be read, tested or moved on its own, and its calls do not show what it depends on or changes.',
  policy: 'Variables::ProhibitPackageVars',
  before: `my $vat   = 1.2;
my $rate  = 20;
my @hours = (1, 2);
sub bill {
    my ($client) = @_;
    return "$client owes " . $vat * $rate * ($hours[0] + $hours[1]);
}
print bill('Acme'), "\\n";
($rate, @hours) = (30, 4, 4);
print bill('Zenith'), "\\n";
`,
  after: `my $vat   = 1.2;
my $rate  = 20;
my @hours = (1, 2);
sub bill {
    my ($client, $rate, $hours) = @_;
    return "$client owes " . $vat * $rate * ($hours->[0] + $hours->[1]);
}
print bill('Acme', $rate, \\@hours), "\\n";
($rate, @hours) = (30, 4, 4);
print bill('Zenith', $rate, \\@hours), "\\n";
`,
  limits: [
    'By default only state that changes between calls is passed, and a list or hash that other code builds up for the sub to go through. Tables, options that are set once, and a cache that one sub keeps to itself stay global.',
    'By default a sub is left alone, and not reported, if it would need a reference to a scalar, a longer prototype, or more than 12 new arguments over all of its calls, or if its calls cannot all be changed. `--globals all` passes what it can, and reports the rest.',
    'By default a helper in a `.t` file, or in one that uses a `Test` module, gains no parameter.',
    'Where every call already passes the variable, the sub uses that parameter.',
    'A scalar that cannot change during the call goes by value. Everything else goes by reference.',
    'The parameter goes last when every call passes exactly the declared scalars, and none ends in a callback of several lines. Otherwise it goes first, which by default happens only to a sub that takes a list.',
    "Constants (capitals, Readonly, a module's tables that are never written), special variables and private state in a bare block are always left alone.",
    'A sub in between takes the variable as a parameter in its turn, if it can. Subs that call each other change together.',
  ],
  reasons: {
    ...CALLER_REASONS,
    'too-many-params': 'The sub would gain more parameters than `--max-params` allows.',
    'mutual-recursion': 'The sub and others call each other, and they cannot all gain the parameter together.',
    ...PASSING_REASONS,
    ...LONE_MENTION_REASON,
    ...HIDDEN_CODE_REASONS,
  },
};

export const globalsToParams: Rule<Site> = { meta, keepsNames: true, find: findSites, decide };
