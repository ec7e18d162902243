/** Reads a sigil and what it applies to. Subscripts are left to the caller. */
import { readExpression } from './brackets.js';
import { doBlock, namedCall, opaque, subscript } from './nodes.js';
import { Unclosed, type Source } from './source.js';
import type { Call, CodeCall, Expression, Variable } from './tree.js';

const NAME =
  /\d+|(?:[A-Za-z_\x80-\xff]|::|'(?=[A-Za-z_\x80-\xff]))(?:[\w\x80-\xff]+|::(?!\$)|'(?=[A-Za-z_\x80-\xff]))*/y;
const WIDE_NAME = /^(?:(?!\u00b7|\u30fb|\uff65)\p{XID_Continue}|::|'(?=\p{XID_Start}|_))*/u;
const PUNCTUATION = /\^[A-Z[\]\\^_?]|[^ \t-\r\w]/y;
const BRACED_PUNCTUATION = /\^\w+|[^\s\w{](?=\s*\})/y;
const NESTED_SCALAR = /\$(?:[\w\x80-\xff${]|::)/y;
const LAST_INDEX = /\$#(?:[A-Za-z_\x80-\xff{$+-]|::)/y;

/** @param inText Whether literal text may follow the name, as it does in a string. */
export function readVariable(source: Source, inText = false): Expression {
  const start = source.pos;
  const isLastIndex = source.char(start + 1) === '#' && source.sees(LAST_INDEX);
  const sigil = isLastIndex ? '$#' : (source.char() as Variable['sigil']);
  source.pos += sigil.length;
  return readAfterSigil(source, sigil, start, inText);
}

/** `&name`, `&$code` or `&{ ... }`, without any arguments. */
export function readAmpersand(source: Source): Call | CodeCall {
  const start = source.pos++;
  const named = readAfterSigil(source, '*', start, false);
  const end = source.pos;
  if (named.kind === 'variable') {
    return { ...namedCall(named.name, start, end), nameSpan: named.nameSpan, ampersand: true };
  }
  const code = named.kind === 'dereference' ? named.target : opaque(start, end, 'syntax error');
  return { kind: 'invoke', start, end, form: 'ampersand', code, args: [] };
}

function readAfterSigil(source: Source, sigil: Variable['sigil'], start: number, inText: boolean): Expression {
  let nameEnd = findNameEnd(source, inText);
  if (nameEnd < 0) {
    source.take(/[ \t-\r]+/y);
    if (source.char() === '{') return readBraced(source, sigil, start);
    if (source.sees(NESTED_SCALAR)) {
      source.enter();
      const target = readAfterSigil(source, '$', source.pos++, inText);
      source.leave();
      return dereference(source, sigil, start, target);
    }
    nameEnd = findNameEnd(source, inText);
    if (nameEnd < 0) nameEnd = source.matchEnd(PUNCTUATION);
    if (nameEnd < 0) return opaque(start, source.pos, 'a sigil has no name');
  }
  return takeVariable(source, sigil, start, nameEnd);
}

function matchName(source: Source, at = source.pos): string {
  const name = source.match(NAME, at);
  const apostrophe = name.indexOf("'");
  return apostrophe >= 0 && source.has('plain_apostrophe') ? name.slice(0, apostrophe) : name;
}

/** In a string the name stops at the first high byte, unless `utf8` is on and the bytes spell a letter. */
function findNameEnd(source: Source, inText: boolean): number {
  const name = matchName(source);
  let { length } = name;
  const firstHigh = name.search(/[\x80-\xff]/);
  if (firstHigh >= 0 && !inText) {
    source.hasWideNames = true;
  } else if (firstHigh >= 0) {
    const isUtf8 = source.has('utf8') || source.hasWideNames;
    const kept = isUtf8 ? Buffer.from(name, 'latin1').toString() : name.slice(0, firstHigh);
    length = Buffer.byteLength(WIDE_NAME.exec(kept)?.[0] ?? '');
  }
  return length > 0 ? source.pos + length : -1;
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
  if (source.delimiters.includes('"') && source.text.startsWith('{\\"}', source.pos)) {
    // Perl drops the backslash, which leaves `$"`.
    source.pos += '{\\'.length;
    const variable = takeVariable(source, sigil, start, source.pos + 1);
    variable.end = ++source.pos;
    return variable;
  }
  const nameStart = source.text.startsWith('{#}', source.pos) ? source.pos + 1 : source.peek(source.pos + 1);
  const name = matchName(source, nameStart) || source.match(BRACED_PUNCTUATION, nameStart);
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
  const block = source.nested.readBlock(source, true);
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
