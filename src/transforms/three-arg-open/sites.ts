/** Each two-argument `open`, with the edit that splits it and what is known about the name. */
import type { FileModel, Reference } from '../../analysis/file/file-model.js';
import { isOneValue } from '../../analysis/file/evaluation.js';
import { hiddenCodeIn, type HiddenCode } from '../../analysis/file/hidden.js';
import { builtinOf, enclosing, packageAround, scopeAround, textOf, unwrap } from '../../analysis/file/shapes.js';
import { KnownText, UNKNOWN } from '../../analysis/handles/known-text.js';
import { isDupMode, isPipeMode, splitOpenText, type OpenMode } from '../../analysis/handles/open-mode.js';
import { handlesOf, type HandleUse } from '../../analysis/handles/uses.js';
import { insert, replace, type Change } from '../../edit/changes.js';
import { STANDARD_HANDLES } from '../../perl/builtins.js';
import { forEachNode } from '../../syntax/children.js';
import type * as Syntax from '../../syntax/tree.js';

export type Problem =
  'unknown-name' | 'unknown-command' | 'unknown-handle' | 'no-mode' | 'computed-mode' | 'misplaced-or';

export interface Site extends Syntax.Span {
  changes: Change[];
  problem?: Problem;
  /** The variables whose assignments show that the name is plain, and the problem if something else can change them. */
  restsOn: { variables: number[]; otherwise: Problem; hidden?: HiddenCode };
  /** The handle as it is written, unless it is a variable that nothing but `open` fills. */
  handle?: string;
  /** The name will be a bare element of a hash or an array. */
  isElement: boolean;
}

export function findSites(model: FileModel): Site[] {
  if (!model.text.includes('open')) return [];
  const opens: Syntax.Call[] = [];
  forEachNode(model.tree.root, (node) => {
    if (node.kind === 'call' && builtinOf(node) === 'open') opens.push(node);
  });
  const habit = opens.map(({ args }) => (args.length > 2 && args[1]?.kind === 'string' ? args[1].delimiter : ''));
  const quote = habit.filter((each) => each === '"').length > habit.filter((each) => each === "'").length ? '"' : "'";
  return opens.flatMap((node) => describe(model, node, enclosing(node, isQuoted) ? "'" : quote) ?? []);
}

const isQuoted = (node: Syntax.Node): node is Syntax.StringLiteral => node.kind === 'string';

function describe(model: FileModel, node: Syntax.Call, quote: string): Site | undefined {
  const [handle, argument, third] = node.args;
  if (!handle || !argument || third) return undefined;
  const { text } = model;
  const spelled = new KnownText(model, false).of(argument);
  const split = splitOpenText(spelled.length === 1 ? spelled.join('') : UNKNOWN);
  // These fork, or mean standard input or output, and have no other form.
  if (split.name === '-' || split.name === '') return undefined;

  const known = new KnownText(model, true);
  const texts = known.of(argument);
  const hasMode = split.prefix.trim() !== '' || isPipeMode(split.mode);
  const otherwise = isPipeMode(split.mode)
    ? 'unknown-command'
    : isDupMode(split.mode)
      ? 'unknown-handle'
      : hasMode
        ? 'unknown-name'
        : 'no-mode';
  const isPlain = texts.every((each) =>
    isTakenLiterally(handlesAt(model, node), each.slice(split.prefix.length, each.length - split.suffix.length), split),
  );
  const name = nameOf(model, argument, split, quote);
  const separator = /^ ?, ?$/.test(text.slice(handle.end, argument.start))
    ? text.slice(handle.end, argument.start)
    : ', ';
  const variables = isPlain ? [...known.variables] : [];
  for (const variable of variables) model.followed.add(variable);
  const scopes = variables.flatMap(({ declaration }) => (declaration && scopeAround(declaration)) ?? []);

  let problem: Problem | undefined = isPlain ? undefined : otherwise;
  if (!name || (!isPlain && !hasMode && seemsToHoldMode(model, node, texts))) problem = 'computed-mode';
  if (argument.kind === 'binary' && argument.operator === '||' && !node.parens) problem = 'misplaced-or';
  return {
    start: node.start,
    end: node.end,
    changes: [insert(argument.start, quote + split.mode + quote + separator), ...(name ?? [])],
    problem,
    restsOn: {
      variables: variables.map(({ id }) => id),
      otherwise,
      hidden: scopes.map((scope) => hiddenCodeIn(model, scope)).find((each) => each),
    },
    isElement:
      /^(unknown-name|no-mode)$/.test(problem ?? '') &&
      split.name === UNKNOWN &&
      operandsOf(argument).at(-1)?.kind === 'subscript',
    handle: isNewHandle(model, handle) ? undefined : textOf(text, handle),
  };
}

function isNewHandle({ referenceAt }: FileModel, handle: Syntax.Expression): boolean {
  const variable = referenceAt.get(handle)?.variable;
  const isOwn = ({ access, node, passedTo }: Reference): boolean =>
    access === 'declare' ||
    builtinOf(node.parent?.kind === 'declaration' ? node.parent.parent : node.parent) === 'open' ||
    (access === 'read' && !passedTo && node.parent?.kind !== 'dereference');
  return (
    handle.kind === 'declaration' ||
    (variable?.kind === 'lexical' && !variable.aliasOf && variable.references.every(isOwn))
  );
}

/** The names of the handles that exist at this place. Compiling an `open` makes one, and `local` on its glob hides it. */
function handlesAt(model: FileModel, node: Syntax.Node): Set<string> {
  const owner = packageAround(node) ?? 'main';
  const runsEarly = enclosing(node, (outer): outer is Syntax.Sub => outer.kind === 'sub' && outer.name === 'BEGIN');
  const makesHandle = ({ role, node: word, start }: HandleUse): boolean =>
    role === 'open' && !/^(variable|unary)$/.test(word.kind) && (!runsEarly || start < node.start);
  const replacesGlob = ({ operation }: HandleUse): boolean => operation.kind === 'declaration';
  const known = new Set(
    handlesOf(model).flatMap(({ name, uses }) => (uses.some(makesHandle) && !uses.some(replacesGlob) ? name : [])),
  );
  return new Set([...model.handles].filter((name) => known.has(name) || known.has(`${owner}::${name}`)));
}

/** Whether two-argument `open` would find nothing to trim or to interpret in the name. */
function isTakenLiterally(handles: ReadonlySet<string>, name: string, { mode, prefix }: OpenMode): boolean {
  // Given the name of a handle that does not exist, three-argument `open` dies instead of failing.
  if (isDupMode(mode)) return /^(\d+|STD(IN|OUT|ERR))$/.test(name) || handles.has(name);
  if (isPipeMode(mode)) return !/^\s*(-\s*$|[\0<>|+])|[\0|\\\t-\r] *$/.test(name);
  return !/^[\0\s&<>|+]|^-($|[\0\s:])|[\0\s]$/.test(name) && (prefix.trim() !== '' || !name.endsWith('|'));
}

/** Whether a text without a spelled-out mode is meant to bring its own. */
function seemsToHoldMode({ text, tree }: FileModel, node: Syntax.Call, texts: string[]): boolean {
  const [handle = node, argument = node] = node.args;
  if (texts.some((each) => /^\s*[-+<>|](\s*$|(?<!-))|\|\s*$/.test(each))) return true;
  if (/^\W*\w*(cmd|command|pipe|mode|prog|redir|out)|^"\$\w+ /i.test(textOf(text, argument))) return true;
  const name = /[\w:]+$/.exec(textOf(text, handle))?.[0] ?? '';
  const scope = enclosing(node, (outer): outer is Syntax.Sub => outer.kind === 'sub') ?? tree.root;
  const written = new RegExp(`\\b(printf?|say|syswrite|select)[\\s({*$]+${name}\\b`);
  return (
    /^STD(OUT|ERR)$/.test(name) ||
    written.test(
      text
        .slice(node.end, scope.end)
        .split(/\bclose\b/, 1)
        .join(''),
    )
  );
}

function operandsOf(argument: Syntax.Expression): Syntax.Expression[] {
  const whole = unwrap(argument);
  return whole.kind === 'binary' && whole.operator === '.' ? whole.operands : [whole];
}

/** The edits that leave only the name in the argument. Undefined if the marks are not in its first and last quotes. */
function nameOf(model: FileModel, argument: Syntax.Expression, split: OpenMode, quote: string): Change[] | undefined {
  const { text } = model;
  const { prefix, suffix, name, mode } = split;
  const whole = unwrap(argument);
  if (isDupMode(mode) && /^[\w:]+$/.test(name) && !/\$\$|\$\^T/.test(textOf(text, whole))) {
    const isHandle = STANDARD_HANDLES.has(name) || model.handles.has(name);
    return [replace(whole, /^\d+$/.test(name) ? name : isHandle ? `\\*${name}` : quote + name + quote)];
  }
  const operands = operandsOf(whole);
  const pieces = operands.map((operand, index) =>
    trimmed(text, operand, index === 0 ? prefix : '', index === operands.length - 1 ? suffix : ''),
  );
  if (pieces.includes(undefined)) return undefined;
  const kept = operands.filter((_, index) => pieces[index] !== '');
  const [first, last] = [kept[0], kept.at(-1)];
  if (!first || !last) return undefined;
  // The third argument is a list, which an array or a command would fill with several values.
  const needsScalar = first === last && !isOneValue(first) && !/^(call|method|invoke)$/.test(unwrap(first).kind);
  const edited = kept.flatMap((operand) => {
    const piece = pieces[operands.indexOf(operand)] ?? '';
    return piece === textOf(text, operand) ? [] : [replace(operand, piece)];
  });
  return [
    replace({ start: whole.start, end: first.start }, needsScalar ? 'scalar(' : ''),
    ...edited,
    replace({ start: last.end, end: whole.end }, needsScalar ? ')' : ''),
  ];
}

/** An operand without the marks at its ends: empty if nothing is left, and unquoted if only a variable is. */
function trimmed(text: string, node: Syntax.Expression, prefix: string, suffix: string): string | undefined {
  if (node.kind !== 'string' || node.form !== 'quoted') return prefix || suffix ? undefined : textOf(text, node);
  const body = textOf(text, node.body);
  // With `<` or `|` as its delimiter, the quote would be left unbalanced.
  if (
    !body.startsWith(prefix) ||
    !body.endsWith(suffix) ||
    (body.endsWith(`\\${suffix}`) && suffix) ||
    /[<|]/.test(node.delimiter)
  )
    return undefined;
  const rest = body.slice(prefix.length, body.length - suffix.length);
  const [part] = node.parts;
  if (rest === '') return rest;
  // An element keeps its quotes: given one that does not exist, `open` would make a temporary file.
  if (part && textOf(text, part) === rest && part.kind === 'variable' && part.type === '$')
    return rest.replace(/^\$\{(\w+)\}$/, '$$$1');
  return text.slice(node.start, node.body.start) + rest + text.slice(node.body.end, node.end);
}
