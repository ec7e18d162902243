/** The places that set a separator such as `$/`, or the status `$?`, whether or not they name it. */
import { STANDARD_HANDLES } from '../../perl/builtins.js';
import { SEPARATORS } from '../../perl/special-variables.js';
import { forEachNode } from '../../syntax/children.js';
import type * as Syntax from '../../syntax/tree.js';
import { at, firstOf } from '../collections.js';
import type { Call, FileModel, Routine } from './file-model.js';
import { assignedValue, builtinOf, constantText, contains, scopeAround, shortName, textOf } from './shapes.js';

export interface Setting {
  /** Without its sigil. */
  name: string;
  /** As the file spells it. */
  variable: string;
  routine: Routine;
  step: number;
  operation: Syntax.Node;
  /** What replaces the whole value. */
  value?: Syntax.Expression;
  isLocal: boolean;
}

/** IO::Handle's methods that set the one global variable, whichever handle they are called on. */
export const SEPARATOR_METHODS: ReadonlyMap<string, string> = new Map([
  ['input_record_separator', '/'],
  ['output_record_separator', '\\'],
  ['output_field_separator', ','],
]);

const HANDLE_CLASS = /^(IO::(Handle|File|Pipe|Seekable|Socket(::\w+)?)|FileHandle)$/;

/** In the order in which each routine makes them. */
export function settingsOfSeparators(model: FileModel): Setting[] {
  const byName = model.variables
    .filter(({ kind, type, name }) => kind === 'special' && type === '$' && SEPARATORS.has(name))
    .flatMap(({ references }) => references.filter(({ access }) => /^(assign|modify|localize)$/.test(access)))
    .map(({ variable: { name }, node, routine, step, access }): Setting => {
      const operation = node.parent ?? node;
      // `local undef $/` clears the variable, and localizes only the result of `undef`.
      const isLocal = access === 'localize' && builtinOf(operation) !== 'undef';
      return {
        name,
        variable: textOf(model.text, node),
        routine,
        step,
        operation,
        value: assignedValue(node),
        isLocal,
      };
    });
  const byMethod = model.calls.flatMap((call) => settingBy(model, call) ?? []);
  return [...byName, ...byMethod].sort((left, right) => left.step - right.step);
}

function settingBy(model: FileModel, { node, routine, step }: Call): Setting | undefined {
  if (node.kind !== 'method' || typeof node.method !== 'string') return undefined;
  const name = SEPARATOR_METHODS.get(node.method);
  const [value] = node.args;
  if (name === undefined || !value || !isHandle(model, node.invocant)) return undefined;
  return {
    name,
    variable: `$${name}`,
    routine: at(model.routines, routine),
    step,
    operation: node,
    value,
    isLocal: false,
  };
}

/** Other classes, such as Net::Telnet, have methods of these names that do set only their object's separator. */
function isHandle(model: FileModel, invocant: Syntax.Expression): boolean {
  const word = constantText(model.text, invocant);
  if (word !== undefined) return HANDLE_CLASS.test(word) || STANDARD_HANDLES.has(word) || model.handles.has(word);
  return (model.referenceAt.get(invocant)?.variable.references ?? []).some(({ node }) => {
    const user = node.parent?.kind === 'declaration' ? node.parent.parent : node.parent;
    const value = assignedValue(node);
    if (value?.kind === 'method') return HANDLE_CLASS.test(constantText(model.text, value.invocant) ?? '');
    if (user?.kind === 'call' && user.indirect === node) return true;
    return user?.kind === 'angle' || /^((sys)?open|readline|binmode)$/.test(builtinOf(user) ?? '');
  });
}

/** Where the routine overwrites its caller's `$?`, itself or through a sub of the same file and package. */
export function statusChangeIn(model: FileModel, routine: Routine, seen = new Set([routine])): Syntax.Node | undefined {
  const candidates: Syntax.Node[] = [];
  if (routine.node?.body) forEachNode(routine.node.body, (node) => candidates.push(node));
  const inner = model.routines.filter(({ parent }) => parent === routine);
  const mentions = routine.references.filter(({ variable }) => variable.kind === 'special' && variable.name === '?');
  const isLocalized = (node: Syntax.Node): boolean =>
    mentions.some(
      (each) =>
        each.access === 'localize' && each.start < node.start && contains(scopeAround(each.node) ?? routine, node),
    );
  // A sub that assigns $? itself either puts it back or means to set the exit status.
  if (mentions.some(({ access }) => access === 'assign')) return undefined;
  const overwrites = (node: Syntax.Node): boolean => {
    if (node.kind === 'string') return node.form === 'command';
    if (/^(system|wait|waitpid|readpipe)$/.test(builtinOf(node) ?? '')) return true;
    const name = model.callAt.get(node)?.name;
    const isOnSelf =
      node.kind !== 'method' || /^(\$self|\$this|\$_\[0\]|shift)/.test(textOf(model.text, node.invocant));
    const callee = model.routines.find(
      (each) => name !== undefined && each.name === shortName(name) && each.package === routine.package,
    );
    if (!callee || !isOnSelf || seen.has(callee)) return false;
    return statusChangeIn(model, callee, seen.add(callee)) !== undefined;
  };
  return firstOf(candidates, (node) =>
    !inner.some((other) => contains(other, node)) && !isLocalized(node) && overwrites(node) ? node : undefined,
  );
}
