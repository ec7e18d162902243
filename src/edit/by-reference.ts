/** How a mention of a variable is spelled once the variable is reached through a reference. */
import type { Reference } from '../analysis/file/model.js';
import { builtinOf } from '../analysis/file/shapes.js';
import type * as Syntax from '../syntax/tree.js';
import { replace } from './changes.js';
import { isInText, NAME, withinQuotes, type Spelling } from './mentions.js';

export function spellByReference(text: string, reference: Reference): Spelling | undefined {
  const { node } = reference;
  return node.kind === 'variable' ? withinQuotes(reference, spell(text, node)) : undefined;
}

function spell(text: string, node: Syntax.Variable): Spelling | undefined {
  const { parent, sigil, nameSpan } = node;
  const isBraced = text.slice(node.start, nameSpan.start).includes('{');
  if (parent?.kind === 'subscript' && parent.base === node) {
    if (isBraced) return undefined;
    return [replace(nameSpan, parent.selects === '$' ? `${NAME}->` : `$${NAME}`)];
  }
  // `"${x}[0]"` is a scalar and some text, but `"${$x}[0]"` is an element.
  if (isInText(node) && /^([[{]|->[[{])/.test(text.slice(node.end, node.end + 3))) return undefined;
  if (parent?.kind === 'unary' && parent.operator === '\\') return [replace(parent, `$${NAME}`)];
  if (isBraced) return [replace(nameSpan, `$${NAME}`)];
  if (sigil === '$#') return [replace(nameSpan, `{$${NAME}}`)];
  if (node.type !== '$') return [replace(nameSpan, `$${NAME}`)];

  // Only a simple scalar may stand in these places.
  if (parent?.kind === 'angle' && parent.operator === 'readline') return [replace(parent, `readline($$${NAME})`)];
  if (parent?.kind === 'call' && parent.indirect === node) {
    return builtinOf(parent) === 'sort' ? undefined : [replace(node, `{$$${NAME}}`)];
  }
  if (parent?.kind === 'method' && (parent.method === node || parent.start < node.start)) {
    if (parent.method === node || parent.invocant === node) return undefined;
  }
  const isPrefixed = /[$@%&*#]/.test(text.charAt(node.start - 1)) && /^(dereference|invoke)$/.test(parent?.kind ?? '');
  return [replace(node, isPrefixed ? `{$$${NAME}}` : `$$${NAME}`)];
}
