/** Finds out whether a call has arguments, and what stands before them without a comma. */
import { readItems } from './brackets.js';
import {
  ignoresParentheses,
  isKeyword,
  LIBRARY_ARITY,
  TAKES_DEFINED_OR,
  trimKeyword,
  withoutCore,
  type Arity,
} from './keywords.js';
import { argumentFollowsScalar, fatCommaFollows, isCapitals, opensHash, termFollows } from './lookahead.js';
import { blockArgument, doBlock, wordString } from './nodes.js';
import { addTerm, ARGUMENTS, Mask, nodeToken, token, type Expect, type Token } from './outline.js';
import { WORD, type Source } from './source.js';
import type { Block, Call, CodeCall, Expression, MethodCall } from './tree.js';
import { argumentFollowsUnknown, opensHeredoc } from './unknown-subs.js';
import { readVariable } from './variables.js';

const SIMPLE_SCALAR = /\$+(?:::)?[\w\x80-\xff]+(?:(?:::|')\w+)*|\$\{\s*\$?\w+\s*\}/y;
const HANDLE_USE = /\b(?:open|sysopen|close|select)[ \t(]+(\w[\w:']*|::[\w:]+)[ \t]*[,;)]|\*([A-Z][A-Z\d_]*)\b/g;
const HASH_CONTENT = /%(?![\w:]+\s*=[^>])[$\w{]|(?:\$\w+|-\w+)\s*(?:,|=>)/y;

export function scanParenthesized(source: Source, tokens: Token[], call: Call | CodeCall | MethodCall): Expect {
  source.accept('(');
  if (call.kind !== 'method') call.parens = { start: source.pos - 1, end: source.pos };
  if (call.kind === 'call' && !call.ampersand) readLeading(source, call);
  call.args = readItems(source, ')');
  call.end = source.pos;
  if (call.kind !== 'method' && call.parens) call.parens.end = call.end;
  tokens.push(token(Mask.term, call.start, call.end, ARGUMENTS, call));
  return 'operator';
}

export function scanBuiltin(source: Source, tokens: Token[], call: Call, arity: Arity): Expect {
  const name = withoutCore(call.name);
  if (!ignoresParentheses(name) && source.peekChar() === '(') return scanParenthesized(source, tokens, call);
  readLeading(source, call);
  return scanBareArguments(source, tokens, call, arity);
}

export function scanBareArguments(source: Source, tokens: Token[], call: Call | MethodCall, arity: Arity): Expect {
  call.end = source.pos;
  if (arity === 'none' || !termFollows(source)) return addTerm(tokens, call);
  if (arity === 'unary' && call.kind === 'call' && source.text.startsWith('//', source.peek())) {
    const name = withoutCore(call.name);
    if (TAKES_DEFINED_OR.has(name) || name.startsWith('-') || source.arityOf(name)) return addTerm(tokens, call);
  }
  tokens.push(nodeToken(arity === 'unary' ? Mask.namedUnary : Mask.listOperator, call));
  return 'term';
}

/** `any` and `all` are perl's own only under their features. Elsewhere they are List::Util's, whose blocks are subs. */
export function isBlockKeyword(source: Source, word: string): boolean {
  const name = withoutCore(word);
  return (name === 'any' || name === 'all') && (name !== word || source.has(`keyword_${name}`));
}

/** The block, handle, comparator or program that some builtins take first. */
function readLeading(source: Source, call: Call): void {
  const name = withoutCore(call.name);
  switch (name) {
    case 'map':
    case 'grep':
    case 'sort': {
      const at = source.peek();
      if (source.char(at) === '{') {
        if (name === 'sort' || !opensHash(source, at)) call.block = source.nested.readBlock(source, true);
      } else if (name === 'sort') {
        call.indirect = readIndirectScalar(source) ?? readComparatorName(source, call);
      }
      return;
    }
    case 'any':
    case 'all':
      if (isBlockKeyword(source, call.name) && source.peekChar() === '{')
        call.block = source.nested.readBlock(source, true);
      return;
    case 'print':
    case 'printf':
    case 'say':
    case 'exec':
    case 'system':
      if (source.peekChar() === '{') {
        if (!opensHash(source, source.peek())) call.indirect = doBlock(source.nested.readBlock(source));
      } else {
        call.indirect = readIndirectScalar(source) ?? readHandleName(source);
      }
      return;
    case 'open':
    case 'sysopen':
    case 'socket':
    case 'accept':
    case 'binmode':
      source.handles.add(source.match(/\w+(?=\s*,)/y, source.peek()));
  }
}

function readIndirectScalar(source: Source): Expression | undefined {
  const end = source.matchEnd(SIMPLE_SCALAR, source.peek());
  if (end < 0 || !argumentFollowsScalar(source, end)) return undefined;
  source.skipSpace();
  return readVariable(source);
}

/** The next word, unless it is a keyword or plainly a string or class. */
function peekName(source: Source): { name: string; end: number } | undefined {
  const start = source.peek();
  const name = trimKeyword(source.match(WORD, start));
  const end = start + name.length;
  if (!name || isKeyword(withoutCore(name)) || fatCommaFollows(source, end)) return undefined;
  return source.text.startsWith('->', source.peek(end)) ? undefined : { name, end };
}

function takeName(source: Source, end: number): Expression {
  source.skipSpace();
  const name = wordString(source.pos, end);
  source.pos = end;
  return name;
}

/** Perl takes `f` as the comparator in `sort f(@x)` and `sort(f @x)`, but not in `sort(f(@x))`. */
function readComparatorName(source: Source, call: Call): Expression | undefined {
  const next = peekName(source);
  if (!next || (call.parens && source.char(next.end) === '(') || !termFollows(source, next.end)) return undefined;
  return takeName(source, next.end);
}

function readHandleName(source: Source): Expression | undefined {
  const next = peekName(source);
  if (!next || source.arityOf(next.name)) return undefined;
  if (source.handles.has(next.name)) return takeName(source, next.end);
  const after = source.peek(next.end);
  const hasArguments = termFollows(source, after);
  if (source.char(next.end) === '(' || (!hasArguments && !source.sees(/[;)}]|$|(?!x\b)\w/y, after))) return undefined;
  if (!isCapitals(next.name) && !isOpenedAnywhere(source, next.name)) return undefined;
  if (source.sees(/[-+*/%&<]\s/y, after)) return undefined;
  if (!hasArguments && source.hasUnlistedImports && !isOpenedAnywhere(source, next.name)) {
    source.fail(`${next.name} may be a file handle or an imported constant`);
  }
  return takeName(source, next.end);
}

const openedHandles = new WeakMap<Source, Set<string | undefined>>();

function isOpenedAnywhere(source: Source, name: string): boolean {
  let names = openedHandles.get(source);
  if (!names) {
    const uses = source.file.matchAll(HANDLE_USE);
    openedHandles.set(source, (names = new Set(Array.from(uses, (use) => use[1] ?? use[2]))));
  }
  return names.has(name);
}

/** A word that is not one of perl's own: a class, an indirect method, or a sub. */
export function scanUserCall(source: Source, tokens: Token[], call: Call): Expect {
  const { name } = call;
  const declared = source.arityOf(name);
  const at = source.peek();
  const char = source.char(at);
  if (char === '(') return scanParenthesized(source, tokens, call);
  const isClass = !declared && source.text.startsWith('->', at) && source.sees(/[\w$]/y, source.peek(at + 2));
  if (isClass || name.endsWith('::')) return addTerm(tokens, wordString(call.start, call.end));

  const known = declared === 'imported' ? undefined : declared;
  const arity = known ?? LIBRARY_ARITY.get(name.slice(name.lastIndexOf(':') + 1));
  if (arity === 'none') return addTerm(tokens, call);
  if (char === '{' && (arity ? arity === 'block' : !holdsPairs(source, at))) {
    const block = source.nested.readBlock(source);
    if (!arity && isBareList(block)) source.fail(`the braces after ${name} may be a block or a hash`);
    return scanAfterBlock(source, tokens, call, block);
  }
  const invocant = readInvocant(source, name, declared !== undefined);
  if (invocant && name === 'catch') {
    // Error.pm's `catch Class with { ... }`.
    call.args.push(invocant);
    return scanBareArguments(source, tokens, call, 'list');
  }
  if (invocant) {
    const method: MethodCall = { kind: 'method', start: call.start, end: source.pos, invocant, method: name, args: [] };
    if (source.peekChar() === '(') return scanParenthesized(source, tokens, method);
    return scanBareArguments(source, tokens, method, 'list');
  }
  if (!known && !argumentFollowsUnknown(source, name)) return addTerm(tokens, call);
  if (!arity) source.guessedCalls.push(call);
  return scanBareArguments(source, tokens, call, arity === 'unary' ? 'unary' : 'list');
}

/** Goes on with a call whose first argument, a bare block, has been read. */
export function scanAfterBlock(source: Source, tokens: Token[], call: Call, block: Block): Expect {
  call.args.push(blockArgument(block));
  return scanBareArguments(source, tokens, call, 'list');
}

function isBareList({ statements: [first, second] }: Block): boolean {
  return !second && first?.kind === 'statement' && first.expression.kind === 'list' && !first.expression.parenthesized;
}

function holdsPairs(source: Source, brace: number): boolean {
  return opensHash(source, brace) || source.sees(HASH_CONTENT, source.peek(brace + 1));
}

/** The class or object of an indirect method call such as `new Foo(1)` or `seek $fh 0`. */
function readInvocant(source: Source, method: string, isSub: boolean): Expression | undefined {
  if (source.peekChar() === '$') {
    const end = source.matchEnd(SIMPLE_SCALAR, source.peek());
    if (end < 0) return undefined;
    // This holds even for the name of a sub, which perl does not know until its body has ended.
    const hasArguments = source.sees(/[$@"'(\w]/y, source.peek(end)) && termFollows(source, end);
    const isObject = hasArguments || (!isSub && source.peek(end) > end && opensHeredoc(source, source.peek(end)));
    if (!isObject && (method !== 'new' || isSub || !source.sees(/[;)]/y, source.peek(end)))) return undefined;
    source.skipSpace();
    return readVariable(source);
  }
  const next = peekName(source);
  if (!next || source.arityOf(next.name) || (method.includes('::') && !method.startsWith('SUPER::'))) return undefined;
  const isClass =
    method === 'new' ||
    ((method === 'import' || method === 'unimport') && /^[A-Z]/.test(next.name)) ||
    (!isSub && source.handles.has(next.name)) ||
    source.packages.has(next.name) ||
    next.name.endsWith('::') ||
    (method === 'catch' && source.sees(/with\b/y, source.peek(next.end))) ||
    (!isSub && /^(?:[A-Z]\w*::)+[A-Z][A-Z\d]*[a-z]\w*$/.test(next.name) && next.name !== 'Data::Dumper::Dumper');
  return isClass ? takeName(source, next.end) : undefined;
}
