import type { Node } from './tree.js';

/** The nodes directly below this one, in source order. Do not change the array. */
export function childrenOf(node: Node): Node[] {
  switch (node.kind) {
    case 'variable':
    case 'number':
    case 'words':
    case 'label':
    case 'opaque':
      return [];
    case 'string':
    case 'angle':
    case 'format':
      return node.parts;
    case 'list':
    case 'constructor':
    case 'declaration':
      return node.items;
    case 'dereference':
      return [node.target];
    case 'subscript':
      return [node.base, node.index];
    case 'pattern':
      return node.replacement ? [...node.parts, node.replacement] : node.parts;
    case 'bind':
      return [node.target, node.pattern];
    case 'unary':
      return [node.operand];
    case 'binary':
      return node.operands;
    case 'assignment':
      return [node.target, node.value];
    case 'ternary':
      return [node.condition, node.whenTrue, node.whenFalse];
    case 'call': {
      const leading = node.indirect ?? node.block;
      return leading ? [leading, ...node.args] : node.args;
    }
    case 'method':
      return typeof node.method === 'string'
        ? [node.invocant, ...node.args]
        : [node.invocant, node.method, ...node.args];
    case 'invoke':
      return [node.code, ...node.args];
    case 'do':
    case 'eval':
      return [node.body];
    case 'control':
      return present(node.computed);
    case 'sub': {
      const parameters = node.signature?.parameters ?? [];
      return [...parameters.flatMap((each) => present(each.variable, each.defaultValue)), ...present(node.body)];
    }
    case 'block':
      return node.statements;
    case 'statement':
      return node.modifier ? [node.expression, node.modifier.condition] : [node.expression];
    case 'if': {
      const children: Node[] = [];
      for (const branch of node.branches) children.push(branch.condition, branch.body);
      if (node.otherwise) children.push(node.otherwise);
      return children;
    }
    case 'while':
      return present(node.initial, node.condition, node.step, node.body, node.continuation);
    case 'foreach':
      return present(node.iterator, node.list, node.body, node.continuation);
    case 'bare':
      return present(node.body, node.continuation);
    case 'switch':
      return present(node.subject, node.body);
    case 'try':
      return present(node.body, node.error, node.handler, node.cleanup);
    case 'package':
      return present(node.body);
    case 'use':
      return node.args;
  }
}

/** Visits the node and then everything below it, in source order. */
export function forEachNode(node: Node, visit: (node: Node) => void): void {
  visit(node);
  for (const child of childrenOf(node)) forEachNode(child, visit);
}

function present(...nodes: (Node | undefined)[]): Node[] {
  return nodes.filter((node) => node !== undefined);
}
