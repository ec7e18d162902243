/** Who writes a variable by name, and through which aliases it can be written otherwise. */
import { BORROWS_REFERENCES } from '../../perl/known-functions.js';
import { append, memoizeWeakly } from '../collections.js';
import type { Access, Lvalue, Usage } from '../facts.js';
import { isHarmless } from '../file/exposure.js';
import { shortName } from '../file/shapes.js';
import { perGlobal, type Global } from '../variables/global.js';
import { nameOfSub, type Evidence, type File, type Sub } from '../code.js';
import type { Project } from '../project.js';

export interface Writers {
  bySub: Map<Sub, Usage[]>;
  /** Other names for it. `any-argument` is an element of `@_` in a sub that writes to one. */
  aliases: { file: File; place: Lvalue }[];
  hasEscaped: boolean;
  /** A way for it to change that no code in the project shows. */
  unseen?: Evidence;
}

function changesValue(global: Global, access: Access): boolean {
  if (access === 'vivify') return !global.isAlwaysReference();
  // These set a scalar aside and put it back, and leave its value alone.
  return !isHarmless(access) && !((access === 'localize' || access === 'iterate') && global.facts.type === '$');
}

export const writersOf = perGlobal((project, global): Writers => {
  const writers: Writers = { bySub: new Map(), aliases: [], hasEscaped: false, unseen: otherNameOf(project, global) };
  const aliases = new Map<Lvalue, File>();
  for (const [sub, usages] of global.usages) {
    const { file } = sub;
    for (const usage of usages) {
      const byAlias = project.argumentWrites().through(sub, usage)?.access;
      if (changesValue(global, usage.access) || (byAlias && changesValue(global, byAlias)))
        append(writers.bySub, sub, usage);
      if (byAlias && byAlias !== 'vivify' && usage.passes) aliases.set('any-argument', file);
      if (usage.passes?.some(({ call }) => file.calls[call]?.facts.name?.endsWith('weaken')))
        writers.unseen ??= { file, start: usage.start, what: `${global.label} is a weak reference` };
      if (byAlias && usage.topics) aliases.set('topic', file);
      if (global.package !== undefined) for (const place of usage.lvalues ?? []) aliases.set(place, file);
      if (usage.access !== 'escape' && byAlias !== 'escape') continue;
      writers.hasEscaped = true;
      if (global.facts.type === '$' && mayReachLibrary(project, file, usage)) {
        writers.unseen ??= { file, start: usage.start, what: `${nameOfSub(sub)} keeps a reference to ${global.label}` };
      }
    }
  }
  return { ...writers, aliases: [...aliases].map(([place, file]) => ({ file, place })) };
});

function otherNameOf({ globals }: Project, global: Global): Evidence | undefined {
  if (global.package !== undefined && global.name.startsWith('opt_'))
    return global.find(() => true, 'shares with Getopt');
  // A mention in hidden code is a usage like any other, but a glob or an export is a second name.
  return global.find(({ hidden }) => hidden === true, 'mentions') ? undefined : globals.hiddenUseOf(global);
}

const bindsColumns = memoizeWeakly(({ graph }: Project) =>
  graph.sites.some(({ facts }) => facts.name?.startsWith('bind_')),
);

/** Whether `\$x` may end up with a library or a handle, which write to it without any `$$reference = ...`. */
function mayReachLibrary(project: Project, file: File, { lentTo, tabledFor }: Usage): boolean {
  if (lentTo) return project.argumentWrites().keepsReference(file, lentTo);
  if (tabledFor === undefined || bindsColumns(project)) return true;
  const { callee, facts } = file.calls[tabledFor] ?? {};
  return facts !== undefined && !callee?.only && !BORROWS_REFERENCES.has(shortName(facts.name ?? ''));
}
