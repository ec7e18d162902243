import { memoizeWeakly } from '../collections.js';
import type { Project } from '../project.js';
import { query } from '../queries.js';
import type { Global } from '../variables/global.js';

/** Remembers an answer about a variable, which may be asked once for each of thousands of loops or subs. */
export function perGlobal<Answer>(
  ask: (project: Project, global: Global) => Answer,
): (project: Project, global: Global) => Answer {
  const answers = memoizeWeakly((project: Project) => query((global: Global) => ask(project, global)));
  return (project, global) => answers(project)(global);
}
