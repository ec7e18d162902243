import { childrenOf } from '../../src/syntax/children.js';
import { parse } from '../../src/syntax/parse.js';

/** The tree on one line. Variables show their type, so `$x[0]` is `($[ @x 0)`, and `?<...>` is an opaque node. */
export function dump(text) {
  const slice = (span) => text.slice(span.start, span.end);
  const all = (nodes) => nodes.map(show).join(' ');
  const form = (head, node) => `(${[head, ...childrenOf(node).map(show)].join(' ')})`;

  function show(node) {
    switch (node.kind) {
      case 'variable':
        return (node.sigil === '$#' ? '$#' : node.type) + node.name;
      case 'number':
        return slice(node);
      case 'words':
        return `qw<${node.words.map(slice).join(' ')}>`;
      case 'string':
        if (node.form === 'word') return `'${slice(node)}'`;
        return node.parts.length > 0 ? form(node.form, node) : `${node.form}<${slice(node.body)}>`;
      case 'opaque':
        return `?<${slice(node)}>`;
      case 'block':
        return `{${node.statements.map(show).join('; ')}}`;
      case 'statement':
        return node.modifier ? form(`post-${node.modifier.keyword}`, node) : show(node.expression);
      case 'call': {
        const leading = node.indirect ?? node.block;
        const name = (node.ampersand ? '&' : '') + node.name;
        if (!leading && !node.parens && node.args.length === 0) return name;
        return `${name}(${leading ? `${show(leading)}:` : ''}${all(node.args)})`;
      }
      case 'method':
        return form(typeof node.method === 'string' ? `->${node.method}` : '->', node);
      case 'invoke':
        return form(node.parens ? 'invoke' : '&', node);
      case 'dereference':
        return `${node.lastIndex ? '$#' : node.type}{${show(node.target)}}`;
      case 'subscript':
        return form(node.selects + node.bracket, node);
      case 'pattern':
        return form(`${node.operator}/${node.flags}`, node);
      case 'constructor':
        return form(`new${node.type}`, node);
      case 'label':
        return `${node.name}:`;
      case 'sub': {
        const prototype = node.prototype && `proto<${slice(node.prototype)}>`;
        const signature = node.signature && `sig${node.signature.parameters.length}`;
        return form(
          [`sub-${node.form}`, node.name, prototype, signature, ...node.attributes].filter(Boolean).join(' '),
          node,
        );
      }
      default: {
        const head = node.operator ?? (typeof node.keyword === 'string' ? node.keyword : node.kind);
        return form([head, node.name, node.module, node.version, node.label].filter(Boolean).join(' '), node);
      }
    }
  }
  return parse(text).root.statements.map(show).join('; ');
}
