/** How a mention of a variable is spelled once the variable is reached through a reference. */
import type { Reference } from '../analysis/file/file-model.js';
import { assignedValue, builtinOf, textOf } from '../analysis/file/shapes.js';
import type * as Syntax from '../syntax/tree.js';
import { replace } from './changes.js';
import { isInText, NAME, withinQuotes, type Spelling } from './mentions.js';

export function spellByReference(text: string, reference: Reference): Spelling | undefined {
  const { node } = reference;
  return node.kind === 'variable' ? withinQuotes(reference, spell(text, node)) : undefined;
}

/** As a loop's item the parameter could be overwritten, and before an operator `print` could take it for a handle. */
function needsNewReference(taken: Syntax.Node): boolean {
  const user = taken.parent?.kind === 'list' ? taken.parent.parent : taken.parent;
  const isLoop = user?.kind === 'foreach' || (user?.kind === 'statement' && user.modifier?.keyword === 'for');
  return (
    isLoop ||
    /^(map|grep)$/.test(builtinOf(user) ?? '') ||
    (taken.parent?.kind === 'binary' && taken.parent.start === taken.start)
  );
}

/** Perl does `@list = reverse @list` in place, which keeps aliases and holes, but only for a named array. */
function isReversedInPlace(text: string, node: Syntax.Variable): boolean {
  const value = node.sigil === '@' ? assignedValue(node) : undefined;
  return (
    value?.kind === 'call' &&
    builtinOf(value) === 'reverse' &&
    value.args.length === 1 &&
    value.args.every((each) => textOf(text, each) === textOf(text, node))
  );
}

function spell(text: string, node: Syntax.Variable): Spelling | undefined {
  const { parent, sigil, nameSpan } = node;
  if (isReversedInPlace(text, node)) return undefined;
  const isBraced = text.slice(node.start, nameSpan.start).includes('{');
  if (parent?.kind === 'subscript' && parent.base === node) {
    if (isBraced) return undefined;
    return [replace(nameSpan, parent.selects === '$' ? `${NAME}->` : `$${NAME}`)];
  }
  // `"${x}[0]"` is a scalar and some text, but `"${$x}[0]"` is an element.
  if (isInText(node) && /^([[{]|->[[{])/.test(text.slice(node.end, node.end + 3))) return undefined;
  if (parent?.kind === 'unary' && parent.operator === '\\' && !needsNewReference(parent))
    return [replace(parent, `$${NAME}`)];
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
