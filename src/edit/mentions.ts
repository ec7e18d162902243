/** How each reference is spelled once it has a name. This is what makes every `$_` rule a rename. */
import type { FileModel, Reference } from '../analysis/file/file-model.js';
import { contextOf } from '../analysis/file/evaluation.js';
import { builtinOf, enclosing, endsOpen, loopReader, textOf, unwrap, wrapped } from '../analysis/file/shapes.js';
import { importsOf } from '../analysis/strictness/uses.js';
import { isNamedUnary, STANDARD_HANDLES } from '../perl/builtins.js';
import type * as Syntax from '../syntax/tree.js';
import { insert, replace, type Change } from './changes.js';
import { matchAt } from './layout.js';
import { spaced } from './spacing.js';

/** Stands for the new name, without sigil, in the text of a change. Perl source never needs it. */
export const NAME = '\u0100';
const SCALAR = `$${NAME}`;

/** Changes whose text holds `NAME`. */
export type Spelling = Change[];

export const named = (spelling: readonly Change[], name: string): Change[] =>
  spelling.map((change) => ({ ...change, text: change.text.replaceAll(NAME, () => name) }));

export type Mentions = { spelling: Spelling; unnamable?: undefined } | { spelling?: undefined; unnamable: number };

/** The changes that name all of these references, or the offset of one that cannot be named. */
export function mentionsOf(model: FileModel, references: readonly Reference[]): Mentions {
  const spelling: Spelling = [];
  for (const reference of references) {
    const changes = withinQuotes(reference, spell(model, reference));
    if (!changes) return { unnamable: reference.start };
    spelling.push(...changes);
  }
  return { spelling };
}

/** New text inside quotes must not hold their delimiter. Brackets are safe, as long as they come in pairs. */
export function withinQuotes({ quotes }: { quotes?: string }, changes: Spelling | undefined): Spelling | undefined {
  const delimiters = (quotes ?? '').replace(/[([{]/g, '').replace('<', '<>');
  return changes?.some(({ text }) => [...delimiters].some((delimiter) => text.includes(delimiter)))
    ? undefined
    : changes;
}

function spell(model: FileModel, reference: Reference): Spelling | undefined {
  const { node, access } = reference;
  const isOur = node.parent?.kind === 'declaration' && node.parent.keyword === 'our';
  if (reference.hidden || access === 'localize' || isOur) return undefined;
  if (node.kind === 'variable') return spellVariable(model.text, node);
  if (access === 'assign' && (node.kind === 'angle' || node.kind === 'call') && loopReader(node))
    return spellRead(node, SCALAR);
  const spelling =
    node.kind === 'pattern'
      ? spellPattern(model.text, node)
      : node.kind === 'call'
        ? spellBuiltin(model, node)
        : undefined;
  return spelling && spaced(model, node, spelling);
}

export const isInText = ({ parent }: Syntax.Node): boolean =>
  parent?.kind === 'string' || parent?.kind === 'pattern' || (parent?.kind === 'angle' && parent.operator === 'glob');

function spellVariable(text: string, node: Syntax.Variable): Spelling {
  // Whether `/$x[abc]/` has a subscript is a guess of perl's that depends on the name.
  const needsBraces = isInText(node) && node.nameSpan.end === node.end && /[[{]/.test(text.charAt(node.end));
  return [replace(node.nameSpan, needsBraces ? `{${NAME}}` : NAME)];
}

/** The condition of a read loop. Every perl adds `defined` for `<FH>`; the others are given it. */
export function spellRead(node: Syntax.Angle | Syntax.Call, target: string): Spelling {
  if (loopReader(node) === 'readline') return [insert(node.start, `${target} = `)];
  return [insert(node.start, `defined(${target} = `), insert(node.end, ')')];
}

function spellPattern(text: string, node: Syntax.Pattern): Spelling {
  const { parent } = node;
  const isNegated = parent?.kind === 'unary' && parent.operator === '!' && !node.flags.includes('r');
  const whole =
    isNegated && /^!\s*$/.test(text.slice(parent.start, node.start)) && !bindsTighter(parent) ? parent : node;
  const space = /\w/.test(text.charAt(whole.start - 1)) ? ' ' : '';
  if (whole !== node) return [{ start: whole.start, end: node.start, text: `${space}${SCALAR} !~ ` }];
  if (!bindsTighter(node)) return [insert(node.start, `${space}${SCALAR} =~ `)];
  return [insert(node.start, `${openingParenthesis(text, node.start)}${SCALAR} =~ `), insert(node.end, ')')];
}

/** Right after `print` or another list operator, a plain `(` would take in all of its arguments. */
export const openingParenthesis = (text: string, at: number): string =>
  /(?<![$@%\w]|\b(?=if|unless|while|until|and|or|not))\w+\s*$/.test(text.slice(Math.max(0, at - 80), at)) ? '+(' : '(';

/** Whether the operator that holds the node binds at least as tightly as `=~`. */
function bindsTighter({ parent }: Syntax.Node): boolean {
  if (parent?.kind === 'unary') return parent.operator !== 'not';
  return parent?.kind === 'bind' || (parent?.kind === 'binary' && parent.operator === '**');
}

const GAP = /(?:\s|#.*)*/.source;
const ENDS_LIST = new RegExp(`${GAP}(?:[;)\\]}:]|(?:if|unless|while|until|for|foreach|and|or|xor)\\b|$)`, 'y');
const TIGHTER_THAN_UNARY = new RegExp(`${GAP}(?:[-+*/%.x]|[=!]~|<<|>>|=(?![=>])|isa\\b)`, 'y');
const LOOSER_ALL_THE_SAME = new RegExp(`${GAP}(?:\\.\\.|xor\\b)`, 'y');

/** What a module puts in the place of a builtin may take a whole list, as the `sqrt` of Math::Complex does. */
const mayBeReplaced = (model: FileModel, builtin: string): boolean =>
  !/^(defined|pos|-.)$/.test(builtin) && importsOf(model).some(({ names, more }) => more ?? names.has(builtin));

function swallowsWhatFollows(model: FileModel, node: Syntax.Call, builtin: string): boolean {
  const { text } = model;
  const isLast = node.parent?.kind === 'statement' && node.parent.end === node.end;
  if (isLast || matchAt(ENDS_LIST, text, node.end)) return false;
  if (!isNamedUnary(builtin) || builtin === 'require' || builtin === 'glob' || mayBeReplaced(model, builtin))
    return true;
  return matchAt(TIGHTER_THAN_UNARY, text, node.end) !== null && !matchAt(LOOSER_ALL_THE_SAME, text, node.end);
}

function spellBuiltin(model: FileModel, node: Syntax.Call): Spelling | undefined {
  const { text } = model;
  const builtin = builtinOf(node) ?? '';
  const { parens, indirect, nameSpan } = node;
  const last = node.args.at(-1);
  if (builtin === 'reverse' && contextOf(wrapped(node)) !== 'scalar') return undefined;
  // The `unlink` of autodie does not fall back on `$_`.
  if (builtin === 'unlink' && importsOf(model).some(({ module }) => /^(autodie|Fatal)$/.test(module))) return undefined;
  if (last) return endsOpen(last) || unwrap(last).kind === 'opaque' ? undefined : [insert(last.end, `, ${SCALAR}`)];
  if (indirect?.kind === 'string' && !isHandle(model, textOf(text, indirect.body))) return undefined;

  const operands = builtin === 'split' ? `' ', ${SCALAR}` : SCALAR;
  if (parens && !indirect) return [insert(parens.start + 1, operands)];
  const space = /\w/.test(text.charAt(node.end)) ? ' ' : '';
  if (parens || !swallowsWhatFollows(model, node, builtin))
    return [insert((indirect ?? nameSpan).end, ` ${operands}${space}`)];
  // A file test takes in what follows its parentheses too.
  if (builtin.startsWith('-'))
    return [insert(node.start, openingParenthesis(text, node.start)), insert(nameSpan.end, ` ${operands})`)];
  if (!indirect) return [insert(nameSpan.end, `(${operands})`)];
  return [{ start: nameSpan.end, end: indirect.start, text: '(' }, insert(indirect.end, ` ${operands})`)];
}

/** In `print NAME;` an imported constant looks just like a handle. */
const isHandle = (model: FileModel, name: string): boolean => STANDARD_HANDLES.has(name) || model.handles.has(name);

/** After `print $x`, these look to perl like the start of a list, which makes `$x` a handle. */
const STARTS_A_TERM = /\s+(?:[&*<%][A-Za-z_]|\.\d|[?+/-][^\s=]|<<[^\s=]|x\d)/y;

/** `@{$_[0]}` needed its braces, and `@$list` does not. Inside quotes they may also end the name. */
function needsNoBraces(text: string, node: Syntax.Node): boolean {
  const isQuotes = (outer: Syntax.Node): outer is Syntax.Node => /^(string|pattern|angle|format)$/.test(outer.kind);
  return (
    node.kind === 'dereference' &&
    matchAt(/[$@%]\{ *\$_\[\d+\] *\}(?=[\s),;\]}])(?!\s*[[{])/y, text, node.start) !== null &&
    !enclosing(node, isQuotes)
  );
}

/** `$_[N]` as a named scalar. */
export function spellElement(text: string, reference: Reference, node: Syntax.Subscript): Spelling | undefined {
  const { parent } = node;
  const next = text.slice(node.end, node.end + 2);
  const isAdjacent = (parent?.kind === 'dereference' || parent?.kind === 'invoke') && parent.form === 'adjacent';
  const isBraced = text[node.end - 1] === '}';
  const followsOperator = /(?<![\w$])(?:(?!return\b)[a-z]\w*|(?:print|printf|say|sort|exec|system)\s*\()\s*$/i.test(
    text.slice(Math.max(0, node.start - 40), node.start),
  );
  if (isBraced && (isAdjacent || /^[[{-]/.test(next))) return undefined;
  if (parent && needsNoBraces(text, parent)) return [{ start: parent.start + 1, end: parent.end, text: SCALAR }];
  if (isAdjacent) return withinQuotes(reference, [replace(node, `${SCALAR}->`)]);
  if (isInText(node)) {
    const needsBraces = parent?.kind === 'angle' || /^([\w[{\x80-\xff]|::|'[A-Za-z_])/.test(next);
    return [replace(node, needsBraces ? `\${${NAME}}` : SCALAR)];
  }
  if (followsOperator && matchAt(STARTS_A_TERM, text, node.end)) return undefined;
  return [replace(node, /^(\w|::|')/.test(next) ? `${SCALAR} ` : SCALAR)];
}
