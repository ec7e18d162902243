/** The package variables that `use strict` would reject, and what a `my` of the same name would take over. */
import { isSetByName } from '../../perl/special-variables.js';
import type * as Syntax from '../../syntax/tree.js';
import { groupBy, memoizeWeakly } from '../collections.js';
import type { FileModel, Reference, Variable } from '../file/file-model.js';
import { referencesIn } from '../file/lookups.js';
import { builtinOf, contains, shortName, textOf } from '../file/shapes.js';
import { importsOf, isReachedByImport, strictnessAt } from './uses.js';

/** With its sigil, and without its package. */
export const labelOf = ({ type, name }: Variable): string => type + shortName(name);

/** A scalar, an array or a hash, and not a glob or a handle. */
export const isPackageData = ({ kind, type }: Variable): boolean => kind === 'package' && '$@%'.includes(type);

export const ownerOf = ({ name }: Variable): string => name.slice(0, name.lastIndexOf('::'));

/** Whether it is written as a name without a package. */
export const isBare = ({ node, hidden }: Reference): boolean =>
  !hidden && node.kind === 'variable' && !node.name.includes('::');

export const isOur = ({ node }: Reference): boolean =>
  node.parent?.kind === 'declaration' && node.parent.keyword === 'our';

/** The full names that strings hold as text, as a grammar or a template does for the module that evaluates it. */
const fullNamesInText = memoizeWeakly(({ text, literals }: FileModel): Set<string> => {
  const names = literals.flatMap((literal) => {
    if (literal.kind !== 'string') return [];
    const found = [...textOf(text, literal.body).matchAll(/[$@%][#{]*((?:\w*::)+\w+)/g)];
    const isText = (start: number): boolean => !literal.parts.some((part) => contains(part, { start }));
    return found.flatMap(({ 1: name = '', index }) =>
      isText(literal.body.start + index) ? name.replace(/^::/, 'main::') : [],
    );
  });
  return new Set(names);
});

/** Whether perl or a module looks the variable up in its package. */
export function isFoundByName(model: FileModel, variable: Variable): boolean {
  const label = labelOf(variable);
  if (isReachedByImport(model, label) || fullNamesInText(model).has(variable.name)) return true;
  if (/^([@%][ab]|[$%]F)$/.test(label)) return false;
  return isSetByName(label.slice(1)) || /^(%(OVERLOAD|FIELDS)|@CARP_NOT|\$(XS_VERSION|AUTHORITY))$/.test(label);
}

/** Where a `use` makes the variable known to its package. */
export function importedAt(model: FileModel, variable: Variable): number | undefined {
  const [label, owner] = [labelOf(variable), ownerOf(variable)];
  return importsOf(model).find((each) => each.package === owner && each.names.has(label))?.start;
}

/** The end of `eval 'exec perl ...' if 0;`, which a shell must find before any other code. */
export function shellPreambleEnd({ text, tree }: FileModel): number {
  const isForShell = (statement: Syntax.Statement): boolean =>
    statement.kind === 'statement' &&
    statement.modifier?.keyword === 'if' &&
    (builtinOf(statement.expression) === 'eval' || statement.expression.kind === 'binary') &&
    /^eval\b[^]*\bexec\b[^]*\bif[\s(]*(0|\$\w+)[\s)]*;$/.test(textOf(text, statement));
  const [first] = tree.root.statements;
  return first && isForShell(first) ? first.end : 0;
}

/** Each variable with the mentions that no declaration covers, in source order. */
export const undeclaredIn = memoizeWeakly((model: FileModel): Map<Variable, Reference[]> => {
  const from = shellPreambleEnd(model);
  const undeclared = model.variables.flatMap((variable): [Variable, Reference[]][] => {
    const label = labelOf(variable);
    if (!isPackageData(variable) || label === '$a' || label === '$b') return [];
    const declared = (model.bindings.get(label) ?? []).filter((binding) => binding.package);
    const knownFrom = importedAt(model, variable) ?? Infinity;
    const lacksDeclaration = (reference: Reference): boolean =>
      isBare(reference) &&
      !isOur(reference) &&
      reference.start < knownFrom &&
      // Unlike `my`, an `our` holds for the rest of its own statement.
      !declared.some(({ declaredAt, end }) => declaredAt <= reference.start && reference.start < end) &&
      strictnessAt(model, 'vars', reference.start) === undefined;
    const mentions = referencesIn(variable, { start: from, end: Infinity }).filter(lacksDeclaration);
    return mentions.length > 0 ? [[variable, mentions]] : [];
  });
  return new Map(undeclared.sort(([, [left]], [, [right]]) => (left?.start ?? 0) - (right?.start ?? 0)));
});

/** The `@example` of `"me@example.org"`. To declare it would hide the very slip that `use strict` is there to show. */
export const isPartOfAddress = ({ text }: FileModel, { type, references }: Variable): boolean =>
  type === '@' &&
  references.every(({ interpolated, start }) => interpolated && /^[^\\]\w@$/.test(text.slice(start - 2, start + 1)));

const packageVariablesByLabel = memoizeWeakly(({ variables }: FileModel) =>
  groupBy(
    variables.filter(({ kind }) => kind === 'package'),
    labelOf,
  ),
);

/** The variables of all packages that are spelled like this one, itself included. */
export const namesakesOf = (model: FileModel, variable: Variable): Variable[] =>
  packageVariablesByLabel(model).get(labelOf(variable)) ?? [];

/** A mention in the span that is spelled like the variable, but means one of another package. */
export const namesakeIn = (model: FileModel, variable: Variable, span: Syntax.Span): Reference | undefined =>
  namesakesOf(model, variable)
    .flatMap((other) => (other === variable ? [] : referencesIn(other, span)))
    .find(isBare);

/** Where the scope itself declares the name, so that perl would warn about one more declaration. */
export const declarationIn = (model: FileModel, variable: Variable, scope: Syntax.Span): number | undefined =>
  model.bindings.get(labelOf(variable))?.find((binding) => binding.end === scope.end && contains(scope, binding))
    ?.declaredAt;

/** Whether a `goto` can pass over a declaration in the routine, or lead back to one. */
export const jumpsToLabels = (model: FileModel, routine: number): boolean => routinesWithGoto(model).has(routine);

const routinesWithGoto = memoizeWeakly(({ text, routines }: FileModel): Set<number> => {
  const jumps = Array.from(text.matchAll(/\bgoto\b(?!\s*\(?\s*&)/g), ({ index }) => ({ start: index }));
  const hasLabel = (routine: Syntax.Span): boolean => /(^|[;{}])\s*\w+\s*:(?!:)/m.test(textOf(text, routine));
  const innermost = jumps.map((jump) => routines.findLast((routine) => contains(routine, jump)));
  return new Set(innermost.flatMap((routine) => (routine && hasLabel(routine) ? [routine.id] : [])));
});
