/** Whether a word that the file does not declare is a string or a call. */
import type { Doubt, File } from '../../analysis/code.js';
import { own } from '../../analysis/collections.js';
import { fileOfModule, shortName } from '../../analysis/file/shapes.js';
import type { Bareword } from '../../analysis/strictness/barewords.js';
import { isExportedByLibrary } from '../../analysis/strictness/uses.js';
import { manual, unsafe, type Context, type Objection } from '../rule.js';
import { unseenImport } from '../support/strict-hazards.js';
import type { Site } from './site.js';

export type Meaning = 'call' | 'string' | Objection;

/** `@EXPORT` does nothing by itself. */
const hasImport = ({ parents, imports, routines }: File['facts']): boolean =>
  parents.length > 0 || own(imports, 'import') !== undefined || routines.some(({ name }) => name === 'import');

/** Whether a module that the file has used by then defines or exports the sub. */
function isImported(word: Bareword, site: Site, { project, file }: Context): boolean {
  const name = shortName(word.name);
  const modulesOf = (module: string): File[] => project.programs.resolve(file, fileOfModule(module));
  if (name !== word.name) {
    const owner = word.name.slice(0, -name.length - 2);
    const isUsed = new RegExp(`\\buse\\s+(?:(?:base|parent)\\b[^;]*)?${owner}(?![\\w:])`).test(
      file.text.slice(0, word.start),
    );
    const defines = ({ facts }: File): boolean =>
      facts.constants.includes(word.name) || facts.routines.some((sub) => sub.name === name && sub.package === owner);
    return isUsed && modulesOf(owner).some(defines);
  }
  return site.imports.some(({ module, start, more, package: owner }) => {
    const exports = ({ facts }: File): boolean =>
      own(facts.exports, name) === true && more === 'defaults' && hasImport(facts);
    return start < word.start && owner === word.package && modulesOf(module).some(exports);
  });
}

/** Exporter dies on a name that it cannot import. A module without it ignores the list, or reads it as it likes. */
export function listedNameObjection({ listedNames }: Site, { project, file, place }: Context): Objection | undefined {
  const withholds = ({ facts }: File, name: string): boolean => {
    const hasOwnImport = facts.routines.some((sub) => sub.name === 'import');
    const has =
      own(facts.exports, name) !== undefined ||
      facts.routines.some((sub) => sub.name === name) ||
      facts.constants.some((each) => shortName(each) === name);
    return hasOwnImport ? !has : !hasImport(facts);
  };
  const listed = listedNames.find(
    ({ name, module }) =>
      !/^[a-z]/.test(module) &&
      project.programs.resolve(file, fileOfModule(module)).some((each) => withholds(each, name)),
  );
  return (
    listed &&
    unsafe(
      'unknown-bareword',
      `${listed.module} is not seen to export the ${listed.name} that ${place(listed.start)} lists`,
    )
  );
}

/** Whether any file that can share a process with this one has a sub, a constant or an import of that name. */
function hasNamesake(word: Bareword, { project, file }: Context): boolean {
  const { graph, programs } = project;
  const name = shortName(word.name);
  const owner = name === word.name ? undefined : word.name.slice(0, -name.length - 2);
  return (
    (graph.named.get(name) ?? []).some(
      (sub) => programs.together(file, sub.file) && (owner ?? sub.facts.package) === sub.facts.package,
    ) || graph.constants.has(`${owner ?? word.package}::${name}`)
  );
}

/** An import that the file's own `use` lines do not spell out, and that may bring the word. */
function importByOthers(
  word: Bareword,
  { project, file, describe }: Context,
): { text: string; doubt?: Doubt } | undefined {
  const { sharedImports } = project;
  const known = sharedImports.importOf(file, word.package, word.name);
  if (known) return { text: describe(known) };
  const exporter = sharedImports.exporterOf(file, word.name);
  if (exporter) return { text: `${exporter.label} exports it` };
  const doubt = sharedImports.doubtAbout(file, word.package, 'sub', word.start);
  return doubt && { text: doubt.text, doubt };
}

export function meaningOf(word: Bareword, site: Site, context: Context): Meaning {
  const { project, file, place } = context;
  const { name, start, role } = word;
  if (role === 'print-handle') return 'string';
  if (role === 'variable')
    return manual('symbolic-reference', `strict rejects {${name}} at ${place(start)}; write {main${name}}`);
  if (role === 'open-angle') return manual('not-understood', `the < before ${name} at ${place(start)} is never closed`);
  if (isImported(word, site, context)) return 'call';
  const mayBeCall = (why: string): Objection =>
    unsafe('unknown-bareword', `${name} at ${place(start)} may be a string or a call, since ${why}; add () or quotes`);
  if (role === 'keyword') return mayBeCall('its feature is not seen to be on');
  if (role === 'invocant')
    return unsafe(
      'unknown-bareword',
      `${name} at ${place(start)} may be an argument, or the class of a method call; add () or ->`,
    );
  const isLibrary = project.programs.isLibrary(file);
  const isHandlerOfScript = role === 'handler' && !isLibrary;
  if (hasNamesake(word, context) && !isHandlerOfScript) {
    const isLocal = file.routines.some(({ facts }) => facts.name === name && facts.package === word.package);
    const advice = `${name} at ${place(start)} is a string, as its sub is not defined by then; write ${name}() to call it, or quote it`;
    return isLocal ? manual('bareword-names-sub', advice) : mayBeCall('the project has a sub of that name');
  }
  if (role === 'handle') return 'string';
  const earlier = site.imports.filter((each) => each.start < start && each.package === word.package);
  const isClass = new RegExp(`\\b(use|require|package)\\s+${name}(?![\\w:])`).test(file.text);
  if (name.includes('::'))
    return isClass || project.graph.packages.has(name) ? 'string' : mayBeCall('its package is not in the project');
  const doubt = unseenImport(earlier, context);
  if (doubt) return { ...mayBeCall(doubt.text), doubt };
  if ((site.openBeginAt ?? Infinity) < start)
    return mayBeCall(`the BEGIN block at ${place(site.openBeginAt ?? 0)} may define it`);
  const imported = importByOthers(word, context);
  if (imported) return { ...mayBeCall(imported.text), doubt: imported.doubt };
  if (isLibrary && file.facts.inheritsPackage && (isExportedByLibrary(name) || role === 'statement'))
    return mayBeCall('what loads this file may have imported it');
  if (role === 'statement' || role === 'operand-follows')
    return manual(
      'bareword-names-sub',
      `${name} at ${place(start)} is written like a call, but no such sub is known; mend that first`,
    );
  if (role === 'reference')
    return manual(
      'symbolic-reference',
      `${name} at ${place(start)} is a name that is used as a reference; use a variable`,
    );
  return 'string';
}
