/** Assignments that give a sub or a variable another name. */
import type * as Syntax from '../../syntax/tree.js';
import { isPutTogether, textOf, unwrap } from '../file/shapes.js';
import type { Walk } from './walk.js';

/** `firstCall` is the number of calls that the file had before the assignment's value was walked. */
export function noteInstallation(walk: Walk, node: Syntax.Assignment, firstCall: number): void {
  const target = node.target.kind === 'declaration' ? (node.target.items[0] ?? node.target) : node.target;
  const value = unwrap(node.value);
  const isGlob = (target.kind === 'variable' || target.kind === 'dereference') && target.type === '*';
  const isHandler = target.kind === 'subscript' && target.base.kind === 'variable' && target.base.name === 'SIG';
  if (!isGlob && !isHandler) return;
  const made = walk.model.calls
    .slice(firstCall)
    .filter((call) => call.routine === walk.routine.id && (call.kind === 'closure' || call.kind === 'reference'));
  if (made.length === 0) {
    if (isGlob) noteAliasedVariables(walk, target, value);
    if (value.kind === 'unary' || value.kind === 'constructor') return;
    const name = value.kind === 'variable' && value.type === '*' ? value.name : undefined;
    const handlerName =
      isHandler && value.kind === 'string' && !isPutTogether(value) ? textOf(walk.model.text, value.body) : undefined;
    const known = name ?? handlerName;
    const call = walk.call(known === undefined ? 'code' : 'reference', node, { name: known, form: 'probe' });
    if (isHandler && known === undefined)
      walk.model.dynamicUses.push({ of: 'sub', expression: value, package: 'main', call });
    made.push(call);
  }
  for (const call of made) {
    if (isHandler) call.handler = true;
    else call.installedAs = target.kind === 'variable' ? target.name : '*';
  }
}

/** Which kind of variable a value replaces when it is assigned to a glob, if its shape tells. */
function slotFilledBy(value: Syntax.Expression): Syntax.VariableType | '&' | undefined {
  const isReference = value.kind === 'unary' && value.operator === '\\';
  const node = isReference ? unwrap(value.operand) : value;
  if (node.kind === 'invoke' && isReference) return '&';
  const type = node.kind === 'variable' || node.kind === 'dereference' || node.kind === 'constructor' ? node.type : '$';
  return isReference || type !== '$' ? type : undefined;
}

function noteAliasedVariables(walk: Walk, target: Syntax.Expression, value: Syntax.Expression): void {
  const { dynamicUses } = walk.model;
  const use = { of: 'variable', routine: walk.routine.id, package: walk.package } as const;
  const type = slotFilledBy(value);
  // The value may be a string, which names another glob. For a glob that only serves as a handle, that changes no variable.
  if (!type && target.kind === 'variable' && walk.namesVariable(target.name))
    dynamicUses.push({ ...use, type: '*', expression: value });
  // Outside `import`, a value of unknown type under a computed name is nearly always a generated method.
  if (target.kind === 'dereference' && type !== '&' && (type || walk.routine.name === 'import'))
    dynamicUses.push({
      ...use,
      type: type ?? '*',
      expression: target.target,
      isName: true,
      isWrite: true,
      makesAlias: true,
    });
}
