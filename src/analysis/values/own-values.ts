/** Whether some code has the values of a global to itself, so that a lexical would serve it as well. */
import { nameOfSub, type Evidence, type File, type Site, type Sub } from '../code.js';
import { at, firstOf, within } from '../collections.js';
import type { Range } from '../effects/code-range.js';
import type { Project } from '../project.js';
import type { Global } from '../variables/global.js';
import { aliasOf, heldDuring, loopOver, readAfter, usedByCallback } from './dead-values.js';

/** A way for a value to pass between the range and other code. The range itself must assign before it reads. */
export function exchangeWith(project: Project, global: Global, sub: Sub, range: Range): Evidence | undefined {
  // A callee may use it as scratch space of its own, while the range has no value in it.
  const byCall = (site: Site): Evidence | undefined => {
    const use = global.users().behind(site);
    return global.readers().behind(site) ?? (use && global.flowIn(sub).readAfterCall(site, false) && use);
  };
  return (
    firstOf(within(sub.calls, range), byCall) ??
    readAfter(project, global, sub, range) ??
    aliasOf(project, global) ??
    loopOver(global) ??
    heldDuring(global, sub, range) ??
    usedByCallback(project, global, project.codeRange(sub, range))
  );
}

export function useInOtherFile(global: Global, file: File): Evidence | undefined {
  return global.find((_, user) => user.file !== file, 'uses');
}

/** A `do` that may run the file a second time, when its package variables still have their values. */
export function rerunOf(file: File): Evidence | undefined {
  const top = at(file.routines, 0);
  const isDo = ({ sub, facts }: Site): boolean => facts.kind === 'load' && sub.file.text.startsWith('do', facts.start);
  const site = firstOf(top.groups, ({ sites }) => sites.find(isDo));
  return (
    site && { file: site.sub.file, start: site.facts.start, what: `${nameOfSub(site.sub)} may run the file again` }
  );
}
