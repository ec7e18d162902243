import type * as Syntax from '../../syntax/tree.js';
import { builtinOf, constantText, shortName, unwrap } from './shapes.js';

/** The word by which the code itself calls a value: a variable's name, a hash key or an accessor. */
export function labelOf(text: string, expression: Syntax.Expression): string | undefined {
  const node = unwrap(expression);
  switch (node.kind) {
    case 'variable':
      return asLabel(shortName(node.name));
    case 'dereference':
      return labelOf(text, node.target);
    case 'subscript': {
      const key = node.bracket === '{' ? constantText(text, node.index) : undefined;
      return key === undefined ? undefined : asLabel(key.replace(/^-/, '').replaceAll('-', '_'));
    }
    case 'unary':
      return node.operator === '\\' ? labelOf(text, node.operand) : undefined;
    case 'declaration':
      return node.items[0] && labelOf(text, node.items[0]);
    case 'assignment':
      return labelOf(text, node.target);
    case 'binary':
      return /^(\|\||\/\/|or)$/.test(node.operator) && node.operands[0] ? labelOf(text, node.operands[0]) : undefined;
    case 'method':
      return typeof node.method === 'string' ? accessorLabel(node.method, node.args.length) : undefined;
    case 'call':
      return builtinOf(node) ? undefined : accessorLabel(node.name, node.args.length);
    default:
      return undefined;
  }
}

const asLabel = (word: string): string | undefined => /^_*([A-Za-z]\w*)$/.exec(word)?.[1];

/** `get_names(...)` and a bare `names` describe their result; `frobnicate($x)` does not. */
function accessorLabel(written: string, argumentCount: number): string | undefined {
  const name = asLabel(shortName(written)) ?? '';
  const noun = /^(?:[Gg]et|[Ff]etch|[Ff]ind|[Ll]ist|[Rr]ead|[Ll]oad|[Aa]ll)(?:_|(?=[A-Z]))(?:all_|All)?(\w+)$/.exec(
    name,
  );
  if (noun?.[1]) return asLabel(noun[1]);
  return argumentCount === 0 && !/^(new|next|get|clone|copy|all|list)$/i.test(name) ? asLabel(name) : undefined;
}
