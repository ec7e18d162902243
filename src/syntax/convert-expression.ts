/** Lays the grammar's tree of an expression over the real tokens. */
import type { Shape } from './grammar.js';
import { checkDepth } from './limits.js';
import { itemsOf } from './nodes.js';
import { Mask, Mismatch, required, type TokenQueue } from './outline.js';
import type { Expression } from './tree.js';

const INFIX = new Set([
  'binary_expression',
  'equality_expression',
  'relational_expression',
  'lowprec_logical_expression',
]);

/** For an expression that the grammar was given as a statement of its own. */
export function convertLoneExpression(shape: Shape | undefined, queue: TokenQueue): Expression {
  if (shape?.type !== 'expression_statement') throw new Mismatch();
  return convertExpression(shape.children[0], queue);
}

export function convertExpression(given: Shape | undefined, queue: TokenQueue, outerDepth = 0): Expression {
  const shape = required(given);
  if (shape.type === 'number') return required(queue.take(Mask.term).node) as Expression;
  const depth = outerDepth + 1;
  checkDepth(depth);
  const first = shape.children[0];
  const second = shape.children[1];
  switch (shape.type) {
    case 'list_expression':
      return convertList(shape, queue, depth);
    case 'assignment_expression': {
      const target = convertExpression(first, queue, depth);
      const operator = queue.take('=').text;
      const value = convertExpression(second, queue, depth);
      return { kind: 'assignment', start: target.start, end: value.end, operator, target, value };
    }
    case 'conditional_expression': {
      const condition = convertExpression(first, queue, depth);
      queue.take('?');
      const whenTrue = convertExpression(second, queue, depth);
      queue.take(':');
      const whenFalse = convertExpression(shape.children[2], queue, depth);
      return { kind: 'ternary', start: condition.start, end: whenFalse.end, condition, whenTrue, whenFalse };
    }
    case 'postinc_expression': {
      const operand = convertExpression(first, queue, depth);
      const { text, end } = queue.take(Mask.increment);
      return { kind: 'unary', start: operand.start, end, operator: text, operand };
    }
    case 'unary_expression':
    case 'preinc_expression':
    case 'logical_not_expression':
    case 'localization_expression':
    case 'goto_expression':
      return convertPrefix(first, queue, depth);
    default:
      if (!INFIX.has(shape.type)) throw new Mismatch();
      return convertInfix(shape, queue, depth);
  }
}

function convertList(shape: Shape, queue: TokenQueue, depth: number): Expression {
  const items: Expression[] = [];
  let end = 0;
  for (const child of shape.children) {
    const item = convertExpression(child, queue, depth);
    items.push(item);
    end = item.end;
    while (queue.nextMask === Mask.comma) end = queue.take().end;
  }
  return { kind: 'list', start: required(items[0]).start, end, parenthesized: false, items };
}

/** Walks down the left operands in a loop, so that a long chain costs no depth. */
function convertInfix(shape: Shape, queue: TokenQueue, depth: number): Expression {
  const rightOperands: (Shape | undefined)[] = [];
  let leftmost = shape;
  for (; INFIX.has(leftmost.type); leftmost = required(leftmost.children[0])) rightOperands.push(leftmost.children[1]);
  let left = convertExpression(leftmost, queue, depth);
  for (const operand of rightOperands.reverse()) {
    const operator = queue.take().text;
    const right = convertExpression(operand, queue, depth);
    if (operator === '=~' || operator === '!~') {
      left = { kind: 'bind', start: left.start, end: right.end, target: left, pattern: right };
    } else if (left.kind === 'binary' && left.operator === operator) {
      left.operands.push(right);
      left.end = right.end;
    } else {
      left = { kind: 'binary', start: left.start, end: right.end, operator, operands: [left, right] };
    }
  }
  return left;
}

/** A prefix operator, or a call without parentheses. */
function convertPrefix(shape: Shape | undefined, queue: TokenQueue, depth: number): Expression {
  const { node, mask, start, text } = queue.take();
  const operand = convertExpression(shape, queue, depth);
  if (!node) return { kind: 'unary', start, end: operand.end, operator: text, operand };
  node.end = operand.end;
  switch (node.kind) {
    case 'call':
    case 'method':
      if (node.kind === 'call' && mask === Mask.namedUnary && operand.kind === 'list') {
        // `-e($file)`, whose parentheses turned out to hold the whole argument.
        node.parens = { start: operand.start, end: operand.end };
        node.args = operand.items;
        return node;
      }
      node.args = node.args.concat(itemsOf(operand));
      return node;
    case 'control':
      node.computed = operand;
      return node;
    case 'declaration':
      node.parenthesized = operand.kind === 'list';
      node.items = operand.kind === 'list' ? operand.items : [operand];
      return node;
    default:
      throw new Mismatch();
  }
}
