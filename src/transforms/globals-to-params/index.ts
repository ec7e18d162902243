import { at, firstOf } from '../../analysis/collections.js';
import { cyclesOf } from '../../analysis/calls/recursion.js';
import type { Global } from '../../analysis/variables/global.js';
import { nameOfSub, type Sub } from '../../analysis/code.js';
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
import { CALLER_REASONS, callerObjection, plainCallsOf } from './callers.js';
import { declaredPrototypes, fixSubs, goesLast, mentionChanges } from './fix.js';
import { isConstant, PASSING_REASONS, passingObjection, passingOf } from './passing.js';
import type { Gainer, Plan } from './plan.js';
import { findSites, type Member, type Site } from './sites.js';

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

const labelsOf = (globals: readonly Global[]): string => globals.map(({ label }) => label).join(', ');

function messageFor(sub: Sub, globals: readonly Global[]): string {
  const more = globals.length > 6 ? ` and ${globals.length - 5} more` : '';
  return `${nameOfSub(sub)} uses the global${globals.length > 1 ? 's' : ''} ${labelsOf(more ? globals.slice(0, 5) : globals)}${more}`;
}

function wantedBy({ routine, used }: Member, { project, file, options }: Context): Global[] {
  const sub = at(file.routines, routine);
  const isBetterAsScratch = (global: Global): boolean =>
    options.rules.has('scratch-global') && isScratch(project, global, sub);
  const globals = used.flatMap(({ variable }) => project.globals.get(file, variable) ?? []);
  return globals.filter((global) => !isConstant(project, global) && !isBetterAsScratch(global));
}

function gainerObjection({ member, sub }: Gainer, context: Context): Objection | undefined {
  const hidden = hiddenCodeObjection(member.hidden, context);
  return worst(callerObjection(sub, context), hidden && { ...hidden, level: 'manual' });
}

/** Fixing one sub of a cycle puts the global back into the others, so it is all of them or none. */
function partnerObjection(cycle: readonly Sub[], gainers: readonly Gainer[], context: Context): Objection | undefined {
  const objections = cycle.map((sub) => {
    const gainer = gainers.find((each) => each.sub === sub);
    const objection = gainer
      ? gainerObjection(gainer, context)
      : manual('', 'it is in another file, or the cycle is too large');
    if (objection?.level !== 'manual') return objection;
    return manual(
      'mutual-recursion',
      `it is called back by ${nameOfSub(sub)}, which cannot change with it: ${objection.text}`,
    );
  });
  return worst(...objections);
}

function prototypeObjection(gainer: Gainer, plan: Plan): Objection | undefined {
  const { sub, calls } = gainer;
  const { prototype } = sub.facts;
  const isDeclaredApart = calls.some(
    ({ sub: { file } }) => (file !== sub.file || prototype === undefined) && declaredPrototypes(sub, file).length > 0,
  );
  const canGrow =
    prototype === undefined ||
    extendedPrototype(prototype, plan.passings.length, goesLast(gainer, plan), calls) !== undefined;
  if (canGrow && !isDeclaredApart) return undefined;
  return manual(
    'prototype',
    `with another parameter, the prototype of ${nameOfSub(sub)} would parse its calls differently`,
  );
}

function loneMentionObjection(plan: Plan, { loneMentions }: Context): Objection | undefined {
  return firstOf(plan.passings, (passing) => {
    const { global } = passing;
    const [file] =
      [...mentionChanges(plan, passing)].find(([target, { delta }]) => loneMentions.wouldWarn(target, global, delta)) ??
      [];
    return (
      file &&
      unsafe('used-only-once', `perl would warn about the one ${global.label} in ${file.label}; declare it with our`)
    );
  });
}

function decide(site: Site, context: Context): Proposal | undefined {
  const { project, file, options } = context;
  const sub = at(file.routines, site.routine);
  const own = wantedBy(site, context);
  if (own.length === 0) return undefined;
  const refusal = (objection: Objection | undefined): Proposal => ({ message: messageFor(sub, own), objection });
  const gainerOf = (member: Member): Gainer => ({
    member,
    sub: at(file.routines, member.routine),
    calls: plainCallsOf(at(file.routines, member.routine)),
  });
  const ownObjection = gainerObjection(gainerOf(site), context);
  if (ownObjection?.level === 'manual') return refusal(ownObjection);

  const { subs: cycle = [sub], rank } = cyclesOf(project.graph).get(sub) ?? {};
  const gainers = [site, ...(site.partners ?? [])].map(gainerOf).filter((gainer) => cycle.includes(gainer.sub));
  const byCallers = ownObjection && cycle.length === 1 ? ownObjection : partnerObjection(cycle, gainers, context);
  if (byCallers?.level === 'manual') return refusal(byCallers);
  const wanted = gainers.map(({ member }) => wantedBy(member, context));
  // The first sub of a cycle speaks for all.
  if (gainers.some(({ member }, index) => member.start < site.start && at(wanted, index).length > 0)) return undefined;
  const globals = [...new Set(wanted.flat())];
  if (globals.length > options.maxParams) {
    return refusal(
      manual(
        'too-many-params',
        `it would gain ${globals.length} parameters, and --max-params is ${options.maxParams}: ${labelsOf(globals)}`,
      ),
    );
  }
  const judged = globals
    .map((global) => passingOf(global, gainers, context))
    .map((passing) => ({ passing, objection: passingObjection(passing, gainers, context) }));
  const passings = judged.flatMap(({ passing, objection }) => (objection ? [] : [passing]));
  if (passings.length === 0) return refusal(judged[0]?.objection);
  const plan: Plan = { gainers, passings };
  return {
    message: messageFor(
      sub,
      passings.map(({ global }) => global),
    ),
    objection: worst(
      ...gainers.map((gainer) => prototypeObjection(gainer, plan)),
      byCallers,
      loneMentionObjection(plan, context),
    ),
    fix: () => fixSubs(plan, context),
    // Callees go first. A sub in between then sees all that it must hand down at once, and takes it in its turn.
    rank,
  };
}

export const globalsToParams: Rule<Site> = { meta, keepsNames: true, find: findSites, decide };
