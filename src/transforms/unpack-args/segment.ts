/** The statements of a sub in which one declaration can name the arguments. */
import { declarationFilledBy, type ArgumentUse } from '../../analysis/file/arguments.js';
import type { FileModel, Routine } from '../../analysis/file/file-model.js';
import { contains, textOf } from '../../analysis/file/shapes.js';
import type * as Syntax from '../../syntax/tree.js';

export interface Segment {
  routine: Routine;
  body: Syntax.Block;
  /** The index of its first statement. */
  from: number;
  uses: ArgumentUse[];
  /** The sub's uses of `@_` that come after it. */
  later: ArgumentUse[];
  /** A `my (...) = @_` in it. */
  list?: { statement: Syntax.Statement; declaration: Syntax.Declaration };
  isUsable: boolean;
  /** A `goto` may run its statements in another order. */
  hasLabels: boolean;
}

function listFilledBy({ reference: { node }, statement }: ArgumentUse): Segment['list'] {
  const declaration = node.kind === 'variable' && node.sigil === '@' ? declarationFilledBy(node) : undefined;
  return declaration?.parenthesized && declaration.parent?.parent === statement
    ? { statement, declaration }
    : undefined;
}

/** Whether an `if` reads `$_[N]` only in its tests and branches, and takes `@_` apart only in its `else`. */
export function reshapesOnlyInElse(text: string, statement: Syntax.Statement, uses: readonly ArgumentUse[]): boolean {
  const otherwise = statement.kind === 'if' ? statement.otherwise : undefined;
  if (!otherwise || /\bgoto\b/.test(textOf(text, statement.parent ?? statement))) return false;
  return uses
    .filter((use) => use.statement === statement)
    .every(({ element, reference }) => (contains(otherwise, reference) ? !element : !reference.reshapes));
}

/** The first run of statements that has a `$_[N]` and in which `@_` keeps its shape. */
export function segmentOf(
  model: FileModel,
  routine: Routine,
  body: Syntax.Block,
  all: readonly ArgumentUse[],
): Segment {
  const hasLabels =
    routine.flow.hasGotos ||
    (body.statements.some(({ kind }) => kind === 'label') && /\bgoto\s+[^&\s]/.test(textOf(model.text, body)));
  const reshaping = new Set(all.filter(({ reference }) => reference.reshapes).map(({ statement }) => statement));
  const isUnsettled = ({ statement, element, feedsReplacement }: ArgumentUse): boolean =>
    reshaping.has(statement) && !feedsReplacement && !(element && reshapesOnlyInElse(model.text, statement, all));
  const first = all.findIndex((use) => use.element && !isUnsettled(use));
  if (first < 0) return { routine, body, from: 0, uses: [...all], later: [], isUsable: false, hasLabels };
  const start = all.findLastIndex((use, index) => index < first && isUnsettled(use)) + 1;
  const next = all.findIndex((use, index) => index > first && isUnsettled(use));
  const end = next < 0 ? all.length : next;
  const previous = all[start - 1]?.statement;
  const uses = all.slice(start, end);
  const list = uses.map(listFilledBy).find((found) => found);
  const isListLate = uses.some(({ element, statement }) => element && list && statement.start <= list.statement.start);
  const isUsable = !isListLate && previous !== all[first]?.statement && !all.slice(0, start).some(listFilledBy);
  return {
    routine,
    body,
    from: previous ? body.statements.indexOf(previous) + 1 : 0,
    uses,
    later: all.slice(end),
    list,
    isUsable,
    hasLabels,
  };
}
