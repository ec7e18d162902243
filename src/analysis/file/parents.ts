/** What makes an object's methods come from other classes: `@ISA`, and blessing it again. */
import type * as Syntax from '../../syntax/tree.js';
import type { FileFacts } from '../facts.js';
import { exposureOf, isHarmless } from './exposure.js';
import type { FileModel, Reference, Variable } from './file-model.js';
import { isShared } from './lvalues.js';
import {
  assignedValue,
  builtinOf,
  constantWords,
  isShortCircuit,
  packageAround,
  shortName,
  statementAround,
  unwrap,
  wholeStatement,
} from './shapes.js';
import { tracerOf } from './tracer.js';
import { lifetimeConcern } from './lifetimes.js';

export const heirOf = ({ name }: Variable): string => name.slice(0, -'::ISA'.length);

const valuesGivenTo = ({ node }: Reference): Syntax.Expression[] =>
  node.parent?.kind === 'call' ? node.parent.args.slice(1) : [assignedValue(node) ?? []].flat();

/** `Base::` and `::Base` are the class Base. */
export const classNamed = (word: string, current: string): string =>
  word === '__PACKAGE__' ? current : word.replaceAll("'", '::').replace(/^(main)?::(?=\w)|::$/g, '');

export function parentsIn({ text }: FileModel, variable: Variable): FileFacts['parents'] {
  return variable.references.flatMap((reference) =>
    constantWords(text, valuesGivenTo(reference)).map((word): [string, string] => [
      heirOf(variable),
      classNamed(word, packageAround(reference.node) ?? reference.routine.package),
    ]),
  );
}

export function computedParentsIn({ text }: FileModel, variable: Variable): FileFacts['computedParents'] {
  const isConstant = (value: Syntax.Expression): boolean =>
    value.kind === 'list'
      ? value.items.every(isConstant)
      : value.kind === 'words' || constantWords(text, [value]).length > 0;
  const isComputed = (reference: Reference): boolean => {
    const values = valuesGivenTo(reference);
    if (isHarmless(reference.access)) return exposureOf([reference]).change !== undefined;
    return reference.isEditedToo ?? (values.length === 0 || !values.every(isConstant));
  };
  return variable.references.filter(isComputed).map(({ start }) => ({ package: heirOf(variable), start }));
}

export const isBlessed = ({ node }: Reference): boolean =>
  node.parent?.kind === 'call' && builtinOf(node.parent) === 'bless' && node.parent.args[0] === node;

/** Constructors, and the functions of core modules that make a handle or a copy. */
const MAKES_OBJECT = /^(_?new(_\w+)?|TIE[A-Z]+|gensym|geniosym|d?clone|thaw|retrieve)$/;

/** Any other call may hand back an object that is already in use. */
function isMadeHere(value: Syntax.Expression | undefined): boolean {
  switch (value?.kind) {
    case 'method':
      return typeof value.method === 'string' && MAKES_OBJECT.test(shortName(value.method));
    case 'call':
      return builtinOf(value)
        ? !/^(shift|pop|delete|tied)$/.test(value.name)
        : MAKES_OBJECT.test(shortName(value.name));
    case 'binary':
      return !isShortCircuit(value.operator) || value.operands.every((operand) => isMadeHere(unwrap(operand)));
    case 'ternary':
      return isMadeHere(unwrap(value.whenTrue)) && isMadeHere(unwrap(value.whenFalse));
    default:
      return value !== undefined && !/^(variable|subscript|dereference|invoke)$/.test(value.kind);
  }
}

function isNewOfClass({ referenceAt }: FileModel, object: Syntax.Expression): boolean {
  const writes = referenceAt.get(unwrap(object))?.variable.references ?? [];
  const values = [unwrap(object), ...writes.map(({ node }) => assignedValue(node))];
  return values.some(
    (value) => value?.kind === 'method' && typeof value.method === 'string' && shortName(value.method) === 'new',
  );
}

export const keepsInstance = ({ routines }: FileModel): boolean =>
  routines.some(
    ({ name, references }) =>
      name === 'new' &&
      references.some(
        (each) =>
          isShared(each.variable) &&
          !isHarmless(each.access) &&
          /^(resource|result|anything)$/.test(lifetimeConcern([each]) ?? ''),
      ),
  );

/** A `bless` of what other code may already hold as an object of another class. */
export function reblessingsIn(model: FileModel): FileFacts['computedParents'] {
  const isNew = (expression: Syntax.Expression): boolean => {
    const node = unwrap(expression);
    const reference = node.kind === 'variable' ? model.referenceAt.get(node) : undefined;
    if (!reference) return isMadeHere(node);
    const { variable } = reference;
    const values = tracerOf(model).values(node);
    if (values.every(({ kind }) => kind === 'data' || kind === 'code')) return true;
    const assignments = variable.references.filter(({ access }) => access === 'assign');
    // An assignment earlier in the same block replaces whatever was passed in.
    const block = statementAround(node)?.parent;
    const last = assignments.findLastIndex(
      (each) => each.start < node.start && wholeStatement(each.node.parent ?? each.node)?.parent === block,
    );
    const writes = assignments.slice(Math.max(0, last));
    return !isShared(variable) && writes.length > 0 && writes.every((each) => isMadeHere(assignedValue(each.node)));
  };
  return model.dynamicUses.flatMap(({ of, expression }) => {
    const isBless = of === 'release' && expression.kind === 'call' && builtinOf(expression) === 'bless';
    const object = isBless ? expression.args[0] : undefined;
    if (!object) return [];
    const { start } = expression;
    if (!isNew(object)) return [{ start }];
    return isNewOfClass(model, object) ? [{ start, isFromNew: true }] : [];
  });
}
