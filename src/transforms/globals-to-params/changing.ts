/** Whether a global holds state that differs between the calls of a sub. This is taste: no fix's safety rests on it. */
import { ownerOf } from '../../analysis/calls/recursion.js';
import { flowOf, functionCallsOf, type Sub } from '../../analysis/code.js';
import { append } from '../../analysis/collections.js';
import type { Usage } from '../../analysis/facts.js';
import { Liveness } from '../../analysis/flow.js';
import type { Global } from '../../analysis/variables/global.js';

/** Further up than this, a call says nothing about the sub at the bottom. */
const MOST_CALLERS = 60;

/** For each routine, the steps at which it makes a call that is certain to lead to one of the subs. */
function stepsLeadingTo(subs: Iterable<Sub>): Map<Sub, number[]> {
  const steps = new Map<Sub, number[]>();
  const reached = new Set(subs);
  for (const sub of reached) {
    for (const { callee, facts, sub: caller, step } of functionCallsOf(sub)) {
      if (callee.only !== sub || facts.kind !== 'function') continue;
      append(steps, caller, step);
      if (reached.size < MOST_CALLERS) reached.add(caller);
    }
  }
  return steps;
}

/** A reference that goes to `GetOptions` or into a table is no write: that is how an option is set once. */
function isWrite({ access, lentTo }: Usage, user: Sub): boolean {
  if (lentTo) return user.file.calls[lentTo.call]?.callee.only?.facts.writesThrough === true;
  return /^(assign|modify|vivify|localize|iterate)$/.test(access);
}

function directWrites(global: Global): Map<Sub, number[]> {
  const steps = new Map<Sub, number[]>();
  for (const [user, usages] of global.usages)
    for (const usage of usages) if (isWrite(usage, user)) append(steps, user, usage.step);
  return steps;
}

function writesBetweenCalls(routine: Sub, calls: readonly number[], writes: readonly number[]): boolean {
  const flow = flowOf(routine);
  if (flow.irregular)
    return writes.some((write) => calls.some((call) => call <= write) && calls.some((call) => call > write));
  const toCall = new Liveness(flow, calls, []);
  const seen = writes.filter((write) => toCall.after(write) !== undefined);
  const toWrite = new Liveness(flow, seen, []);
  return seen.length > 0 && calls.some((call) => seen.includes(call) || toWrite.after(call) !== undefined);
}

/** `$depth = 2; draw();` passes an argument by way of a global. */
function isSetForCall(global: Global, routine: Sub, calls: readonly number[]): boolean {
  const all = [...global.usages.values()].flat().filter(({ access }) => access === 'assign');
  const isRunOnce = routine.facts.kind === 'file' || functionCallsOf(routine).length === 1;
  const nextCall = (step: number): number | undefined => routine.calls.find((call) => call.step > step)?.step;
  const { starts } = flowOf(routine);
  return global.usagesIn(routine).some(({ access, step, start }) => {
    const next = nextCall(step);
    if (access !== 'assign' || start === global.facts.declaredAt || next === undefined || !calls.includes(next))
      return false;
    const isStraight = !starts.some((block) => step < block && block <= next);
    // Above a script's subs, an assignment is part of its set-up.
    const subs = routine.file.routines.filter(({ facts }) => facts.kind === 'named');
    const isBelowSubs = subs.length === 0 || subs.some(({ facts }) => facts.end <= start);
    return isStraight && (!isRunOnce || (all.length > 1 && isBelowSubs));
  });
}

/** Whether the routine uses the variable, itself or through another sub, both before and after one of the calls. */
function isUsedAround(global: Global, routine: Sub, calls: readonly number[]): boolean {
  const own = global.usagesIn(routine).filter(({ access }) => access !== 'assign' && access !== 'declare');
  const byCallees = routine.calls.filter(({ callee: { only } }) => only !== undefined && global.usages.has(only));
  const uses = [...own, ...byCallees].map(({ step }) => step);
  return calls.some((call) => uses.some((step) => step < call) && uses.some((step) => step > call));
}

/** Hashes of these names are filled bit by bit, but are settings or memory all the same. */
const SETTINGS = /(^|_)(g?conf(ig)?|cfg|opts?|options|parms|params|settings|prefs|debug)(_|$)|cache/i;

/** A cache or a counter that no caller mentions is the sub's own business. */
function concernsCallers(global: Global, subs: readonly Sub[], callers: ReadonlySet<Sub>): boolean {
  const usages = [...global.usages].flatMap(([user, all]) => {
    const owner = ownerOf(user) ?? user;
    return callers.has(owner) && !subs.includes(owner) ? all.map((usage) => ({ ...usage, user })) : [];
  });
  const others = usages.filter(({ access, start }) => access !== 'declare' && start !== global.facts.declaredAt);
  const isOnlyInitialised =
    usages.length === 1 && usages[0]?.access === 'assign' && usages[0].user.facts.kind === 'file';
  return others.length > 0 && !isOnlyInitialised;
}

/** A list or hash that the callers build up at run time, and then leave to the sub to go through, once: its input. */
function isHandedOver(
  global: Global,
  subs: readonly Sub[],
  routine: Sub,
  calls: readonly number[],
  writes: readonly number[],
): boolean {
  const { type } = global.facts;
  const goesThrough = (sub: Sub): boolean =>
    global.usagesIn(sub).some(({ start }) => /^(@|%|\$#)/.test(sub.file.text.slice(start, start + 2)));
  // What is consulted again and again is a table.
  const [call, another] = subs.flatMap(functionCallsOf);
  if (type === '$' || call?.sub !== routine || another || !subs.some(goesThrough)) return false;
  // What the top level assigns whole is a table or a setting.
  const setUp = global
    .usagesIn(routine)
    .flatMap(({ access, step, start }) =>
      routine.facts.kind === 'file' && access === 'assign' && routine.file.text[start] === type ? [step] : [],
    );
  const toCall = new Liveness(flowOf(routine), calls, []);
  const leadsToCall = (step: number): boolean => toCall.after(step) !== undefined;
  return !leadsToCall(call.step) && writes.some((write) => !setUp.includes(write) && leadsToCall(write));
}

/** State that differs from one call to the next, and that the callers know of. */
export function isChanging(global: Global, subs: readonly Sub[]): boolean {
  if (SETTINGS.test(global.name) && global.facts.type === '%') return false;
  const direct = directWrites(global);
  const leading = stepsLeadingTo(subs);
  const callers = new Set([...leading.keys()].map((caller) => ownerOf(caller) ?? caller));
  if (direct.size === 0) return false;
  const indirect = stepsLeadingTo(direct.keys());
  const isKnown = concernsCallers(global, subs, callers);
  const writesIn = (routine: Sub): number[] => [...(direct.get(routine) ?? []), ...(indirect.get(routine) ?? [])];
  return [...leading].some(
    ([routine, calls]) =>
      isHandedOver(global, subs, routine, calls, writesIn(routine)) ||
      (isKnown &&
        (writesBetweenCalls(routine, calls, writesIn(routine)) ||
          isSetForCall(global, routine, calls) ||
          (subs.some((sub) => direct.has(sub)) && isUsedAround(global, routine, calls)))),
  );
}

/** Subs that use the variable and are not among the callers. With more than this it stays a global whatever one sub does. */
const MOST_BYSTANDERS = 2;

/** Whether the subs would depend on the global all the same, through a callee, or be the odd ones out among its users. */
export function staysGlobal(global: Global, subs: readonly Sub[]): boolean {
  const users = new Set([...global.usages.keys()].flatMap((user) => ownerOf(user) ?? []));
  for (const sub of subs) users.delete(sub);
  const callers = stepsLeadingTo(subs);
  if ([...users].filter((user) => !callers.has(user)).length > MOST_BYSTANDERS) return true;
  const aboveUsers = stepsLeadingTo(users);
  return subs.some((sub) => aboveUsers.has(sub));
}
