import type * as Syntax from '../../syntax/tree.js';
import type { Use } from '../file/file-model.js';
import { ANY_SLOT, assignedValue, isShortCircuit, constantText, slotOf, textOf, unwrap } from '../file/shapes.js';
import { walkCall, walkCodeCall, walkMethodCall, walkSubReference } from './calls.js';
import { walkDeclaration } from './declarations.js';
import { noteInstallation } from './globs.js';
import { referToHandle } from './handles.js';
import { walkOpaque } from './hidden-code.js';
import { walkLoopControl } from './loops.js';
import { walkInterpolated, walkPattern } from './quotes.js';
import { walkBlock } from './statements.js';
import { walkSub } from './subs.js';
import { ASSIGN, ESCAPE, MODIFY, READ, type Walk } from './walk.js';

/** Records the references and calls of an expression, given what is done with its value. */
export function walkExpression(walk: Walk, node: Syntax.Expression, use: Use = READ): void {
  switch (node.kind) {
    case 'variable':
      return walkVariable(walk, node, node.sigil === '$#' ? partOf(use) : use);
    case 'dereference':
      if (isWrite(use)) walk.store(ANY_SLOT[node.type]);
      // An array that does not exist has no elements to write through an alias.
      return walkDereference(walk, node, isWrite(use) || node.type === '$' ? use : READ);
    case 'subscript':
      return walkSubscript(walk, node, use);
    case 'number':
      return;
    case 'words':
      walk.model.literals.push(node);
      return walk.noteQuoted(node);
    case 'string':
      if (node.form !== 'word') walk.model.literals.push(node);
      walk.noteQuoted(node.body);
      walkInterpolated(walk, node.parts, node.delimiter);
      if (node.form === 'command') walk.store('status');
      return;
    case 'angle':
      if (node.operator === 'glob') walkInterpolated(walk, node.parts, '<');
      else if (node.parts[0]?.kind === 'string')
        referToHandle(walk, node.parts[0], textOf(walk.model.text, node.parts[0].body), READ);
      else walkAll(walk, node.parts);
      return walk.store('status');
    case 'pattern':
      return walkPattern(walk, node);
    case 'bind':
      return walkBind(walk, node);
    case 'list':
      return walkAll(walk, node.items, use);
    case 'constructor':
      return walkAll(walk, node.items);
    case 'unary':
      return walkUnary(walk, node, use);
    case 'binary':
      return walkBinary(walk, node, use);
    case 'assignment':
      return walkAssignment(walk, node, use);
    case 'ternary':
      return walkTernary(walk, node, use);
    case 'declaration':
      return walkDeclaration(walk, node, use);
    case 'call':
      return walkCall(walk, node, use);
    case 'method':
      return walkMethodCall(walk, node);
    case 'invoke':
      return walkCodeCall(walk, node);
    case 'do':
      return walkBlock(walk, node.body, use);
    case 'eval':
      walk.flow.guarded(() => walkBlock(walk, node.body), true);
      return walk.store('status');
    case 'control':
      return walkLoopControl(walk, node);
    case 'sub':
      return walkSub(walk, node);
    case 'opaque':
      return walkOpaque(walk, node);
  }
}

export function walkAll(walk: Walk, nodes: readonly Syntax.Expression[], use: Use = READ): void {
  for (const node of nodes) walkExpression(walk, node, use);
}

const isWrite = ({ access }: Use): boolean => access !== 'read' && access !== 'position';

/** What using a part of a value does to the whole. */
export function partOf(use: Use): Use {
  return isWrite(use) && use.access !== 'escape' ? MODIFY : use;
}

function walkVariable(walk: Walk, node: Syntax.Variable, use: Use): void {
  const variable = walk.resolve(node.type, node.name);
  if (node.type === '*' && variable.name === '_') return referToUnderscores(walk, node);
  if (node.type === '%' && node.name.endsWith('::')) noteSymbolTable(walk, node);
  const reference = walk.refer(variable, node, use);
  const isWhole = node.parent?.kind !== 'subscript' || node.parent.base !== node;
  if (variable.kind === 'arguments' && isWhole && isWrite(use)) reference.reshapes = true;
}

/** The glob `*_`, or a symbolic reference to it, gives away both `$_` and `@_`. */
function referToUnderscores(walk: Walk, node: Syntax.Node): void {
  walk.referToTopic(node, ESCAPE).hidden = true;
  walk.refer(walk.args, node, ESCAPE).hidden = true;
}

/** `$main::{name}` reaches a sub or a variable by its name, even under `strict`. */
function noteSymbolTable(walk: Walk, node: Syntax.Variable): void {
  const { parent } = node;
  const expression = parent?.kind === 'subscript' && parent.base === node ? parent.index : node;
  const use = { expression, package: node.name.replace(/^::|::$/g, '') || 'main' };
  walk.model.dynamicUses.push(
    { ...use, of: 'sub' },
    { ...use, of: 'variable', type: '*', routine: walk.routine.id, isName: true },
  );
}

export function walkDereference(walk: Walk, node: Syntax.Dereference, use: Use): void {
  const { target } = node;
  if (!walk.scopes.current.strictRefs || node.type === '*') {
    walk.model.dynamicUses.push({
      of: 'variable',
      type: node.type,
      expression: target,
      routine: walk.routine.id,
      package: walk.package,
      isWrite: use.access === 'assign',
    });
    if (node.type === '*') walk.model.dynamicUses.push({ of: 'sub', expression: target, package: walk.package });
  }
  if (target.kind === 'string' && /^((main)?::)?_$/.test(constantText(walk.model.text, target) ?? ''))
    referToUnderscores(walk, node);
  if (node.type === '$' && !walk.scopes.current.strictRefs && holdsNumber(walk, target))
    walk.refer(walk.resolve('$', '1'), node, READ);
  const { interpolated } = walk;
  // In `"$$x"` and `"$x->[0]"` the variable is still lexed as part of the string.
  walk.interpolated &&= node.form !== 'prefix' || !walk.model.text.slice(node.start, target.start).includes('{');
  if (node.type === '*') walkExpression(walk, target);
  else if (isWrite(use)) walkExpression(walk, target, { access: 'vivify' });
  else walkExpression(walk, target, use.passedTo || use.aliasedBy ? { ...use, indirect: true } : READ);
  walk.interpolated = interpolated;
}

/** `$$n` for a counter `$n` is a capture. */
function holdsNumber(walk: Walk, node: Syntax.Expression): boolean {
  if (node.kind !== 'variable') return false;
  const { aliasOf = [], references } = walk.resolve(node.type, node.name);
  const last = references.slice(-20).findLast(({ access }) => access === 'assign' || access === 'iterate');
  const loop = last?.node.parent;
  const values = [...aliasOf, ...(loop?.kind === 'foreach' ? loop.list.items : []), last && assignedValue(last.node)];
  return values.some((value) => value?.kind === 'number' || (value?.kind === 'binary' && value.operator === '..'));
}

function walkSubscript(walk: Walk, node: Syntax.Subscript, use: Use): void {
  const { base } = node;
  const { interpolated } = walk;
  walk.interpolated = false;
  walkExpression(walk, node.index);
  walk.interpolated = interpolated;
  if (base.kind === 'dereference') {
    if (isWrite(use)) walk.store(slotOf(walk.model.text, node));
    if (use.access === 'escape') walk.store('escaped-slot');
    walkDereference(walk, base, use);
  } else {
    const isArgument = base.kind === 'variable' && walk.resolve(base.type, base.name) === walk.args;
    walkExpression(walk, base, isArgument && use.access === 'vivify' ? use : partOf(use));
  }
}

function walkBind(walk: Walk, node: Syntax.Bind): void {
  const pattern = unwrap(node.pattern);
  if (pattern.kind === 'pattern' && pattern.operator !== 'qr') return walkPattern(walk, pattern, node.target);
  // A pattern made at run time can only use `pos` through `\G`, which the file would have to hold somewhere.
  walkExpression(walk, node.target, walk.hasAnchoredPattern() ? { access: 'position' } : READ);
  walkExpression(walk, pattern);
  walk.store('capture');
}

function walkUnary(walk: Walk, node: Syntax.Unary, use: Use): void {
  const { operator, operand } = node;
  if (operator === '\\') {
    for (const item of operand.kind === 'list' ? operand.items : [operand]) {
      if (!walkSubReference(walk, item, 'reference')) walkExpression(walk, item, ESCAPE);
    }
  } else if (operator === '++' || operator === '--') {
    walkExpression(walk, operand, use.access === 'escape' ? use : MODIFY);
  } else {
    walkExpression(walk, operand, operator === '+' ? use : READ);
  }
}

function walkBinary(walk: Walk, { operator, operands }: Syntax.Binary, use: Use): void {
  if (operator === '~~') walk.store('capture');
  const mayBeSkipped = isShortCircuit(operator) || operator.startsWith('..');
  if (!mayBeSkipped) return walkAll(walk, operands, operator === 'x' && !isWrite(use) ? use : READ);
  const operandUse = isShortCircuit(operator) ? partOf(use) : READ;
  const skips: number[] = [];
  for (const [index, operand] of operands.entries()) {
    if (index > 0 || !isShortCircuit(operator)) {
      skips.push(...walk.flow.exits());
      walk.flow.begin(walk.flow.exits());
    }
    walkExpression(walk, operand, operandUse);
  }
  walk.flow.begin([...skips, ...walk.flow.exits()]);
}

function walkTernary(walk: Walk, node: Syntax.Ternary, use: Use): void {
  walkExpression(walk, node.condition);
  const tested = walk.flow.exits();
  walk.flow.begin(tested);
  walkExpression(walk, node.whenTrue, use);
  const afterTrue = walk.flow.exits();
  walk.flow.begin(tested);
  walkExpression(walk, node.whenFalse, use);
  walk.flow.begin([...afterTrue, ...walk.flow.exits()]);
}

function walkAssignment(walk: Walk, node: Syntax.Assignment, use: Use): void {
  const { operator, target, value } = node;
  const firstCall = walk.model.calls.length;
  if (isShortCircuit(operator.slice(0, -1))) walk.flow.optional(() => walkExpression(walk, value));
  else walkExpression(walk, value);
  noteInstallation(walk, node, firstCall);
  // The value of an assignment is its target, so what is done with it is done to the target.
  const written = operator === '=' ? ASSIGN : MODIFY;
  const firstReference = walk.routine.references.length;
  walkExpression(walk, target, use.access === 'escape' ? use : { ...use, access: written.access });
  // `\$x = \$y` makes the name mean another variable.
  if (target.kind === 'unary' && target.operator === '\\')
    for (const reference of walk.routine.references.slice(firstReference)) reference.hidden = true;
}
