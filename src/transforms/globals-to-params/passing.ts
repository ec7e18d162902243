/** Whether, and how, one global can become a parameter of one sub. */
import type { Site as Call } from '../../analysis/code.js';
import { at, firstOf } from '../../analysis/collections.js';
import { isHarmless } from '../../analysis/file/exposure.js';
import { contains } from '../../analysis/file/shapes.js';
import { isForeign } from '../../analysis/values/dead-values.js';
import { perGlobal } from '../../analysis/values/per-global.js';
import type { Global } from '../../analysis/variables/global.js';
import { manual, type Context, type Objection } from '../rule.js';
import { spellingAt } from './call-edits.js';
import { innerCalls, outerCalls, useOf, type Gainer, type Passing } from './plan.js';

export const PASSING_REASONS = {
  'not-visible': 'At some call the name means another variable, or none yet.',
  'stale-closure': 'A closure in the sub would keep the parameter after the global has changed.',
  'needs-real-variable':
    'The sub uses the variable with `local`, `our`, a loop, a format or a nested sub, or where only a plain variable may stand.',
  'aliased-variable': 'The variable can be reached or replaced through a glob, an export or a string.',
};

/** A variable that nothing in the project writes belongs to someone else, and a module's table is a constant. */
export const isConstant = perGlobal((project, global): boolean => {
  if (isForeign(project, global)) return true;
  const writes = project.argumentWrites();
  const isInModule = project.programs.isModule(global.file);
  const isWritten = global.find((usage, user) => {
    if (usage.lentTo && user.file.calls[usage.lentTo.call]?.callee.only?.facts.writesThrough) return true;
    if (
      isInModule &&
      (user.facts.kind === 'file' || user.facts.kind === 'phase') &&
      project.programs.isModule(user.file)
    )
      return false;
    if (usage.access === 'position' || (isInModule && usage.access === 'escape')) return false;
    return !isHarmless(usage.access) || writes.through(user, usage)?.isCertain === true;
  }, 'writes');
  return !isWritten && (isInModule || global.package !== undefined);
});

export function passingOf(global: Global, gainers: readonly Gainer[], { project }: Context): Passing {
  const needsVariable = (gainer: Gainer): boolean =>
    global.usagesIn(gainer.sub).some(({ access }) => access === 'escape' || access === 'position') ||
    (useOf(gainer, global)?.isDereferenced === true && mayBeUnset(global)) ||
    project.changes.ofGlobal(global, project.codeRange(gainer.sub)) !== undefined;
  return { global, byReference: global.facts.type !== '$' || gainers.some(needsVariable) };
}

/** Even a read such as `$cache->{$key}` creates the structure of a variable that was never given a value. */
function mayBeUnset(global: Global): boolean {
  const isAssigned = global.find(({ access }) => access === 'assign', 'assigns') !== undefined;
  const top = at(global.file.routines, 0);
  if (global.find((usage) => usage.mayBeUnset === true, 'unsets')) return true;
  return !isAssigned || (global.package === undefined && global.flowIn(top).readAfter(0) !== undefined);
}

export function passingObjection(
  passing: Passing,
  gainers: readonly Gainer[],
  context: Context,
): Objection | undefined {
  const { project, place, describe } = context;
  const { global } = passing;
  const hidden = project.globals.hiddenUseOf(global);
  if (hidden) return manual('aliased-variable', describe(hidden));
  // Perl refuses to make a constant of a lexical that is passed to a sub, which might change it.
  const inConstant = global.find(
    (_, { facts }) => facts.kind === 'anonymous' && facts.prototype === '',
    'makes a constant of',
  );
  if (inConstant && global.package === undefined)
    return manual('needs-real-variable', `${describe(inConstant)}, so perl would not let it be passed`);
  const byUse = firstOf(gainers, (gainer) => useObjection(passing, gainer, gainers, context));
  if (byUse) return byUse;
  const isLocalizedIn = ({ sub, facts }: Call): boolean =>
    global.usagesIn(sub).some((usage) => usage.access === 'localize' && contains(facts, usage));
  // Which package such a variable is in depends on who loads its file, so it has no full name.
  const isAdrift =
    global.package === 'main' && project.programs.loadingPackages.packagesOf(global.file, 'main').length > 1;
  const isBlind = (call: Call): boolean => {
    const spelling = spellingAt(call, global);
    return spelling === undefined || (isAdrift && spelling !== global.label) || isLocalizedIn(call);
  };
  const blind = outerCalls(gainers).find(isBlind);
  if (!blind) return undefined;
  return manual(
    'not-visible',
    `at the call at ${place(blind.facts.start, blind.sub.file)}, ${global.label} is another variable or is not declared yet; rename the other, or move the declaration up`,
  );
}

function useObjection(
  { global, byReference }: Passing,
  gainer: Gainer,
  gainers: readonly Gainer[],
  context: Context,
): Objection | undefined {
  const { project, file, place } = context;
  const { label } = global;
  const used = useOf(gainer, global);
  // A partner that uses it without wanting it has set it aside, and must hand on that value.
  const setAsideAt = used ? undefined : global.usagesIn(gainer.sub)[0]?.start;
  const isUnspellable =
    byReference && used && (!used.byReference || used.lent.some((pass) => project.argumentWrites().byPass(file, pass)));
  const pinnedAt = used?.pinnedAt ?? setAsideAt ?? (isUnspellable ? used.start : undefined);
  if (pinnedAt !== undefined)
    return manual('needs-real-variable', `the use of ${label} at ${place(pinnedAt)} would not work on a parameter`);
  const inFormat = global.useInFormat();
  if (inFormat && gainer.sub.calls.some(({ facts }) => facts.kind === 'format')) {
    return manual('needs-real-variable', `${context.describe(inFormat)}, so the sub needs the global itself`);
  }
  const closureAt = used?.closureAt ?? innerCalls(gainers, gainer).find((call) => call.sub !== gainer.sub)?.facts.start;
  if (closureAt === undefined || !goesStale(global)) return undefined;
  return manual('stale-closure', `the closure at ${place(closureAt)} would keep ${label} as it was during the call`);
}

/** A reference follows a lexical array or hash for good. A copy does not, and `local` replaces a package variable. */
function goesStale(global: Global): boolean {
  const { type, declaredAt, kind } = global.facts;
  if (type !== '$' && kind === 'lexical') return false;
  return (
    global.find(
      (usage) =>
        usage.start !== declaredAt &&
        (type === '$'
          ? !isHarmless(usage.access) || (usage.passes ?? usage.change ?? usage.topics) !== undefined
          : usage.access === 'localize'),
      'changes',
    ) !== undefined
  );
}
