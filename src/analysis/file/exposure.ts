import type { Access, Exposure } from '../facts.js';
import type { Reference, Use, Variable } from './file-model.js';

/** Whether the access leaves the variable as it was. */
export const isHarmless = (access: Access): boolean => access === 'read' || access === 'declare';

/** Whether the access gives the variable a new value for certain. */
export const isOverwrite = (access: Access): boolean => access === 'assign' || access === 'modify';

/** Of two things that may happen to a value, the graver one stands for both. */
export const gravityOf = (access: Access): number => (access === 'vivify' ? 0 : access === 'escape' ? 2 : 1);

/** Everything that may happen to a value through these references, following loop aliases. */
export function exposureOf(references: readonly Reference[]): Exposure {
  const exposure: Exposure = {};
  const seen = new Set<Variable>();

  const visit = (use: Use, start: number, indirect: boolean): void => {
    if (!isHarmless(use.access) && !(indirect && use.access === 'position')) {
      const access = indirect ? 'vivify' : use.access;
      if (!exposure.change || gravityOf(access) > gravityOf(exposure.change.access))
        exposure.change = { start, access };
    }
    if (use.isMatched && !indirect) exposure.matchedAt ??= start;
    const throughReference = indirect || use.indirect === true;
    if (use.passedTo) (exposure.passes ??= []).push({ ...use.passedTo, ...(throughReference && { indirect: true }) });
    const alias = use.aliasedBy;
    if (!alias || seen.has(alias)) return;
    seen.add(alias);
    if (alias.kind === 'topic') (exposure.topics ??= []).push(alias.id);
    for (const reference of alias.references) {
      // A closure can use the alias long after the loop.
      const isKept = reference.routine.id !== alias.routine && !throughReference;
      visit(isKept ? { access: 'escape' } : reference, reference.start, throughReference);
    }
    if (alias.resultUse) visit(alias.resultUse, start, throughReference);
  };

  for (const reference of references) {
    // A string eval or a list function's block that mentions `@_` may write it, but does not keep it for later.
    const isUsedAtOnce =
      reference.hidden &&
      /^(call|sub)$/.test(reference.node.kind) &&
      reference.variable.kind === 'arguments' &&
      reference.routine.node !== undefined;
    visit(isUsedAtOnce ? { access: 'modify' } : reference, reference.start, false);
  }
  return exposure;
}

/** The same for a whole variable, leaving out the assignment that declares it. */
export function exposureAfterDeclaration(variable: Variable): Exposure {
  return exposureOf(variable.references.filter((reference) => reference.node !== variable.declaration));
}
