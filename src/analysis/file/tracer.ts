/** Follows assignments within a file to see what an expression may hold. The answer always covers every possibility. */
import type * as Syntax from '../../syntax/tree.js';
import { at, memoize, memoizeWeakly } from '../collections.js';
import type { Template } from '../facts.js';
import { argumentsOf, positionOf } from './arguments.js';
import { contextOf, isOneValue } from './evaluation.js';
import { exposureOf } from './exposure.js';
import type { FileModel, Reference, Variable } from './file-model.js';
import { lastAssignmentBefore } from './last-assignment.js';
import { builtinOf, constantText, isShortCircuit, textOf, unwrap } from './shapes.js';
import { piecesOf } from './string-text.js';
import { ANYTHING, concatenate, HOLE } from './templates.js';

export type Value =
  | { kind: 'text'; pieces: Template }
  /** The closure or `\&name` that this call of the file makes. */
  | { kind: 'code'; call: number }
  /** What `\&{...}` or `can` finds under a name of this shape. */
  | { kind: 'sub' | 'method'; pieces: Template }
  /** What `new` of the class returns. */
  | { kind: 'object'; class: string }
  /** A reference to anything but code, or undef. */
  | { kind: 'data' }
  | { kind: 'parameter'; routine: number; position: number }
  | { kind: 'unknown'; /** It comes out of `%SIG`. */ isHandler?: true };

const UNKNOWN: Value[] = [{ kind: 'unknown' }];
const DATA: Value[] = [{ kind: 'data' }];
const SOME_TEXT: Value[] = [{ kind: 'text', pieces: ANYTHING }];
const textual = (pieces: Template): Value => ({ kind: 'text', pieces });

const MOST_VALUES = 200;
const MOST_COMBINATIONS = 16;
const MOST_DEPTH = 40;

export const MAKES_TEXT =
  /^(chr|join|keys|lc|lcfirst|readdir|readline|split|sprintf|substr|uc|ucfirst|unpack|ref|caller)$/;

export const tracerOf = memoizeWeakly((model: FileModel) => new Tracer(model));

class Tracer {
  private readonly traced = new Map<Variable, Value[]>();
  /** By the key that is looked up, if that is a constant. */
  private readonly tables = memoize((_: string | undefined) => new Map<Variable, Value[]>());
  private depth = 0;

  constructor(private readonly model: FileModel) {}

  values(expression: Syntax.Expression): Value[] {
    if (this.depth > MOST_DEPTH) return UNKNOWN;
    this.depth++;
    const values = this.ofNode(unwrap(expression));
    this.depth--;
    return values.length > MOST_VALUES ? UNKNOWN : values;
  }

  /** The value as a string. */
  texts(expression: Syntax.Expression): Template[] {
    const values = this.values(expression);
    const texts = values.flatMap((value) =>
      value.kind === 'data' ? [] : [value.kind === 'text' ? value.pieces : ANYTHING],
    );
    return distinct(texts.length > 0 ? texts : [ANYTHING]);
  }

  /** The value inside a longer string, to which undef adds nothing. */
  private partTexts(expression: Syntax.Expression): Template[] {
    const texts = this.texts(expression);
    const isOpen = texts.some((pieces) => pieces.join('') === '');
    return !isOpen && this.values(expression).some(({ kind }) => kind === 'data') ? [...texts, ['']] : texts;
  }

  /** What a lexical is given where it is declared, if no statement of the file changes it after that. */
  onlyValueOf({ kind, references: [first, ...others], aliasOf }: Variable): Value[] | undefined {
    const isKept = others.every(
      (each) => /^(read|vivify)$/.test(each.access) && !(each.aliasedBy && isOverwritten(each)),
    );
    return kind === 'lexical' && !aliasOf && first?.access === 'assign' && isKept ? this.writtenBy(first) : undefined;
  }

  private ofNode(node: Syntax.Expression): Value[] {
    const { text, referenceAt } = this.model;
    switch (node.kind) {
      case 'string':
        return this.ofString(node);
      case 'number':
        // Perl writes `1.0` and `0x10` in its own way.
        return /^(0|[1-9]\d{0,14})$/.test(textOf(text, node)) ? [textual([textOf(text, node)])] : SOME_TEXT;
      case 'words':
        return node.words.map((word) => textual(textOf(text, word).split(HOLE)));
      case 'list':
        return node.items.flatMap((item) => this.values(item));
      case 'ternary':
        return [...this.values(node.whenTrue), ...this.values(node.whenFalse)];
      case 'binary':
        if (isShortCircuit(node.operator)) return node.operands.flatMap((operand) => this.values(operand));
        if (node.operator === '.') return joined(node.operands.map((operand) => this.partTexts(operand)));
        return node.operator === 'x' ? UNKNOWN : SOME_TEXT;
      case 'assignment':
        return node.operator === '=' && isOneValue(node) ? this.values(node.value) : UNKNOWN;
      case 'variable':
        return node.type === '$'
          ? this.ofScalar(referenceAt.get(node))
          : node.type === '@' && node.sigil === '@'
            ? this.ofArray(node)
            : UNKNOWN;
      case 'subscript':
        return (
          this.ofArgument(referenceAt.get(node.base)) ??
          // The element may be missing.
          (node.selects === '%' ? UNKNOWN : [...this.ofTable(node.base, keyOf(text, node)), ...DATA])
        );
      case 'sub':
        return this.madeBy(node);
      case 'constructor':
        return DATA;
      case 'angle':
        return SOME_TEXT;
      case 'unary':
        return node.operator === '\\' ? this.ofReference(unwrap(node.operand)) : UNKNOWN;
      case 'method':
        return this.ofMethod(node);
      case 'call': {
        const builtin = builtinOf(node) ?? '';
        if (builtin === 'undef') return DATA;
        if (builtin === 'shift') return this.ofArgument(referenceAt.get(node)) ?? UNKNOWN;
        if (/^(File::Spec::Functions::)?catfile$/.test(node.name)) return this.ofPath(node.args);
        if (node.name === 'UNIVERSAL::can' && node.args[1]) return this.foundBy(node.args[1]);
        if (builtin === 'sprintf' || builtin === 'join') return this.ofFormat(builtin, node.args);
        return MAKES_TEXT.test(builtin) ? SOME_TEXT : UNKNOWN;
      }
      default:
        return UNKNOWN;
    }
  }

  private ofArray(node: Syntax.Variable): Value[] {
    return contextOf(node) === 'scalar' ? SOME_TEXT : this.ofTable(node);
  }

  /** `sprintf` with nothing but `%s`, and `join` of single values, are interpolation by other means. */
  private ofFormat(builtin: string, [first, ...rest]: readonly Syntax.Expression[]): Value[] {
    const [fixed, more] = (first?.kind === 'string' && piecesOf(this.model.text, first)) || [];
    if (fixed === undefined || more !== undefined || !rest.every(isOneValue)) return SOME_TEXT;
    const pieces = builtin === 'join' ? ['', ...rest.slice(1).map(() => fixed), ''] : fixed.split('%s');
    if (pieces.length !== rest.length + 1 || (builtin === 'sprintf' && pieces.join('').includes('%'))) return SOME_TEXT;
    const parts = rest.map((part) => this.partTexts(part));
    return joined(pieces.flatMap((piece, index) => [[piece.split(HOLE)], ...parts.slice(index, index + 1)]));
  }

  private foundBy(name: Syntax.Expression): Value[] {
    return this.texts(name).map((pieces) => ({ kind: 'method', pieces }));
  }

  private ofPath(parts: readonly Syntax.Expression[]): Value[] {
    const last = parts.length > 1 ? parts.at(-1) : undefined;
    return last && isOneValue(last) ? joined([[['', '/']], this.partTexts(last)]) : UNKNOWN;
  }

  private madeBy(node: Syntax.Node): Value[] {
    const call = this.model.callAt.get(node);
    return call?.kind === 'closure' || call?.kind === 'reference' ? [{ kind: 'code', call: call.id }] : UNKNOWN;
  }

  private ofReference(operand: Syntax.Expression): Value[] {
    if (operand.kind === 'call' && operand.ampersand && !operand.parens) return this.madeBy(operand);
    if (operand.kind === 'invoke' && !operand.parens) {
      return this.values(operand.code).flatMap((value): Value[] => {
        if (value.kind === 'text') return [{ kind: 'sub', pieces: value.pieces }];
        return value.kind === 'code' ? [value] : [{ kind: 'sub', pieces: ANYTHING }, ...UNKNOWN];
      });
    }
    const isGlob = (operand.kind === 'variable' || operand.kind === 'dereference') && operand.type === '*';
    return isGlob || operand.kind === 'list' ? UNKNOWN : DATA;
  }

  private ofMethod({ method, invocant, args }: Syntax.MethodCall): Value[] {
    const [first] = args;
    if (method === 'catfile') return this.ofPath(args);
    if (method === 'can' && first) return this.foundBy(first);
    const name = method === 'new' ? constantText(this.model.text, invocant) : undefined;
    return name === undefined || name.includes(HOLE) || name.startsWith('__')
      ? UNKNOWN
      : [{ kind: 'object', class: name }];
  }

  private ofString(node: Syntax.StringLiteral): Value[] {
    const literal = piecesOf(this.model.text, node);
    if (!literal || (node.form === 'word' && literal[0]?.startsWith('__'))) return SOME_TEXT;
    const parts = node.parts.map((part) => (isOneValue(part) ? this.partTexts(part) : [ANYTHING]));
    return joined(literal.flatMap((piece, index) => [[piece.split(HOLE)], ...parts.slice(index, index + 1)]));
  }

  /** `shift` or `$_[N]`, in a sub that leaves its arguments as they are. */
  private ofArgument(reference: Reference | undefined): Value[] | undefined {
    if (reference?.variable.kind !== 'arguments') return undefined;
    const { routine } = reference;
    const use = argumentsOf(this.model, routine).useOf.get(reference);
    const position = use && positionOf(use);
    const isUntouched = routine.args.references.every(({ access }) => access === 'read' || access === 'vivify');
    return position !== undefined && isUntouched && !isAfterSharing(reference)
      ? [{ kind: 'parameter', routine: routine.id, position }]
      : UNKNOWN;
  }

  private ofScalar(reference: Reference | undefined): Value[] {
    if (!reference) return UNKNOWN;
    const { variable } = reference;
    if (variable.kind === 'special') return /^\d+$/.test(variable.name) ? SOME_TEXT : UNKNOWN;
    const last = lastAssignmentBefore(this.model, reference);
    if (last) return this.writtenBy(last);
    // Any callee can write a package variable or `$_`.
    if (variable.kind !== 'lexical') return this.ofLoopItem(reference);
    return remembered(this.traced, variable, () => [
      ...(variable.aliasOf ?? []).flatMap((item) => this.values(item)),
      ...(!variable.aliasOf && variable.references[0]?.access === 'declare' ? DATA : []),
      ...variable.references.flatMap((each) => (isLent(each) ? UNKNOWN : this.writtenBy(each))),
    ]);
  }

  /** `$_` in a loop over literals, which cannot be changed. */
  private ofLoopItem({ variable: { aliasOf, references } }: Reference): Value[] {
    if (references.some(({ access, hidden }) => hidden ?? access === 'localize')) return UNKNOWN;
    const isLiteral = (item: Syntax.Expression): boolean =>
      item.kind === 'words' || constantText(this.model.text, item) !== undefined;
    return aliasOf?.map(unwrap).every(isLiteral) ? aliasOf.flatMap((item) => this.values(item)) : UNKNOWN;
  }

  private writtenBy({ access, node, variable, routine, hidden, isEditedToo }: Reference): Value[] {
    if (/^(read|declare|vivify|position)$/.test(access)) return [];
    if (hidden || isEditedToo || access === 'escape') return UNKNOWN;
    const parameter = argumentsOf(this.model, routine).parameters.find((each) => each.variable === variable);
    if (parameter && node === variable.declaration)
      return parameter.use && isAfterSharing(parameter.use.reference)
        ? UNKNOWN
        : [{ kind: 'parameter', routine: routine.id, position: parameter.position }];
    const assignment = assignmentTo(node);
    if (!assignment) return UNKNOWN;
    if (assignment.operator === '.=') return joined([[ANYTHING], this.texts(assignment.value)]);
    return /^(\|\||\/\/|&&)?=$/.test(assignment.operator) ? this.values(assignment.value) : UNKNOWN;
  }

  /** The elements of a lexical array or hash, or of the one that a lexical scalar alone refers to. */
  private ofTable(base: Syntax.Expression, key?: string): Value[] {
    const holder = base.kind === 'dereference' ? unwrap(base.target) : base;
    const variable = holder.kind === 'variable' ? this.model.referenceAt.get(holder)?.variable : undefined;
    if (variable?.kind === 'special' && variable.name === 'SIG') return [{ kind: 'unknown', isHandler: true }];
    if (variable?.kind !== 'lexical' || variable.aliasOf || (variable.type === '$') !== (holder !== base))
      return UNKNOWN;
    return remembered(this.tables(key), variable, () =>
      variable.references.flatMap((each) => this.storedBy(each, key)),
    );
  }

  private storedBy(reference: Reference, key: string | undefined): Value[] {
    const { text } = this.model;
    const mayBe = (other: string | undefined): boolean => key === undefined || other === undefined || other === key;
    const { access, node, variable, hidden } = reference;
    if (
      hidden ||
      reference.isEditedToo ||
      access === 'escape' ||
      reference.aliasedBy ||
      (reference.passedTo && !isCalledWith(node))
    )
      return UNKNOWN;
    if (access === 'declare') return [];
    const table = node.parent?.kind === 'dereference' && variable.type === '$' ? node.parent : node;
    const element = table.parent?.kind === 'subscript' && table.parent.base === table ? table.parent : undefined;
    // Any other use of the reference itself lets other code at the table.
    if (access === 'read' || access === 'position') return variable.type === '$' && table === node ? UNKNOWN : [];
    if (builtinOf(element?.parent) === 'delete') return [];
    const assignment = assignmentTo(element ?? node);
    if (!assignment || !/^(\|\||\/\/)?=$/.test(assignment.operator)) return UNKNOWN;
    const value = unwrap(assignment.value);
    if (element) return mayBe(keyOf(text, element)) ? this.values(value) : [];
    // The value of the assignment is the table too.
    if (variable.type === '$' && (value.kind !== 'constructor' || contextOf(assignment) !== 'void')) return UNKNOWN;
    const type = value.kind === 'constructor' && variable.type === '$' ? value.type : variable.type;
    const items =
      value.kind === 'list' || (value.kind === 'constructor' && variable.type === '$') ? value.items : [value];
    const stored =
      type === '%' && items.every(isOneValue)
        ? items.filter((_, index) => index % 2 === 1 && mayBe(plainText(text, at(items, index - 1))))
        : items;
    return stored.flatMap((item) => this.values(item));
  }
}

const plainText = (text: string, node: Syntax.Expression): string | undefined =>
  /^[A-Za-z_]\w*$/.exec(constantText(text, node) ?? '')?.[0];

const keyOf = (text: string, { bracket, index }: Syntax.Subscript): string | undefined =>
  bracket === '{' ? plainText(text, index) : undefined;

/** `&name;` may have shifted the `@_` that it was lent. */
const isAfterSharing = ({ variable, step }: Reference): boolean =>
  variable.references.some(
    ({ node, passedTo, step: at }) => at < step && passedTo && /^(call|invoke)$/.test(node.kind) && !builtinOf(node),
  );

const isCalledWith = ({ parent }: Syntax.Node): boolean =>
  parent?.parent?.kind === 'method' && parent.parent.invocant === parent;

/** Whether a callee or a loop gets the variable itself, and so may write it. */
const isLent = ({ passedTo, aliasedBy, indirect, node }: Reference): boolean =>
  !indirect &&
  (aliasedBy !== undefined ||
    (passedTo !== undefined && !(node.parent?.kind === 'method' && node.parent.invocant === node)));

const isOverwritten = (reference: Reference): boolean =>
  !/^(read|vivify)$/.test(exposureOf([reference]).change?.access ?? 'read');

/** The assignment whose whole target is this variable or element. */
function assignmentTo(node: Syntax.Node): Syntax.Assignment | undefined {
  const target = node.parent?.kind === 'declaration' && node.parent.items.length === 1 ? node.parent : node;
  const { parent } = target;
  return parent?.kind === 'assignment' && parent.target === target ? parent : undefined;
}

function remembered(known: Map<Variable, Value[]>, variable: Variable, trace: () => Value[]): Value[] {
  let values = known.get(variable);
  if (!values) {
    // A variable that is made from itself may hold anything.
    known.set(variable, UNKNOWN);
    known.set(variable, (values = distinct(trace())));
  }
  return values;
}

const distinct = <Item>(items: Item[]): Item[] =>
  items.length < 2 ? items : [...new Map(items.map((item) => [JSON.stringify(item), item])).values()];

/** Every way to put one of each piece's texts together. */
function joined(pieces: Template[][]): Value[] {
  let texts: Template[] = [['']];
  for (const choices of pieces) {
    const isTooMany =
      texts.length * choices.length > Math.max(MOST_COMBINATIONS, choices.length) || at(texts, 0).length > 50;
    texts = texts.flatMap((left) => (isTooMany ? [ANYTHING] : choices).map((right) => concatenate(left, right)));
  }
  return texts.map(textual);
}
