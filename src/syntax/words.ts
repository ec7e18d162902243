/** Decides what a word means where a term is expected. */
import { isBlockKeyword, scanBareArguments, scanBuiltin, scanUserCall } from './calls.js';
import { readDeclaration, startsDeclaration } from './declarations.js';
import {
  BUILTIN_ARITY,
  isKeyword,
  OPERATOR_WORDS,
  QUOTE_WORDS,
  STATEMENT_WORDS,
  trimKeyword,
  withoutCore,
} from './keywords.js';
import { fatCommaFollows, isWeak, termFollows } from './lookahead.js';
import { namedCall, wordString } from './nodes.js';
import { scanOperator } from './operators.js';
import { addTerm, Mask, nodeToken, token, type Expect, type Token } from './outline.js';
import { readQuote } from './quotes.js';
import { WORD, type Source } from './source.js';
import { readForeignSub, readSub, startsForeignSub } from './subs.js';
import type { LoopControl, StringLiteral } from './tree.js';

const VERSION_STRING = /v\d+(?:\.\d[\d_]*)*(?![\w:])/y;

export function scanWord(source: Source, tokens: Token[], written: string): Expect {
  const start = source.pos;
  const word = trimKeyword(written);
  const end = (source.pos += word.length);
  const name = withoutCore(word);
  const isQuote = QUOTE_WORDS.has(name);
  if (!(isQuote && source.char() === '#') && fatCommaFollows(source, end) && !source.arityOf(qualifiedOnly(word))) {
    return addTerm(tokens, wordString(start, end));
  }
  if (isQuote) return addTerm(tokens, readQuote(source, name, start));
  if (startsDeclaration(source, name)) return addTerm(tokens, readDeclaration(source, name, start));
  switch (name) {
    case '__PACKAGE__':
    case '__FILE__':
    case '__LINE__':
      source.take(/\(\)/y);
      return addTerm(tokens, wordString(start, source.pos));
    case 'sub':
      return addTerm(tokens, readSub(source, start, 'anonymous'));
    case 'do':
    case 'eval': {
      if (source.peekChar() !== '{') break;
      const body = source.nested.readBlock(source);
      return addTerm(tokens, { kind: name, start, end: body.end, body });
    }
    case 'local': {
      const flags = { parenthesized: false, hasAttributes: false };
      tokens.push(nodeToken(Mask.namedUnary, { kind: 'declaration', start, end, keyword: name, ...flags, items: [] }));
      return 'term';
    }
    case 'not':
      tokens.push(token(source.peekChar() === '(' ? Mask.prefix : Mask.listOperator, start, end, name));
      return 'term';
    case 'next':
    case 'last':
    case 'redo':
      return scanLoopControl(source, tokens, { kind: 'control', start, end, operator: name });
    case 'goto':
    case 'require': {
      const call = namedCall(word, start, end);
      const parenthesized = name === 'require' && source.sees(/\s*\(\s*[A-Z][\w:]*\s*\)/y) && source.accept('(');
      if (parenthesized) call.parens = { start: source.pos - 1, end: source.pos };
      const target = readBareName(source);
      if (target) {
        if (call.parens && source.accept(')')) call.parens.end = source.pos;
        if (name === 'require') source.packages.add(source.text.slice(target.start, target.end));
        call.args.push(target);
        call.end = source.pos;
        return addTerm(tokens, call);
      }
      if (name === 'require') return scanBareArguments(source, tokens, call, 'unary');
      tokens.push(nodeToken(Mask.jump, call));
      return 'term';
    }
    case 'method':
      if (source.has('class')) return addTerm(tokens, readSub(source, start, 'method'));
  }
  const arity = isBlockKeyword(source, word) ? 'list' : BUILTIN_ARITY.get(name);
  if (arity && !(isOptionalBuiltin(word) && source.arityOf(word))) {
    return scanBuiltin(source, tokens, namedCall(word, start, end), arity);
  }
  if (OPERATOR_WORDS.has(word) && !isWeak(word)) {
    source.pos = start;
    return scanOperator(source, tokens, source.char());
  }
  if (word[0] === 'v' && source.sees(VERSION_STRING, start) && source.char() !== '(' && !source.arityOf(word)) {
    source.pos = source.matchEnd(VERSION_STRING, start);
    return addTerm(tokens, { kind: 'number', start, end: source.pos });
  }
  if (source.has('sub_keywords') && startsForeignSub(source, word))
    return addTerm(tokens, readForeignSub(source, start));
  if (STATEMENT_WORDS.has(word)) source.fail();
  return scanUserCall(source, tokens, namedCall(word.replaceAll("'", '::'), start, end));
}

/** `=>` quotes only plain words: `Foo::bar => 1` calls the sub if there is one. */
function qualifiedOnly(word: string): string {
  return word.includes('::') ? word : '';
}

/** Builtins that exist only under a feature, and whose names older code uses for subs. */
function isOptionalBuiltin(word: string): boolean {
  return word === 'break' || word === 'fc' || word === 'evalbytes';
}

function scanLoopControl(source: Source, tokens: Token[], control: LoopControl): Expect {
  const label = readBareName(source);
  if (label) {
    control.label = source.text.slice(label.start, label.end);
  } else if (!source.acceptMatch(/\(\s*\)/y) && termFollows(source)) {
    tokens.push(nodeToken(Mask.jump, control));
    return 'term';
  }
  control.end = source.pos;
  return addTerm(tokens, control);
}

/** The label after `next` or `goto`, or the module after `require`. */
function readBareName(source: Source): StringLiteral | undefined {
  const start = source.peek();
  const word = trimKeyword(source.match(WORD, start));
  if (!word || isKeyword(withoutCore(word)) || source.sees(VERSION_STRING, start)) return undefined;
  if (source.sees(/\(|->/y, source.peek(start + word.length))) return undefined;
  source.skipSpace();
  source.pos += word.length;
  return wordString(start, source.pos);
}
