/** What a write to a named variable means for the references and aliases that lead to it. */
import { append, at, memoizeWeakly } from '../collections.js';
import { isOverwrite } from './exposure.js';
import type { FileModel, Reference, Variable } from './file-model.js';
import { hasEscaped, isShared, lvaluesOf } from './lvalues.js';
import { ANY_SLOT, slotOf, wholeStatement } from './shapes.js';

/** A write to a named variable also changes the slots that alias it, or that a reference to it reaches. */
export function addIndirectStores(model: FileModel, variable: Variable): void {
  const isReachable = variable.kind === 'package' || (isShared(variable) && hasEscaped(variable));
  if (!isReachable && !variable.aliasOf && variable.kind !== 'special') return;
  const writes = variable.references.filter((reference) => isOverwrite(reference.access));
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
