import type * as Syntax from '../../syntax/tree.js';
import type { Use } from '../file/file-model.js';
import { ANY_SLOT, isShortCircuit, slotOf, textOf, unwrap } from '../file/shapes.js';
import { walkCall, walkCodeCall, walkMethodCall } from './calls.js';
import { noteSymbolTable, referToUnderscores, walkDereference } from './dereferences.js';
import { walkSubReference } from './sub-references.js';
import { walkDeclaration } from './declarations.js';
import { noteInstallation, noteSignalTable } from './globs.js';
import { referToHandle } from './handles.js';
import { walkOpaque, walkStringEval } from './hidden-code.js';
import { noteHookSetting } from './library-hooks.js';
import { walkLoopControl } from './loops.js';
import { walkBuiltPattern, walkInterpolated, walkPattern } from './quotes.js';
import { walkSub } from './subs.js';
import { ASSIGN, ESCAPE, isWrite, MATCHED, MODIFY, partOf, READ, type Walk } from './walk.js';
import { REPLACE } from '../store-keys.js';
import { append } from '../collections.js';

export function walkExpression(walk: Walk, node: Syntax.Expression, use: Use): void {
  switch (node.kind) {
    case 'variable':
      if (node.sigil === '$#' && isWrite(use)) walk.release(node);
      return walkVariable(walk, node, node.sigil === '$#' ? partOf(use) : use);
    case 'dereference':
      if (node.lastIndex && isWrite(use)) walk.release(node);
      if (isWrite(use)) walk.storeThrough(ANY_SLOT[node.type], node.target);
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
      else walk.all(node.parts);
      return walk.store('status');
    case 'pattern':
      return walkPattern(walk, node);
    case 'bind':
      return walkBind(walk, node);
    case 'list':
      return walk.all(node.items, use);
    case 'constructor':
      return walk.all(node.items);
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
      return walk.block(node.body, use);
    case 'eval':
      walk.flow.guarded(() => walk.block(node.body), true);
      return walk.store('status');
    case 'control':
      return walkLoopControl(walk, node);
    case 'sub':
      return walkSub(walk, node);
    case 'opaque':
      return walkOpaque(walk, node);
  }
}

function walkVariable(walk: Walk, node: Syntax.Variable, use: Use): void {
  const variable = walk.resolve(node.type, node.name);
  if (node.type === '*' && variable.name === '_') return referToUnderscores(walk, node);
  if (node.type === '%' && node.name.endsWith('::')) noteSymbolTable(walk, node, use);
  const reference = walk.refer(variable, node, use);
  if (variable.kind === 'package' && walk.namesForUnderscore().has(node.name) && /[$@]/.test(node.type))
    walk.refer(walk.resolve(node.type, '_'), { ...node }, use).hidden = true;
  // It holds the arguments of any sub that is running, so nothing bounds what is seen or changed through it.
  if (variable.type === '@' && variable.name === 'DB::args') walkStringEval(walk, { ...node }, undefined);
  if (variable.kind === 'special') noteSignalTable(walk, node, use);
  // A glob that is handed on brings its sub along.
  if (node.type === '*' && variable.kind === 'package' && use.access !== 'assign' && use.access !== 'localize')
    walk.call('reference', { ...node }, { name: node.name, form: 'probe' });
  const isWhole = node.parent?.kind !== 'subscript' || node.parent.base !== node;
  if (variable.kind !== 'arguments' || !isWhole || !isWrite(use)) return;
  reference.reshapes = true;
  // `@_ = (...)` lets go of the caller's variables, and does not write to them.
  if (use.access === 'assign' && node.sigil === '@') reference.access = 'read';
}

function walkSubscript(walk: Walk, node: Syntax.Subscript, use: Use): void {
  const { base } = node;
  const { interpolated } = walk;
  walk.interpolated = false;
  walk.expression(node.index);
  walk.interpolated = interpolated;
  if (base.kind === 'dereference') {
    if (isWrite(use)) walk.storeThrough(slotOf(walk.model.text, node), base.target);
    walkDereference(walk, base, use);
  } else {
    const isArgument = base.kind === 'variable' && walk.resolve(base.type, base.name) === walk.args;
    walk.expression(base, isArgument && use.access === 'vivify' ? use : partOf(use));
  }
}

function walkBind(walk: Walk, node: Syntax.Bind): void {
  const pattern = unwrap(node.pattern);
  if (pattern.kind === 'pattern' && pattern.operator !== 'qr') return walkPattern(walk, pattern, node.target);
  walk.expression(node.target, MATCHED);
  walk.expression(pattern);
  if (pattern.kind !== 'pattern') walkBuiltPattern(walk, pattern);
  walk.store('capture');
}

function walkUnary(walk: Walk, node: Syntax.Unary, use: Use): void {
  const { operator, operand } = node;
  if (operator === '\\') {
    walk.model.referencesTaken.push({ operand, routine: walk.routine });
    for (const item of operand.kind === 'list' ? operand.items : [operand]) {
      if (!walkSubReference(walk, item, 'reference')) walk.expression(item, ESCAPE);
    }
  } else if (operator === '++' || operator === '--') {
    walk.expression(operand, use.access === 'escape' ? use : MODIFY);
  } else {
    walk.expression(operand, operator === '+' ? use : READ);
  }
}

function walkBinary(walk: Walk, node: Syntax.Binary, use: Use): void {
  const { operator, operands } = node;
  if (operator === 'isa') walk.call('method', { ...node }, { name: 'isa', form: 'probe' });
  if (operator === '~~') walk.store('capture');
  const isChained = operands.length > 2 && /^([<>]=?|[=!]=|[lg][te]|eq|ne)$/.test(operator);
  const mayBeSkipped = isShortCircuit(operator) || operator.startsWith('..') || isChained;
  if (!mayBeSkipped) return walk.all(operands, operator === 'x' && !isWrite(use) ? use : READ);
  const operandUse = isShortCircuit(operator) ? partOf(use) : READ;
  const skips: number[] = [];
  for (const [index, operand] of operands.entries()) {
    if (index > 0 || !isShortCircuit(operator)) {
      skips.push(...walk.flow.exits());
      walk.flow.begin(walk.flow.exits());
    }
    // Even as an argument, the left side of `||` is the variable itself when it is true.
    walk.expression(operand, operandUse);
  }
  walk.flow.begin([...skips, ...walk.flow.exits()]);
}

function walkTernary(walk: Walk, node: Syntax.Ternary, use: Use): void {
  walk.expression(node.condition);
  const tested = walk.flow.exits();
  walk.flow.begin(tested);
  walk.expression(node.whenTrue, use);
  const afterTrue = walk.flow.exits();
  walk.flow.begin(tested);
  walk.expression(node.whenFalse, use);
  walk.flow.begin([...afterTrue, ...walk.flow.exits()]);
}

/** In `($key, $table{$key}) = ...` the element is found before any variable has its new value. */
function inOrderOfEffect(target: Syntax.Expression): Syntax.Expression[] {
  if (target.kind !== 'list') return [target];
  const isPlain = ({ kind }: Syntax.Expression): boolean => kind === 'variable' || kind === 'declaration';
  return [...target.items.filter((item) => !isPlain(item)), ...target.items.filter(isPlain)];
}

function walkAssignment(walk: Walk, node: Syntax.Assignment, use: Use): void {
  const { operator, target, value } = node;
  const firstCall = walk.model.calls.length;
  const runsOnce = target.kind === 'declaration' && target.keyword === 'state';
  if (runsOnce || isShortCircuit(operator.slice(0, -1))) walk.flow.optional(() => walk.expression(value));
  else walk.expression(value);
  noteInstallation(walk, node, firstCall);
  noteHookSetting(walk, node, firstCall);
  // The value of an assignment is its target, so what is done with it is done to the target.
  const written = operator === '=' ? ASSIGN : MODIFY;
  const firstReference = walk.routine.references.length;
  walk.all(inOrderOfEffect(target), use.access === 'escape' ? use : { ...use, access: written.access });
  if (isWrite(use) || (!use.indirect && (use.passedTo ?? use.aliasedBy)))
    for (const reference of walk.routine.references.slice(firstReference)) reference.isEditedToo = true;
  const isNew = target.kind === 'declaration' && target.keyword === 'my';
  if ((operator === '=' || operator === '&&=') && !isNew) walk.release(target);
  else if (operator !== '=' && !isShortCircuit(operator.slice(0, -1)))
    append(walk.routine.stores, REPLACE, walk.flow.now);
  // `\$x = \$y` makes the name mean another variable.
  if (target.kind === 'unary' && target.operator === '\\')
    for (const reference of walk.routine.references.slice(firstReference)) reference.hidden = true;
}
