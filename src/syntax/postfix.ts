/** Subscripts, arrows and calls through a reference. They bind tighter than any operator, so they join their term at once. */
import { readBracketed, readItems } from './brackets.js';
import { emptyList, postfixDereference, subscript } from './nodes.js';
import { addTerm, Mask, type Expect, type Token } from './outline.js';
import { WORD, type Source } from './source.js';
import type { Expression } from './tree.js';
import { readAmpersand, readVariable } from './variables.js';

const POSTFIX_DEREFERENCE = /(?:\$#|[$@%&*])(?=\*)/y;
const BRACKET = /[[{(]|[@%*][[{]/y;

export function scanPostfix(source: Source, tokens: Token[], isArrow: boolean): Expect {
  const term = tokens.at(-1)?.mask === Mask.term ? (tokens.pop()?.node as Expression) : undefined;
  const target = term ?? emptyList(source.pos);
  // Until perl 5.20, `do $code(LIST)` called the sub.
  const isOldCall = target.kind === 'variable' && target.type === '$' && isDo(tokens.at(-1));
  const result = isArrow ? readAfterArrow(source, target) : readBrackets(source, target, '', isOldCall);
  if (!term || !result) source.fail();
  return addTerm(tokens, result ?? target);
}

const isDo = (last: Token | undefined): boolean =>
  last?.mask === Mask.namedUnary && last.node?.kind === 'call' && last.node.name === 'do';

function readBrackets(source: Source, target: Expression, arrow: string, isOldCall = false): Expression | undefined {
  const bracket = source.take(BRACKET);
  const open = source.pos - 1;
  if (bracket !== '(') {
    const isKey = bracket.endsWith('{');
    const index = readBracketed(source, isKey ? '}' : ']', isKey);
    return index && subscript(target, arrow + bracket, open, index, source.pos);
  }
  const args = readItems(source, ')');
  if (!arrow && !isOldCall && target.kind !== 'subscript' && target.kind !== 'invoke') return undefined;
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
  const method = char === '$' ? readVariable(source) : char === '&' ? readSubInScope(source) : source.take(WORD);
  const args = source.accept('(') ? readItems(source, ')') : [];
  return method ? { kind: 'method', start: target.start, end: source.pos, invocant: target, method, args } : undefined;
}

/** `->&name` calls that very sub with no lookup in the class, as a reference to it would. */
function readSubInScope(source: Source): Expression | undefined {
  const operand = readAmpersand(source);
  if (operand.kind !== 'call') return undefined;
  return { kind: 'unary', start: operand.start, end: operand.end, operator: '\\', operand };
}
