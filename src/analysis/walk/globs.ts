/** Assignments that give a sub or a variable another name, or that install a handler. */
import type * as Syntax from '../../syntax/tree.js';
import type { Call, Use } from '../file/file-model.js';
import { constantText, unwrap } from '../file/shapes.js';
import { ANYTHING } from '../file/templates.js';
import type { Walk } from './walk.js';

/** `firstCall` is the number of calls that the file had before the assignment's value was walked. */
export function noteInstallation(walk: Walk, node: Syntax.Assignment, firstCall: number): void {
  const { target: whole } = node;
  const targets = whole.kind === 'declaration' || whole.kind === 'list' ? whole.items : [whole];
  const value = unwrap(node.value);
  for (const target of targets) {
    const variable = target.kind === 'subscript' ? target.base : target;
    if (variable.kind === 'variable' && variable.type === '@' && variable.name === 'INC')
      walk.markHandlersSince(firstCall);
    const isHandler = isSignalTable(variable);
    const isGlob = (target.kind === 'variable' || target.kind === 'dereference') && target.type === '*';
    const isEntry = target !== variable && variable.kind === 'variable' && variable.name.endsWith('::');
    if (!isGlob && !isHandler && !isEntry) continue;
    if (isGlob) noteAliasedVariables(walk, target, value);
    const calls = codeIn(walk, value, firstCall, isHandler ? 'main' : walk.package);
    const isSignal =
      target.kind === 'subscript' && /^(?!PIPE|FPE)[A-Z]/.test(constantText(walk.model.text, target.index) ?? '');
    const handler = whole.kind === 'declaration' ? 'local' : 'lasting';
    if (isHandler) for (const call of calls) Object.assign(call, { handler, isSignal: isSignal || undefined });
    else if (target.kind === 'dereference')
      walk.model.dynamicUses.push({ of: 'glob', expression: target.target, calls });
    else
      for (const call of calls) (call.installedAs ??= []).push(target.kind === 'variable' ? [target.name] : ANYTHING);
  }
}

const isSignalTable = (node: Syntax.Expression): boolean =>
  node.kind === 'variable' && /[%*]/.test(node.type) && /^(main)?(::)?SIG$/.test(node.name);

/** Through a reference or an alias, any code can put any sub in `%SIG`. */
export function noteSignalTable(walk: Walk, node: Syntax.Variable, use: Use): void {
  const isAliased = node.type === '*' || use.access === 'escape' || (!use.indirect && (use.passedTo ?? use.aliasedBy));
  if (!isAliased || !isSignalTable(node)) return;
  const targets = { anyReference: true, names: [ANYTHING] } satisfies Call['targets'];
  walk.call('code', { ...node }, { form: 'probe', handler: 'lasting', package: 'main', targets });
}

/** The calls that stand for the sub which a value holds, if it may hold one. */
function codeIn(walk: Walk, value: Syntax.Expression, firstCall: number, owner: string): Call[] {
  const slot = slotFilledBy(value);
  const made = walk.model.calls.slice(firstCall).filter(({ routine }) => routine === walk.routine.id);
  if (
    value.kind === 'sub' ||
    (value.kind === 'variable' && value.type === '*') ||
    (slot === '&' && made.at(-1)?.kind === 'reference')
  )
    return made.slice(-1);
  if (value.kind === 'constructor' || (value.kind === 'unary' && slot !== '&' && slot !== '*')) return [];
  // A word above its sub's definition is a string, and so names that sub.
  if (
    value.kind === 'call' &&
    !value.parens &&
    !value.ampersand &&
    value.args.length === 0 &&
    walk.definesLater(value.name)
  )
    return [walk.call('reference', { ...value }, { name: value.name, form: 'probe', package: owner })];
  const call = walk.call('code', { ...value }, { form: 'probe', package: owner });
  walk.model.dynamicUses.push({ of: 'sub', expression: value, package: owner, call });
  return [call];
}

/** Which slot a value replaces when it is assigned to a glob, if its shape tells. */
function slotFilledBy(value: Syntax.Expression): Syntax.VariableType | '&' | undefined {
  const isReference = value.kind === 'unary' && value.operator === '\\';
  const node = isReference ? unwrap(value.operand) : value;
  if (node.kind === 'sub' || (isReference && (node.kind === 'invoke' || (node.kind === 'call' && node.ampersand))))
    return '&';
  const type = node.kind === 'variable' || node.kind === 'dereference' || node.kind === 'constructor' ? node.type : '$';
  return isReference || type !== '$' ? type : undefined;
}

function noteAliasedVariables(walk: Walk, target: Syntax.Expression, value: Syntax.Expression): void {
  const { dynamicUses } = walk.model;
  const use = { of: 'variable', routine: walk.routine.id, step: walk.flow.step(), package: walk.package } as const;
  const type = slotFilledBy(value);
  // The value may be a string, which names another glob. For a glob that only serves as a handle, that changes no variable.
  if (!type && target.kind === 'variable' && walk.namesVariable(target.name))
    dynamicUses.push({ ...use, type: '*', expression: value, keepsNamed: true });
  // `local (*list) = @_` may be passed the name of a variable, which some string then spells out.
  if (type === '@' && value.kind === 'variable' && target.kind === 'variable' && walk.namesVariable(target.name)) {
    const { routine, step, package: owner } = use;
    const name = { start: value.start, of: 'variable', type: '*', routine, package: owner } as const;
    walk.model.computedNames.push({ ...name, steps: [step], pieces: [] });
  }
  // Outside `import`, a value of unknown type under a computed name is nearly always a generated method.
  if (target.kind === 'dereference' && type !== '&' && (type || walk.routine.name === 'import'))
    dynamicUses.push({
      ...use,
      type: type ?? '*',
      expression: target.target,
      isName: true,
      access: 'assign',
      makesAlias: true,
    });
}
