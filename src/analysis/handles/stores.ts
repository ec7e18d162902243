/** Where the value of a mention goes, and what is put into it. */
import type * as Syntax from '../../syntax/tree.js';
import { isOneValue } from '../file/evaluation.js';
import { builtinOf } from '../file/shapes.js';
import { ANY_SUB, argumentPlace, argumentPlacesFrom } from './name-places.js';

export interface Store {
  operation: Syntax.Assignment | Syntax.Call;
  /** The variable or element that gets the value. */
  target: Syntax.Node;
  isThroughReference: boolean;
}

/** The assignment or `push` that puts something in the node, in an element of it, or in what it refers to. */
export function storeInto(node: Syntax.Node): Store | undefined {
  let [target, isThroughReference] = [node, false];
  for (let { parent } = target; parent; { parent } = target) {
    if (parent.kind !== 'dereference' && (parent.kind !== 'subscript' || parent.base !== target)) break;
    isThroughReference ||= parent.kind === 'dereference';
    target = parent;
  }
  let whole = target;
  while (whole.parent?.kind === 'declaration' || whole.parent?.kind === 'list') whole = whole.parent;
  const operation = whole.parent;
  const isStore =
    operation?.kind === 'assignment'
      ? operation.target === whole
      : operation?.kind === 'call' &&
        /^(push|unshift|splice)$/.test(builtinOf(operation) ?? '') &&
        operation.args[0] === whole;
  return isStore && (operation?.kind === 'assignment' || operation?.kind === 'call')
    ? { operation, target, isThroughReference }
    : undefined;
}

/** The arguments of a call of a sub, each with the places that it may land in. A method's invocant comes first. */
export function passedBy(call: Syntax.Node): { argument: Syntax.Expression; place: string }[] {
  if (call.kind !== 'method' && call.kind !== 'invoke' && (call.kind !== 'call' || builtinOf(call))) return [];
  const name =
    call.kind === 'call'
      ? call.name
      : call.kind === 'method' && typeof call.method === 'string'
        ? call.method
        : ANY_SUB;
  // An invocant is one value whatever it looks like, and a bareword handle is one too.
  const isOne = (each: Syntax.Expression): boolean =>
    isOneValue(each) || (each.kind === 'call' && /^[A-Z][A-Z\d_]*$/.test(each.name) && !each.parens && !each.args[0]);
  const invocant = call.kind === 'method' ? [call.invocant] : [];
  const firstList = call.args.findIndex((each) => !isOne(each));
  const exact = firstList < 0 ? Infinity : firstList + invocant.length;
  return [...invocant, ...call.args].flatMap((argument, position) =>
    (position < exact ? [argumentPlace(name, position)] : argumentPlacesFrom(name, exact)).map((place) => ({
      argument,
      place,
    })),
  );
}

/** The place in which a callee finds the node, if that is an argument. */
export const passingOf = (node: Syntax.Node): string[] =>
  (node.parent ? passedBy(node.parent) : []).flatMap(({ argument, place }) => (argument === node ? place : []));
