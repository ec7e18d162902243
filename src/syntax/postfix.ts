/** Subscripts, arrows and calls through a reference. They bind tighter than any operator, so they join their term at once. */
import { addTerm, readBracketed, readItems, type Expect } from './expressions.js';
import { emptyList, postfixDereference, subscript } from './nodes.js';
import { Mask, type Token } from './outline.js';
import { WORD, type Source } from './source.js';
import type { Expression } from './tree.js';
import { readVariable } from './variables.js';

const POSTFIX_DEREFERENCE = /(?:\$#|[$@%&*])(?=\*)/y;
const BRACKET = /[[{(]|[@%*][[{]/y;

export function scanPostfix(source: Source, tokens: Token[], isArrow: boolean): Expect {
  const term = tokens.at(-1)?.mask === Mask.term ? (tokens.pop()?.node as Expression) : undefined;
  const target = term ?? emptyList(source.pos);
  const result = isArrow ? readAfterArrow(source, target) : readBrackets(source, target, '');
  if (!term || !result) source.fail();
  return addTerm(tokens, result ?? target);
}

function readBrackets(source: Source, target: Expression, arrow: string): Expression | undefined {
  const bracket = source.take(BRACKET);
  const open = source.pos - 1;
  if (bracket !== '(') {
    const isKey = bracket.endsWith('{');
    const index = readBracketed(source, isKey ? '}' : ']', isKey);
    return index && subscript(target, arrow + bracket, open, index, source.pos);
  }
  const args = readItems(source, ')');
  if (!arrow && target.kind !== 'subscript' && target.kind !== 'invoke') return undefined;
  const end = source.pos;
  const form = arrow ? 'arrow' : 'adjacent';
  return { kind: 'invoke', start: target.start, end, form, code: target, parens: { start: open, end }, args };
}

function readAfterArrow(source: Source, target: Expression): Expression | undefined {
  source.pos += '->'.length;
  const char = source.skipSpace();
  if (source.sees(BRACKET)) return readBrackets(source, target, '->');
  const sigil = source.take(POSTFIX_DEREFERENCE);
  if (sigil) return postfixDereference(target, sigil, ++source.pos);
  const method = char === '$' ? readVariable(source) : source.take(WORD);
  const args = source.accept('(') ? readItems(source, ')') : [];
  return method ? { kind: 'method', start: target.start, end: source.pos, invocant: target, method, args } : undefined;
}
