/** A loop that begins with `my $x = $_;` has already said what its variable should be called. */
import { scalarsDeclaredIn } from '../analysis/file/lookups.js';
import type { Exposure } from '../analysis/facts.js';
import { declarationFilledBy } from '../analysis/file/arguments.js';
import { exposureAfterDeclaration, exposureOf } from '../analysis/file/exposure.js';
import type { FileModel, Reference, Routine } from '../analysis/file/file-model.js';
import { isShared } from '../analysis/file/lvalues.js';
import { textOf } from '../analysis/file/shapes.js';
import { mayCreate } from '../analysis/file/unset.js';
import type * as Syntax from '../syntax/tree.js';
import { removal } from './layout.js';
import { mentionsOf, type Spelling } from './mentions.js';
import { isUsableName, scalarPattern } from './names.js';

export interface LoopCopy {
  name: string;
  /** Removes the copy, and names the other uses of `$_`. */
  spelling: Spelling;
  /** No use of `$_` follows the copy. */
  isLastUse: boolean;
  /** What happens to the copy, and to `$_` after it. */
  copy: Exposure;
  original: Exposure;
  isCaptured: boolean;
  /** The copy is used as a reference, which creates one in place of an undefined value. */
  mayCreate: boolean;
}

const isInClosureOf = (routine: Routine | undefined, home: Routine): boolean =>
  routine === home || (routine?.kind === 'anonymous' && isInClosureOf(routine.parent, home));

export function findLoopCopy(
  model: FileModel,
  { body, continuation }: Syntax.Foreach | Syntax.While,
  references: readonly Reference[],
): LoopCopy | undefined {
  const { text } = model;
  const copied = references.find(
    ({ node }) => node.kind === 'variable' && declarationFilledBy(node)?.parent?.parent?.parent === body,
  );
  const declaration = copied && declarationFilledBy(copied.node);
  const statement = declaration?.parent?.parent;
  const [item, ...others] = declaration?.items ?? [];
  const variable = item?.kind === 'variable' && item.type === '$' ? model.referenceAt.get(item)?.variable : undefined;
  if (!copied || !statement || !variable || others.length > 0 || continuation || !isUsableName(variable.name))
    return undefined;
  if (body.statements.at(-1) === statement || /\b(redo|goto)\b/.test(textOf(text, body))) return undefined;

  // A named sub or a format keeps the first copy, but never sees a loop variable.
  if (variable.references.some(({ routine }) => !isInClosureOf(routine, copied.routine))) return undefined;

  const isUsedBefore = scalarPattern(variable.name).test(text.slice(body.start, statement.start));
  const redeclared = scalarsDeclaredIn(model, variable.name, body);
  const { spelling } = mentionsOf(
    model,
    references.filter((reference) => reference !== copied),
  );
  if (isUsedBefore || redeclared.length !== 1 || !spelling) return undefined;
  const later = references.filter(({ step }) => step > copied.step);
  return {
    name: variable.name,
    spelling: [removal(text, statement), ...spelling],
    isLastUse: later.length === 0 && !references.some(({ access }) => access === 'escape' || access === 'position'),
    copy: exposureAfterDeclaration(variable),
    original: exposureOf(later),
    isCaptured: isShared(variable),
    mayCreate: variable.references.some(({ node }) => mayCreate(model, node)),
  };
}
