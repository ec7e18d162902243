/** Reaching a variable through a reference, or by a name that is made at run time. */
import type * as Syntax from '../../syntax/tree.js';
import type { Use } from '../file/file-model.js';
import { assignedValue, constantText } from '../file/shapes.js';
import { aliasing } from '../file/templates.js';
import { ESCAPE, isWrite, READ, type Walk } from './walk.js';

/** The glob `*_`, or a symbolic reference to it, gives away both `$_` and `@_`. */
export function referToUnderscores(walk: Walk, node: Syntax.Node): void {
  walk.referToTopic(node, ESCAPE).hidden = true;
  walk.refer(walk.args, node, ESCAPE).hidden = true;
}

function accessBy(use: Use): 'read' | 'assign' | undefined {
  if (use.access === 'assign') return 'assign';
  return isWrite(use) || use.passedTo || use.aliasedBy ? undefined : 'read';
}

/** `$main::{name}` reaches a sub or a variable by its name, even under `strict`. */
export function noteSymbolTable(walk: Walk, node: Syntax.Variable, use: Use): void {
  const { parent } = node;
  const expression = parent?.kind === 'subscript' && parent.base === node ? parent.index : node;
  const lookup = { expression, package: node.name.replace(/^::|::$/g, '') || 'main' };
  const step = walk.flow.step();
  walk.model.dynamicUses.push(
    { ...lookup, of: 'sub' },
    { ...lookup, of: 'variable', type: '*', routine: walk.routine.id, step, isName: true, makesAlias: isWrite(use) },
  );
}

export function walkDereference(walk: Walk, node: Syntax.Dereference, use: Use): void {
  const { target, type } = node;
  const isLax = !walk.scopes.current.strictRefs;
  if (target.kind === 'string' && /^((main)?::)?_$/.test(constantText(walk.model.text, target) ?? ''))
    referToUnderscores(walk, node);
  if (type === '$' && isLax && holdsNumber(walk, target)) walk.refer(walk.resolve('$', '1'), node, READ);
  const { interpolated } = walk;
  // In `"$$x"` and `"$x->[0]"` the variable is still lexed as part of the string.
  walk.interpolated &&= node.form !== 'prefix' || !walk.model.text.slice(node.start, target.start).includes('{');
  if (type === '*') walk.expression(target);
  else if (isWrite(use)) walk.expression(target, { access: 'vivify' });
  else walk.expression(target, use.passedTo || use.aliasedBy ? { ...use, indirect: true } : READ);
  walk.interpolated = interpolated;
  if (!isLax) return;
  // `${"${caller}::"}{$name} = ...` fills a symbol table.
  if (type === '%' && isWrite(use) && target.kind === 'string' && walk.model.text.endsWith('::', target.body.end))
    walk.model.computedNames.push(aliasing(node.start));
  const lookup = { expression: target, package: walk.package };
  const access = type === '*' && use.access !== 'assign' ? undefined : accessBy(use);
  walk.model.dynamicUses.push({
    ...lookup,
    of: 'variable',
    type,
    routine: walk.routine.id,
    step: walk.flow.step(),
    access,
    keepsNamed: use.access === 'escape' || (type === '*' && isAssignedToGlob(node)),
  });
  if (type === '*' && access !== 'assign') walk.model.dynamicUses.push({ ...lookup, of: 'sub' });
}

function isAssignedToGlob(node: Syntax.Node): boolean {
  const { parent } = node;
  const target = parent?.kind === 'assignment' && parent.value === node ? parent.target : undefined;
  const item = target?.kind === 'declaration' ? target.items[0] : target;
  return (item?.kind === 'variable' || item?.kind === 'dereference') && item.type === '*';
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
