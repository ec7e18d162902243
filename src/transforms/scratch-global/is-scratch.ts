import { aliasOf, isForeign, loopOver, readElsewhere, usedByCallback } from '../../analysis/values/dead-values.js';
import type { Global } from '../../analysis/variables/global.js';
import type { Site, Sub } from '../../analysis/code.js';
import type { Project } from '../../analysis/project.js';

/** Whether no value passes through the variable into the sub, out of it, or between it and its callees. */
export function isScratch(project: Project, global: Global, sub: Sub): boolean {
  if (global.usagesIn(sub)[0]?.access !== 'assign' || isForeign(project, global) || global.readers().of(sub))
    return false;
  const sharesValue = (site: Site): boolean =>
    (global.readers().behind(site) ??
      (global.users().behind(site) && global.flowIn(sub).readAfterCall(site, false))) !== undefined;
  if (sub.calls.some(sharesValue)) return false;
  return !(
    loopOver(global) ??
    aliasOf(project, global) ??
    readElsewhere(project, global, sub) ??
    usedByCallback(project, global, project.codeRange(sub))
  );
}
