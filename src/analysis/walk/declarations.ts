import { forEachNode } from '../../syntax/children.js';
import type * as Syntax from '../../syntax/tree.js';
import type { Use, Variable } from '../file/file-model.js';
import { contextOf, isConditional } from '../file/evaluation.js';
import { blockAround, statementAround, wholeStatement } from '../file/shapes.js';
import { ESCAPE, type Walk } from './walk.js';

/** The methods that perl calls each time that it runs a declaration with attributes. */
const ATTRIBUTE_HANDLERS: Partial<Record<Syntax.VariableType, string>> = {
  $: 'MODIFY_SCALAR_ATTRIBUTES',
  '@': 'MODIFY_ARRAY_ATTRIBUTES',
  '%': 'MODIFY_HASH_ATTRIBUTES',
};

export function walkDeclaration(walk: Walk, node: Syntax.Declaration, use: Use): void {
  for (const item of node.items) walkDeclared(walk, node, item, use);
}

function walkDeclared(walk: Walk, node: Syntax.Declaration, item: Syntax.Expression, use: Use): void {
  if (item.kind === 'list') {
    for (const inner of item.items) walkDeclared(walk, node, inner, use);
  } else if (node.keyword === 'local') {
    walkLocal(walk, node, item, use);
  } else if (item.kind === 'unary') {
    walkDeclared(walk, node, item.operand, ESCAPE);
  } else if (item.kind === 'variable') {
    // `our $x` only names a variable that may well have a value, so anywhere but on its own it is a read.
    const isOnlyNamed = node.keyword !== 'our' || (wholeStatement(node) !== undefined && contextOf(node) === 'void');
    const isUnused = isOnlyNamed && use.access === 'read' && !use.passedTo && !use.aliasedBy;
    const variable = node.keyword === 'our' ? declareOur(walk, item) : declareLexical(walk, item);
    // A `state` variable, or one with attributes, may hold a value from elsewhere.
    const keepsValue = node.keyword === 'state' || node.keyword === 'field' || node.hasAttributes;
    walk.refer(variable, item, keepsValue ? ESCAPE : isUnused ? { access: 'declare' } : use);
    const handler = node.hasAttributes && node.keyword !== 'field' ? ATTRIBUTE_HANDLERS[item.type] : undefined;
    if (handler) walk.call('method', { ...item }, { name: handler, form: 'probe' });
  }
}

export function declareLexical(walk: Walk, node: Syntax.Variable): Variable {
  const variable = walk.newVariable('lexical', node.type, node.name, walk.routine.id);
  variable.declaration = node;
  walk.scopes.declare({ key: node.type + node.name, variable, declaredAt: node.start });
  return variable;
}

export function declareOur(walk: Walk, node: Syntax.Variable): Variable {
  const { type, name } = node;
  const unshadowed = walk.resolve(type, `::${name}`);
  const variable = unshadowed.kind === 'package' ? walk.packageVariable(type, `${walk.package}::${name}`) : unshadowed;
  walk.scopes.declare({ key: type + name, variable, declaredAt: node.start, package: walk.package });
  return variable;
}

/** A `goto` that leads there gets past the declaration. */
function hasLabelInScope(declaration: Syntax.Node): boolean {
  let found = false;
  forEachNode(blockAround(declaration) ?? declaration, (node) => {
    found ||= node.kind === 'label' && node.start > declaration.start;
  });
  return found;
}

function walkLocal(walk: Walk, node: Syntax.Declaration, item: Syntax.Expression, use: Use): void {
  if (item.kind === 'assignment') {
    // In `local($x = 1)` the assignment happens first, to the outer value.
    walk.expression(item);
    return walk.expression(item.target, { access: 'localize' });
  }
  const isGlob = item.kind === 'variable' && item.type === '*';
  const isTopic = item.kind === 'variable' && walk.resolve(isGlob ? '$' : item.type, item.name).kind === 'topic';
  // In the condition of an `if`, it lasts beyond the statement, to the end of the enclosing block.
  if (
    !isTopic ||
    isConditional(node) ||
    (walk.flow.hasGotos && hasLabelInScope(node)) ||
    statementAround(node)?.kind === 'if'
  )
    return walk.expression(item, { access: 'localize' });
  const topic = walk.newTopic(node);
  walk.bindTopic(topic);
  // `local *_` sets the caller's `$_` aside as well. What it puts in its place may be any variable.
  if (isGlob) return walk.expression(item, { access: 'localize' });
  walk.refer(topic, item, use.access === 'read' ? { access: 'declare' } : use);
}
