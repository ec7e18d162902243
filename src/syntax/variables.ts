/** Reads a sigil and what it applies to. Subscripts are left to the caller. */
import { readExpression } from './expressions.js';
import { doBlock, namedCall, opaque, subscript } from './nodes.js';
import { Unclosed, type Source } from './source.js';
import { readBlock } from './statements.js';
import type { Call, CodeCall, Expression, Variable } from './tree.js';

const NAME =
  /\d+|(?:[A-Za-z_\x80-\xff]|::|'(?=[A-Za-z_\x80-\xff]))(?:[\w\x80-\xff]+|::(?!\$)|'(?=[A-Za-z_\x80-\xff]))*/y;
const PUNCTUATION = /\^[A-Z[\]\\^_?]|[^\s\w]/y;
const BRACED_PUNCTUATION = /\^\w+|[^\s\w](?=\s*\})/y;
const NESTED_SCALAR = /\$(?:[\w\x80-\xff${]|::)/y;
const LAST_INDEX = /\$#(?:[A-Za-z_\x80-\xff{$+-]|::)/y;

export function readVariable(source: Source): Expression {
  const start = source.pos;
  const isLastIndex = source.char(start + 1) === '#' && source.sees(LAST_INDEX);
  const sigil = isLastIndex ? '$#' : (source.char() as Variable['sigil']);
  source.pos += sigil.length;
  return readAfterSigil(source, sigil, start);
}

/** `&name`, `&$code` or `&{ ... }`, without any arguments. */
export function readAmpersand(source: Source): Call | CodeCall {
  const start = source.pos++;
  const named = readAfterSigil(source, '*', start);
  const end = source.pos;
  if (named.kind === 'variable') {
    return { ...namedCall(named.name, start, end), nameSpan: named.nameSpan, ampersand: true };
  }
  const code = named.kind === 'dereference' ? named.target : opaque(start, end, 'syntax error');
  return { kind: 'invoke', start, end, form: 'ampersand', code, args: [] };
}

function readAfterSigil(source: Source, sigil: Variable['sigil'], start: number): Expression {
  let nameEnd = source.matchEnd(NAME);
  if (nameEnd < 0) {
    source.take(/\s+/y);
    if (source.char() === '{') return readBraced(source, sigil, start);
    if (source.sees(NESTED_SCALAR)) {
      source.enter();
      const target = readAfterSigil(source, '$', source.pos++);
      source.leave();
      return dereference(source, sigil, start, target);
    }
    nameEnd = Math.max(source.matchEnd(NAME), source.sees(NAME) ? -1 : source.matchEnd(PUNCTUATION));
    if (nameEnd < 0) return opaque(start, source.pos, 'a sigil has no name');
  }
  return takeVariable(source, sigil, start, nameEnd);
}

function takeVariable(source: Source, sigil: Variable['sigil'], start: number, end: number): Variable {
  const nameSpan = { start: source.pos, end };
  let name = source.text.slice(source.pos, end);
  if (name.length > 1 && name.includes("'")) name = name.replaceAll("'", '::');
  source.pos = end;
  return { kind: 'variable', start, end, type: sigil === '$#' ? '@' : sigil, sigil, name, nameSpan };
}

function dereference(source: Source, sigil: Variable['sigil'], start: number, target: Expression): Expression {
  const lastIndex = sigil === '$#';
  return {
    kind: 'dereference',
    start,
    end: source.pos,
    type: lastIndex ? '@' : sigil,
    form: 'prefix',
    lastIndex,
    target,
  };
}

/** `${name}`, `${name[0]}` or `${ code }`. */
function readBraced(source: Source, sigil: Variable['sigil'], start: number): Expression {
  const nameStart = source.text.startsWith('{#}', source.pos) ? source.pos + 1 : source.peek(source.pos + 1);
  const name = source.match(NAME, nameStart) || source.match(BRACED_PUNCTUATION, nameStart);
  const nameEnd = nameStart + name.length;
  const after = name && source.peekChar(nameEnd);
  if (after === '}' || ((after === '[' || after === '{') && name !== 'sub' && !/^\d/.test(name))) {
    source.pos = nameStart;
    let result: Expression = takeVariable(source, sigil, start, nameEnd);
    while (source.sees(/(?:->)?[[{]/y, source.peek())) {
      source.skipSpace();
      result = readSubscript(source, result, source.take(/(?:->)?[[{]/y));
    }
    if (!source.accept('}')) throw new Unclosed('a brace is never closed');
    result.end = source.pos;
    return result;
  }
  const block = readBlock(source, true);
  const only = block.statements.length === 1 ? block.statements[0] : undefined;
  const target = only?.kind === 'statement' && !only.modifier ? only.expression : doBlock(block);
  return dereference(source, sigil, start, target);
}

/** Reads on from just after the opening bracket, for a subscript that is part of no statement's tokens. */
export function readSubscript(source: Source, target: Expression, opener: string): Expression {
  const open = source.pos - 1;
  const isKey = opener.endsWith('{');
  const index = readExpression(source, { isKey });
  if (!source.accept(isKey ? '}' : ']')) throw new Unclosed('a subscript is never closed');
  return subscript(target, opener, open, index, source.pos) ?? opaque(target.start, source.pos, 'syntax error');
}
