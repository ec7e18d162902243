/** Names that a file works out and then uses as handles, as in `$out = "LOG_$level"; print $out ...`. */
import { takesHandle } from '../../perl/builtins.js';
import { forEachNode } from '../../syntax/children.js';
import type * as Syntax from '../../syntax/tree.js';
import type { FileModel, Reference, Variable } from '../file/file-model.js';
import { builtinOf, isShortCircuit, shortName, textOf, unwrap } from '../file/shapes.js';
import { KnownText, UNKNOWN } from './known-text.js';
import type { HandleFacts } from './types.js';
import { isOnlyText } from './uses.js';

const MAKES_TEXT = /^([ul]c(first)?|sprintf|join|substr|chr|pack|unpack|split|keys|each|readline|readdir)$/;
const PASSES_VALUES = /^(shift|pop|splice|values|delete|sort|reverse|grep|scalar)$/;
/** These take the name of a file as well, which is what a string means to them. */
const TAKES_FILE = /^(-\w|l?stat|chdir|truncate)$/;
const HANDLE_METHOD = /^(printf?|say|getlines?|close|autoflush|flush|eof)$/;

/** `local(*OUT) = $name` makes OUT the handle of that name. */
const isGlob = (node: Syntax.Node): boolean =>
  node.kind === 'declaration' &&
  node.items.length === 1 &&
  node.items.every((item) => item.kind === 'variable' && item.type === '*');

function handleOperands(node: Syntax.Node): Syntax.Expression[] {
  if (node.kind === 'assignment') return isGlob(node.target) ? [node.value] : [];
  if (node.kind === 'angle') return node.operator === 'readline' ? node.parts : [];
  if (node.kind === 'method')
    return typeof node.method === 'string' && HANDLE_METHOD.test(node.method) ? [node.invocant] : [];
  const builtin = builtinOf(node);
  if (node.kind !== 'call' || builtin === undefined || TAKES_FILE.test(builtin)) return [];
  if (/^(printf?|say)$/.test(builtin)) return node.indirect ? [node.indirect] : [];
  if (builtin === 'select' && node.args.length > 1) return [];
  return node.args.filter((_, position) => takesHandle(builtin, position));
}

/** Marks a text that stands for whatever other files put in a place: an argument, a package variable or a sub's result. */
const FROM = '\x01';
const argumentPlace = (sub: string, position: number): string => `${shortName(sub)} ${position}`;
const variablePlace = ({ type, name }: Variable): string => type + shortName(name);
const resultPlace = (sub: string): string => `&${shortName(sub)}`;
const isOpen = (text: string): boolean => text.includes(UNKNOWN) || text.startsWith(FROM);

/** Follows a value back to the places in the file that make it as text. */
class MadeTexts {
  private readonly known = new Map<Variable | string, string[]>();

  constructor(private readonly model: FileModel) {}

  of(expression: Syntax.Expression | undefined): string[] {
    const node = expression && unwrap(expression);
    switch (node?.kind) {
      case 'string':
        return node.form === 'word' ? [] : this.ofPieces(node, node.parts.at(-1));
      case 'binary':
        if (node.operator === '.') return this.ofPieces(node, node.operands.at(-1));
        return isShortCircuit(node.operator) ? this.all(node.operands) : [];
      case 'ternary':
        return this.all([node.whenTrue, node.whenFalse]);
      case 'list':
        return this.all(node.items);
      case 'assignment':
        return this.of(node.value);
      case 'unary':
        return node.operator === '++' ? this.of(node.operand).map(counted) : [];
      case 'subscript':
        return this.ofArgument(node.base, () => Number(textOf(this.model.text, node.index))) ?? this.of(node.base);
      case 'dereference':
        return node.type === '*' ? this.of(node.target) : [];
      case 'do':
        return this.resultOf(node.body);
      case 'bind':
        return [UNKNOWN];
      case 'variable': {
        const variable = this.model.referenceAt.get(node)?.variable;
        return /^[1-9]$/.test(node.name) ? [UNKNOWN] : variable ? this.ofVariable(variable) : [];
      }
      case 'call': {
        const builtin = builtinOf(node) ?? '';
        if (builtin === '') return node.parens || node.args.length > 0 ? [FROM + resultPlace(node.name)] : [];
        if (builtin === 'shift' && !node.args[0]) return this.ofArgument(node, shiftsBefore) ?? [];
        if (builtin === 'map') return node.block ? this.resultOf(node.block) : this.of(node.args[0]);
        return MAKES_TEXT.test(builtin) ? [UNKNOWN] : PASSES_VALUES.test(builtin) ? this.all(node.args) : [];
      }
      default:
        return [];
    }
  }

  private all(nodes: readonly Syntax.Expression[]): string[] {
    return nodes.flatMap((node) => this.of(node));
  }

  resultOf({ statements }: Syntax.Block): string[] {
    const last = statements.at(-1);
    return last?.kind === 'statement' ? this.of(last.expression) : [];
  }

  /** `"${package}::$name"` only says where to look for a name that was made elsewhere. */
  private ofPieces(node: Syntax.Expression, last: Syntax.Expression | undefined): string[] {
    const texts = new KnownText(this.model, false).of(node).map((text) => text.replace(/^.*(::|')/, ''));
    const isQualified = /::|^"\$\w+"$/.test(textOf(this.model.text, node));
    return texts.flatMap((text) => (text === UNKNOWN && last && isQualified ? this.of(last) : [text]));
  }

  private once(key: Variable | string, find: () => string[]): string[] {
    if (!this.known.has(key)) this.known.set(key, []).set(key, [...new Set(find())]);
    return this.known.get(key) ?? [];
  }

  ofVariable(variable: Variable): string[] {
    return variable.type === '*' ? [] : this.once(variable, () => this.storedIn(variable));
  }

  private storedIn(variable: Variable): string[] {
    const texts = [
      ...(variable.kind === 'package' && variable.type === '$' ? [FROM + variablePlace(variable)] : []),
      ...this.all(variable.aliasOf ?? []),
      ...variable.references.flatMap((reference) => this.storedBy(reference)),
    ];
    const isCounted = variable.references.some(
      ({ node: { parent } }) => parent?.kind === 'unary' && parent.operator === '++',
    );
    return isCounted ? texts.map(counted) : texts;
  }

  private storedBy({ node, access }: Reference): string[] {
    if (access === 'read') return [];
    let target = node;
    while (target.parent && /^(declaration|list|subscript)$/.test(target.parent.kind)) target = target.parent;
    const { parent } = target;
    // `tr` can make any name of a name. A substitution mostly puts a package in front of it.
    if (parent?.kind === 'bind') return /~\s*(tr|y)\b|\\U/.test(textOf(this.model.text, parent)) ? [UNKNOWN] : [];
    if (parent?.kind === 'foreach') return this.of(parent.list);
    if (parent?.kind === 'call') return /^(push|unshift)$/.test(parent.name) ? this.all(parent.args.slice(1)) : [];
    if (parent?.kind !== 'assignment' || parent.target !== target) return [];
    if (parent.operator === '.=') return [UNKNOWN];
    const index = 'items' in target ? target.items.findIndex((item) => item === node) : 0;
    return this.ofArgument(parent.value, (reference) => shiftsBefore(reference) + index) ?? this.of(parent.value);
  }

  /** What calls pass at that position, if the node reads `@_`. A name that is spelled out is followed from its call. */
  private ofArgument(node: Syntax.Node, position: (reference: Reference) => number): string[] | undefined {
    const reference = this.model.referenceAt.get(node);
    if (reference?.variable.kind !== 'arguments') return undefined;
    const place = argumentPlace(reference.routine.name ?? '', position(reference));
    const passed = (): Syntax.Expression[] =>
      this.model.calls.flatMap(({ name = '', node: call }) =>
        'args' in call && shortName(name) === reference.routine.name ? (call.args[position(reference)] ?? []) : [],
      );
    return this.once(place, () => [FROM + place, ...this.all(passed()).filter(isOpen)]);
  }
}

const shiftsBefore = ({ variable, start }: Reference): number =>
  variable.references.filter((each) => each.start < start && builtinOf(each.node) === 'shift').length;

/** `++` makes `FH01` of `FH00`, and `FI` of `FH`. */
const counted = (text: string): string =>
  text.startsWith(FROM) ? text : text.replace(/(?<=[A-Za-z])(\d+|[A-Za-z])$/, UNKNOWN);

/** Text like `"LOG_$level"` may be a handle's name wherever it goes, since nothing else is spelled so. */
function spelledLikeHandles(model: FileModel, node: Syntax.Node): string[] {
  const isPutTogether =
    node.kind === 'string' ? node.parts.length > 0 : node.kind === 'binary' && node.operator === '.';
  if (
    !isPutTogether ||
    !/^["'](\w*::|[<>]+&=?)?[A-Z]/.test(model.text.slice(node.start, node.start + 40)) ||
    isOnlyText(node)
  )
    return [];
  return new KnownText(model, false)
    .of(node as Syntax.Expression)
    .flatMap((text) => /^(?:\w*::|[<>]+&=?)?([A-Z][A-Z\d_\0]*)$/.exec(text)?.[1] ?? []);
}

const patternsOf = (texts: readonly string[]): string[] =>
  texts.filter((text) => /^[\w\0]+$/.test(text)).map((text) => text.replace(/\0+/g, '.*'));

const placesOf = (texts: readonly string[]): string[] =>
  texts.filter((text) => text.startsWith(FROM)).map((text) => text.slice(FROM.length));

/** What the file puts in the places that another may take a handle's name from. */
function offeredNames(model: FileModel, made: MadeTexts): HandleFacts['offeredNames'] {
  const offered = new Map<string, HandleFacts['offeredNames'][number]>();
  const offer = (place: string, texts: readonly string[], { start }: Syntax.Span): void => {
    const open = texts.filter(isOpen);
    for (const pattern of patternsOf(open)) offered.set(`${place}=${pattern}`, { place, pattern, start });
    for (const source of placesOf(open))
      if (source !== place) offered.set(`${place}<${source}`, { place, source, start });
  };
  for (const { kind, name, node } of model.calls)
    if (kind === 'function' && name !== undefined && node.kind === 'call')
      node.args.forEach((argument, position) => offer(argumentPlace(name, position), made.of(argument), argument));
  for (const variable of model.variables) {
    const write = variable.kind === 'package' && variable.references.find(({ access }) => access !== 'read');
    if (write && variable.type === '$') offer(variablePlace(variable), made.ofVariable(variable), write);
  }
  for (const { name, node } of model.routines) {
    if (name === undefined || !node?.body) continue;
    offer(resultPlace(name), made.resultOf(node.body), node);
    forEachNode(node.body, (inner) => {
      if (inner.kind === 'call' && builtinOf(inner) === 'return')
        offer(resultPlace(name), made.of(inner.args[0]), inner);
    });
  }
  return [...offered.values()];
}

export function handleNamesIn(model: FileModel): Pick<HandleFacts, 'computedNames' | 'takenNames' | 'offeredNames'> {
  const starts = new Map<string, number>();
  const taken = new Set<string>();
  const note = (texts: readonly string[], { start }: Syntax.Node): void => {
    for (const pattern of patternsOf(texts)) if (!starts.has(pattern)) starts.set(pattern, start);
    for (const place of placesOf(texts)) taken.add(place);
  };
  const made = new MadeTexts(model);
  forEachNode(model.tree.root, (node) => {
    note(spelledLikeHandles(model, node), node);
    // A name that is spelled out in its place is a use like any other.
    for (const operand of handleOperands(node))
      if (operand.kind !== 'string' || operand.parts.length > 0) note(made.of(operand), operand);
  });
  return {
    computedNames: [...starts].map(([pattern, start]) => ({ pattern, start })),
    takenNames: [...taken],
    offeredNames: offeredNames(model, made),
  };
}
