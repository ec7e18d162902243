/** Small builders for nodes that several readers make. */
import type { Block, BlockExpression, Call, Expression, Opaque, StringLiteral, Subscript, Sub } from './tree.js';

export function opaque(start: number, end: number, reason: string): Opaque {
  return { kind: 'opaque', start, end, reason };
}

export function wordString(start: number, end: number): StringLiteral {
  return { kind: 'string', start, end, form: 'word', body: { start, end }, delimiter: '', parts: [] };
}

export function namedCall(name: string, start: number, end: number): Call {
  return { kind: 'call', start, end, name, nameSpan: { start, end }, ampersand: false, args: [] };
}

export function doBlock(body: Block): BlockExpression {
  return { kind: 'do', start: body.start, end: body.end, body };
}

export function blockArgument(body: Block): Sub {
  return { kind: 'sub', start: body.start, end: body.end, form: 'block', attributes: [], body };
}

export function emptyList(at: number): Expression {
  return { kind: 'list', start: at, end: at, parenthesized: false, items: [] };
}

/** The items of a bare comma list, or else the expression alone. */
export function itemsOf(expression: Expression): Expression[] {
  return expression.kind === 'list' && !expression.parenthesized ? expression.items : [expression];
}

/**
 * Applies a subscript to what stands before it, or gives nothing where perl allows none.
 * @param opener The bracket with any arrow and sigil before it: `[`, `->{`, `->@[`.
 */
export function subscript(
  target: Expression,
  opener: string,
  open: number,
  index: Expression,
  end: number,
): Subscript | undefined {
  const bracket = opener.endsWith('[') ? '[' : '{';
  let type: '@' | '%' | '*' = bracket === '[' ? '@' : '%';
  let selects: Subscript['selects'] = '$';
  let base = target;
  if (opener.length > 1 || target.kind === 'subscript' || target.kind === 'invoke') {
    const sigil = opener[2];
    if (sigil === '@' || sigil === '%') selects = sigil;
    if (sigil === '*') type = sigil;
    const form = opener.length > 1 ? 'arrow' : 'adjacent';
    base = { kind: 'dereference', start: target.start, end: target.end, type, form, lastIndex: false, target };
  } else if (target.kind === 'variable' || (target.kind === 'dereference' && target.form === 'prefix')) {
    if (target.kind === 'variable' ? target.sigil === '$#' : target.lastIndex) return undefined;
    if (target.type !== '*') {
      selects = target.type;
      target.type = type;
    }
  } else if (bracket === '[' && (target.kind === 'list' || target.kind === 'words')) {
    selects = '@';
  } else if (target.kind !== 'dereference') {
    return undefined;
  } else {
    return subscript(target, `->${bracket}`, open, index, end);
  }
  return { kind: 'subscript', start: target.start, end, bracket, selects, base, open, index };
}

/** `->@*` and its kin. */
export function postfixDereference(target: Expression, sigil: string, end: number): Expression {
  const { start } = target;
  if (sigil === '&') return { kind: 'invoke', start, end, form: 'ampersand', code: target, args: [] };
  const type = sigil === '$' || sigil === '%' || sigil === '*' ? sigil : '@';
  return { kind: 'dereference', start, end, type, form: 'postfix', lastIndex: sigil === '$#', target };
}
