/** How perl evaluates an expression: in which context, how often, and to how many values. */
import { isNamedUnary, yieldsOneValue } from '../../perl/builtins.js';
import type * as Syntax from '../../syntax/tree.js';
import { builtinOf, isShortCircuit } from './shapes.js';

/** Whether the expression gives exactly one value in list context. */
export function isOneValue(expression: Syntax.Expression): boolean {
  switch (expression.kind) {
    case 'variable':
      return expression.type === '$' || expression.type === '*' || expression.sigil === '$#';
    case 'dereference':
      return expression.type === '$' || expression.type === '*' || expression.lastIndex;
    case 'subscript':
      return expression.selects === '$' && expression.base.kind !== 'list' && expression.base.kind !== 'words';
    case 'string':
      return expression.form !== 'command';
    case 'number':
    case 'constructor':
    case 'sub':
      return true;
    case 'words':
      return expression.words.length === 1;
    case 'list':
    case 'declaration':
      return expression.items.length === 1 && expression.items.every(isOneValue);
    case 'pattern':
      return expression.operator !== 'm';
    case 'bind':
      return expression.pattern.kind === 'pattern' && /^(s|tr)$/.test(expression.pattern.operator);
    case 'unary':
      if (expression.operator === '+') return isOneValue(expression.operand);
      return expression.operator !== '\\' || isOneReferent(expression.operand);
    case 'binary':
      if (isShortCircuit(expression.operator)) return expression.operands.slice(-1).every(isOneValue);
      if (expression.operator === 'x') return !/^(list|words)$/.test(expression.operands[0]?.kind ?? '');
      return !expression.operator.startsWith('..');
    case 'assignment':
      return !isListTarget(expression.target);
    case 'ternary':
      return isOneValue(expression.whenTrue) && isOneValue(expression.whenFalse);
    case 'call':
      return yieldsOneValue(builtinOf(expression) ?? '');
    default:
      return false;
  }
}

/** `\` makes one reference to a whole array, hash or sub, and otherwise one for each value. */
function isOneReferent(operand: Syntax.Expression): boolean {
  if (operand.kind === 'variable' || operand.kind === 'dereference') return true;
  if (operand.kind === 'declaration') return !operand.parenthesized || isOneValue(operand);
  const isSub = (operand.kind === 'invoke' || (operand.kind === 'call' && operand.ampersand)) && !operand.parens;
  return isSub || isOneValue(operand);
}

function isListTarget(target: Syntax.Expression): boolean {
  return target.kind === 'list' || (target.kind === 'declaration' && target.parenthesized) || !isOneValue(target);
}

export type Context = 'void' | 'scalar' | 'list' | 'unknown';

export function contextOf(node: Syntax.Node): Context {
  const { parent } = node;
  switch (parent?.kind) {
    case 'statement':
      if (parent.expression !== node) return parent.modifier?.keyword === 'for' ? 'list' : 'scalar';
      return parent.modifier?.keyword === 'for' ? 'void' : statementContext(parent);
    case 'list':
      return parent.items.at(-1) === node || contextOf(parent) === 'list' ? contextOf(parent) : 'unknown';
    case 'foreach':
    case 'constructor':
      return 'list';
    case 'assignment':
      return parent.operator === '=' && isListTarget(parent.target) ? 'list' : 'scalar';
    case 'ternary':
      return parent.condition === node ? 'scalar' : contextOf(parent);
    case 'binary':
      if (parent.operator === 'x' && node.kind === 'list') return 'unknown';
      return isShortCircuit(parent.operator) && parent.operands.at(-1) === node ? contextOf(parent) : 'scalar';
    case 'unary':
      return parent.operator === '+' ? contextOf(parent) : parent.operator === '\\' ? 'list' : 'scalar';
    case 'if':
    case 'while':
    case 'bind':
      return 'scalar';
    case 'call':
      return argumentContext(parent, node);
    case 'method':
      return parent.invocant === node ? 'scalar' : 'list';
    default:
      return 'unknown';
  }
}

function argumentContext(call: Syntax.Call, argument: Syntax.Node): Context {
  const builtin = builtinOf(call) ?? '';
  if (builtin === 'scalar' || isNamedUnary(builtin)) return 'scalar';
  if (/^(print|printf|say|sort|reverse|die|warn)$/.test(builtin)) return 'list';
  const isAfterFirst = call.block !== undefined || call.args[0] !== argument;
  return isAfterFirst && /^(join|push|unshift|map|grep|sprintf)$/.test(builtin) ? 'list' : 'unknown';
}

export function statementContext(statement: Syntax.Node): Context {
  const block = statement.parent;
  if (block?.kind !== 'block') return 'unknown';
  const owner = block.parent;
  if (block.statements.at(-1) !== statement || !owner) return 'void';
  if (owner.kind === 'foreach' || owner.kind === 'while') return 'void';
  return owner.kind === 'if' || owner.kind === 'bare' ? statementContext(owner) : 'unknown';
}

/** Whether the statement may evaluate the node any other number of times than once. */
export function isConditional(node: Syntax.Node): boolean {
  const { parent } = node;
  switch (parent?.kind) {
    case 'statement':
      return parent.modifier !== undefined && (parent.expression === node || parent.modifier.keyword !== 'if');
    case 'if':
    case 'while':
      return false;
    case 'binary':
      return (isShortCircuit(parent.operator) && parent.operands[0] !== node) || isConditional(parent);
    case 'ternary':
      return parent.condition !== node || isConditional(parent);
    case 'assignment':
      return (parent.operator !== '=' && parent.value === node) || isConditional(parent);
    case 'pattern':
      return true;
    case 'call':
      return (/^(map|grep)$/.test(parent.name) && !parent.block && parent.args[0] === node) || isConditional(parent);
    default:
      return parent === undefined || isConditional(parent);
  }
}
