/** A loop that begins with `my $x = $_;` has already said what its variable should be called. */
import { firstOf } from '../analysis/collections.js';
import { hiddenCodeIn } from '../analysis/file/hidden.js';
import { lifetimeConcern } from '../analysis/file/lifetimes.js';
import { scalarsDeclaredIn } from '../analysis/file/lookups.js';
import type { Exposure } from '../analysis/facts.js';
import { declarationFilledBy } from '../analysis/file/arguments.js';
import { exposureAfterDeclaration, exposureOf } from '../analysis/file/exposure.js';
import type { FileModel, Reference, Routine, Variable } from '../analysis/file/file-model.js';
import { hasEscaped, isShared } from '../analysis/file/lvalues.js';
import { blockAround, contains, textOf } from '../analysis/file/shapes.js';
import { mayCreate } from '../analysis/file/unset.js';
import type * as Syntax from '../syntax/tree.js';
import { replace, type Change } from './changes.js';
import { withHeredocBodies } from './heredoc-bodies.js';
import { removal } from './layout.js';
import { mentionsOf, type Spelling } from './mentions.js';
import { isUsableName, scalarPattern } from './names.js';
import { removalOf, removeDeclarations } from './unused-declarations.js';

export interface LoopCopy {
  name: string;
  /** Removes the copy, and names the other uses of `$_`. */
  spelling: Spelling;
  /** No use of `$_` follows the copy. */
  isLastUse: boolean;
  /** What happens to the copy, and to `$_` after it. */
  copy: Exposure;
  original: Exposure;
  /** What may have kept `$_`, or moved its `pos`, before the copy. */
  earlier: Exposure;
  isCaptured: boolean;
  /** The copy is used as a reference, which creates one in place of an undefined value. */
  mayCreate: boolean;
}

const isInClosureOf = (routine: Routine | undefined, home: Routine): boolean =>
  routine === home || (routine?.kind === 'anonymous' && isInClosureOf(routine.parent, home));

/** A statement of the loop's body that puts `$_` in a variable. */
interface Copying {
  copied: Reference;
  variable: Variable;
  statement: Syntax.Statement;
  /** Takes the copy out. */
  removals: Change[];
}

const scalarAt = (model: FileModel, node: Syntax.Node | undefined): Variable | undefined =>
  node?.kind === 'variable' && node.type === '$' ? model.referenceAt.get(node)?.variable : undefined;

/** `my $x = $_;`. */
function declaring(model: FileModel, copied: Reference): Copying | undefined {
  const declaration = declarationFilledBy(copied.node);
  const statement = declaration?.parent?.parent;
  const variable = declaration?.items.length === 1 ? scalarAt(model, declaration.items[0]) : undefined;
  if (statement?.kind !== 'statement' || !variable) return undefined;
  return { copied, variable, statement, removals: [removal(model.text, statement)] };
}

/** `my ($key, $value) = ($_, $table{$_});`, of which the rest of both lists stays. */
function declaringFirst(model: FileModel, copied: Reference): Copying | undefined {
  const values = copied.node.parent;
  const assignment = values?.parent;
  if (values?.kind !== 'list' || assignment?.kind !== 'assignment' || assignment.value !== values) return undefined;
  const { target, operator, parent: statement } = assignment;
  if (operator !== '=' || target.kind !== 'declaration' || target.keyword !== 'my' || target.hasAttributes)
    return undefined;
  const [[name, nextName], [value, nextValue]] = [target.items, values.items];
  const variable = scalarAt(model, name);
  if (statement?.kind !== 'statement' || statement.modifier || value !== copied.node) return undefined;
  if (!name || !variable || !nextName || !nextValue || /[#\n]|<</.test(textOf(model.text, statement))) return undefined;
  const removals = [
    replace({ start: name.start, end: nextName.start }, ''),
    replace({ start: value.start, end: nextValue.start }, ''),
  ];
  const isNamedInValues = scalarPattern(variable.name).test(textOf(model.text, values));
  return isNamedInValues ? undefined : { copied, variable, statement, removals };
}

/** `$line = $_;`, where `my $line;` stands further up and only the rest of the loop's body uses it. */
function assigning(model: FileModel, copied: Reference): Copying | undefined {
  const assignment = copied.node.parent;
  if (assignment?.kind !== 'assignment' || assignment.operator !== '=' || assignment.value !== copied.node)
    return undefined;
  const { target, parent: statement } = assignment;
  const variable = scalarAt(model, target);
  const declaration = variable?.kind === 'lexical' && !variable.aliasOf ? variable.declaration : undefined;
  if (statement?.kind !== 'statement' || statement.modifier || !variable || !declaration) return undefined;
  const scope = blockAround(declaration);
  if (!scope || isShared(variable) || hasEscaped(variable) || hiddenCodeIn(model, scope)) return undefined;
  const rest = { start: statement.end, end: statement.parent?.end ?? 0 };
  const others = variable.references.filter(({ node }) => node !== declaration && node !== target);
  const isOnlyUsedLater = others.every((each) => contains(rest, each) && each.step > copied.step);
  const unused = isOnlyUsedLater && !lifetimeConcern(others) ? removalOf(model, variable) : undefined;
  if (!unused) return undefined;
  const undeclaring = removeDeclarations(model.text, [{ ...unused, newHome: statement.parent?.parent?.start ?? 0 }]);
  return { copied, variable, statement, removals: [...undeclaring, removal(model.text, statement)] };
}

type Loop = Syntax.Foreach | Syntax.While;

function copyingIn(
  { body }: Loop,
  references: readonly Reference[],
  recognise: (reference: Reference) => Copying | undefined,
): Copying | undefined {
  return firstOf(references, (reference) => {
    const copying = reference.node.kind === 'variable' ? recognise(reference) : undefined;
    return copying?.statement.parent === body ? copying : undefined;
  });
}

export function findLoopCopy(model: FileModel, loop: Loop, references: readonly Reference[]): LoopCopy | undefined {
  const copying = copyingIn(loop, references, (each) => declaring(model, each) ?? declaringFirst(model, each));
  const isUnique = copying && scalarsDeclaredIn(model, copying.variable.name, loop.body).length === 1;
  return isUnique ? describeCopy(model, loop, references, copying) : undefined;
}

/** A variable from outside of a read loop that can become the loop's own. */
export function findOuterCopy(
  model: FileModel,
  loop: Syntax.While,
  references: readonly Reference[],
): LoopCopy | undefined {
  const copying = copyingIn(loop, references, (each) => assigning(model, each));
  if (!copying || scalarsDeclaredIn(model, copying.variable.name, loop).length > 0) return undefined;
  const { variable, statement } = copying;
  const copy = describeCopy(model, loop, references, copying);
  return copy && { ...copy, copy: exposureOf(variable.references.filter(({ start }) => start >= statement.end)) };
}

function describeCopy(
  model: FileModel,
  { body, continuation }: Loop,
  references: readonly Reference[],
  { copied, variable, statement, removals }: Copying,
): LoopCopy | undefined {
  const { text } = model;
  if (continuation || !isUsableName(variable.name)) return undefined;
  if (body.statements.at(-1) === statement || /\b(redo|goto)\b/.test(textOf(text, body))) return undefined;

  // A named sub or a format keeps the first copy, but never sees a loop variable.
  if (variable.references.some(({ routine }) => !isInClosureOf(routine, copied.routine))) return undefined;

  const before = withHeredocBodies(text, { start: body.start, end: statement.start });
  const { spelling } = mentionsOf(
    model,
    references.filter((reference) => reference !== copied),
  );
  if (scalarPattern(variable.name).test(textOf(text, before)) || !spelling) return undefined;
  const later = references.filter(({ step }) => step > copied.step);
  return {
    name: variable.name,
    spelling: [...removals, ...spelling],
    isLastUse: later.length === 0 && !references.some(({ access }) => access === 'escape' || access === 'position'),
    copy: exposureAfterDeclaration(variable),
    original: exposureOf(later),
    earlier: exposureOf(
      references.filter(({ step }) => step < copied.step).map((each) => ({ ...each, access: 'read' })),
    ),
    isCaptured: isShared(variable),
    mayCreate: variable.references.some(({ node }) => mayCreate(model, node)),
  };
}
