/** A `local` that a sub has no more use for once its loops declare their own variables. */
import type { FileModel, Reference, Routine, StepRange } from '../analysis/file/file-model.js';
import { hiddenCodeIn } from '../analysis/file/hidden.js';
import { wholeStatement } from '../analysis/file/shapes.js';
import { describeRemoval, type Removal } from './unused-declarations.js';

export interface DeadLocal extends Removal {
  /** The rest of the sub. The `local` is dead only if nothing that runs there uses the variable. */
  stepRange: StepRange;
}

/** For the `$x` of a `local ($x, $y);` that has no value and stands directly in the body of its sub. */
export function deadLocalAt(model: FileModel, { node, routine, step }: Reference): DeadLocal | undefined {
  const declaration = node.parent?.kind === 'declaration' && node.parent.keyword === 'local' ? node.parent : undefined;
  const statement = declaration && wholeStatement(declaration);
  const body = routine.node?.body;
  if (!statement || statement.parent !== body || !body || body.statements.at(-1) === statement) return undefined;
  if (hiddenCodeIn(model, body) || model.text.slice(statement.start, statement.end).includes('#')) return undefined;
  return {
    ...describeRemoval(statement, declaration.items, node),
    stepRange: { routine: routine.id, from: step, to: routine.flow.now },
  };
}

/** A `local $_;` under which nothing uses `$_`, and the binding of `$_` that it makes. */
export function deadLocalTopicOf(model: FileModel, routine: Routine): (DeadLocal & { topic: number }) | undefined {
  const local = routine.references.find(
    ({ variable }) => variable.kind === 'topic' && variable.binder?.kind === 'declaration',
  );
  const dead = local?.variable.references.length === 1 ? deadLocalAt(model, local) : undefined;
  return dead && local && { ...dead, topic: local.variable.id };
}
