/**
 * Calls without parentheses to a name whose prototype the file does not show. Perl knows whether it takes a list, one
 * value or nothing. Where that decides which variables are used, or how, the statement is not understood.
 */
import { forEachChild } from './children.js';
import { withoutCore, wordSet } from './keywords.js';
import { checkDepth } from './limits.js';
import { isCapitals, termFollows } from './lookahead.js';
import type { Source } from './source.js';
import type { Call, Expression, Node, Statement } from './tree.js';

const OPERATOR_OR_TERM = /[-+*%&/<]|~~/y;
const TERM_BY_SPACING = /[-+][^\s=]|[*%&][$\w{:]|\/[^\s=/]|<[^\s=]/y;
/** Only under `/x` is a pattern likely to span lines. */
const PATTERN = /\/(?:(?:[^/\\\n]|\\.){1,999}\/[msixpodualngc]*|(?:[^/\\]|\\[^]){1,9999}\/[msipodualngc]*x[a-z]*)/y;
/** As a term these use a hash, sub, glob, handle or `$_` that the other reading does not. */
const TERM_WITH_OTHER_USES = /%[$A-Za-z_{]|[&*][a-z_]|&\$[\w:]+\s*\(|<\$?\w*>|-[A-Za-z](?!\w)/y;
/** As an operator and its operand these use an element, or run code, that the other reading does not. */
const OPERAND_WITH_OTHER_USES = /[*%&]\$[\w:]+[[{]|<(?!<)[^\s>]*\s[^\n>]*>/y;

/**
 * Whether arguments follow the name. Where the next character could also be an operator, capitals suggest a constant,
 * and otherwise the spacing decides: `note /a/` but `pi / 2`.
 */
export function argumentFollowsUnknown(source: Source, name: string): boolean {
  const at = source.peek();
  if (!termFollows(source, at)) return false;
  if (!source.sees(OPERATOR_OR_TERM, at) || opensHeredoc(source, at)) return true;
  const isSpacedAsTerm = at > source.pos && source.sees(TERM_BY_SPACING, at);
  const looksLikeTerm = isSpacedAsTerm && !isCapitals(name);
  const doubt = (): void => source.fail(`what follows ${name} may be its argument or an operator`);

  if (source.char(at) === '/') {
    const end = source.matchEnd(PATTERN, at);
    if (end < 0 || !operatorMayFollow(source, end)) return false;
    if (!looksLikeTerm || /;\s/.test(source.text.slice(at, end)) || termFollows(source, end)) doubt();
    // Even in doubt, since quotes and braces in a pattern must not be paired with others.
    return true;
  }
  const hasOtherUses = looksLikeTerm
    ? source.sees(OPERAND_WITH_OTHER_USES, at)
    : (isSpacedAsTerm && source.sees(TERM_WITH_OTHER_USES, at)) || source.sees(/%\s*[a-z_]\w*(?![\w(:\s]|->)/y, at);
  if (hasOtherUses) doubt();
  return looksLikeTerm;
}

function operatorMayFollow(source: Source, end: number): boolean {
  return !source.sees(/\w/y, end) && (!termFollows(source, end) || source.sees(OPERATOR_OR_TERM, source.peek(end)));
}

/** `FATAL <<END` opens a heredoc only if a line closes it; `BIT <<WIDTH` is a shift. */
export function opensHeredoc(source: Source, at: number): boolean {
  const tag = source.match(/<<[A-Za-z_]\w*/y, at).slice(2);
  return tag ? source.sees(new RegExp(`\\n${tag}\\r?(?:\\n|$)`, 'g'), at) : source.sees(/<<[~"']/y, at);
}

/** These only read their lists, so it is no matter which items are theirs. */
const READS_ITS_LIST = wordSet('print printf say die warn return join sprintf push unshift croak confess carp');

/**
 * In `map one $_, @list` the list belongs to `map` if `one` takes a single value, and otherwise to `one`.
 * @param guessed The statement's calls that were read as taking the whole list.
 */
export function checkGuessedLists(source: Source, statement: Statement, guessed: readonly Call[]): void {
  const greedy = new Set<Node | undefined>(guessed.filter(({ args }) => args.slice(1).some(mayUseVariable)));
  if (greedy.size === 0) return;
  const check = (node: Node, depth: number): void => {
    checkDepth(depth);
    let last = aliasedItems(node).at(-1);
    while (last?.kind === 'list' || last?.kind === 'unary')
      last = last.kind === 'list' ? last.items.at(-1) : last.operand;
    if (last?.kind === 'call' && greedy.has(last)) source.fail(`${last.name} may take one argument or the whole list`);
    forEachChild(node, check, depth + 1);
  };
  check(statement, 1);
}

const mayUseVariable = (node: Expression): boolean =>
  node.kind !== 'number' && (node.kind !== 'string' || node.parts.length > 0);

function aliasedItems(node: Node): Expression[] {
  if (node.kind === 'call') return READS_ITS_LIST.has(withoutCore(node.name)) ? [] : node.args;
  if (node.kind === 'method' || node.kind === 'invoke') return node.args;
  if (node.kind === 'foreach') return node.list.items;
  return node.kind === 'statement' && node.modifier?.keyword === 'for' ? [node.modifier.condition] : [];
}
