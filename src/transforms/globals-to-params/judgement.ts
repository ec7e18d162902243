/** What `--globals changing` adds to safety: whether the code is better for a parameter. */
import { at } from '../../analysis/collections.js';
import { ownerOf } from '../../analysis/calls/recursion.js';
import type { Site as Call } from '../../analysis/code.js';
import type { Global } from '../../analysis/variables/global.js';
import type { Context } from '../rule.js';
import { spellingAt } from './call-edits.js';
import { callerObjection } from './callers.js';
import { staysGlobal } from './changing.js';
import { goesLast, parameterNameOf } from './fix.js';
import { outerCalls, useOf, type Gainer, type Passing, type Plan } from './plan.js';

/** New arguments, summed over all calls. Beyond this they are noise. */
const MOST_ARGUMENTS = 12;
/** Old and new together. */
const MOST_PARAMETERS = 7;

/** The position at which the call already passes the variable, or a reference to it. */
export function positionPassed({ sub, facts }: Call, global: Global): number | undefined {
  for (const { lentTo, passes, start } of global.usagesIn(sub)) {
    if (start < facts.start || start >= facts.end) continue;
    const isWhole = global.facts.type === '$' || sub.file.text[start] === global.facts.type;
    const pass = lentTo ?? (isWhole ? passes?.find(({ indirect }) => !indirect) : undefined);
    if (pass && sub.file.calls[pass.call]?.facts === facts) return pass.argument;
  }
  return undefined;
}

/** A sub in between that cannot take the variable in its turn would only gain a global that it did not have. */
function canSupply(call: Call, global: Global, context: Context): boolean {
  const owner = ownerOf(call.sub);
  if (!owner || global.usages.has(call.sub) || global.usages.has(owner)) return true;
  return owner.facts.prototype === undefined && callerObjection(owner, context)?.level !== 'manual';
}

export function readsWell(passing: Passing, gainers: readonly Gainer[], context: Context): boolean {
  const { global, byReference } = passing;
  const subs = gainers.map(({ sub }) => sub);
  if ((byReference && global.facts.type === '$') || staysGlobal(global, subs)) return false;
  // A list that the sub replaces whole is its result, and would be better returned.
  if (gainers.some((gainer) => useOf(gainer, global)?.isReplaced)) return false;
  const suitsCall = (call: Call): boolean =>
    positionPassed(call, global) === undefined &&
    (spellingAt(call, global) ?? global.label) === global.label &&
    canSupply(call, global, context);
  return (
    outerCalls(gainers).every(suitsCall) &&
    gainers.every((gainer) => parameterNameOf(gainer, passing, context) !== undefined)
  );
}

/** New parameters follow the old ones. They go in front of nothing but a list. */
export function hasRoom(plan: Plan): boolean {
  const { gainers, passings } = plan;
  const fits = (gainer: Gainer): boolean => {
    const { tail, takesList } = gainer.member.parameters;
    if (gainer.sub.facts.prototype !== undefined) return false;
    if (!tail) return takesList;
    return tail.count + passings.length <= MOST_PARAMETERS && goesLast(gainer, plan);
  };
  return gainers.every(fits) && outerCalls(gainers).length * passings.length <= MOST_ARGUMENTS;
}

/** The parameter that every call fills with this very variable, and that can stand for it throughout the sub. */
export function existingParameter(
  { global, byReference }: Passing,
  gainers: readonly Gainer[],
  { project }: Context,
): string | undefined {
  const { member, sub, calls } = at(gainers, 0);
  if (gainers.length > 1 || outerCalls(gainers).length < calls.length) return undefined;
  if (byReference && global.facts.type === '$') return undefined;
  const position = calls[0] && positionPassed(calls[0], global);
  const parameter = member.parameters.named.find((each) => each.position === position);
  if (position === undefined || !parameter) return undefined;
  const passesIt = (call: Call): boolean =>
    positionPassed(call, global) === position &&
    member.bareArguments[call.facts.start]?.[position] === (byReference ? '\\' : '') + global.label &&
    call.sub.file === sub.file &&
    spellingAt(call, global) === global.label &&
    call.facts.args.slice(0, position).every(({ list }) => !list);
  const write = project.argumentWrites().through(sub, parameter.exposure, `$${parameter.name}`);
  const isReady = member.used.some(({ variable, start }) => variable === global.facts.id && start >= parameter.readyAt);
  const isKept = write === undefined || (byReference && !parameter.exposure.passes && write.access === 'vivify');
  return sub.facts.prototype === undefined && isReady && isKept && calls.every(passesIt) ? parameter.name : undefined;
}
