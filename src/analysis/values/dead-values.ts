/** Whether the value that some code leaves in a variable can matter to any other code. */
import type { Usage } from '../facts.js';
import { isKill } from '../effects/value-flow.js';
import { firstOf, memoize, memoizeWeakly, within } from '../collections.js';
import { perGlobal, type Global } from '../variables/global.js';
import type { Range, CodeRange } from '../effects/code-range.js';
import type { Evidence, Sub } from '../code.js';
import type { Project } from '../project.js';

/** A way to reach the variable other than by its name, which the flow cannot follow. */
export const aliasOf = perGlobal((project, global): Evidence | undefined => {
  const writes = project.argumentWrites();
  return (
    project.globals.hiddenUseOf(global) ??
    global.find(({ access }) => access === 'escape', 'keeps a reference to') ??
    global.find(
      (usage, sub) => writes.through(sub, usage)?.access === 'escape',
      'calls code that may keep a reference to',
    )
  );
});

/** An outer loop or call that has the variable in its list, and so sees what is assigned to it during the range. */
export function heldDuring(global: Global, sub: Sub, { from }: Range): Evidence | undefined {
  const holder = holders(global)(sub).find(({ step, heldUntil = 0 }) => step < from && from <= heldUntil);
  return holder && { file: sub.file, start: holder.start, what: `an outer list holds ${global.label}` };
}

const holders = memoizeWeakly((global: Global) =>
  memoize((sub: Sub) =>
    global.usagesIn(sub).filter(({ access, heldUntil = 0, step }) => access === 'read' && heldUntil > step + 2),
  ),
);

/** A use of the variable by something that runs during the range: a callee, or a callback of a library. */
export function usedDuring(project: Project, global: Global, sub: Sub, range: Range): Evidence | undefined {
  const byCallee = firstOf(within(sub.calls, range), (site) => global.users().behind(site));
  return byCallee ?? usedByCallback(project, global, project.codeRange(sub, range));
}

const unseenUsers = perGlobal(({ hooks }, global) =>
  [...global.usages.keys()].filter((user) => hooks.mayRunUnseen(user)),
);

export function usedByCallback(project: Project, global: Global, codeRange: CodeRange): Evidence | undefined {
  const runs = (user: Sub): boolean => user !== codeRange.sub && project.hooks.mayRunDuring(user, codeRange);
  return firstOf(unseenUsers(project, global), (user) => (runs(user) ? global.users().of(user) : undefined));
}

/** A `foreach $x (...)` during which other code assigns to `$x`, and so to the loop's list. */
export const loopOver = memoizeWeakly((global: Global): Evidence | undefined => {
  const sharesAlias = ({ access, step, heldUntil = 0 }: Usage, user: Sub): boolean => {
    const range = { from: step + 1, to: heldUntil };
    if (access !== 'iterate' || global.package === undefined) return false;
    return (
      within(user.calls, range).some((site) => global.users().behind(site)) ||
      within(global.usagesIn(user), range).some(isKill)
    );
  };
  return global.find(sharesAlias, 'aliases its list to');
});

/** A read, after the sub has returned or died, of what it left in the variable. */
export function readElsewhere(project: Project, global: Global, sub: Sub): Evidence | undefined {
  const { boundaries } = project;
  const isOwn = global.facts.kind === 'lexical' && global.facts.declaredIn === sub.index;
  const runsLater = (other: Sub): boolean =>
    boundaries.isEntry(other) || (other.facts.kind === 'file' && other !== sub && !isOwn);
  const byEntry = global.readers().find(runsLater);
  if (byEntry || isOwn) return byEntry;
  const readsAnyTime = project.hooks.mayRunUnseen(sub)
    ? global.find(
        ({ access }, other) =>
          other !== sub && !/^(assign|declare|iterate)$/.test(access) && !isSelfContained(project, global, other),
        'reads',
      )
    : undefined;
  return readsAnyTime ?? global.readByCallers(sub);
}

/** Whether nothing can come between the routine's own assignments and its reads, because it calls no library. */
function isSelfContained(project: Project, global: Global, sub: Sub): boolean {
  const usages = global.usagesIn(sub);
  const hasCalls = sub.calls.some((site) => site.step > (usages[0]?.step ?? 0));
  return sub.facts.kind !== 'file' && !global.readers().of(sub) && !(hasCalls && project.codeRange(sub).callsOut());
}

/** A later read of the value that the variable has when control leaves the range. */
export function readAfter(project: Project, global: Global, sub: Sub, range: Range): Evidence | undefined {
  const local = global.setAsideAt(sub, range.from);
  if (local) return global.localizedFlowIn(sub, local).readAfterLeaving(range);
  return global.flowIn(sub).readAfterLeaving(range) ?? readElsewhere(project, global, sub);
}

/** Whether code outside the project can name the variable. */
export function isPublicVariable({ boundaries, programs }: Project, global: Global): boolean {
  const { file, name, package: owner } = global;
  if (owner === undefined || name.startsWith('_')) return false;
  return (
    boundaries.isPublicPackage(file, owner) &&
    (owner !== 'main' || programs.isStray(file) || programs.loadingPackages.isGuest(file))
  );
}

/** Whether it belongs to a package that the project only uses, such as `$Data::Dumper::Indent`. */
export const isForeign = ({ graph }: Project, global: Global): boolean =>
  global.package !== undefined && !graph.packages.owns(global.package);
