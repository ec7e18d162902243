/** Whether some code has the values of a global to itself, so that a lexical would serve it as well. */
import { nameOfSub, type Evidence, type File, type Site, type Sub } from '../code.js';
import { at, firstOf, within } from '../collections.js';
import type { Range } from '../effects/code-range.js';
import { isUnbounded } from '../calls/outside-callers.js';
import { doubtAt } from '../programs/trust.js';
import { query } from '../queries.js';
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

/** Two scripts meet only if a computed path names one of them, and so their sharing is in doubt. */
export function useInOtherFile({ programs }: Project, global: Global): Evidence | undefined {
  const { file } = global;
  const isOther = (sub: Sub): boolean => sub.file !== file;
  const seen = global.find((_, user) => isOther(user) && !programs.doubtBetween(file, user.file), 'uses');
  const use = seen ?? global.find((_, user) => isOther(user), 'uses');
  return use && { ...use, doubt: programs.doubtBetween(file, use.file) };
}

/** Code that may reach a library's variable without naming it, between one call of the library and the next. */
export function unnamedUseByLoaders(project: Project, global: Global): Evidence | undefined {
  const loaders = new Set(project.programs.loadersOf(global.file));
  for (const loader of loaders) {
    const use = project.unnamedUses.during(global, project.codeRange(at(loader.routines, 0)));
    if (use) return use;
    for (const next of project.programs.loadersOf(loader)) loaders.add(next);
  }
  return undefined;
}

const openEvalsIn = query((project: Project): Site[] =>
  project.files.flatMap(({ calls }) =>
    calls.filter((site) => site.facts.kind === 'eval' && isUnbounded(site) && !project.trust.coversCall(site)),
  ),
);

/** A string eval that may run the text of a file which is neither a script, a library nor a test. */
export function evaluationOf(project: Project, file: File): Evidence | undefined {
  const { programs } = project;
  const standsAlone =
    /^(\xef\xbb\xbf)?#!/.test(file.text) || /\.(t|PL)$/.test(file.path) || file.facts.packages.length > 1;
  if (standsAlone || programs.isLibrary(file) || programs.loadedBy(file).size > 1) return undefined;
  const site = openEvalsIn(project).find(({ sub }) => sub.file !== file && !sub.file.path.endsWith('.t'));
  return (
    site && {
      file: site.sub.file,
      start: site.facts.start,
      what: 'this file may be run by the string eval',
      doubt: doubtAt(site),
    }
  );
}

const endingsIn = query((project: Project): File[] =>
  project.files.filter(({ facts }) => facts.routines.some(({ name }) => /^(DESTROY|DEMOLISH|END)$/.test(name ?? ''))),
);

/** Whether code of the project runs as a program of this file ends, and so can tell in which order values are freed. */
export const watchesTheEnd = (project: Project, file: File): boolean =>
  endingsIn(project).some((other) => project.programs.mayLoad(file, other));

/** A `do` that may run the file a second time, when its package variables still have their values. */
export function rerunOf(file: File): Evidence | undefined {
  const top = at(file.routines, 0);
  const isDo = ({ sub, facts }: Site): boolean => facts.kind === 'load' && sub.file.text.startsWith('do', facts.start);
  const site = firstOf(top.groups, ({ sites }) => sites.find(isDo));
  return (
    site && { file: site.sub.file, start: site.facts.start, what: `${nameOfSub(site.sub)} may run the file again` }
  );
}
