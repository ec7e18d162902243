/** What a write to a named variable means for the references and aliases that lead to it. */
import type * as Syntax from '../../syntax/tree.js';
import { ESCAPED } from '../store-keys.js';
import { append, at, memoizeWeakly } from '../collections.js';
import { isOverwrite } from './exposure.js';
import type { FileModel, Reference, Variable } from './file-model.js';
import { hasEscaped, hasReference, isShared, lvaluesOf } from './lvalues.js';
import { ANY_SLOT, builtinOf, slotOf, wholeStatement } from './shapes.js';

/** Its value is kept inside perl, so an older alias sees what `local` puts there. */
const isMagical = ({ kind, type, name }: Variable): boolean =>
  kind === 'special' && type === '$' && /^(\^\w+|[-!?|.~^%=0<>()])$/.test(name);

/** A write to a named variable also changes the slots that alias it, or that a reference to it reaches. */
export function addIndirectStores(model: FileModel, variable: Variable): void {
  // After `\my @x = ...` or `*_ = ...` it may be any variable.
  if (variable.references.some(({ access, hidden, node }) => hidden && access === 'escape' && node.kind === 'variable'))
    for (const { access, routine, step } of variable.references)
      if (isOverwrite(access)) append(routine.stores, ANY_SLOT[variable.type], step);
  const isReachable = variable.kind === 'package' || (isShared(variable) && hasReference(variable));
  if (!isReachable && !variable.aliasOf && variable.kind !== 'special') return;
  const writes = variable.references.filter(
    ({ access }) => isOverwrite(access) || (access === 'localize' && isMagical(variable)),
  );
  if (writes.length === 0) return;
  const aliased = lvaluesOf(model, variable.aliasOf ?? []).flatMap((place) => {
    if (typeof place === 'string') return /^[$[{]/.test(place) ? [place] : [];
    const source = at(model.variables, place);
    return source.kind === 'package' || hasEscaped(source) ? [namedSlot(ANY_SLOT[source.type], source)] : [];
  });
  for (const reference of writes) {
    const { node, routine, step } = reference;
    const subscript = node.parent?.kind === 'subscript' && node.parent.base === node ? node.parent : undefined;
    if (variable.kind === 'special') append(routine.stores, `special:${variable.name}`, step);
    const slot = subscript ? slotOf(model.text, subscript) : ANY_SLOT[variable.type];
    const madeAt = isReachable ? localInForce(model, reference)?.step : undefined;
    if (isReachable)
      append(routine.stores, namedSlot(slot, variable) + (madeAt === undefined ? '' : `\0${madeAt}`), step);
    for (const place of aliased) append(routine.stores, place, step);
  }
}

/** The steps during which a `local` that is certain to run gives the name a new variable. */
export function localUntil(model: FileModel, { access, node, routine }: Reference): number | undefined {
  const declaration = access === 'localize' && node.parent?.kind === 'declaration' ? node.parent : undefined;
  const statement =
    declaration && wholeStatement(declaration.parent?.kind === 'assignment' ? declaration.parent : declaration);
  const block = routine.flow.facts.irregular || routine.flow.hasGotos ? undefined : statement?.parent;
  return block?.kind === 'block' ? model.stepRanges.get(block)?.to : undefined;
}

const localsOf = memoizeWeakly(({ references }: Variable) => references.filter(({ access }) => access === 'localize'));

function localInForce(model: FileModel, { variable, routine, step }: Reference): Reference | undefined {
  return localsOf(variable).findLast(
    (local) => local.routine === routine && local.step <= step && step <= (localUntil(model, local) ?? 0),
  );
}

/** Whether a reference to a package variable exists is known only once all files are in, so its name goes along. */
const namedSlot = (slot: string, { kind, type, name }: Variable): string =>
  `${slot}\0${kind === 'package' ? type + name : ''}`;

/** Lists each element that `\` is applied to, directly or through an alias, since `$$reference` may then be that. */
export function addEscapedSlots(model: FileModel): void {
  const slotsOf = (node: Syntax.Expression, isListed: boolean): string[] => {
    if (node.kind === 'list') return node.items.flatMap((item) => slotsOf(item, true));
    if (node.kind === 'subscript') {
      const isArgument = model.referenceAt.get(node.base)?.variable.kind === 'arguments';
      return isArgument ? [] : [slotOf(model.text, node)];
    }
    if (node.kind === 'call') return builtinOf(node) ? node.args.flatMap((item) => slotsOf(item, true)) : [];
    if (node.kind !== 'variable' && node.kind !== 'dereference') return [];
    if (node.type === '@' || node.type === '%') return isListed ? [ANY_SLOT[node.type]] : [];
    const aliased = model.referenceAt.get(node)?.variable.aliasOf ?? [];
    return aliased.flatMap((item) => slotsOf(item, true));
  };
  for (const { operand, routine } of model.referencesTaken)
    for (const slot of slotsOf(operand, false)) append(routine.stores, ESCAPED + slot, -1);
}
