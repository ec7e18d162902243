/** Works out what a name or a piece of code that is put together at run time could look like. */
import { isCapture } from '../../perl/special-variables.js';
import type * as Syntax from '../../syntax/tree.js';
import { at } from '../collections.js';
import type { ComputedName } from '../facts.js';
import { argumentsOf } from './arguments.js';
import type { DynamicUse, FileModel, Reference, Variable } from './model.js';
import { startingIn } from './lookups.js';
import { builtinOf, enclosing, isShortCircuit, shortName, textOf, unwrap } from './shapes.js';

/** Literal pieces with an unknown text between each two. */
type Template = string[];

const ANYTHING: Template = ['', ''];
export const isAnyName = (pieces: Template): boolean => pieces.length > 1 && pieces.every((piece) => piece === '');

class Tracer {
  private readonly traced = new Map<Variable, Template[]>();

  constructor(private readonly model: FileModel) {}

  /** The texts that an expression may have. A reference has none. */
  templates(expression: Syntax.Expression): Template[] {
    const node = unwrap(expression);
    const { text } = this.model;
    switch (node.kind) {
      case 'string':
        return node.form === 'command' ? [ANYTHING] : this.ofString(node);
      case 'words':
        return node.words.map((word) => [textOf(text, word)]);
      case 'list':
        return node.items.flatMap((item) => this.templates(item));
      case 'ternary':
        return [...this.templates(node.whenTrue), ...this.templates(node.whenFalse)];
      case 'binary':
        if (isShortCircuit(node.operator)) return node.operands.flatMap((operand) => this.templates(operand));
        if (node.operator !== '.') return [ANYTHING];
        return [node.operands.map((operand) => this.single(operand)).reduce(concatenate)];
      case 'variable': {
        const variable = this.model.referenceAt.get(node)?.variable;
        return variable && node.type === '$' ? this.ofVariable(variable) : node.type === '*' ? [] : [ANYTHING];
      }
      case 'sub':
      case 'constructor':
      case 'number':
        return [];
      case 'unary':
        return node.operator === '\\' ? [] : [ANYTHING];
      case 'method':
        return node.method === 'can' ? [] : [ANYTHING];
      default:
        return builtinOf(node) === 'undef' || builtinOf(node) === '__SUB__' ? [] : [ANYTHING];
    }
  }

  private single(expression: Syntax.Expression): Template {
    const [only, ...others] = this.templates(expression);
    return only && others.length === 0 && only.length < 50 ? only : ANYTHING;
  }

  private ofString({ body, parts }: Syntax.StringLiteral): Template[] {
    const [only] = parts;
    if (only?.start === body.start && only.end === body.end) return this.templates(only);
    // `\L` and its kin make the literal text no guide to the name.
    if (/\\[LUluFQE]/.test(textOf(this.model.text, body)) && parts.length > 0 && body.end - body.start < 80)
      return [ANYTHING];
    const starts = [body.start, ...parts.map((part) => part.end)];
    return [starts.map((start, index) => this.model.text.slice(start, parts[index]?.start ?? body.end))];
  }

  private ofVariable(variable: Variable): Template[] {
    if (variable.kind !== 'lexical' && !variable.aliasOf) return [ANYTHING];
    const known = this.traced.get(variable);
    if (known) return known;
    this.traced.set(variable, [ANYTHING]);
    const found = [
      ...(variable.aliasOf ?? []).flatMap((item) => this.templates(item)),
      ...variable.references.flatMap((reference) => this.writtenBy(reference)),
    ];
    const distinct = [...new Map(found.map((template) => [template.join('\0'), template])).values()];
    this.traced.set(variable, distinct.length > 200 ? [ANYTHING] : distinct);
    return this.traced.get(variable) ?? [];
  }

  private writtenBy({ access, node }: Reference): Template[] {
    if (/^(read|declare|vivify|position)$/.test(access)) return [];
    const target = node.parent?.kind === 'declaration' && !node.parent.parenthesized ? node.parent : node;
    const { parent } = target;
    if (parent?.kind !== 'assignment' || parent.target !== target) return [ANYTHING];
    const values = this.templates(parent.value);
    if (parent.operator === '.=') return values.map((value) => concatenate(ANYTHING, value));
    return /^(\|\||\/\/)?=$/.test(parent.operator) ? values : [ANYTHING];
  }
}

function concatenate(left: Template, right: Template): Template {
  return [...left.slice(0, -1), `${left.at(-1) ?? ''}${right[0] ?? ''}`, ...right.slice(1)];
}

/** Also marks the calls that could reach any name, and adds the words of evaluated code to the hidden words. */
export function findComputedNames(model: FileModel): ComputedName[] {
  const tracer = new Tracer(model);
  const names = new Map<string, ComputedName>();
  for (const use of model.dynamicUses) {
    const templates = tracer.templates(use.expression);
    const found = templates.flatMap((template) =>
      use.of === 'code' ? namesInCode(model, use, template) : [nameFrom(model, use, template)],
    );
    for (const name of found) {
      if (isAnyName(name.pieces) && (use.of === 'sub' || use.of === 'method')) markCalls(model, use, use.of);
      const key = [
        name.of,
        name.type,
        name.unit === undefined ? '' : name.start,
        name.isWrite,
        name.package,
        ...name.pieces,
      ].join('\0');
      if (!names.has(key)) names.set(key, name);
    }
  }
  return [...names.values()];
}

/** What `can` or `\&{...}` returns is most likely called in the same sub. */
function markCalls(model: FileModel, { call, expression }: DynamicUse, of: 'sub' | 'method'): void {
  const sub = call ? undefined : enclosing(expression, (node): node is Syntax.Sub => node.kind === 'sub');
  const calls = call
    ? [call]
    : startingIn(model.calls, sub ?? model.tree.root).filter(
        ({ kind }) => kind === 'code' || kind === 'computed-method',
      );
  for (const each of calls) each.anyName ??= of;
}

function nameFrom(model: FileModel, use: DynamicUse, template: Template): ComputedName {
  const { of, type, unit, isWrite, expression } = use;
  const qualifiedAt = template.findLastIndex((piece) => piece.includes('::'));
  const pieces = template.slice(Math.max(qualifiedAt, 0));
  const qualifier = qualifiedAt === 0 ? (template[0]?.replace(/^&|::[^:]*$/g, '') ?? '') || 'main' : undefined;
  pieces[0] = shortName(pieces[0] ?? '').replace(/^[&*]/, '');
  const name = {
    start: expression.start,
    of,
    type,
    unit,
    isWrite,
    package: qualifiedAt < 0 ? use.package : qualifier,
    pieces,
  };
  return of === 'variable' && isAnyName(pieces) && !looksLikeName(model, use)
    ? { ...name, unit: undefined, package: undefined, pieces: [] }
    : name;
}

/**
 * Without `strict refs` any dereference may be symbolic. `@$list` and `$$parameter` are taken to be so only
 * for names that the project quotes; `${$1}`, `$$key` and `@{"$name"}` for any name.
 */
function looksLikeName(model: FileModel, { expression, type }: DynamicUse): boolean {
  const node = unwrap(expression);
  if (node.kind === 'string' || (node.kind === 'binary' && node.operator === '.')) return true;
  const variable = model.referenceAt.get(node)?.variable;
  if (variable?.kind === 'special') return isCapture(variable.name);
  if (type !== '$' || !variable || node.kind !== 'variable') return false;
  const parameters = variable.unit === undefined ? [] : argumentsOf(model, at(model.units, variable.unit)).parameters;
  return !parameters.some((parameter) => parameter.variable === variable);
}

function namesInCode(
  model: FileModel,
  { expression, unit, package: owner }: DynamicUse,
  template: Template,
): ComputedName[] {
  const { start } = expression;
  const names: ComputedName[] = [];
  let before = '';
  for (const [index, piece] of template.entries()) {
    for (const [, sigil, word = ''] of piece.matchAll(/([$@%]?)[#{]*([A-Za-z_][\w:]*)/g)) {
      const key = (sigil ? '$' : '') + shortName(word);
      if (!model.hiddenWords.has(key)) model.hiddenWords.set(key, start);
    }
    before = (before + piece).slice(-2000);
    const after = template[index + 1];
    if (after === undefined) break;
    const prefix = /(?<![$@%\w])[A-Za-z_]\w*$/.exec(piece)?.[0];
    if (/\b(require|use|no)\s+['"]?[\w:/]*$/.test(before))
      model.loads.push({ target: null, atRunTime: true, anyOf: /['"][^'"]*$/.test(before) ? 'library' : 'module' });
    else if (endsInsideQuotes(before)) continue;
    else if (prefix !== undefined) names.push({ start, of: 'sub', pieces: [prefix, /^\w*/.exec(after)?.[0] ?? ''] });
    else if (!/\bpackage\s+[\w:]*$/.test(before))
      names.push({ start, of: 'code', unit, package: owner, pieces: ANYTHING });
  }
  return names;
}

/** What is interpolated into a quoted part of the code is data there. */
function endsInsideQuotes(code: string): boolean {
  const closed = /'[^']*'|"[^"]*"|\bq[qrw]?([^\w\s([{<]).*?\1|\bq[qrw]?[([{<].*?[)\]}>]/gs;
  return /['"]|\bq[qrw]?[^\w\s]/.test(code.replace(closed, ''));
}

export function matchesName({ pieces }: ComputedName, name: string): boolean {
  if (pieces.length <= 1) return pieces[0] === name;
  const [first = '', last = ''] = [pieces[0], pieces.at(-1)];
  return name.startsWith(first) && name.endsWith(last) && pieces.every((piece) => name.includes(piece));
}
