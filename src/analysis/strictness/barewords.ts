/** Words that `use strict 'subs'` rejects unless a sub of that name is known where they stand. */
import { FEATURE_OF_KEYWORD, takesHandle } from '../../perl/builtins.js';
import { libraryFunction } from '../../perl/libraries/index.js';
import { forEachNode } from '../../syntax/children.js';
import type * as Syntax from '../../syntax/tree.js';
import type { Call, FileModel } from '../file/file-model.js';
import {
  builtinOf,
  constantText,
  contains,
  enclosing,
  shortName,
  statementAround,
  textOf,
  wrapped,
} from '../file/shapes.js';
import { fullConstantName } from '../walk/modules.js';
import { isPackageData, labelOf, shellPreambleEnd } from './undeclared.js';
import { importsOf, packageAt, strictnessAt, type Import } from './uses.js';

export interface Bareword extends Syntax.Span {
  name: string;
  package: string;
  /** What its place says about it. In `print {OUT} ...` it must become a glob. In `print $out <IN`, perl looks for a `>`. */
  role?:
    | 'handle'
    | 'print-handle'
    | 'handler'
    | 'statement'
    | 'operand-follows'
    | 'invocant'
    | 'variable'
    | 'keyword'
    | 'reference'
    | 'open-angle';
  /** It is in code within a string or a pattern, which a quote could end. */
  isInQuotes: boolean;
  /** It follows a brace and precedes a comma, where a string would make perl take a block for a hash. */
  opensBlock: boolean;
}

export const isInQuotes = (node: Syntax.Node): boolean =>
  enclosing(node, (outer): outer is Syntax.Node => /^(string|pattern)$/.test(outer.kind)) !== undefined;

function opensBlock(text: string, node: Syntax.Node): boolean {
  const block = statementAround(node)?.parent;
  if (block?.kind !== 'block' || block.statements[0]?.start !== node.start) return false;
  return /^(call|bare)$/.test(block.parent?.kind ?? '') && /^\s*(,|=>)/.test(text.slice(node.end, node.end + 80));
}

/** Only after a mode that is spelled out with `&` does perl let a word stand for a handle. */
const isDuplicated = (text: string, { args: [, mode, , more] }: Syntax.Call): boolean =>
  !more && /^\+?[<>]+&/.test((mode && constantText(text, mode)) ?? '');

function isHandleOperand(text: string, node: Syntax.Node): boolean {
  const operand = wrapped(node);
  const call = operand.parent;
  const builtin = builtinOf(call);
  if (call?.kind === 'angle') return true;
  if (call?.kind !== 'call' || builtin === undefined) return false;
  const position = call.args.findIndex((argument) => argument === operand);
  const isOnly = call.args.length === 1 && !call.indirect;
  return (
    takesHandle(builtin, position) ||
    (builtin === 'open' && position === 2 && isDuplicated(text, call)) ||
    (isOnly && /^(printf?|say)$/.test(builtin))
  );
}

/** `Foo::Bar => 1` and `$seen{Foo::Bar}` are not quoted by their places, as plain words are. */
function isUnquotedKey(text: string, node: Syntax.StringLiteral): boolean {
  const { parent } = node;
  if (node.form !== 'word' || !/^\w+(::\w+)+$/.test(textOf(text, node))) return false;
  return (parent?.kind === 'subscript' && parent.index === node) || /^\s*=>/.test(text.slice(node.end, node.end + 80));
}

function roleOf(model: FileModel, node: Syntax.Node, name: string): Bareword['role'] {
  const { parent } = node;
  const followsName = parent?.kind === 'call' && !parent.parens && !builtinOf(parent) && parent.args[0] === node;
  if (followsName && parent.args.length === 1) return 'invocant';
  if (parent?.kind === 'dereference') return 'reference';
  if (
    /\bprintf?[\s(]+\$\w+\s+<$|\bsay[\s(]+\$\w+\s+<$/.test(model.text.slice(Math.max(0, node.start - 80), node.start))
  )
    return 'open-angle';
  const braces = parent?.kind === 'statement' ? parent.parent?.parent : undefined;
  if (braces?.parent?.kind === 'call' && braces.parent.indirect === braces) return 'print-handle';
  if (parent?.kind === 'assignment' && /^(local\s+)?\$SIG\b/.test(textOf(model.text, parent))) return 'handler';
  if (model.handles.has(name) && /^[A-Z]/.test(name)) return 'handle';
  const statement = statementAround(node);
  return statement === parent && statement?.kind === 'statement' && statement.expression === node
    ? 'statement'
    : undefined;
}

const definesConstant = ({ module, names, package: current }: Import, fullName: string): boolean =>
  module === 'constant' && [...names].some((name) => fullConstantName(name, current) === fullName);

/** Whether the file itself has defined or imported the sub by then. */
function isDeclared(model: FileModel, { name: written, package: current, start }: Bareword): boolean {
  const name = shortName(written);
  const owner = name === written ? current : written.slice(0, -name.length - 2).replace(/^(main)?::/, '') || 'main';
  const imports = importsOf(model).filter((each) => each.start < start && !isInUse(model, each.start, start));
  return (
    owner === 'CORE' ||
    model.routines.some(
      (sub) => sub.kind === 'named' && sub.name === name && sub.package === owner && sub.end <= start && sub.node,
    ) ||
    model.forwardDeclarations.some(
      (each) => each.name === name && each.start < start && packageAt(model, each.start) === owner,
    ) ||
    imports.some((each) => each.package === owner && each.names.has(name)) ||
    imports.some((each) => definesConstant(each, `${owner}::${name}`)) ||
    imports.some(({ module }) => module === owner && libraryFunction(module, name) !== undefined)
  );
}

/** A name that strict accepts only if the module whose `use` lists it does import it. */
export interface ListedName {
  name: string;
  module: string;
  start: number;
}

/** The words and variables that the file takes from the lists of its `use` lines. */
export function listedNamesIn(model: FileModel): ListedName[] {
  const isWord = ({ node }: Call): boolean =>
    node.kind === 'call' && !node.parens && !node.ampersand && node.args.length === 0;
  const used = new Set([
    ...model.calls.filter(isWord).map(({ name = '' }) => name),
    ...model.variables.filter(isPackageData).map(labelOf),
  ]);
  return importsOf(model).flatMap(({ module, names, start }) =>
    [...names].flatMap((name) => (used.has(name) ? { name, module, start } : [])),
  );
}

/** In `use constant PI, 3` the word comes before its own definition. */
const isInUse = ({ routines }: FileModel, useAt: number, start: number): boolean =>
  routines.some((routine) => routine.start === useAt && routine.kind === 'phase' && contains(routine, { start }));

/** Without its feature, `say` is a word like any other. */
function lacksFeature(model: FileModel, { name, start }: Syntax.Call): boolean {
  const [feature, since = Infinity] = FEATURE_OF_KEYWORD.get(name) ?? [];
  if (!feature) return false;
  const asks = ({ module = 'feature', version, args, ...use }: Syntax.Use): boolean =>
    use.keyword === 'use' &&
    /^(feature|experimental)$/.test(module) &&
    (version === undefined
      ? new RegExp(`\\b${feature}\\b|:(all|5)`).test(args.map((each) => textOf(model.text, each)).join())
      : (model.perlVersion ?? 0) >= since);
  return !model.tree.root.statements.some((each) => each.kind === 'use' && each.end <= start && asks(each));
}

export function barewordsIn(model: FileModel): Bareword[] {
  const { text, tree } = model;
  const from = shellPreambleEnd(model);
  const found: Bareword[] = [];
  const note = (node: Syntax.Node, { start, end }: Syntax.Span, role?: Bareword['role']): void => {
    const name = text.slice(start, end).replaceAll("'", '::');
    const word = {
      start,
      end,
      name,
      isInQuotes: isInQuotes(node),
      opensBlock: opensBlock(text, node),
      package: packageAt(model, start),
      role: role ?? roleOf(model, node, name),
    };
    if (
      start >= from &&
      strictnessAt(model, 'subs', start) === undefined &&
      (role === 'variable' || !isDeclared(model, word))
    )
      found.push(word);
  };
  forEachNode(tree.root, (node) => {
    if (node.kind === 'string' && isUnquotedKey(text, node)) note(node, node);
    // In `${::x}` perl reads a block that holds a word.
    if (node.kind === 'variable' && /\{\s*::\w/.test(textOf(text, node))) note(node, node.nameSpan, 'variable');
    if (node.kind !== 'call' || node.ampersand || node.parens || node.indirect) return;
    const [first] = node.args;
    if (!first && lacksFeature(model, node)) note(node, node, node.parent?.kind === 'use' ? undefined : 'keyword');
    if (builtinOf(node)) return;
    const isNegated = node.parent?.kind === 'unary' && node.parent.operator === '-';
    if (!first && !isNegated && !isHandleOperand(text, node)) note(node, node);
    // Unless it is a sub, `WIDTH -1` is a subtraction.
    else if (first && /[-+*&%</.]/.test(text.charAt(first.start))) note(node, node.nameSpan, 'operand-follows');
  });
  return found;
}

/** The first BEGIN block that may define or import subs under names that it does not show. */
export function openBeginIn({ routines, calls, dynamicUses, text }: FileModel): number | undefined {
  const blocks = routines.filter(({ kind, name, node }) => kind === 'phase' && name === 'BEGIN' && node);
  const mayDefine = (block: Syntax.Span): boolean =>
    calls.some((call) => contains(block, call) && call.form !== 'bare') ||
    dynamicUses.some(({ expression }) => contains(block, expression)) ||
    /\*[\w:{]+\}?\s*=/.test(textOf(text, block));
  return blocks.find(mayDefine)?.start;
}
