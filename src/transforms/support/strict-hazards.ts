/** Objections that the rules of the group `strict` share. */
import type { Doubt } from '../../analysis/code.js';
import { fileOfModule } from '../../analysis/file/shapes.js';
import type { OpenImport } from '../../analysis/strictness/uses.js';
import { evaluationOf } from '../../analysis/values/own-values.js';
import type { Global } from '../../analysis/variables/global.js';
import { unsafe, type Context, type Objection } from '../rule.js';
import { unsafeIf } from './hazards.js';

/** The first `use` of a module that is neither in the project nor known, and that the user has not vouched for. */
export function unseenImport(imports: readonly OpenImport[], { project, file }: Context): Doubt | undefined {
  const unseen = imports.find(
    ({ module }) =>
      project.programs.resolve(file, fileOfModule(module)).length === 0 && !project.trust.has(`${module}::*`),
  );
  const text = `what ${unseen?.module ?? ''} exports is not known`;
  return unseen && { file, start: unseen.start, code: 'unknown-import', text, trust: `${unseen.module}::*` };
}

export const IMPORT_REASON = {
  'may-be-imported':
    'A module that is not in the project may export the variable: the code only sets it or only reads it, or its name has a capital.',
};

/** `isSelfContained`: the code gives the variable its value, and then reads it. */
export function importObjection(
  global: Global,
  isSelfContained: boolean,
  imports: readonly OpenImport[],
  context: Context,
): Objection | undefined {
  if (isSelfContained && !/[A-Z]/.test(global.name)) return undefined;
  const { project, file, place } = context;
  const own = imports.filter((each) => each.package === global.package);
  const doubt = unseenImport(own, context) ?? project.sharedImports.doubtAbout(file, global.package ?? '', 'variable');
  const text = `the module used at ${place(doubt?.start ?? 0, doubt?.file)} may export ${global.label}; name its folder with -I`;
  return doubt && { ...unsafe('may-be-imported', text), doubt };
}

export const FRAGMENT_REASON = {
  'may-be-evaluated':
    'The file has no `#!` or `package` line and loads nothing of the project, and a string eval elsewhere may run it as part of other code.',
};

/** Such a file sees the lexicals of the code that evaluates it, and its own declarations reach whatever is joined to it. */
export const fragmentObjection = (context: Context): Objection | undefined =>
  unsafeIf('may-be-evaluated', evaluationOf(context.project, context.file), context);

/** `$a`, `$a and $b`, `$a, $b, $c and 4 more`. */
export function listed(labels: readonly string[]): string {
  const names = [...new Set(labels)];
  const shown = names.length > 5 ? [...names.slice(0, 4), `${names.length - 4} more`] : names;
  return shown.length > 1 ? `${shown.slice(0, -1).join(', ')} and ${shown.at(-1) ?? ''}` : shown.join('');
}
