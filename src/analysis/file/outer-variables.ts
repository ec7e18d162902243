/** The variables that a sub uses but does not own. */
import { MAKES_CONSTANT } from '../../perl/known-functions.js';
import { isSetByName } from '../../perl/special-variables.js';
import type * as Syntax from '../../syntax/tree.js';
import { append, memoizeWeakly, own } from '../collections.js';
import type { FileModel, Reference, Routine, Variable } from './file-model.js';
import { blockAround, contains, statementAround, shortName } from './shapes.js';

/** The named sub that a routine is, or is nested in. */
export const namedSubAround = (routine: Routine | undefined): Routine | undefined =>
  !routine || routine.kind === 'named' ? routine : namedSubAround(routine.parent);

/** For each named sub: every reference in it, or in a sub nested in it, by variable. */
export const variablesBySub = memoizeWeakly((model: FileModel): Map<Routine, Map<Variable, Reference[]>> => {
  const bySub = new Map<Routine, Map<Variable, Reference[]>>();
  for (const routine of model.routines) {
    for (let owner: Routine | undefined = routine; owner; owner = owner.parent) {
      if (owner.node?.form !== 'named') continue;
      const variables = bySub.get(owner) ?? new Map<Variable, Reference[]>();
      bySub.set(owner, variables);
      for (const reference of routine.references) append(variables, reference.variable, reference);
    }
  }
  return bySub;
});

/** Under `strict`, a package variable that is neither declared nor qualified must have been imported. */
function isImported(model: FileModel, variable: Variable): boolean {
  if (!model.strict || variable.kind !== 'package' || own(model.declaredVariables, variable.type + variable.name))
    return false;
  const bindings = (model.bindings.get(variable.type + shortName(variable.name)) ?? []).filter(
    (binding) => binding.package,
  );
  return variable.references.some(
    (reference) =>
      reference.node.kind === 'variable' &&
      !reference.node.name.includes('::') &&
      reference.node.parent?.kind !== 'declaration' &&
      !bindings.some((binding) => contains(binding, reference)),
  );
}

const answers = new WeakMap<Variable, boolean>();

/** A package variable or a file-level lexical, other than a constant, private state or one that perl sets. */
export function isOrdinaryGlobal(model: FileModel, variable: Variable): boolean {
  const known = answers.get(variable) ?? isOrdinary(model, variable);
  answers.set(variable, known);
  return known;
}

function isOrdinary(model: FileModel, variable: Variable): boolean {
  const name = shortName(variable.name);
  if (variable.type === '*' || variable.type === '<' || !/[a-z\x80-\xff]/.test(name)) return false;
  if (variable.references.some(({ node }) => isMadeConstant(node))) return false;
  if (variable.kind === 'package') return !isSetByName(name) && !isImported(model, variable);
  if (variable.kind !== 'lexical' || variable.routine !== 0 || !variable.declaration || variable.aliasOf) return false;
  if (model.isLoopBody) return false;
  // The declaration of a loop or condition belongs to a block that is not the file's.
  let block = blockAround(variable.declaration);
  if (statementAround(variable.declaration)?.kind !== 'statement') return false;
  while (block?.parent?.kind === 'package') block = blockAround(block);
  return block?.parent === undefined && name !== 'a' && name !== 'b';
}

function isMadeConstant(node: Syntax.Node): boolean {
  const declared = node.parent?.kind === 'declaration' ? node.parent : node;
  const { parent } = declared;
  return parent?.kind === 'call' && parent.args[0] === declared && MAKES_CONSTANT.test(parent.name);
}
