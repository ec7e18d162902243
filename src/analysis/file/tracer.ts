/** Follows assignments within a file to see which texts an expression may have. */
import type * as Syntax from '../../syntax/tree.js';
import { at, groupBy, lazy } from '../collections.js';
import type { ComputedName } from '../facts.js';
import { argumentsOf } from './arguments.js';
import { isOneValue } from './evaluation.js';
import type { FileModel, Reference, Variable } from './file-model.js';
import { assignedValue, builtinOf, isShortCircuit, shortName, textOf, unwrap } from './shapes.js';

/** Literal pieces with an unknown text between each two. */
export type Template = string[];

export const ANYTHING: Template = ['', ''];
export const isAnyName = (pieces: Template): boolean => pieces.length > 1 && pieces.every((piece) => piece === '');

/** Variables of these names that become other names for some others, in the given package or in any. */
export const aliasing = (start: number, pieces: Template = ANYTHING, owner?: string): ComputedName => ({
  start,
  of: 'variable',
  type: '*',
  routine: 0,
  isWrite: true,
  makesAlias: true,
  package: owner,
  pieces,
});

export class Tracer {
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
      case 'subscript': {
        const table = node.base.kind === 'variable' ? this.model.referenceAt.get(node.base)?.variable : undefined;
        // A handler that was saved is put back.
        if (table?.kind === 'special' && table.name === 'SIG') return [];
        return table && table.kind !== 'arguments' ? this.ofVariable(table) : [ANYTHING];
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
    // A package variable that this file never assigns gets its value elsewhere.
    const isSetHere =
      variable.kind === 'package' && this.isScript() && variable.references.some(({ access }) => access === 'assign');
    if (variable.kind !== 'lexical' && !variable.aliasOf && !isSetHere) return [ANYTHING];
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

  private writtenBy(reference: Reference): Template[] {
    const { access, node, variable } = reference;
    if (/^(read|declare|vivify|position)$/.test(access)) return [];
    const passed = node === variable.declaration ? this.passedAs(variable) : undefined;
    if (passed) return passed.flatMap((argument) => this.templates(argument));
    const isPart =
      (node.parent?.kind === 'declaration' && !node.parent.parenthesized) ||
      (node.parent?.kind === 'subscript' && node.parent.selects === '$');
    const target = isPart && node.parent ? node.parent : node;
    const { parent } = target;
    if (parent?.kind !== 'assignment' || parent.target !== target) return [ANYTHING];
    if (variable.type === '%' && target.kind !== 'subscript') return this.ofPairs(assignedValue(node));
    const values = this.templates(parent.value);
    if (parent.operator === '.=') return values.map((value) => concatenate(ANYTHING, value));
    return /^(\|\||\/\/)?=$/.test(parent.operator) ? values : [ANYTHING];
  }

  private ofPairs(list: Syntax.Expression | undefined): Template[] {
    if (list?.kind !== 'list' || !list.items.every(isOneValue)) return [ANYTHING];
    return list.items.flatMap((item, index) => (index % 2 === 1 ? this.templates(item) : []));
  }

  /** What the calls pass for a parameter, if this is a script that shows them all. */
  private passedAs(variable: Variable): Syntax.Expression[] | undefined {
    const routine = at(this.model.routines, variable.routine ?? 0);
    const position = argumentsOf(this.model, routine).parameters.find(
      (parameter) => parameter.variable === variable,
    )?.position;
    const calls = routine.kind === 'named' && this.isScript() ? this.callsByName().get(routine.name ?? '') : undefined;
    if (position === undefined || !calls) return undefined;
    const leading = calls.map(({ kind, args }) =>
      kind === 'reference' ? ['@_' as const] : args.slice(0, position + 1),
    );
    if (!leading.every((args) => args.every((argument) => argument !== '@_' && isOneValue(argument)))) return undefined;
    return leading.flatMap((args) => args.slice(position).filter((argument) => argument !== '@_'));
  }

  private readonly callsByName = lazy(() => groupBy(this.model.calls, ({ name }) => shortName(name ?? '')));

  /** Nothing here suggests that another file of the project shares its subs and variables. */
  private readonly isScript = lazy(() => {
    const { packages, calls, tree, text } = this.model;
    const last = tree.root.statements.at(-1);
    return (
      packages.length === 1 &&
      !calls.some(({ kind }) => kind === 'load') &&
      !(last && /^(return )?1\b/.test(textOf(text, last)))
    );
  });
}

function concatenate(left: Template, right: Template): Template {
  return [...left.slice(0, -1), `${left.at(-1) ?? ''}${right[0] ?? ''}`, ...right.slice(1)];
}
