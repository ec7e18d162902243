/** Whether, and how, one global can become a parameter of one sub. */
import { isHarmless } from '../../analysis/file/exposure.js';
import { contains } from '../../analysis/file/shapes.js';
import { isForeign } from '../../analysis/project/dead-values.js';
import type { Global } from '../../analysis/project/globals.js';
import type { Site as Call, Sub } from '../../analysis/project/model.js';
import type { Project } from '../../analysis/project/project.js';
import { manual, type Context, type Objection } from '../rule.js';
import { spellingAt } from './call-edits.js';
import type { Used } from './sites.js';

export const PASSING_REASONS = {
  'not-visible': 'At some call the name means another variable, or none yet.',
  'stale-closure': 'A closure in the sub would keep the parameter after the global has changed.',
  'needs-real-variable':
    'The sub uses the variable with `local`, `our`, a loop, a format or a nested sub, or where only a plain variable may stand.',
  'aliased-variable': 'The variable can be reached or replaced through a glob, an export or a string.',
};

export interface Passing {
  used: Used;
  global: Global;
  byReference: boolean;
}

export const isInside = (sub: Sub, call: Call): boolean =>
  call.sub.file === sub.file && contains(sub.facts, call.facts);

/** A variable that nothing in the project writes belongs to someone else, and a module's table is a constant. */
export function isConstant(project: Project, global: Global): boolean {
  if (isForeign(project, global)) return true;
  const writes = project.argumentWrites();
  const isInModule = project.programs.isModule(global.file);
  const isWritten = global.find((usage, user) => {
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
}

export function passingOf(used: Used, global: Global, sub: Sub, { project }: Context): Passing {
  const changes = project.changes();
  const isOwnWrite = global.usagesIn(sub).some(({ access }) => access === 'escape' || access === 'position');
  const byReference =
    global.facts.type !== '$' || isOwnWrite || changes.ofGlobal(global, changes.stretch(sub)) !== undefined;
  return { used, global, byReference };
}

export function passingObjection(
  { used, global, byReference }: Passing,
  sub: Sub,
  calls: readonly Call[],
  context: Context,
): Objection | undefined {
  const { project, file, place, describe } = context;
  const { label } = global;
  const hidden = project.globals.hiddenUseOf(global);
  if (hidden) return manual('aliased-variable', describe(hidden));
  const isReplaced = used.lent.some((pass) => project.argumentWrites().byPass(file, pass));
  if (used.pinnedAt !== undefined || (byReference && (!used.byReference || isReplaced))) {
    return manual(
      'needs-real-variable',
      `the use of ${label} at ${place(used.pinnedAt ?? used.start)} would not work on a parameter`,
    );
  }
  const closureAt = used.closureAt ?? calls.find((call) => call.sub !== sub && isInside(sub, call))?.facts.start;
  if (closureAt !== undefined && goesStale(global)) {
    return manual('stale-closure', `the closure at ${place(closureAt)} would keep ${label} as it was during the call`);
  }
  const blind = calls.find((call) => !isInside(sub, call) && spellingAt(call, global) === undefined);
  return (
    blind &&
    manual(
      'not-visible',
      `at the call at ${place(blind.facts.start, blind.sub.file)}, ${label} is another variable or is not declared yet`,
    )
  );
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
