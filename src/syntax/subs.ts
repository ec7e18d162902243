/** The header of a sub: name, prototype or signature, and attributes. */
import { readExpression } from './brackets.js';
import { readAttributes } from './declarations.js';
import { wordSet, type Arity } from './keywords.js';
import { opaque } from './nodes.js';
import { readDelimited } from './quotes.js';
import { WORD, type Source } from './source.js';
import type { Opaque, SignatureParameter, Sub } from './tree.js';
import { readVariable } from './variables.js';

export const PHASES = wordSet('BEGIN END INIT CHECK UNITCHECK');

const PROTOTYPE = /\([\s$@%&*;\\[\]+_]*\)/y;
const WITHOUT_VARIABLES = /\([^()$@%#]*\)/y;
const UNARY_PROTOTYPE = /^;*(?:[$_*+]|\\[$@%&*]|\\\[[^\]]*\])$/;
const FOREIGN_KEYWORDS = wordSet('fun func function method classmethod before after around override augment');

/** Reads on from just after the word `sub` or `method`. */
export function readSub(source: Source, start: number, form: Sub['form']): Sub {
  const name = form === 'anonymous' ? '' : source.acceptMatch(WORD).replaceAll("'", '::');
  const sub: Sub = { kind: 'sub', start, end: start, form: PHASES.has(name) ? 'phase' : form, attributes: [] };
  if (name) sub.name = name;
  if (form === 'phase') source.acceptMatch(/:\s*params\b/y);
  if (form !== 'method' && !source.has('signatures') && startsPrototype(source)) {
    source.skipSpace();
    sub.prototype = readDelimited(source);
  }
  addAttributes(source, sub);
  if (source.accept('(')) sub.signature = readSignature(source, form === 'phase');
  addAttributes(source, sub);
  if (name && form !== 'method') {
    source.declare(name, sub.prototype ? arityOf(source.text.slice(sub.prototype.start, sub.prototype.end)) : 'list');
  }
  if (source.peekChar() === '{') {
    const isOutermost = name !== '' && source.depth === 0 && !source.problem;
    if (isOutermost) source.openSub = sub;
    sub.end = source.peek();
    sub.body = source.nested.readBlock(source);
    if (isOutermost) source.openSub = undefined;
  } else if (!name || !(source.accept(';') || source.sees(/\}|$/y, source.peek()))) {
    source.fail();
  }
  sub.end = source.pos;
  return sub;
}

/**
 * Perl only warns of a prototype such as `(&old, &new)` or `(int $n)`. Where a module may have brought signatures of
 * its own, the second is taken for one.
 */
function startsPrototype(source: Source): boolean {
  const at = source.peek();
  if (source.sees(PROTOTYPE, at) || source.sees(WITHOUT_VARIABLES, at)) return true;
  return source.packages.size === 0 && source.sees(/\(\s*\w/y, at);
}

function arityOf(written: string): Arity {
  const prototype = written.replace(/\s+/g, '');
  if (prototype === '') return 'none';
  if (/^;*&(?!\w\w)/.test(prototype)) return 'block';
  return UNARY_PROTOTYPE.test(prototype) ? 'unary' : 'list';
}

function addAttributes(source: Source, sub: Sub): void {
  for (const { name, argument } of readAttributes(source)) {
    if (name === 'prototype') sub.prototype = argument;
    else sub.attributes.push(name);
  }
}

/** @param hasNamedParameters As in Object::Pad's `ADJUST :params (:$x) { }`. */
function readSignature(source: Source, hasNamedParameters: boolean): Sub['signature'] {
  const start = source.pos - 1;
  const parameters: SignatureParameter[] = [];
  while (!source.accept(')')) {
    if (source.accept(',')) continue;
    if (hasNamedParameters) source.accept(':');
    if (!/[$@%]/.test(source.skipSpace())) {
      source.fail('the signature is not understood');
      source.pos = start;
      readDelimited(source);
      break;
    }
    parameters.push(readParameter(source));
  }
  return { start, end: source.pos, parameters };
}

function readParameter(source: Source): SignatureParameter {
  const start = source.pos;
  const slurpy = source.char() !== '$';
  const variable = source.sees(/.\s*[A-Za-z_\x80-\xff]/y) ? readVariable(source) : undefined;
  if (!variable) source.pos++;
  const optional = source.acceptMatch(/=|\/\/=|\|\|=/y) !== '';
  const parameter: SignatureParameter = { start, end: source.pos, slurpy, optional };
  if (variable?.kind === 'variable') parameter.variable = variable;
  if (optional && !/[,)]/.test(source.peekChar())) {
    parameter.defaultValue = readExpression(source, { stopAtComma: true });
    parameter.end = parameter.defaultValue.end;
  }
  return parameter;
}

/** Whether the word just read declares a sub in the way of Function::Parameters and similar modules. */
export function startsForeignSub(source: Source, word: string): boolean {
  if (!FOREIGN_KEYWORDS.has(word) || source.arityOf(word)) return false;
  const at = source.peek();
  if (source.has('sub_keywords')) return source.sees(/[({]|[\w:]+\s*[({:]/y, at);
  return /^(?:func?|method)$/.test(word) && source.sees(/\w+\s*(?:\([^;{}]{0,999}\)\s*)?\{/y, at);
}

export function readForeignSub(source: Source, start: number): Opaque {
  source.acceptMatch(WORD);
  readAttributes(source);
  if (source.peekChar() === '(') {
    source.skipSpace();
    readDelimited(source);
  }
  readAttributes(source);
  if (source.peekChar() === '{') source.nested.readBlock(source);
  return opaque(start, source.pos, 'a sub is declared with a keyword from a module');
}
