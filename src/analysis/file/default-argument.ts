/** `@_ ? $_[0] : $_`: a sub that falls back on `$_` leaves it alone when it is given an argument. */
import type * as Syntax from '../../syntax/tree.js';
import { memoizeWeakly } from '../collections.js';
import type { FileModel, Reference } from './file-model.js';
import { Guard } from './guard.js';
import { builtinOf, textOf, unwrap } from './shapes.js';

const withoutArguments = memoizeWeakly(({ text }: FileModel): Guard => {
  const isEmptyIf = (node: Syntax.Expression, truth: boolean): boolean => {
    const counted = node.kind === 'call' && builtinOf(node) === 'scalar' ? node.args[0] : node;
    return !truth && counted !== undefined && textOf(text, unwrap(counted)) === '@_';
  };
  return new Guard(text, isEmptyIf);
});

export function isDefaultArgument(model: FileModel, reference: Reference): boolean {
  const { variable, routine, access, node, passedTo, aliasedBy, hidden } = reference;
  if (variable !== routine.topic || routine.kind !== 'named' || access !== 'read') return false;
  if (passedTo ?? aliasedBy ?? hidden ?? routine.flow.hasGotos) return false;
  // `@_` may be empty only because the sub has taken its arguments out. A `shift` that the test selects comes too late.
  const isTakenBefore = ({ reshapes, hidden: isHidden, node: other }: Reference): boolean =>
    (reshapes ?? isHidden ?? (other.kind === 'call' || other.kind === 'invoke')) && !areAlternatives(other, node);
  return (
    routine.args.references.length > 0 &&
    !routine.args.references.some(isTakenBefore) &&
    withoutArguments(model).protects(node, routine.node)
  );
}

/** Whether the two are the branches of one `?:` in a statement that runs once. */
const areAlternatives = ({ parent }: Syntax.Node, other: Syntax.Node): boolean =>
  parent?.kind === 'ternary' &&
  parent === other.parent &&
  parent.parent?.kind === 'assignment' &&
  parent.parent.parent?.kind === 'statement' &&
  !parent.parent.parent.modifier &&
  parent.parent.parent.parent?.parent?.kind === 'sub';
