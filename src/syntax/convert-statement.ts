/** Lays the grammar's tree of a statement over the real tokens. */
import { convertExpression, convertLoneExpression } from './convert-expression.js';
import type { Shape } from './grammar.js';
import { itemsOf } from './nodes.js';
import { Mask, Mismatch, required, type TokenQueue } from './outline.js';
import type { Block, Expression, ExpressionStatement, Foreach, If, Statement, Use, While } from './tree.js';

type ModifierKeyword = NonNullable<ExpressionStatement['modifier']>['keyword'];

const MODIFIED = new Set(['postfix_conditional_expression', 'postfix_loop_expression', 'postfix_for_expression']);

export function convertStatement(shape: Shape, queue: TokenQueue): Statement {
  switch (shape.type) {
    case 'expression_statement':
      return convertSimple(required(shape.children[0]), queue);
    case 'conditional_statement':
      return convertConditional(shape, queue);
    case 'loop_statement':
      return convertWhile(shape, queue);
    case 'cstyle_for_statement':
      return convertCountingLoop(shape, queue);
    case 'for_statement':
      return convertForeach(shape, queue);
    case 'use_statement': {
      const use = queue.take(Mask.use).node as Use;
      const list = shape.children[2];
      if (list) use.args = itemsOf(convertExpression(list, queue));
      return use;
    }
    default:
      throw new Mismatch();
  }
}

function convertSimple(shape: Shape, queue: TokenQueue): ExpressionStatement {
  const modified = MODIFIED.has(shape.type);
  const expression = convertExpression(modified ? shape.children[0] : shape, queue);
  const statement: ExpressionStatement = {
    kind: 'statement',
    start: expression.start,
    end: expression.end,
    expression,
  };
  if (modified) {
    const { start, text } = queue.take();
    const condition = convertExpression(shape.children[1], queue);
    const keyword = (text === 'foreach' ? 'for' : text) as ModifierKeyword;
    statement.modifier = { start, end: condition.end, keyword, condition };
    statement.end = condition.end;
  }
  return statement;
}

function convertConditional(shape: Shape, queue: TokenQueue): Statement {
  const { start, text } = queue.take('if');
  const condition = convertCondition(shape.children[0], queue);
  const body = takeBlock(queue);
  if (text === 'given' || text === 'when') {
    return { kind: 'switch', start, end: body.end, keyword: text, subject: condition, body };
  }
  const statement: If = { kind: 'if', start, end: body.end, branches: [{ condition, body }] };
  for (let clause = shape.children[2]; clause; clause = clause.children[2]) {
    if (queue.take(clause.type).mask === 'else') {
      statement.otherwise = takeBlock(queue);
      statement.end = statement.otherwise.end;
    } else {
      const branch = { condition: convertCondition(clause.children[0], queue), body: takeBlock(queue) };
      statement.branches.push(branch);
      statement.end = branch.body.end;
    }
  }
  return statement;
}

function convertWhile(shape: Shape, queue: TokenQueue): While {
  const { start, text } = queue.take('while');
  const condition = unlessEmpty(convertCondition(shape.children[0], queue));
  return { kind: 'while', start, keyword: text === 'until' ? 'until' : 'while', condition, ...takeLoopBody(queue) };
}

function convertCountingLoop(shape: Shape, queue: TokenQueue): While {
  const { start } = queue.take('for');
  queue.take(Mask.open);
  const initial = unlessEmpty(convertLoneExpression(shape.children[0], queue));
  queue.take(Mask.semicolon);
  const condition = unlessEmpty(convertLoneExpression(shape.children[1], queue));
  queue.take(Mask.semicolon);
  const step = unlessEmpty(convertExpression(shape.children[2], queue));
  queue.take(Mask.close);
  return { kind: 'while', start, keyword: 'for', initial, condition, step, ...takeLoopBody(queue) };
}

function convertForeach(shape: Shape, queue: TokenQueue): Foreach {
  const { start, end } = queue.take('for');
  const iterator = queue.takeIf(Mask.iterator)?.node as Foreach['iterator'];
  const open = queue.take(Mask.open);
  const items = itemsOf(convertExpression(shape.children[iterator ? 1 : 0], queue));
  const close = queue.take(Mask.close);
  const list = { kind: 'list', start: open.start, end: close.end, parenthesized: open.text === '(', items } as const;
  return { kind: 'foreach', start, keyword: { start, end }, iterator, list, ...takeLoopBody(queue) };
}

function convertCondition(shape: Shape | undefined, queue: TokenQueue): Expression {
  queue.take(Mask.open);
  const condition = convertExpression(shape, queue);
  queue.take(Mask.close);
  return condition;
}

function unlessEmpty(expression: Expression): Expression | undefined {
  return expression.start === expression.end ? undefined : expression;
}

function takeBlock(queue: TokenQueue): Block {
  return queue.take(Mask.block).node as Block;
}

function takeLoopBody(queue: TokenQueue): { end: number; body: Block; continuation?: Block } {
  const body = takeBlock(queue);
  const continuation = queue.takeIf('continue') && takeBlock(queue);
  return { end: (continuation ?? body).end, body, continuation };
}
