/** Which variables and slots an expression hands out as aliases when it is an argument or a loop's list. */
import { RETURNS_ITEMS } from '../../perl/known-functions.js';
import { isCapture, isStatus } from '../../perl/special-variables.js';
import type * as Syntax from '../../syntax/tree.js';
import { at, memoizeWeakly } from '../collections.js';
import { ANY_VARIABLE, ANYWHERE, INHERITED_TOPIC, REFERENCED_ELEMENT, RELEASE, type Lvalue } from '../store-keys.js';
import { argumentsOf, positionKey } from './arguments.js';
import { exposureOf } from './exposure.js';
import type { FileModel, Reference, Routine, Variable } from './file-model.js';
import {
  ANY_SLOT,
  builtinOf,
  isShortCircuit,
  isSlot,
  LAST_INDEX,
  mayBeOneSlot,
  shortName,
  slotOf,
  wrapped,
} from './shapes.js';

/** A reference to a variable, or a slot behind a reference. Temporary values have no origin. */
export type Origin = Reference | string;

const lvalueSubsOf = memoizeWeakly(
  ({ routines }: FileModel) => new Set(routines.filter(isLvalue).map(({ name }) => name)),
);

export const isLvalue = (routine: Routine): boolean => routine.isLvalue === true;

export function originsOf(model: FileModel, node: Syntax.Expression): Origin[] {
  const of = (nodes: readonly Syntax.Expression[]): Origin[] => nodes.flatMap((inner) => originsOf(model, inner));
  const own = (): Origin[] => [model.referenceAt.get(node) ?? []].flat();
  switch (node.kind) {
    case 'variable':
      return node.sigil === '$#' ? [...own(), LAST_INDEX] : own();
    case 'dereference':
      // Without `strict refs`, a number leads to a capture.
      if (node.type === '$') return ['$', REFERENCED_ELEMENT, ...own()];
      return [ANY_SLOT[node.type], ...(node.lastIndex ? [LAST_INDEX] : [])];
    case 'subscript':
      // Cwd's `chdir` keeps it up to date.
      if (
        node.base.kind === 'variable' &&
        node.base.name === 'ENV' &&
        mayBeOneSlot(slotOf(model.text, node), '{PWD') &&
        (node.selects !== '$' || node.index.kind === 'string')
      )
        return [...of([node.base]), 'status'];
      return node.base.kind === 'dereference' ? [slotOf(model.text, node)] : of([node.base]);
    case 'list':
    case 'declaration':
      return of(node.items);
    case 'unary':
      return /^(\+|\+\+|--)$/.test(node.operator) ? of([node.operand]) : [];
    case 'binary':
      return isShortCircuit(node.operator) || node.operator === 'x' ? of(node.operands) : [];
    case 'assignment':
      return of([node.target]);
    case 'ternary':
      return of([node.whenTrue, node.whenFalse]);
    case 'do': {
      const last = node.body.statements.at(-1);
      return last?.kind === 'statement' ? of([last.expression]) : last ? [...ANYWHERE] : [];
    }
    case 'call':
      if (/^(shift|pop|splice)$/.test(builtinOf(node) ?? '')) return [...own(), ...removedFrom(model, node)];
      // As an argument, the count of keys stays tied to its hash.
      if (builtinOf(node) === 'keys' && builtinOf(wrapped(node).parent) === 'scalar') return of(node.args);
      if (builtinOf(node) === 'pos') return ['capture', 'status'];
      return lvalueSubsOf(model).has(shortName(node.name)) ? [...ANYWHERE] : of(aliasedArguments(node));
    case 'method':
      return typeof node.method === 'string' && lvalueSubsOf(model).has(shortName(node.method)) ? [...ANYWHERE] : [];
    case 'opaque':
      return [...ANYWHERE];
    default:
      return [];
  }
}

/** An element that is taken out of an array may still have a reference to it. */
function removedFrom(model: FileModel, { args: [array] }: Syntax.Call): Origin[] {
  const variable = array && model.referenceAt.get(array)?.variable;
  return variable && variable.kind !== 'arguments' && hasEscapedElement(variable) ? ['$'] : [];
}

const hasEscapedElement = memoizeWeakly(({ references }: Variable): boolean =>
  references.some(({ access, node }) => access === 'escape' && node.parent?.kind === 'subscript'),
);

/** The variables and slots that a handle writes to, after `open $handle, '>', \$text`. */
const buffersOf = memoizeWeakly((model: FileModel): Set<Variable | string> => {
  const opened = model.referencesTaken.filter(({ operand }) => builtinOf(operand.parent?.parent) === 'open');
  return new Set(opened.flatMap(({ operand }) => originsOf(model, operand).map(placeOf)));
});

const placeOf = (origin: Origin): Variable | string => (typeof origin === 'string' ? origin : origin.variable);

/** Whether `\$text` is an argument of some call, which may keep it. Only the whole project can tell. */
export const isLent = memoizeWeakly(
  ({ type, references }: Variable): boolean =>
    type === '$' &&
    references.some(
      ({ access, node }) =>
        access === 'escape' && node.parent?.kind === 'unary' && /^(call|method)$/.test(node.parent.parent?.kind ?? ''),
    ),
);

/** A tied variable changes with its object, and an element that a call was given a reference to may be a handle's buffer. */
const isBoundElsewhere = memoizeWeakly(({ references }: Variable): boolean =>
  references.some(({ access, node }) => {
    const holder =
      access === 'escape' && /^(declaration|subscript)$/.test(node.parent?.kind ?? '') ? node.parent : node;
    return (
      access === 'escape' &&
      (builtinOf(holder?.parent) === 'tie' || (holder?.kind === 'subscript' && isGivenToCall(holder)))
    );
  }),
);

const isGivenToCall = ({ parent }: Syntax.Node): boolean =>
  parent?.kind === 'unary' && /^(call|method)$/.test(parent.parent?.kind ?? '');

export function lentSlotsOf(model: FileModel): string[] | undefined {
  const lent = model.referencesTaken.filter(({ operand }) => operand.kind === 'subscript' && isGivenToCall(operand));
  const slots = lent.flatMap(({ operand }) =>
    originsOf(model, operand).filter((origin) => typeof origin === 'string' && isSlot(origin)),
  );
  return slots.length > 0 ? (slots as string[]) : undefined;
}

const isSetByPerl = ({ kind, type, name }: Variable): boolean =>
  kind === 'package' && type === '$' && shortName(name) === 'AUTOLOAD';

/** Whether one of the expression's values may be read-only. */
export function mayYieldLiteral(node: Syntax.Expression): boolean {
  switch (node.kind) {
    case 'number':
    case 'words':
      return true;
    case 'string':
      return node.parts.length === 0 && node.form !== 'command';
    case 'list':
      return node.items.some(mayYieldLiteral);
    case 'subscript':
      return mayYieldLiteral(node.base);
    case 'ternary':
      return mayYieldLiteral(node.whenTrue) || mayYieldLiteral(node.whenFalse);
    case 'binary':
      return isShortCircuit(node.operator) && node.operands.some(mayYieldLiteral);
    case 'call':
      // A bare word may be a constant, and `undef` is one.
      return node.args.length === 0 && !node.parens && !node.block
        ? builtinOf(node) !== 'split'
        : aliasedArguments(node).some(mayYieldLiteral);
    default:
      return node.kind === 'do';
  }
}

function aliasedArguments(call: Syntax.Call): Syntax.Expression[] {
  const name = shortName(call.name);
  if (/^(substr|vec)$/.test(name)) return call.args.slice(0, 1);
  if (name === 'grep') return call.block ? call.args : call.args.slice(1);
  return /^(sort|reverse|values|each|scalar)$/.test(name) || RETURNS_ITEMS.test(name) ? call.args : [];
}

const isState = ({ declaration }: Variable): boolean =>
  declaration?.parent?.kind === 'declaration' && declaration.parent.keyword === 'state';

/** Whether code outside one call of the declaring routine can name the variable. */
export const isShared = memoizeWeakly(
  (variable: Variable): boolean =>
    variable.kind === 'package' ||
    isState(variable) ||
    (variable.kind === 'lexical' && variable.references.some((reference) => reference.routine.id !== variable.routine)),
);

const escapes = (reference: Reference): boolean =>
  reference.access === 'escape' ||
  (reference.aliasedBy !== undefined && exposureOf([reference]).change?.access === 'escape');

export const hasEscaped = memoizeWeakly(({ references }: Variable): boolean => references.some(escapes));

/** The same, except that a `state` declaration on its own makes no reference. */
export function hasReference(variable: Variable): boolean {
  const declaration = variable.declaration?.parent;
  const holder = declaration?.parent?.kind === 'assignment' ? declaration.parent : declaration;
  const isPlain =
    isState(variable) &&
    declaration?.kind === 'declaration' &&
    !declaration.hasAttributes &&
    holder?.parent?.kind === 'statement' &&
    !holder.parent.modifier;
  return isPlain
    ? variable.references.some((each) => each.node !== variable.declaration && escapes(each))
    : hasEscaped(variable);
}

const isAliasedByTopic = memoizeWeakly((variable: Variable): boolean =>
  variable.references.some((reference) => reference.aliasedBy?.kind === 'topic' && !reference.indirect),
);

/** The variables of loops over this one that other routines can write. */
const sharedAliasesOf = memoizeWeakly((variable: Variable): number[] => {
  const aliases = variable.references.flatMap(({ aliasedBy, indirect }) =>
    aliasedBy && !indirect ? [aliasedBy.standsFor ?? aliasedBy] : [],
  );
  return [...new Set(aliases)].filter(isShared).map(({ id }) => id);
});

/** The places through which other code could change these values. */
export function lvaluesOf(model: FileModel, nodes: readonly Syntax.Expression[]): Lvalue[] {
  const origins = nodes.flatMap((node) => originsOf(model, node));
  const places = origins.flatMap((origin) => (typeof origin === 'string' ? [origin] : lvaluesBehind(model, origin)));
  if (origins.some((origin) => buffersOf(model).has(placeOf(origin)))) places.push('status');
  const weak = weakPlacesOf(model);
  const mayBeWeak = (origin: Origin): boolean => typeof origin !== 'string' && weak.has(origin.variable);
  // A weak reference is cleared when some other is let go of.
  return [...new Set(weak.size > 0 && origins.some(mayBeWeak) ? [...places, RELEASE] : places)];
}

/** The same for a loop's list. No call shows who is given its items, so any that was passed them may have kept them. */
export function lvaluesOfList(model: FileModel, nodes: readonly Syntax.Expression[]): Lvalue[] {
  const origins = nodes.flatMap((node) => originsOf(model, node));
  const isPassed = (origin: Origin): boolean =>
    typeof origin !== 'string' && origin.variable.references.some(({ passedTo, indirect }) => passedTo && !indirect);
  return [...lvaluesOf(model, nodes), ...(origins.some(isPassed) ? ['$', '['] : [])];
}

/** The variables and slots that the file gives to `weaken`, directly or as the items of a loop. */
const weakPlacesOf = memoizeWeakly((model: FileModel): Set<Variable | string> => {
  const placesOf = (node: Syntax.Expression): (Variable | string)[] =>
    originsOf(model, node).flatMap((origin) =>
      typeof origin === 'string' ? [origin] : [origin.variable, ...(origin.variable.aliasOf ?? []).flatMap(placesOf)],
    );
  const calls = model.calls.flatMap(({ name, node }) => (name?.endsWith('weaken') && node.kind === 'call' ? node : []));
  return new Set(calls.flatMap(({ args }) => args.flatMap(placesOf)));
});

export function weakSlotsOf(model: FileModel): string[] | undefined {
  // Any reference to a hash may lead to a named one.
  const slots = [...weakPlacesOf(model)].flatMap((place) => {
    if (typeof place === 'string') return place;
    return place.kind === 'package' || hasEscaped(place) ? ANY_SLOT[place.type] : [];
  });
  return slots.length > 0 ? slots : undefined;
}

/** The list that `$a` or `$b` is an item of, in the block of `sort`, `reduce` or their kin. */
function pairedItems({ variable, node }: Reference): Syntax.Expression[] {
  if (variable.kind !== 'package' || variable.type !== '$' || !/::[ab]$/.test(variable.name)) return [];
  for (let inner = node; inner.parent; inner = inner.parent) {
    const { parent } = inner;
    if (parent.kind === 'call' && parent.block === inner && builtinOf(parent) === 'sort') return parent.args;
    if (parent.kind === 'call' && inner.kind === 'sub' && parent.args[0] === inner) return parent.args.slice(1);
  }
  return [];
}

function lvaluesBehind(model: FileModel, reference: Reference): Lvalue[] {
  const { variable } = reference;
  const aliased = variable.aliasOf ? lvaluesOf(model, variable.aliasOf) : [];
  switch (variable.kind) {
    case 'special':
      return [
        isCapture(variable.name) ? 'capture' : `special:${variable.name}`,
        ...(isStatus(variable.type, variable.name) ? ['status'] : []),
        // Env ties variables to its elements.
        ...(variable.name === 'ENV' && model.loads.some(({ target }) => target === 'Env.pm') ? [ANY_VARIABLE] : []),
      ];
    case 'topic':
      return ['topic', ...(variable.binder ? aliased : [INHERITED_TOPIC])];
    case 'arguments': {
      const use = argumentsOf(model, at(model.routines, reference.routine.id)).useOf.get(reference);
      return [`argument:${use ? positionKey(use) : '0+'}`];
    }
    default:
      return [
        ...aliased,
        ...lvaluesOf(model, pairedItems(reference)),
        ...(isShared(variable) || isLent(variable) ? [variable.id] : []),
        ...(!isShared(variable) && hasEscaped(variable) ? [ANY_SLOT[variable.type]] : []),
        ...(isSetByPerl(variable) || isBoundElsewhere(variable) ? ['status'] : []),
        ...sharedAliasesOf(variable),
        ...(isAliasedByTopic(variable) ? ['topic'] : []),
      ];
  }
}
