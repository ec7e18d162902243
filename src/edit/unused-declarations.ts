/** Taking away a declaration that has lost its last use. */
import { groupBy, memoize, memoizeWeakly, own } from '../analysis/collections.js';
import type { FileModel, Variable } from '../analysis/file/file-model.js';
import { assignedValue, contains, enclosing, wholeStatement } from '../analysis/file/shapes.js';
import type * as Syntax from '../syntax/tree.js';
import { insert, lock, replace, rewritten, type Change } from './changes.js';
import { indentAt, lineEndAt, lineStart, removal, restOfLine, startsLine } from './layout.js';

export interface Removal {
  statement: Syntax.Span;
  /** How many variables the statement declares. */
  count: number;
  item: Syntax.Span;
  /** The end of the item before it, and the start of the one after it. */
  previousEnd?: number;
  nextStart?: number;
}

/** How to remove the one declaration of a variable, if that can have no other effect. */
export const removalOf = (model: FileModel, variable: Variable): Removal | undefined => removals(model)(variable);

const removals = memoizeWeakly((model: FileModel) => memoize((variable: Variable) => findRemoval(model, variable)));

function findRemoval(model: FileModel, variable: Variable): Removal | undefined {
  const declared = variable.references.filter(
    ({ node }) => node.parent?.kind === 'declaration' && node.parent.keyword !== 'local',
  );
  const listed = own(model.declaredVariables, variable.type + variable.name);
  if (listed) {
    const list = model.wordLists.find((each) => contains(each, listed));
    const statement = list && enclosing(list, (node): node is Syntax.Use => node.kind === 'use');
    return list && statement?.args.length === 1 && declared.length === 0
      ? describeRemoval(statement, list.words, listed)
      : undefined;
  }
  const node = declared.length === 1 ? declared[0]?.node : undefined;
  const declaration = node?.parent;
  if (!node || declaration?.kind !== 'declaration' || declaration.hasAttributes) return undefined;
  const value = assignedValue(node);
  const statement = wholeStatement(value && isInert(value) ? (declaration.parent ?? declaration) : declaration);
  // The last statement that runs gives a sub its result, and a module its true value.
  const siblings = statement?.parent?.kind === 'block' ? statement.parent.statements : [];
  const runsLater = (other: Syntax.Statement): boolean =>
    other.start > node.start &&
    !/^(sub|use|package|format|label)$/.test(other.kind) &&
    !/^(my|our)\b/.test(model.text.slice(other.start, other.start + 4));
  const isResult =
    !siblings.findLast(runsLater) && (value !== undefined || (variable.routine !== 0 && variable.kind === 'lexical'));
  const hasComment = statement && model.text.slice(statement.start, statement.end).includes('#');
  return statement && !isResult && !hasComment ? describeRemoval(statement, declaration.items, node) : undefined;
}

export function describeRemoval(
  { start, end }: Syntax.Span,
  items: readonly Syntax.Span[],
  item: Syntax.Span,
): Removal {
  const index = items.findIndex((each) => each.start === item.start);
  return {
    statement: { start, end },
    count: items.length,
    item: { start: item.start, end: item.end },
    previousEnd: items[index - 1]?.end,
    nextStart: items[index + 1]?.start,
  };
}

const isInert = (value: Syntax.Expression): boolean =>
  value.kind === 'number' ||
  (value.kind === 'string' && value.form === 'quoted' && value.parts.length === 0) ||
  ((value.kind === 'list' || value.kind === 'constructor') && value.items.length === 0);

/** `newHome` is an offset on the line where the variable is declared from now on. A comment on the old line moves there. */
export function removeDeclarations(text: string, removals: readonly (Removal & { newHome: number })[]): Change[] {
  return [...groupBy(removals, ({ statement }) => statement.start).values()].flatMap((group) => {
    const [{ statement, count, newHome }] = group as [Removal & { newHome: number }];
    if (group.length === count) return removeStatement(text, statement, newHome);
    const changes = runsOf(group).map((run) => removeRun(text, run));
    const survivor = /^(my|our)\s*\(\s*([$@%]\w+)\s*\)\s*;$/.exec(rewritten(text, statement, changes));
    return survivor
      ? [replace(statement, `${survivor[1] ?? ''} ${survivor[2] ?? ''};`)]
      : [lock(text, statement.start), ...changes];
  });
}

function removeStatement(text: string, statement: Syntax.Span, newHome: number): Change[] {
  const comment = restOfLine(text, statement.end)?.comment ?? '';
  const home = lineStart(text, newHome);
  const isStatementStart = /^[ \t]*(\w+\s*:\s*)?(for(each)?\s*\(?\s*)?$/.test(text.slice(home, newHome));
  if (comment === '' || !isStatementStart || !startsLine(text, statement.start) || /critic|perlfix:/.test(comment)) {
    return [removal(text, statement)];
  }
  return [removal(text, statement, true), insert(home, indentAt(text, home) + comment + lineEndAt(text, home))];
}

/** Neighbouring items are taken out as one. */
function runsOf(removals: readonly Removal[]): Removal[] {
  const runs: Removal[] = [];
  for (const next of removals.toSorted((left, right) => left.item.start - right.item.start)) {
    const last = runs.at(-1);
    if (last?.nextStart !== next.item.start) runs.push({ ...next });
    else Object.assign(last, { item: { start: last.item.start, end: next.item.end }, nextStart: next.nextStart });
  }
  return runs;
}

function removeRun(text: string, { item, previousEnd, nextStart }: Removal): Change {
  const endsLine = restOfLine(text, item.end) !== undefined && !startsLine(text, item.start);
  if (previousEnd !== undefined && (endsLine || nextStart === undefined))
    return { start: previousEnd, end: item.end, text: '' };
  return { start: item.start, end: nextStart ?? item.end, text: '' };
}
