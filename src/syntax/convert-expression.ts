/** Lays the grammar's tree of an expression over the real tokens. */
import type { Shape } from './grammar.js';
import { checkDepth } from './limits.js';
import { itemsOf, postfixDereference, subscript } from './nodes.js';
import { Mask, Mismatch, parseTokens, required, type Token, type TokenQueue } from './outline.js';
import type { Expression, MethodCall } from './tree.js';

const INFIX = new Set([
  'binary_expression',
  'equality_expression',
  'relational_expression',
  'lowprec_logical_expression',
]);

/** A longer list is parsed item by item, or a table of data would be one huge outline. */
const LONG_LIST = 24;
const LOOSER_THAN_COMMA = new Set<string>([Mask.listOperator, 'and', 'or']);

/** Gives nothing unless the tokens are one valid expression. */
export function parseExpression(tokens: Token[], deadline: number): Expression | undefined {
  if (tokens.length === 1 && tokens[0]?.mask === Mask.term) return tokens[0].node as Expression;
  const isLongList =
    tokens.length > LONG_LIST &&
    tokens.some(({ mask }) => mask === Mask.comma) &&
    !tokens.some(({ mask }) => LOOSER_THAN_COMMA.has(mask));
  return isLongList ? parseLongList(tokens, deadline) : parseTokens(tokens, deadline, convertLoneExpression);
}

function parseLongList(tokens: Token[], deadline: number): Expression | undefined {
  const items: Expression[] = [];
  for (let from = 0, to = 0; from < tokens.length; from = ++to) {
    while (to < tokens.length && tokens[to]?.mask !== Mask.comma) to++;
    if (to === from) continue;
    const item = parseExpression(tokens.slice(from, to), deadline);
    if (!item) return undefined;
    items.push(item);
  }
  const [first, last] = [items[0], tokens.at(-1)];
  return first && last && { kind: 'list', start: first.start, end: last.end, parenthesized: false, items };
}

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
    case 'anonymous_array_expression': {
      const { start, text } = queue.take(Mask.group);
      const items = convertItems(first, queue, depth);
      const { end } = queue.take(Mask.endBracket);
      if (text === '(') return { kind: 'list', start, end, parenthesized: true, items };
      return { kind: 'constructor', start, end, type: text === '[' ? '@' : '%', items };
    }
    case 'array_element_expression': {
      const target = convertExpression(first, queue, depth);
      const opener = queue.take(Mask.subscript);
      const index = convertExpression(second, queue, depth);
      return required(subscript(target, opener.text, opener.end - 1, index, queue.take(Mask.endBracket).end));
    }
    case 'array_deref_expression': {
      const target = convertExpression(first, queue, depth);
      const { text, end } = queue.take(Mask.postfixDereference);
      return postfixDereference(target, text, end);
    }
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
    case 'function_call_expression':
      return convertCall(second, queue, depth);
    case 'method_call_expression':
      return convertMethodCall(shape, queue, depth);
    case 'coderef_call_expression':
      return convertCodeCall(shape, queue, depth);
    default:
      if (!INFIX.has(shape.type)) throw new Mismatch();
      return convertInfix(shape, queue, depth);
  }
}

function convertItems(shape: Shape | undefined, queue: TokenQueue, depth: number): Expression[] {
  return shape ? itemsOf(convertExpression(shape, queue, depth)) : [];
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

function convertCall(shape: Shape | undefined, queue: TokenQueue, depth: number): Expression {
  const { node } = queue.take(Mask.call);
  if (node?.kind !== 'call' && node?.kind !== 'method' && node?.kind !== 'invoke') throw new Mismatch();
  node.args = convertItems(shape, queue, depth);
  node.end = queue.take(Mask.close).end;
  if (node.kind !== 'method') required(node.parens).end = node.end;
  return node;
}

function convertMethodCall(shape: Shape, queue: TokenQueue, depth: number): MethodCall {
  const invocant = convertExpression(shape.children[0], queue, depth);
  const name = queue.take();
  const method = (name.node as Expression | undefined) ?? name.text;
  const args = convertItems(shape.children[2], queue, depth);
  const { end } = name.mask === Mask.methodCall ? queue.take(Mask.close) : name;
  return { kind: 'method', start: invocant.start, end, invocant, method, args };
}

function convertCodeCall(shape: Shape, queue: TokenQueue, depth: number): Expression {
  const code = convertExpression(shape.children[0], queue, depth);
  const opener = queue.take(Mask.invoke);
  const form = opener.text === '(' ? 'adjacent' : 'arrow';
  if (form === 'adjacent' && code.kind !== 'subscript' && code.kind !== 'invoke') throw new Mismatch();
  const args = convertItems(shape.children[1], queue, depth);
  const { end } = queue.take(Mask.close);
  return { kind: 'invoke', start: code.start, end, form, code, parens: { start: opener.end - 1, end }, args };
}
