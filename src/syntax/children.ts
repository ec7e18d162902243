import type { Node } from './tree.js';

type Visit<Context> = (child: Node, context: Context) => void;

function each<Context>(nodes: readonly Node[], visit: Visit<Context>, context: Context): void {
  for (const node of nodes) visit(node, context);
}

/** Visits the nodes directly below this one, in source order. The context saves making a closure for every node. */
export function forEachChild<Context>(node: Node, visit: Visit<Context>, context: Context): void {
  switch (node.kind) {
    case 'variable':
    case 'number':
    case 'words':
    case 'label':
    case 'opaque':
      return;
    case 'string':
    case 'angle':
    case 'format':
      return each(node.parts, visit, context);
    case 'list':
    case 'constructor':
    case 'declaration':
      return each(node.items, visit, context);
    case 'dereference':
      return visit(node.target, context);
    case 'subscript':
      visit(node.base, context);
      return visit(node.index, context);
    case 'pattern':
      each(node.parts, visit, context);
      return node.replacement && visit(node.replacement, context);
    case 'bind':
      visit(node.target, context);
      return visit(node.pattern, context);
    case 'unary':
      return visit(node.operand, context);
    case 'binary':
      return each(node.operands, visit, context);
    case 'assignment':
      visit(node.target, context);
      return visit(node.value, context);
    case 'ternary':
      return each([node.condition, node.whenTrue, node.whenFalse], visit, context);
    case 'call': {
      const leading = node.indirect ?? node.block;
      if (leading) visit(leading, context);
      return each(node.args, visit, context);
    }
    case 'method':
      visit(node.invocant, context);
      if (typeof node.method !== 'string') visit(node.method, context);
      return each(node.args, visit, context);
    case 'invoke':
      visit(node.code, context);
      return each(node.args, visit, context);
    case 'do':
    case 'eval':
      return visit(node.body, context);
    case 'control':
      return node.computed && visit(node.computed, context);
    case 'sub':
      for (const { variable, defaultValue } of node.signature?.parameters ?? []) {
        each(present(variable, defaultValue), visit, context);
      }
      return node.body && visit(node.body, context);
    case 'block':
      return each(node.statements, visit, context);
    case 'statement':
      visit(node.expression, context);
      return node.modifier && visit(node.modifier.condition, context);
    case 'if':
      for (const { condition, body } of node.branches) {
        visit(condition, context);
        visit(body, context);
      }
      return node.otherwise && visit(node.otherwise, context);
    case 'while':
      return each(present(node.initial, node.condition, node.step, node.body, node.continuation), visit, context);
    case 'foreach':
      return each(present(node.iterator, node.list, node.body, node.continuation), visit, context);
    case 'bare':
      return each(present(node.body, node.continuation), visit, context);
    case 'switch':
      return each(present(node.subject, node.body), visit, context);
    case 'try':
      return each(present(node.body, node.error, node.handler, node.cleanup), visit, context);
    case 'package':
      return node.body && visit(node.body, context);
    case 'use':
      return each(node.args, visit, context);
  }
}

/** The nodes directly below this one, in source order. */
export function childrenOf(node: Node): Node[] {
  const children: Node[] = [];
  forEachChild(node, (child) => children.push(child), undefined);
  return children;
}

/** Visits the node and then everything below it, in source order. */
export function forEachNode(node: Node, visit: (node: Node) => void): void {
  visit(node);
  forEachChild(node, forEachNode, visit);
}

function present(...nodes: (Node | undefined)[]): Node[] {
  return nodes.filter((node) => node !== undefined);
}
