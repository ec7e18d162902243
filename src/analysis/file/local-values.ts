/** Whether a code reference can get to any code but the calls that the tracer links to it. */
import type * as Syntax from '../../syntax/tree.js';
import { contextOf, statementContext } from './evaluation.js';
import type { FileModel, Variable } from './file-model.js';
import { builtinOf, isShortCircuit, textOf } from './shapes.js';
import { tracerOf } from './tracer.js';

/** Whether the node's value is only tested, called, or kept in lexicals of which the same holds. */
export function staysLocal(model: FileModel, node: Syntax.Node, seen = new Set<Variable>()): boolean {
  const { parent } = node;
  if (node.kind === 'sub' && textOf(model.text, node).includes('__SUB__')) return false;
  // The callback of `find`, `sort` and their kin is called on the spot, and not kept.
  const call = node.kind === 'variable' ? model.callAt.get(node) : undefined;
  if (node.kind === 'variable' && call?.kind === 'code') return isTraced(model, node);
  switch (parent?.kind) {
    case 'unary':
      return parent.operator === '\\'
        ? isSubName(node) && staysLocal(model, parent, seen)
        : /^(!|not)$/.test(parent.operator);
    case 'if':
    case 'while':
      return !mayGiveCondition(model, parent, parent);
    case 'statement':
      if (parent.expression === node) return contextOf(node) === 'void';
      return parent.modifier?.keyword !== 'for' && !mayGiveCondition(model, parent, parent.modifier ?? parent);
    case 'list':
    case 'constructor':
      return staysLocal(model, parent, seen);
    case 'ternary':
      return parent.condition === node || staysLocal(model, parent, seen);
    case 'binary':
      // Any other operator may be overloaded to keep it.
      if (!isShortCircuit(parent.operator)) return /^(==|!=|eq|ne)$/.test(parent.operator);
      return (/^(&&|and)$/.test(parent.operator) && parent.operands.at(-1) !== node) || staysLocal(model, parent, seen);
    case 'call':
      return /^(defined|exists|ref|keys)$/.test(builtinOf(parent) ?? '');
    case 'invoke':
      return parent.code === node && parent.parent?.kind !== 'unary' && isTraced(model, parent.code);
    case 'method':
      return parent.method === node && isTraced(model, parent.method);
    case 'dereference':
      return staysLocal(model, parent, seen);
    case 'subscript':
      return parent.index === node || staysLocal(model, parent, seen);
    case 'assignment':
      return (
        staysLocal(model, parent, seen) && (parent.target === node || holderStaysLocal(model, parent.target, seen))
      );
    case 'declaration':
      return staysLocal(model, parent, seen);
    default:
      return false;
  }
}

/** A final `unless` or `until` whose condition is true has that for its value. */
const mayGiveCondition = ({ text }: FileModel, statement: Syntax.Statement, { start }: Syntax.Span): boolean =>
  /^(unless|until)/.test(text.slice(start, start + 6)) && statementContext(statement) !== 'void';

const isSubName = (node: Syntax.Node): boolean => node.kind === 'call' || node.kind === 'invoke';

const isTraced = (model: FileModel, callee: Syntax.Expression): boolean =>
  tracerOf(model)
    .values(callee)
    .every(({ kind }) => kind !== 'unknown' && kind !== 'parameter');

function holderStaysLocal(model: FileModel, target: Syntax.Expression, seen: Set<Variable>): boolean {
  const item = target.kind === 'declaration' && target.items.length === 1 ? target.items[0] : target;
  const holder = item?.kind === 'subscript' ? item.base : item;
  const variable = holder?.kind === 'variable' ? model.referenceAt.get(holder)?.variable : undefined;
  if (variable?.kind !== 'lexical' || variable.aliasOf) return false;
  if (seen.has(variable)) return true;
  seen.add(variable);
  return variable.references.every(({ node, hidden }) => !hidden && staysLocal(model, node, seen));
}
