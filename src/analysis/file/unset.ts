/** A mere read such as `$x->{key}` fills `$x` if it is undefined. That tells a copy from an alias. */
import { childrenOf } from '../../syntax/children.js';
import type * as Syntax from '../../syntax/tree.js';
import { memoize, memoizeWeakly } from '../collections.js';
import { contextOf } from './evaluation.js';
import { isHarmless } from './exposure.js';
import { originsOf } from './lvalues.js';
import { Guard } from './guard.js';
import type { FileModel, Reference, Variable } from './file-model.js';
import {
  assignedValue,
  builtinOf,
  constantText,
  contains,
  enclosing,
  isNewReference,
  textOf,
  unwrap,
  wrapped,
} from './shapes.js';

/** Whether the reference declares the variable empty, or gives it a value that may well be missing. */
export function mayLeaveUnset({ access, node }: Reference): boolean {
  if (access === 'declare' || builtinOf(node.parent) === 'undef') return true;
  const value = assignedValue(node);
  const isArgument = value?.kind === 'subscript' && value.base.kind === 'variable' && value.base.name === '_';
  return (value?.kind === 'subscript' && !isArgument) || builtinOf(value) === 'undef';
}

export const isFollowed = (node: Syntax.Node): boolean => wrapped(node).parent?.kind === 'dereference';

/** Whether the use follows its value as a reference with no test before, which creates one if the value is undefined. */
export function mayCreate(model: FileModel, node: Syntax.Node): boolean {
  const sub = enclosing(node, (outer): outer is Syntax.Sub => outer.kind === 'sub');
  return isFollowed(node) && !definedGuards(model)(textOf(model.text, node)).protects(node, sub);
}

const definedGuards = memoizeWeakly(({ text }: FileModel) =>
  memoize((written: string) => {
    const isDefinedIf = (expression: Syntax.Expression, truth: boolean): boolean => {
      const node = unwrap(expression);
      // `ref $x eq 'HASH'`
      if (node.kind === 'binary' && node.operator === (truth ? 'eq' : 'ne'))
        return (
          node.operands.some((each) => constantText(text, each)) &&
          node.operands.some((each) => builtinOf(unwrap(each)) === 'ref' && isDefinedIf(each, true))
        );
      const tested = node.kind === 'call' && /^(ref|defined)$/.test(builtinOf(node) ?? '') ? node.args[0] : node;
      return truth && tested !== undefined && textOf(text, unwrap(tested)) === written;
    };
    return new Guard(text, isDefinedIf);
  }),
);

/** Whether one of the `seen` uses may run after one that creates a reference, and so find it. */
export function mayShowCreation(creating: readonly Reference[], seen: readonly Reference[]): boolean {
  const [first] = creating;
  if (!first) return false;
  const { routine, step } = first;
  const isRepeatedWith = (other: Reference): boolean =>
    enclosing(
      other.node,
      (node): node is Syntax.Node =>
        /^(foreach|while)$/.test(node.kind) && node.start > routine.start && contains(node, first),
    ) !== undefined;
  return seen.some(
    (other) => other.routine !== routine || other.step > step || routine.flow.facts.irregular || isRepeatedWith(other),
  );
}

/** Whether an item of the list may be undefined, in a place where that can be seen afterwards. */
export function mayHoldUndef(model: FileModel, list: Syntax.Expression): boolean {
  return hasUndef(list) || originsOf(model, list).some((origin) => typeof origin === 'string' || !isAllDefined(origin));
}

/** A whole lexical array that is only ever filled with texts, numbers and new references. */
function isAllDefined({ variable: { kind, type, references }, node: listed }: Reference): boolean {
  const keepsDefined = ({ access, node, passedTo, aliasedBy }: Reference): boolean => {
    if (isHarmless(access))
      return !passedTo && (!aliasedBy || aliasedBy.references.every((each) => isHarmless(each.access)));
    const pushed =
      node.parent?.kind === 'call' && /^(push|unshift)$/.test(node.parent.name) ? node.parent.args.slice(1) : undefined;
    return (pushed ?? [assignedValue(node)]).every(isDefined);
  };
  return kind === 'lexical' && type === '@' && listed.parent?.kind !== 'subscript' && references.every(keepsDefined);
}

function isDefined(value: Syntax.Expression | undefined): boolean {
  if (value?.kind === 'list') return value.items.every(isDefined);
  const made = value?.kind === 'call' && value.name === 'map' ? value.block?.statements.at(-1) : undefined;
  if (made?.kind === 'statement' && !made.modifier) return isDefined(made.expression);
  return isNewReference(value) || /^(string|number|words)$/.test(value?.kind ?? '');
}

function hasUndef(node: Syntax.Node): boolean {
  if (node.kind === 'constructor' || node.kind === 'sub') return false;
  return builtinOf(node) === 'undef' || childrenOf(node).some(hasUndef);
}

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
  const last = earlier.findLast((each) => each.access !== 'read' || isTest(each) || isFollowed(each.node));
  if (aliasOf || !last || !mayLeaveUnset(last)) return false;
  const later = references.slice(index + 1, index + NEARBY).find((each) => !isFollowed(each.node));
  return later !== undefined && later.access !== 'assign';
}
