import { at, firstOf } from '../../analysis/collections.js';
import type { Global } from '../../analysis/project/globals.js';
import { nameOfSub, type Sub } from '../../analysis/project/model.js';
import {
  manual,
  unsafe,
  worst,
  type Context,
  type Objection,
  type Proposal,
  type Rule,
  type RuleMeta,
} from '../rule.js';
import { isScratch } from '../scratch-global/is-scratch.js';
import { HIDDEN_CODE_REASONS, hiddenCodeObjection } from '../support/hazards.js';
import { LONE_MENTION_REASON } from '../support/lone-mentions.js';
import { extendedPrototype } from './call-edits.js';
import { callOrder } from './call-order.js';
import { CALLER_REASONS, callerObjection, plainCallsOf } from './callers.js';
import { fixSub, goesLast, mentionChanges, type Plan } from './fix.js';
import { isConstant, PASSING_REASONS, passingObjection, passingOf } from './passing.js';
import { findSites, type Site } from './sites.js';

const meta: RuleMeta = {
  name: 'globals-to-params',
  summary: 'Passes the globals that a sub uses as parameters, and updates every call',
  why: 'A sub that reaches for globals cannot be read, tested or moved on its own, and its calls do not show what it depends on or changes.',
  policy: 'Variables::ProhibitPackageVars',
  before: `my $rate  = 20;
my @hours = (1, 2);
sub bill {
    my ($client) = @_;
    return "$client owes " . $rate * ($hours[0] + $hours[1]);
}
print bill('Acme'), "\\n";
`,
  after: `my $rate  = 20;
my @hours = (1, 2);
sub bill {
    my ($client, $rate, $hours) = @_;
    return "$client owes " . $rate * ($hours->[0] + $hours->[1]);
}
print bill('Acme', $rate, \\@hours), "\\n";
`,
  limits: [
    'A scalar that cannot change during the call goes by value. Everything else goes by reference.',
    'The parameter goes last when every call passes exactly the declared scalars, and otherwise first.',
    "Constants (capitals, Readonly, a module's tables that are never written), special variables and private state in a bare block are left alone.",
    'A sub in between takes the variable as a parameter in its turn, if it can.',
  ],
  reasons: {
    ...CALLER_REASONS,
    'too-many-params': 'The sub would gain more parameters than `--max-params` allows.',
    ...PASSING_REASONS,
    ...LONE_MENTION_REASON,
    ...HIDDEN_CODE_REASONS,
  },
};

const labelsOf = (globals: readonly { global: Global }[]): string =>
  globals.map(({ global }) => global.label).join(', ');

function listed(globals: readonly { global: Global }[]): string {
  const more = globals.length > 6 ? ` and ${globals.length - 5} more` : '';
  return `the global${globals.length > 1 ? 's' : ''} ${labelsOf(more ? globals.slice(0, 5) : globals)}${more}`;
}

function prototypeObjection(plan: Plan, { project }: Context): Objection | undefined {
  const { sub, calls, passings } = plan;
  const { prototype, name } = sub.facts;
  const isDeclaredElsewhere = project.files.some(
    (other) =>
      other !== sub.file &&
      other.facts.forwardDeclarations.some((each) => each.name === name && each.prototype) &&
      project.programs.together(sub.file, other) &&
      calls.some((call) => call.sub.file === other),
  );
  const isDeclaredOnly =
    prototype === undefined && sub.file.facts.forwardDeclarations.some((each) => each.name === name && each.prototype);
  const extended =
    prototype === undefined || extendedPrototype(prototype, passings.length, goesLast(plan), calls) !== undefined;
  return extended && !isDeclaredElsewhere && !isDeclaredOnly
    ? undefined
    : manual(
        'prototype',
        `with another parameter, the prototype of ${nameOfSub(sub)} would parse its calls differently`,
      );
}

function loneMentionObjection(plan: Plan, { loneMentions }: Context): Objection | undefined {
  return firstOf(plan.passings, (passing) => {
    const [file] =
      [...mentionChanges(plan, passing)].find(([target, delta]) =>
        loneMentions.wouldWarn(target, passing.global, delta),
      ) ?? [];
    return (
      file &&
      unsafe(
        'used-only-once',
        `perl would warn about the one ${passing.global.label} in ${file.path}; declare it with our`,
      )
    );
  });
}

function decide(site: Site, context: Context): Proposal | undefined {
  const { project, file, options } = context;
  const sub: Sub = at(file.units, site.unit);
  const globals = site.used.flatMap((used) => {
    const global = project.globals.get(file, used.variable);
    const isLeftAlone =
      !global ||
      isConstant(project, global) ||
      (options.rules.has('scratch-global') && isScratch(project, global, sub));
    return isLeftAlone ? [] : [{ used, global }];
  });
  if (globals.length === 0) return undefined;
  const refusal = (objection: Objection | undefined): Proposal => ({
    message: `${nameOfSub(sub)} uses ${listed(globals)}`,
    objection,
  });

  const hidden = hiddenCodeObjection(site.hidden, context);
  const byCallers = worst(callerObjection(sub, context), hidden && { ...hidden, level: 'manual' });
  if (byCallers?.level === 'manual') return refusal(byCallers);
  if (globals.length > options.maxParams) {
    return refusal(
      manual(
        'too-many-params',
        `it would gain ${globals.length} parameters, and --max-params is ${options.maxParams}: ${labelsOf(globals)}`,
      ),
    );
  }
  const calls = plainCallsOf(sub);
  const judged = globals.map(({ used, global }) => {
    const passing = passingOf(used, global, sub, context);
    return { passing, objection: passingObjection(passing, sub, calls, context) };
  });
  const passings = judged.flatMap(({ passing, objection }) => (objection ? [] : [passing]));
  if (passings.length === 0) return refusal(judged[0]?.objection);
  const plan: Plan = { site, sub, calls, passings };
  return {
    message: `${nameOfSub(sub)} uses ${listed(passings)}`,
    objection: worst(prototypeObjection(plan, context), byCallers, loneMentionObjection(plan, context)),
    fix: () => fixSub(plan, context),
    rank: callOrder(project).get(sub),
  };
}

export const globalsToParams: Rule<Site> = { meta, keepsNames: true, find: findSites, decide };
