/** Which argument each use of `@_` in a sub stands for, and which variables already hold copies. */
import type * as Syntax from '../../syntax/tree.js';
import { groupBy, memoizeWeakly, within } from '../collections.js';
import type { Call, FileModel, Reference, Routine, Variable } from './file-model.js';
import { isConditional } from './evaluation.js';
import { builtinOf, constantText, shortName, statementAround, unwrap, wholeStatement } from './shapes.js';

export interface ArgumentUse {
  reference: Reference;
  /** The statement of the sub's body that holds it. */
  statement: Syntax.Statement;
  /** The `$_[N]` with a constant index, if that is what it is. */
  element?: { node: Syntax.Subscript; index: number };
  /** At least this many arguments have been shifted off. */
  shifted: number;
  /** `shifted` is exact, because every reshaping so far was a plain `shift`. */
  tracked: boolean;
  /** It is evaluated to make the new contents of `@_ = (...)`, and so before those take effect. */
  feedsReplacement?: boolean;
}

export interface Parameter {
  position: number;
  variable: Variable;
  /** Absent in a signature. */
  use?: ArgumentUse;
}

function isPlainShift({ node }: Reference, statement: Syntax.Statement): boolean {
  const isOwn = statement.kind === 'statement' && statementAround(node) === statement;
  return builtinOf(node) === 'shift' && isOwn && !isConditional(node);
}

function elementOf(text: string, { node }: Reference): ArgumentUse['element'] {
  const { parent } = node;
  if (parent?.kind !== 'subscript' || parent.base !== node || parent.selects !== '$') return undefined;
  const index = constantText(text, parent.index);
  return index !== undefined && /^(0|[1-9]\d?)$/.test(index) ? { node: parent, index: Number(index) } : undefined;
}

export interface Arguments {
  uses: ArgumentUse[];
  useOf: Map<Reference, ArgumentUse>;
  parameters: Parameter[];
}

const known = new WeakMap<Routine, Arguments>();

export function argumentsOf(model: FileModel, routine: Routine): Arguments {
  let found = known.get(routine);
  if (!found) {
    const uses = findUses(model, routine);
    const parameters = [...signatureParameters(model, routine), ...uses.flatMap((use) => copiesMadeBy(model, use))];
    known.set(routine, (found = { uses, useOf: new Map(uses.map((use) => [use.reference, use])), parameters }));
  }
  return found;
}

const jumpsToLabels = memoizeWeakly((model: FileModel) => /\bgoto\s+[^&\s]/.test(model.text));

function findUses(model: FileModel, routine: Routine): ArgumentUse[] {
  if (routine.args.references.length === 0) return [];
  const uses: ArgumentUse[] = [];
  let shifted = 0;
  let tracked = true;
  for (const statement of (routine.kind === 'file' ? model.tree.root : routine.node?.body)?.statements ?? []) {
    const stepRange = model.stepRanges.get(statement);
    const references = stepRange ? within(routine.args.references, stepRange) : [];
    const reshapes = references.filter((reference) => reference.reshapes);
    const onlyShifts = reshapes.every((reference) => isPlainShift(reference, statement));
    const mayRunAgain = statement.kind === 'label' && jumpsToLabels(model);
    const [target, ...others] = reshapes;
    const replacement =
      target?.node.parent?.kind === 'assignment' && target.node.parent.operator === '='
        ? wholeStatement(target.node.parent)
        : undefined;
    const feeding =
      replacement === statement && others.length === 0
        ? references.splice(0, references.indexOf(target as Reference))
        : [];
    for (const reference of feeding)
      uses.push({
        reference,
        statement,
        element: elementOf(model.text, reference),
        shifted,
        tracked,
        feedsReplacement: true,
      });
    if (!onlyShifts || (mayRunAgain && routine.args.references.some((reference) => reference.reshapes)))
      tracked = false;
    for (const reference of references) {
      uses.push({ reference, statement, element: elementOf(model.text, reference), shifted, tracked });
      if (tracked && reference.reshapes) shifted++;
    }
  }
  return uses;
}

/** The position of the one argument that the use stands for, if that is known. */
export function positionOf({ reference, element, shifted, tracked }: ArgumentUse): number | undefined {
  if (!tracked) return undefined;
  return element ? shifted + element.index : reference.reshapes ? shifted : undefined;
}

/** The position in the form that the facts use: `2`, or `2+` for that or any later one. */
export const positionKey = (use: ArgumentUse): string => `${positionOf(use) ?? `${use.shifted}+`}`;

/** The `my` that a whole statement fills from this expression. */
export function declarationFilledBy(value: Syntax.Node): Syntax.Declaration | undefined {
  const assignment = (value.parent?.kind === 'list' && value.parent.items.length === 1 ? value.parent : value).parent;
  if (assignment?.kind !== 'assignment' || assignment.operator !== '=' || unwrap(assignment.value) !== value) {
    return undefined;
  }
  const { target, parent } = assignment;
  const isWhole = parent?.kind === 'statement' && !parent.modifier;
  return isWhole && target.kind === 'declaration' && target.keyword === 'my' && !target.hasAttributes
    ? target
    : undefined;
}

function copiesMadeBy(model: FileModel, use: ArgumentUse): Parameter[] {
  const value = use.element?.node ?? use.reference.node;
  const declaration = declarationFilledBy(value);
  if (!declaration || !use.tracked || declaration.parent?.parent !== use.statement) return [];
  const single = positionOf(use);
  if (single === undefined && !(declaration.parenthesized && value.kind === 'variable' && value.sigil === '@'))
    return [];
  const parameters: Parameter[] = [];
  for (const [index, item] of declaration.items.slice(0, single === undefined ? undefined : 1).entries()) {
    if (item.kind !== 'variable') continue;
    const variable = model.referenceAt.get(item)?.variable;
    if (item.type !== '$' || !variable) break;
    parameters.push({ position: single ?? use.shifted + index, variable, use });
  }
  return parameters;
}

function signatureParameters(model: FileModel, routine: Routine): Parameter[] {
  return (routine.node?.signature?.parameters ?? []).flatMap(({ variable: node, slurpy }, position) => {
    const variable = node && !slurpy ? model.referenceAt.get(node)?.variable : undefined;
    return variable ? [{ position, variable }] : [];
  });
}

const lendingRoutines = memoizeWeakly((model: FileModel): Set<number> => {
  const byName = groupBy(model.routines, ({ kind, name }) => (kind === 'format' ? kind : `&${name ?? ''}`));
  const mayLook = (key: string): boolean => byName.get(key)?.some(({ args }) => args.references.length > 0) ?? true;
  const lends = ({ kind, name, node }: Call): boolean => {
    if (kind === 'load') return !name?.endsWith('.pm');
    if (kind === 'format') return mayLook(kind);
    const isComparator = node.parent?.kind === 'call' && node.parent.name === 'sort' && node.parent.indirect === node;
    return isComparator && (name === undefined || mayLook(`&${shortName(name)}`));
  };
  return new Set(model.calls.filter(lends).map(({ routine }) => routine));
});

/** Formats, files that are loaded by path, and sort subs get no `@_` of their own: they see that of the code which runs them. */
export const lendsArguments = (model: FileModel, routine: Routine): boolean => lendingRoutines(model).has(routine.id);

const INVOCANT_NAME = /^(self|class|this|proto|pkg|me|invocant)$/;

/** Whether the sub's own code treats its first argument as an object or a class. */
export function takesInvocant(model: FileModel, routine: Routine): boolean {
  const { uses, parameters } = argumentsOf(model, routine);
  if (parameters.some(({ position, variable }) => position === 0 && INVOCANT_NAME.test(variable.name))) return true;
  return uses.some((use) => {
    const value = use.element?.node ?? use.reference.node;
    return positionOf(use) === 0 && value.parent?.kind === 'method' && value.parent.invocant === value;
  });
}
