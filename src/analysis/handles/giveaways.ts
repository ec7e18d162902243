/** The ways in which code can tell a lexical handle from a bareword one without mentioning either. */
import { forEachNode } from '../../syntax/children.js';
import type * as Syntax from '../../syntax/tree.js';
import { contextOf } from '../file/evaluation.js';
import type { FileModel } from '../file/file-model.js';
import { builtinOf, isShortCircuit, textOf, unwrap, wrapped } from '../file/shapes.js';
import type { Giveaways } from './types.js';
import { operationOn } from './uses.js';

/** Whether the value is dropped, tested for truth, kept in variables of which the same holds, or passes `isBlind`. */
function staysUnseen(
  model: FileModel,
  value: Syntax.Node,
  isBlind: (node: Syntax.Node) => boolean,
  seen = new Set<Syntax.Node>(),
): boolean {
  const node = wrapped(value);
  const { parent } = node;
  if (!parent || seen.has(node) || isBlind(node) || contextOf(node) === 'void') return true;
  seen.add(node);
  const follows = (next: Syntax.Node): boolean => staysUnseen(model, next, isBlind, seen);
  switch (parent.kind) {
    case 'if':
    case 'while':
      return true;
    case 'statement':
      return parent.expression === node ? isIgnoredResult(model, parent) : parent.modifier?.keyword !== 'for';
    case 'unary':
      return /^(!|not)$/.test(parent.operator);
    case 'list':
      return follows(parent);
    case 'subscript':
      return parent.base === node && follows(parent);
    case 'ternary':
      return parent.condition === node || follows(parent);
    case 'binary':
      return isShortCircuit(parent.operator) && follows(parent);
    case 'assignment': {
      const { target } = parent;
      const item = unwrap(
        target.kind === 'declaration' && target.items.length === 1 ? (target.items[0] ?? target) : target,
      );
      const variable = model.referenceAt.get(item)?.variable;
      const isOnlySet = (access: string): boolean => /^(assign|declare|localize)$/.test(access);
      return (
        variable?.type === '$' &&
        follows(parent) &&
        variable.references.every(({ access, node: mention }) => isOnlySet(access) || follows(mention))
      );
    }
    default:
      return builtinOf(parent) === 'defined';
  }
}

/** A sub that ends with `select($old);` returns a name by accident. That counts if the file uses the result of a call. */
function isIgnoredResult({ routines, calls }: FileModel, statement: Syntax.Statement): boolean {
  const sub = routines.findLast(({ start, end }) => start <= statement.start && statement.start < end);
  const expression = statement.kind === 'statement' ? statement.expression : undefined;
  return (
    expression?.kind === 'call' &&
    builtinOf(expression) === 'select' &&
    expression.args.length === 1 &&
    calls.every(({ name, node }) => name === undefined || name !== sub?.name || node.parent?.kind === 'statement')
  );
}

const isHandleOperand = (node: Syntax.Node): boolean => operationOn(node) !== undefined;

/** These uses of a descriptor come out the same whichever number it has. */
function takesAnyDescriptor(text: string, { parent }: Syntax.Node): boolean {
  if (parent?.kind !== 'binary') return /^(vec|open)$/.test(builtinOf(parent) ?? '');
  if (parent.operator === '.') return builtinOf(wrapped(parent).parent) === 'open';
  const isNeutral = (operand: Syntax.Expression): boolean => /^(fileno\b|-1$|0$)/.test(textOf(text, operand));
  return /^([=!<>]=|[<>]|eq|ne)$/.test(parent.operator) && parent.operands.every(isNeutral);
}

const isStandard = (text: string, { args: [handle] }: Syntax.Call): boolean =>
  handle !== undefined && /^\\?\*?STD(IN|OUT|ERR)$/.test(textOf(text, handle));

const NAMES_DESCRIPTOR = /^['"]\+?[<>]+&=?['", ]*([3-9]|\d\d)|\/fd(\/([3-9$*]|\d\d)|\/?['"])/;

/** `*{$handle}{NAME}`, or `*$handle` as text. */
function showsGlob(text: string, node: Syntax.Node): boolean {
  const { parent } = node;
  if (node.kind !== 'dereference' || node.type !== '*') return false;
  if (parent?.kind === 'subscript') return textOf(text, parent.index).includes('NAME');
  if (parent?.kind === 'binary') return /^(\.|eq|ne)$/.test(parent.operator);
  return /^(s?printf?|say|join|substr)$/.test(builtinOf(parent) ?? '') && !isHandleOperand(node);
}

export function giveawaysIn(model: FileModel): Giveaways {
  const { text, tree, variables } = model;
  const found: Giveaways = {
    nameAt: variables
      .filter(({ kind, type, name }) => kind === 'special' && type === '$' && (name === '~' || name === '^'))
      .flatMap(({ references }) => references)
      .find(({ access }) => access !== 'assign' && access !== 'localize')?.start,
  };
  const namesDescriptor = ({ start, end }: Syntax.Span): boolean => NAMES_DESCRIPTOR.test(text.slice(start, end + 5));
  found.descriptorAt = model.literals.find(namesDescriptor)?.start;
  if (!/\b(select|fileno)\b|-[TB][\s(]+_|\*[${]/.test(text)) return found;
  const showsDescriptor = (node: Syntax.Node): boolean =>
    !staysUnseen(model, node, (each) => takesAnyDescriptor(text, each));
  forEachNode(tree.root, (node) => {
    if (node.kind === 'method' && node.method === 'fileno' && showsDescriptor(node)) found.descriptorAt ??= node.start;
    if (showsGlob(text, node)) found.nameAt ??= node.start;
    if (node.kind !== 'call') return;
    const builtin = builtinOf(node);
    const [first, second] = node.args;
    if (builtin === 'select' && !second && !staysUnseen(model, node, isHandleOperand)) found.nameAt ??= node.start;
    if (builtin === 'fileno' && !isStandard(text, node) && showsDescriptor(node)) found.descriptorAt ??= node.start;
    if ((builtin === '-T' || builtin === '-B') && first && textOf(text, unwrap(first)) === '_')
      found.lastStatAt ??= node.start;
  });
  return found;
}
