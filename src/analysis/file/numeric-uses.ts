/** Using a string as a number leaves a mark on that very variable, which tells an alias from a copy. */
import { forEachNode } from '../../syntax/children.js';
import type * as Syntax from '../../syntax/tree.js';
import { builtinOf, isShortCircuit } from './shapes.js';

const TAKES_TEXT =
  /^(defined|ref|length|lc|uc|lcfirst|ucfirst|quotemeta|join|print|say|die|warn|push|unshift|return|exists|delete|open|close|unlink|split|chomp|stat|lstat|-\w)$/;

/** Only uses that are known to take the value as it is, or as a string, do not count. */
function mayBeNumeric(node: Syntax.Node): boolean {
  const { parent } = node;
  switch (parent?.kind) {
    case 'list':
    case 'ternary':
      return mayBeNumeric(parent);
    case 'binary':
      return isShortCircuit(parent.operator)
        ? mayBeNumeric(parent)
        : !/^(\.|eq|ne|lt|gt|le|ge|cmp)$/.test(parent.operator);
    case 'unary':
      return !/^(!|not)$/.test(parent.operator);
    case 'assignment':
      return !/^(\|\||&&|\/\/|\.)?=$/.test(parent.operator);
    case 'subscript':
      return parent.bracket === '[' && parent.index === node;
    case 'call':
      return !TAKES_TEXT.test(builtinOf(parent) ?? 'print');
    default:
      return false;
  }
}

export function usesAsNumber(code: Syntax.Node, name: string): boolean {
  let isUsed = false;
  forEachNode(code, (node) => {
    if (node.kind === 'variable' && node.type === '$' && node.name === name) isUsed ||= mayBeNumeric(node);
  });
  return isUsed;
}
