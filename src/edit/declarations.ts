/** Where a variable's new `my` can go. */
import type { FileModel, Reference, Routine } from '../analysis/file/file-model.js';
import { isConditional } from '../analysis/file/evaluation.js';
import { contains, statementAround } from '../analysis/file/shapes.js';
import type * as Syntax from '../syntax/tree.js';
import { slotBefore, type Slot } from './layout.js';

/** An assignment statement that can take `my`, because its block holds every other use, after it. */
export function declaringAssignment(references: readonly Reference[]): Syntax.Assignment | undefined {
  const [first, ...rest] = references;
  if (first?.access !== 'assign' || first.node.kind !== 'variable') return undefined;
  const target = first.node.parent?.kind === 'list' ? first.node.parent : first.node;
  const assignment = target.parent;
  if (assignment?.kind !== 'assignment' || assignment.target !== target) return undefined;
  const statement = statementAround(assignment);
  if (statement?.kind !== 'statement' || statement.modifier || isConditional(assignment) || first.quotes)
    return undefined;
  if (assignment.parent?.kind === 'call' && !assignment.parent.parens) return undefined;
  const block = statement?.parent;
  if (block?.kind !== 'block') return undefined;
  return rest.every((reference) => reference.start >= statement.end && contains(block, reference))
    ? assignment
    : undefined;
}

/** The slot for new variables at the top of a sub, after it has taken its arguments. */
export function slotAtTop(model: FileModel, routine: Routine, body: Syntax.Block, before: number): Slot {
  const takesArguments = ({ start, end }: Syntax.Statement): boolean =>
    end <= before &&
    /^my\b/.test(model.text.slice(start, start + 3)) &&
    routine.args.references.some((each) => start <= each.start && each.start < end);
  return slotBefore(
    model.text,
    body,
    Math.max(
      0,
      body.statements.findIndex((statement) => !takesArguments(statement)),
    ),
  );
}
