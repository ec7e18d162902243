/** Questions about an expression that its shape alone answers. */
import { childrenOf } from '../../syntax/children.js';
import { builtinNamed, isNamedUnary, LOOP_READERS } from '../../perl/builtins.js';
import type * as Syntax from '../../syntax/tree.js';
import type { SymbolType } from '../facts.js';

export const textOf = (text: string, span: Syntax.Span): string => text.slice(span.start, span.end);

export const contains = (outer: Syntax.Span, inner: { start: number }): boolean =>
  outer.start <= inner.start && inner.start < outer.end;

export const shortName = (name: string): string => name.slice(name.lastIndexOf(':') + 1);

export const fileOfModule = (module: string): string => `${module.replaceAll('::', '/')}.pm`;

/** The expression inside any redundant parentheses. */
export function unwrap(expression: Syntax.Expression): Syntax.Expression {
  let inner = expression;
  while (inner.kind === 'list' && inner.items.length === 1) inner = inner.items[0] as Syntax.Expression;
  return inner;
}

/** The node with any redundant parentheses around it. */
export function wrapped(node: Syntax.Node): Syntax.Node {
  let outer = node;
  while (outer.parent?.kind === 'list' && outer.parent.items.length === 1) outer = outer.parent;
  return outer;
}

export function builtinOf(node: Syntax.Node | undefined): string | undefined {
  return node?.kind === 'call' && !node.ampersand ? builtinNamed(node.name) : undefined;
}

export function enclosing<Found extends Syntax.Node>(
  node: Syntax.Node,
  test: (ancestor: Syntax.Node) => ancestor is Found,
): Found | undefined {
  for (let ancestor = node.parent; ancestor; ancestor = ancestor.parent) if (test(ancestor)) return ancestor;
  return undefined;
}

/** The innermost statement that holds the node. */
export const statementAround = (node: Syntax.Node): Syntax.Statement | undefined =>
  enclosing(node, (outer): outer is Syntax.Statement => outer.parent?.kind === 'block');

export const blockAround = (node: Syntax.Node): Syntax.Block | undefined =>
  enclosing(node, (outer): outer is Syntax.Block => outer.kind === 'block');

/** The block or compound statement at whose end a declaration goes out of scope. */
export const scopeAround = (node: Syntax.Node): Syntax.Node | undefined =>
  enclosing(node, (outer): outer is Syntax.Node => /^(block|foreach|while|if|sub)$/.test(outer.kind));

/** The package that a `package` line or block sets for the node. */
export function packageAround(node: Syntax.Node): string | undefined {
  for (let inner: Syntax.Node = node; inner.parent; inner = inner.parent) {
    const { parent } = inner;
    if (parent.kind === 'package') return parent.name;
    const line =
      parent.kind === 'block'
        ? parent.statements.findLast((each) => each.kind === 'package' && !each.body && each.start < node.start)
        : undefined;
    if (line?.kind === 'package') return line.name;
  }
  return undefined;
}

/** The statement that consists of just this expression, with no modifier. */
export function wholeStatement(node: Syntax.Node): Syntax.ExpressionStatement | undefined {
  const { parent } = node;
  return parent?.kind === 'statement' && parent.expression === node && !parent.modifier ? parent : undefined;
}

/** The statement of `block` that holds the node. */
export function statementIn(block: Syntax.Block, node: Syntax.Node): Syntax.Statement | undefined {
  let inner: Syntax.Node | undefined = node;
  while (inner && inner.parent !== block) inner = inner.parent;
  return inner as Syntax.Statement | undefined;
}

export function constantText(text: string, expression: Syntax.Expression): string | undefined {
  const inner = unwrap(expression);
  if (inner.kind === 'number') return textOf(text, inner);
  if (inner.kind !== 'string' || inner.form === 'command' || inner.parts.length > 0) return undefined;
  return textOf(text, inner.body);
}

/** A string that is made of parts. */
export const isPutTogether = (node: Syntax.Expression): boolean =>
  node.kind === 'string' ? node.parts.length > 0 : node.kind === 'binary' && node.operator === '.';

/** The constant strings of an import list or similar. */
export function constantWords(text: string, expressions: readonly Syntax.Expression[]): string[] {
  return expressions.flatMap((expression) => {
    if (expression.kind === 'words') return expression.words.map((word) => textOf(text, word));
    if (expression.kind === 'list') return constantWords(text, expression.items);
    return constantText(text, expression) ?? [];
  });
}

const SHORT_CIRCUIT = /^(&&|\|\||\/\/|and|or)$/;
export const isShortCircuit = (operator: string): boolean => SHORT_CIRCUIT.test(operator);

/** The builtin behind a `while` condition that perl assigns to `$_`. */
export function loopReader(condition: Syntax.Expression): string | undefined {
  const inner = unwrap(condition);
  const name = inner.kind === 'angle' ? inner.operator : builtinOf(inner);
  return name !== undefined && LOOP_READERS.has(name) ? name : undefined;
}

/** The slot that a subscript reaches through a reference, as a `Lvalue`. */
export function slotOf(text: string, subscript: Syntax.Subscript): string {
  if (subscript.bracket === '[') return '[';
  const key = constantText(text, subscript.index);
  const isRespelled = subscript.index.kind === 'number' && !/^(0|[1-9]\d*)$/.test(key ?? '');
  return key === undefined || isRespelled || key.includes('\\') ? '{' : `{${key}`;
}

export const isSlot = (place: number | string): place is string => typeof place === 'string' && /^[$[{]/.test(place);

export const mayBeOneSlot = (one: string, other: string): boolean =>
  one === other || (one[0] === other[0] && (one.length === 1 || other.length === 1));

/** The slot of `$#array`, which perl passes as an alias too. */
export const LAST_INDEX = '[#';

export const ANY_SLOT: Readonly<Record<SymbolType, string>> = { '<': 'status', $: '$', '@': '[', '%': '{', '*': '$' };

/** The right side of a plain `$x = ...` or `my $x = ...`, given the variable. */
export function assignedValue(variable: Syntax.Node): Syntax.Expression | undefined {
  const target = variable.parent?.kind === 'declaration' && !variable.parent.parenthesized ? variable.parent : variable;
  const { parent } = target;
  return parent?.kind === 'assignment' && parent.operator === '=' && parent.target === target
    ? unwrap(parent.value)
    : undefined;
}

export function isNewReference(value: Syntax.Expression | undefined): boolean {
  if (value?.kind === 'unary') return value.operator === '\\';
  return value?.kind === 'constructor' || value?.kind === 'sub' || builtinOf(value) === 'bless';
}

/** Whether text added after the expression would become part of it, as after `join ',', @list`. */
export function endsOpen(node: Syntax.Node): boolean {
  if (node.kind === 'unary' && node.operator === 'not') return true;
  if (node.kind === 'binary' && /^(and|or|xor)$/.test(node.operator)) return true;
  if (node.kind === 'call' && !node.parens && !node.ampersand && (node.args.length > 0 || node.indirect)) {
    const builtin = builtinOf(node) ?? '';
    if (!isNamedUnary(builtin) && !/^(scalar|shift|pop|exists|delete|keys|values)$/.test(builtin)) return true;
  }
  const last = childrenOf(node).at(-1);
  const isIndirectMethod = node.kind === 'method' && node.start < node.invocant.start;
  return last?.end === node.end && (isIndirectMethod || endsOpen(last));
}
