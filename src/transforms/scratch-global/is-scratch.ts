import { within } from '../../analysis/collections.js';
import { aliasOf, isForeign, readElsewhere, usedByCallback, WHOLE_SUB } from '../../analysis/project/dead-values.js';
import type { Global } from '../../analysis/project/globals.js';
import type { Sub } from '../../analysis/project/model.js';
import type { Project } from '../../analysis/project/project.js';

/** Whether no value passes through the variable into the sub, out of it, or between it and its callees. */
export function isScratch(project: Project, global: Global, sub: Sub): boolean {
  if (global.usagesIn(sub)[0]?.access !== 'assign' || isForeign(project, global) || global.readers().of(sub))
    return false;
  const sharesWithCallee = sub.calls.some(
    (site) =>
      global.readers().behind(site) ?? (global.users().behind(site) && global.flowIn(sub).readAfterCall(site, false)),
  );
  // Inside `foreach $x (...)`, an assignment by a callee writes to the loop's list.
  const writesToList = global.find(
    ({ access, step, heldUntil = 0 }, user) =>
      access === 'iterate' &&
      global.package !== undefined &&
      within(user.calls, { from: step, to: heldUntil }).some((site) => global.users().behind(site)),
    'loops with',
  );
  return !(
    sharesWithCallee ||
    (writesToList ??
      aliasOf(project, global) ??
      usedByCallback(project, global, sub, WHOLE_SUB) ??
      readElsewhere(project, global, sub))
  );
}
