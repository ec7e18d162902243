/** What well-known library functions do besides taking their arguments. */
import { LOADS_MODULE, MARKS_VARIABLE, RUNS_STRINGS } from '../../perl/known-functions.js';
import { forEachNode } from '../../syntax/children.js';
import type * as Syntax from '../../syntax/tree.js';
import type { Call } from '../file/file-model.js';
import { constantText, shortName, textOf } from '../file/shapes.js';
import { SEPARATOR_METHODS } from '../file/special-settings.js';
import { walkStringEval } from './hidden-code.js';
import { noteHandlers, noteImport, noteLoad, noteParents } from './modules.js';
import type { Walk } from './walk.js';

export function noteLibraryCall(walk: Walk, node: Syntax.Call): void {
  const name = shortName(node.name);
  const [first, second] = node.args;
  const isFrom = (module: string | undefined): boolean => module !== undefined && walk.modules.has(module);
  // As in `memoize(total => ...)`, a library may be handed the name of a sub.
  if (first?.kind === 'string' && first.form === 'word' && !walk.definesSub(name)) walk.model.literals.push(first);
  if (/^(extends|with)$/.test(node.name) && !walk.definesSub(name)) noteParents(walk, node.args);
  if (name === 'import' && name !== node.name && node.name !== 'Exporter::import')
    noteImport(walk, node.name.slice(0, -'::import'.length), node.args.slice(1), node.start);
  const marked = first && MARKS_VARIABLE.test(name) && !walk.definesSub(name) && walk.model.referenceAt.get(first);
  if (marked && marked.variable.kind === 'package') marked.access = 'escape';
  if (node.name === 'UNIVERSAL::can' && first && second) noteMethodName(walk, first, second);
  if (name === 'qualify_to_ref' && first) noteGlobLookup(walk, first);
  if (isFrom(LOADS_MODULE.get(name))) noteLoad(walk, { ...node });
  if (name === 'memoize' && isFrom('Memoize') && second) {
    const firstCall = walk.model.calls.findLastIndex((call) => call.node.start < second.start) + 1;
    noteHandlers(
      walk,
      node.args.slice(1).filter(({ kind }) => kind !== 'constructor'),
      firstCall,
    );
  }
  if (!isFrom(RUNS_STRINGS.get(name))) return;
  if (second && !/^(sub|string|constructor)$/.test(second.kind) && !textOf(walk.model.text, second).startsWith('\\&'))
    walkStringEval(walk, second, second);
  for (const argument of node.args) {
    forEachNode(argument, (inner) => {
      if (inner.kind === 'string' && inner.form !== 'word') walkStringEval(walk, inner, inner);
    });
  }
}

/** Even under `strict`, Symbol hands out the glob of any name. */
function noteGlobLookup(walk: Walk, expression: Syntax.Expression): void {
  const lookup = { routine: walk.routine.id, step: walk.flow.step(), isName: true, keepsNamed: true };
  walk.model.dynamicUses.push({ of: 'sub', expression }, { ...lookup, of: 'variable', type: '*', expression });
  if (constantText(walk.model.text, expression) === 'ISA') walk.model.computedParents.push({ start: expression.start });
}

/** Code in a compartment of Safe shares `$_`, and whatever else it was given. Its names mean other variables, so its text is no bound. */
export function noteLibraryMethod(walk: Walk, node: Syntax.MethodCall, name: string): void {
  const separator = node.args.length > 0 ? SEPARATOR_METHODS.get(name) : undefined;
  if (separator) walk.store(`special:${separator}`);
  // A thread may be started with the name of its sub, and gets a copy of every variable.
  const isThread = /^(create|new)$/.test(name) && constantText(walk.model.text, node.invocant) === 'threads';
  const entry = isThread ? node.args.find(({ kind }) => kind !== 'constructor') : undefined;
  const named = entry && constantText(walk.model.text, entry);
  if (entry && named) walk.call('function', { ...entry }, { name: named, form: 'callback' });
  if ((name === 'reval' || name === 'rdo') && !walk.definesSub(name)) walkStringEval(walk, { ...node }, undefined);
}

/** Any class but `main` may inherit the method from anywhere. */
export function noteMethodName(walk: Walk, invocant: Syntax.Expression, name: Syntax.Expression, call?: Call): void {
  const className = constantText(walk.model.text, invocant);
  const owner = (className === '__PACKAGE__' ? walk.package : className) === 'main' ? 'main' : undefined;
  if (owner) walk.model.classes.add(owner);
  walk.model.dynamicUses.push({ of: 'method', expression: name, package: owner, call });
}
