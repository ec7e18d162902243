/** A mere read such as `$_[0]{key}` creates the caller's variable if that is undefined. Some callers rely on it. */
import type * as Syntax from '../../syntax/tree.js';
import { memoizeWeakly } from '../collections.js';
import { contextOf } from './evaluation.js';
import type { FileModel, Reference, Variable } from './model.js';
import { assignedValue, builtinOf, unwrap } from './shapes.js';

/** Whether the reference declares the variable empty, or gives it a value that may well be missing. */
export function mayLeaveUnset({ access, node }: Reference): boolean {
  if (access === 'declare' || builtinOf(node.parent) === 'undef') return true;
  const value = assignedValue(node);
  const isArgument = value?.kind === 'subscript' && value.base.kind === 'variable' && value.base.name === '_';
  return (value?.kind === 'subscript' && !isArgument) || builtinOf(value) === 'undef';
}

const isDereferenced = ({ node }: Reference): boolean => node.parent?.kind === 'dereference';

const isTest = ({ node, access }: Reference): boolean =>
  access === 'read' &&
  node.parent?.kind !== 'assignment' &&
  (contextOf(node) === 'scalar' || node.parent?.kind === 'method');

/** How many uses of the variable to look through on either side of the call. */
const NEARBY = 50;

const indexesOf = memoizeWeakly(({ references }: Variable) => new Map(references.map((each, index) => [each, index])));

/** Whether an argument is a variable that may be unset at the call, and whose own value is used afterwards. */
export function mayRelyOnCreation(model: FileModel, argument: Syntax.Expression): boolean {
  const passed = model.referenceAt.get(unwrap(argument));
  if (passed?.node.kind !== 'variable' || passed.node.type !== '$' || !/^(lexical|package)$/.test(passed.variable.kind))
    return false;
  const { references, aliasOf } = passed.variable;
  const index = indexesOf(passed.variable).get(passed) ?? 0;
  const earlier = references.slice(Math.max(0, index - NEARBY), index);
  const last = earlier.findLast((each) => each.access !== 'read' || isTest(each) || isDereferenced(each));
  if (aliasOf || !last || !mayLeaveUnset(last)) return false;
  const later = references.slice(index + 1, index + NEARBY).find((each) => !isDereferenced(each));
  return later !== undefined && later.access !== 'assign';
}
