/** Whether the value that some code leaves in a variable can matter to any other code. */
import type { Usage } from '../facts.js';
import { isKill } from '../effects/value-flow.js';
import { query } from '../queries.js';
import type { Layer, Part } from '../variables/symbols.js';
import { firstOf, memoizeWeakly, within } from '../collections.js';
import { findIn, type Global } from '../variables/global.js';
import type { Range, CodeRange } from '../effects/code-range.js';
import { nameOfSub, surest, type Evidence, type Sub } from '../code.js';
import type { Project } from '../project.js';

/** A way to reach the variable other than by its name, which the flow cannot follow. */
export const aliasOf = (project: Project, global: Global): Evidence | undefined =>
  project.globals.hiddenUseOf(global) ?? readByName(global) ?? firstOf(global.layers, referenceIn(project));

const readByName = (global: Global): Evidence | undefined =>
  global.package !== undefined && /^(ISA|EXPORT(_\w+)?)$/.test(global.name)
    ? global.find(() => true, 'shares with perl or Exporter')
    : undefined;

const referenceIn = memoizeWeakly((project: Project) =>
  query((layer: Layer): Evidence | undefined => {
    const keptByCall = ({ file, usages, label }: Part): Evidence | undefined =>
      firstOf(usages, ([sub, own]) =>
        firstOf(own, (usage) => {
          const write = project.argumentWrites().through(sub, usage);
          const what = `${nameOfSub(sub)} calls code that may keep a reference to ${label}`;
          return write?.access === 'escape' ? { file, start: usage.start, what, doubt: write.doubt } : undefined;
        }),
      );
    return (
      findIn(layer, ({ access, hidden }) => access === 'escape' && !hidden, 'keeps a reference to') ??
      surest(layer, keptByCall)
    );
  }),
);

/** An outer loop or call that has the variable in its list, and so sees what is assigned to it during the range. */
export function heldDuring(global: Global, sub: Sub, { from }: Range): Evidence | undefined {
  const holder = holdersAmong(global.usagesIn(sub)).find(({ step, heldUntil = 0 }) => step < from && from <= heldUntil);
  return holder && { file: sub.file, start: holder.start, what: `an outer list holds ${global.label}` };
}

const holdersAmong = memoizeWeakly((usages: readonly Usage[]) =>
  usages.filter(({ access, heldUntil = 0, step }) => access === 'read' && heldUntil > step + 2),
);

/** A use of the variable's name by anything that runs during the range: a callee, a handler, a destructor or a callback. */
export const usedDuring = (project: Project, global: Global, sub: Sub, range: Range): Evidence | undefined =>
  global.users().during(project.codeRange(sub, range));

/** The same for the code that no call in the range leads to. */
export const usedByCallback = (_: Project, global: Global, range: CodeRange): Evidence | undefined =>
  global.users().uncalled(range);

/** A `foreach $x (...)` during which other code assigns to `$x`, and so to the loop's list. */
export const loopOver = query((global: Global): Evidence | undefined => {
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
  const isOwn = global.facts.kind === 'lexical' && global.facts.declaredIn === sub.index;
  const readers = global.readers();
  const byEntry = readers.isEmpty
    ? undefined
    : (readByLaterCode(project, global, sub) ?? (isOwn ? undefined : readByTopLevel(project, global, sub)));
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

/** A library's users may call any of its subs afterwards. In a script, only perl and the libraries that it calls can. */
function readByLaterCode(project: Project, global: Global, { file }: Sub): Evidence | undefined {
  const { programs, boundaries } = project;
  const readers = global.readers();
  if (programs.isLibrary(file)) return readers.find(boundaries.isEntry);
  const ofOwnEntry = firstOf(file.routines, (other) => (boundaries.isEntry(other) ? readers.seenOf(other) : undefined));
  return ofOwnEntry ?? readers.atExit() ?? surest(file.routines, (other) => readers.uncalled(project.codeRange(other)));
}

/** The call graph does not show the order in which `use` runs the files of a program, nor what follows a `BEGIN` block. */
function readByTopLevel({ programs }: Project, global: Global, sub: Sub): Evidence | undefined {
  const readers = global.readers();
  return firstOf(programs.filesIn(programs.loadedWith(sub.file)), ({ routines: [top] }) =>
    top && top !== sub ? readers.seenOf(top) : undefined,
  );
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
