/** `my`, `our`, `state` and `field`, and the attributes that they share with subs and classes. */
import { namedCall } from './nodes.js';
import { readDelimited } from './quotes.js';
import { WORD, type Source } from './source.js';
import type { Declaration, Expression, Span } from './tree.js';
import { readVariable } from './variables.js';

export interface Attribute {
  name: string;
  argument?: Span;
}

/** The analysis takes a lexical variable for a container of its own, which this would make untrue. */
export const REFERENCE_ALIASING = 'aliasing by reference is not understood';

const ATTRIBUTE_START = /:(?!:)/y;
const VARIABLE_ATTRIBUTES = /:\s*(?:\w+\b(?:\([^\n]{0,200}?\))?[\s:]*){1,8}(?:[=;})]|$|\/\/=|\|\|=)/y;

export function startsDeclaration(source: Source, word: string): word is Declaration['keyword'] {
  if (word === 'my' || word === 'our') return true;
  if (word === 'field') return source.has('class') && source.sees(/[$@%]/y, source.peek());
  return word === 'state' && !source.arityOf(word) && source.sees(/\(?\s*[$@%]/y, source.peek());
}

/** Reads on from just after the keyword. */
export function readDeclaration(source: Source, keyword: Declaration['keyword'], start: number): Declaration {
  const className = source.acceptMatch(WORD);
  if (className === 'sub') source.fail();
  const items: Expression[] = [];
  const parenthesized = source.accept('(');
  if (parenthesized) {
    while (!source.accept(')')) {
      if (source.acceptMatch(/,|=>/y)) continue;
      if (!readItem(source, items)) break;
    }
  } else {
    readItem(source, items);
  }
  const hasAttributes = source.sees(VARIABLE_ATTRIBUTES, source.peek()) && readAttributes(source).length > 0;
  return { kind: 'declaration', start, end: source.pos, keyword, parenthesized, hasAttributes, items };
}

function readItem(source: Source, items: Expression[]): boolean {
  const char = source.skipSpace();
  const start = source.pos;
  if (char === '$' || char === '@' || char === '%') {
    const variable = readVariable(source);
    if (variable.kind !== 'variable') source.fail();
    items.push(variable);
  } else if (source.take(/undef\b(?:\(\))?/y)) {
    items.push({ ...namedCall('undef', start, start + 'undef'.length), end: source.pos });
  } else {
    source.fail(char === '\\' ? REFERENCE_ALIASING : undefined);
    return false;
  }
  return true;
}

export function readAttributes(source: Source): Attribute[] {
  const attributes: Attribute[] = [];
  if (!source.acceptMatch(ATTRIBUTE_START)) return attributes;
  for (let name = source.acceptMatch(WORD); name; name = source.acceptMatch(WORD)) {
    attributes.push({ name, argument: source.char() === '(' ? readDelimited(source) : undefined });
    source.acceptMatch(ATTRIBUTE_START);
  }
  return attributes;
}
