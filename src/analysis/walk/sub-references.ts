/** Code that names a sub without calling it there. */
import type * as Syntax from '../../syntax/tree.js';
import { builtinOf, constantText, unwrap, wrapped } from '../file/shapes.js';
import { ESCAPE, type Walk } from './walk.js';

/** Walks `&name` or `&$code` where it names a sub without calling it, and says whether the node was one. */
export function walkSubReference(walk: Walk, expression: Syntax.Expression, purpose: 'reference' | 'probe'): boolean {
  const node = unwrap(expression);
  if (node.kind === 'call' && node.ampersand && !node.parens) {
    if (purpose === 'reference') walk.call('reference', node, { name: node.name.replaceAll("'", '::') });
    // What is left is a name without a sub.
    if (builtinOf(wrapped(node).parent) === 'undef')
      walk.call('code', node, { form: 'probe', installedAs: [[node.name]], targets: { names: [[node.name]] } });
    return true;
  }
  if (node.kind !== 'invoke' || node.parens) return false;
  walk.expression(node.code);
  if (purpose === 'reference') walk.model.dynamicUses.push({ of: 'sub', expression: node.code, package: walk.package });
  return true;
}

/** Walks a value that a builtin or a known function is about to call. */
export function walkCallback(walk: Walk, expression: Syntax.Expression): void {
  const node = unwrap(expression);
  const named = node.kind === 'unary' && node.operator === '\\' ? unwrap(node.operand) : undefined;
  if (named?.kind === 'call' && named.ampersand && !named.parens) {
    walk.call('function', named, { name: named.name, form: 'callback' });
  } else if (node.kind === 'string' && node.form === 'word') {
    walk.call('function', node, { name: constantText(walk.model.text, node), form: 'callback' });
  } else {
    walk.expression(node, node.kind === 'variable' && node.type === '*' ? ESCAPE : undefined);
    const call = walk.call('code', node);
    walk.model.dynamicUses.push({ of: 'sub', expression: node, package: walk.package, call });
  }
}
