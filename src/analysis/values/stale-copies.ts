/** Whether a copy of an argument or of a loop's item can come to differ from the alias that it replaces. */
import { doubtAt, doubtIn } from '../programs/trust.js';
import { query, queryByName } from '../queries.js';
import { isOverwrite } from '../file/exposure.js';
import { at, firstOf, memoizeWeakly } from '../collections.js';
import type { Argument, Exposure } from '../facts.js';
import { ANY_VARIABLE, DROP, forwardedKey, INHERITED_TOPIC, type Lvalue } from '../store-keys.js';
import { argumentsAt } from '../calls/argument-sources.js';
import type { CodeRange } from '../effects/code-range.js';
import {
  calledSubs,
  functionCallsOf,
  methodCallsOf,
  nameOfSub,
  type Evidence,
  type File,
  type Group,
  type Site,
  type Sub,
} from '../code.js';
import type { Global } from '../variables/global.js';
import type { Project } from '../project.js';
import { isSlot } from '../file/shapes.js';

export interface Staleness {
  change: Evidence;
  /** The call that passes the variable which changes. */
  passedAt?: Site;
}

export function changeOfLvalues(
  project: Project,
  lvalues: readonly Lvalue[],
  codeRange: CodeRange,
): Staleness | undefined {
  const unseen = project.operands.writeDuring(codeRange);
  if (unseen) return { change: unseen };
  return firstOf(lvalues, (place) => {
    const key = forwardedKey(place);
    if (key !== undefined) return changeOfArgument(project, key, codeRange, {});
    const change = project.changes.ofLvalue(codeRange.sub.file, place, codeRange);
    return change && { change };
  });
}

/** `exposure` says which callees the alias is handed on to. */
export function changeOfArgument(
  project: Project,
  key: string,
  codeRange: CodeRange,
  exposure: Exposure,
): Staleness | undefined {
  const { sub } = codeRange;
  const changes = project.changes;
  const unseen = project.operands.writeDuring(codeRange);
  if (unseen) return { change: unseen };
  if (changes.isInert(codeRange)) return passedTwice(project, sub, key);
  const takesTopic = sub.facts.prototype?.includes('_') === true && !key.startsWith('-');
  const byTopic = takesTopic ? changeOfLvalues(project, ['topic', INHERITED_TOPIC], codeRange) : undefined;
  if (byTopic) return byTopic;
  const seen = new Set<Lvalue>();
  return (
    firstOf(project.argumentSources.of(sub, key), ({ place, site, doubt }): Staleness | undefined => {
      if (typeof place === 'string' && seen.has(place)) return undefined;
      seen.add(place);
      const change =
        changes.ofLvalue(site.sub.file, place, codeRange) ??
        (place === 'capture' ? matchInCallee(sub, exposure) : undefined);
      return change && { change: { ...change, doubt: change.doubt ?? doubt }, passedAt: site };
    }) ??
    passedTwice(project, sub, key) ??
    passedByPerl(project, key, codeRange)
  );
}

/** No call shows what an operator, a tie or a `use` hands to its sub, so that may be anything. */
function passedByPerl(project: Project, key: string, range: CodeRange): Staleness | undefined {
  const { sub } = range;
  const hook = key === '0' || key.startsWith('-') ? undefined : project.operands.receiverFor(sub);
  if (!hook || project.trust.covers(hook.file, hook.facts.start)) return undefined;
  const change = firstOf(['capture', 'status', ANY_VARIABLE], (place) =>
    project.changes.ofLvalue(sub.file, place, range),
  );
  const doubt = doubtIn(hook, hook.facts.start, 'handler', 'it is not known which variables perl passes to this');
  return change && { change: { ...change, doubt } };
}

function matchInCallee({ file }: Sub, { passes = [] }: Exposure): Evidence | undefined {
  const sites = passes.flatMap(({ call, indirect }) => (indirect ? [] : [at(file.calls, call)]));
  return firstOf(calledSubs(sites), (callee) => {
    const mayMatch = callee.facts.stores.capture ?? Object.values(callee.facts.arguments).some((each) => each.passes);
    return mayMatch
      ? { file: callee.file, start: callee.facts.start, what: `${nameOfSub(callee)} may run a match` }
      : undefined;
  });
}

/** `append($x, $x)`: writing one argument changes the other. */
function passedTwice(project: Project, sub: Sub, key: string): Staleness | undefined {
  return firstOf(project.argumentWrites().of(sub), ({ key: written, write: change }) => {
    if (change.access === 'vivify' || written === key) return undefined;
    return firstOf(sub.groups, (group) => {
      const passedAt = callPassingTwice(group)(`${key} ${written}`);
      return (
        passedAt && {
          change: group.isGuess ? { ...change, doubt: group.doubt ?? doubtAt(passedAt) } : change,
          passedAt,
        }
      );
    });
  });
}

const callPassingTwice = query(({ sites }: Group) =>
  queryByName((keys: string): Site | undefined => {
    const [key = '', written = ''] = keys.split(' ');
    return sites.find((site) => {
      const [ones, others] = [argumentsAt(site, key), argumentsAt(site, written)];
      return (
        ones.some((one) => others.some((other) => mayBeSame(one, other))) ||
        (ones.some(isForwarded) && others.some(isForwarded) && mayGetTwice(site.sub))
      );
    });
  }),
);

const isForwarded = ({ lvalues = [] }: Argument): boolean => lvalues.some((place) => forwardedKey(place) !== undefined);

const passesTwice = memoizeWeakly(({ facts: { args } }: Site): boolean =>
  args.some((one) => args.some((other) => mayBeSame(one, other))),
);

/** Whether two of the sub's arguments may be one variable, also by way of callers that only hand theirs on. */
const mayGetTwice = query((start: Sub): boolean => {
  const groups = new Set(start.groups);
  for (const { sites } of groups) {
    if (sites.some(passesTwice)) return true;
    for (const { facts, sub } of sites)
      if (facts.args.some(isForwarded)) for (const next of sub.groups) groups.add(next);
  }
  return false;
});

function mayBeSame(one: Argument, other: Argument): boolean {
  if (one === other || one.temporary || other.temporary) return false;
  return one.name === other.name || (one.lvalues ?? []).some((place) => other.lvalues?.includes(place));
}

/** A sub that clears the very variable which it was passed frees the object at once. A copy would keep it alive. */
export function releaseOfArgument(project: Project, sub: Sub, key: string): Staleness | undefined {
  if (!project.observesLifetimes(sub.file)) return undefined;
  const callees = withCertainCallees(sub);
  const assigning = callees.filter(({ file, index }) => assigningRoutines(file).has(index));
  const dropping = callees.find(({ facts }) => facts.stores[DROP]);
  if (assigning.length === 0 && !dropping) return undefined;
  const drop = dropping && {
    file: dropping.file,
    start: dropping.facts.start,
    what: `${nameOfSub(dropping)} may release what holds it`,
  };
  const releaseOf = (global: Global | undefined): Evidence | undefined =>
    firstOf(assigning, (each) => {
      const release = global?.usagesIn(each).find(({ access }) => isOverwrite(access));
      return release && { file: each.file, start: release.start, what: `${nameOfSub(each)} releases that variable` };
    });
  return firstOf([...functionCallsOf(sub), ...methodCallsOf(sub)], (passedAt) => {
    const lvalues = argumentsAt(passedAt, key).flatMap((argument) => argument.lvalues ?? []);
    const change = firstOf(lvalues, (place) =>
      typeof place === 'number'
        ? releaseOf(project.globals.get(passedAt.sub.file, place))
        : isSlot(place)
          ? drop
          : undefined,
    );
    return change && { change, passedAt };
  });
}

function withCertainCallees(root: Sub): Sub[] {
  const subs = new Set([root]);
  for (const { calls } of subs) for (const { callee } of calls) if (callee.only) subs.add(callee.only);
  return [...subs];
}

const assigningRoutines = memoizeWeakly(
  ({ facts }: File) =>
    new Set(
      facts.variables.flatMap(({ usages }) =>
        usages.flatMap(({ routine, access }) => (isOverwrite(access) ? [routine] : [])),
      ),
    ),
);
