/** Which globals a sub gains as parameters, if any, under each setting of `--globals`. */
import { at, firstOf } from '../../analysis/collections.js';
import { cyclesOf } from '../../analysis/calls/recursion.js';
import type { Global } from '../../analysis/variables/global.js';
import { nameOfSub, type Sub } from '../../analysis/code.js';
import { isTestScript } from '../../edit/test-script.js';
import { manual, unsafe, worst, type Context, type Objection, type Proposal } from '../rule.js';
import { isScratch } from '../scratch-global/is-scratch.js';
import { hiddenCodeObjection } from '../support/hazards.js';
import { extendedPrototype } from './call-edits.js';
import { callerObjection, plainCallsOf } from './callers.js';
import { isChanging } from './changing.js';
import { declaredPrototypes, fixSubs, goesLast, mentionChanges, useExisting } from './fix.js';
import { existingParameter, hasRoom, positionPassed, readsWell } from './judgement.js';
import { isConstant, passingObjection, passingOf } from './passing.js';
import { useOf, type Gainer, type Plan } from './plan.js';
import type { Member, Site } from './sites.js';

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

function tooMany(globals: readonly Global[], { options: { maxParams } }: Context): Objection | undefined {
  if (globals.length <= maxParams) return undefined;
  return manual(
    'too-many-params',
    `it would gain ${globals.length} parameters, and --max-params is ${maxParams}: ${labelsOf(globals)}; group them in a hash, or raise the limit`,
  );
}

/** The subs that change together, and why their calls cannot. */
function gainersOf(site: Site, context: Context): { gainers: Gainer[]; rank?: number; byCallers?: Objection } {
  const { project, file } = context;
  const sub = at(file.routines, site.routine);
  const gainerOf = (member: Member): Gainer => ({
    member,
    sub: at(file.routines, member.routine),
    calls: plainCallsOf(at(file.routines, member.routine)),
  });
  const own = gainerObjection(gainerOf(site), context);
  if (own?.level === 'manual') return { gainers: [], byCallers: own };
  const { subs: cycle = [sub], rank } = cyclesOf(project.graph).get(sub) ?? {};
  const gainers = [site, ...(site.partners ?? [])].map(gainerOf).filter((gainer) => cycle.includes(gainer.sub));
  return { gainers, rank, byCallers: own && cycle.length === 1 ? own : partnerObjection(cycle, gainers, context) };
}

function proposalFor(plan: Plan, byCallers: Objection | undefined, context: Context): Proposal {
  return {
    message: messageFor(
      at(plan.gainers, 0).sub,
      plan.passings.map(({ global }) => global),
    ),
    objection: worst(
      ...plan.gainers.map((gainer) => prototypeObjection(gainer, plan)),
      byCallers,
      loneMentionObjection(plan, context),
    ),
    fix: () => fixSubs(plan, context),
  };
}

/** `--globals all`: whatever can be passed is, and whatever cannot is reported. */
function passAll(globals: Global[], gainers: Gainer[], byCallers: Objection | undefined, context: Context): Proposal {
  const message = messageFor(at(gainers, 0).sub, globals);
  if (tooMany(globals, context)) return { message, objection: tooMany(globals, context) };
  const judged = globals
    .map((global) => passingOf(global, gainers, context))
    .map((passing) => ({ passing, objection: passingObjection(passing, gainers, context) }));
  const passings = judged.flatMap(({ passing, objection }) => (objection ? [] : [passing]));
  if (passings.length === 0) return { message, objection: judged[0]?.objection };
  return proposalFor({ gainers, passings }, byCallers, context);
}

/** A sub that is handed a variable, and also reaches for it as a global. */
function useParameter(
  globals: Global[],
  gainers: Gainer[],
  byCallers: Objection | undefined,
  context: Context,
): Proposal | undefined {
  const gainer = at(gainers, 0);
  return firstOf(globals, (global) => {
    if (gainer.calls.some((call) => positionPassed(call, global) === undefined)) return undefined;
    const passing = passingOf(global, gainers, context);
    const name = existingParameter(passing, gainers, context);
    if (name === undefined || passingObjection(passing, gainers, context)) return undefined;
    if (context.loneMentions.wouldWarn(context.file, global, -(useOf(gainer, global)?.mentions ?? 0))) return undefined;
    return {
      message: `${nameOfSub(gainer.sub)} uses the global ${global.label}, which every call passes as $${name}`,
      objection: byCallers,
      fix: () => useExisting(gainer, passing, name, context),
    };
  });
}

/** `--globals changing`: a sub gets all of the state that changes between its calls, or is left alone. */
function passChanging(
  all: Global[],
  gainers: Gainer[],
  byCallers: Objection | undefined,
  context: Context,
): Proposal | undefined {
  const subs = gainers.map(({ sub }) => sub);
  const globals = all.filter((global) => isChanging(global, subs));
  const passings = globals.map((global) => passingOf(global, gainers, context));
  const plan: Plan = { gainers, passings };
  if (globals.length === 0 || !passings.every((passing) => readsWell(passing, gainers, context))) return undefined;
  if (isTestScript(context.file)) return undefined;
  const objections = passings.flatMap((passing) => passingObjection(passing, gainers, context) ?? []);
  if (!hasRoom(plan) || objections.some(({ code }) => code !== 'not-visible')) return undefined;
  const objection = objections[0] ?? tooMany(globals, context);
  return objection ? { message: messageFor(at(subs, 0), globals), objection } : proposalFor(plan, byCallers, context);
}

export function decide(site: Site, context: Context): Proposal | undefined {
  const isAll = context.options.globals === 'all';
  const { gainers, rank, byCallers } = gainersOf(site, context);
  if (byCallers?.level === 'manual') {
    const own = isAll ? wantedBy(site, context) : [];
    const sub = at(context.file.routines, site.routine);
    return own.length > 0 ? { message: messageFor(sub, own), objection: byCallers } : undefined;
  }
  const wanted = gainers.map(({ member }) => wantedBy(member, context));
  // The first sub of a cycle speaks for all.
  const speaks = ({ member }: Gainer, index: number): boolean =>
    member.start < site.start && at(wanted, index).length > 0;
  if (at(wanted, 0).length === 0 || gainers.some(speaks)) return undefined;
  const globals = [...new Set(wanted.flat())];
  const proposal = isAll
    ? passAll(globals, gainers, byCallers, context)
    : (useParameter(globals, gainers, byCallers, context) ?? passChanging(globals, gainers, byCallers, context));
  // Callees go first. A sub in between then sees all that it must hand down at once, and takes it in its turn.
  return proposal && { ...proposal, rank };
}
