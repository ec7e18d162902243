/** Divides a routine's uses of one handle into variables, and finds the narrowest scope for each. */
import { isConditional } from '../../analysis/file/evaluation.js';
import type { FileModel } from '../../analysis/file/file-model.js';
import { blockAround, contains, statementIn, wholeStatement } from '../../analysis/file/shapes.js';
import type { RoutineUses } from '../../analysis/handles/handle-facts.js';
import { Streams } from '../../analysis/handles/streams.js';
import type { HandleUse } from '../../analysis/handles/uses.js';
import { restOfLine } from '../../edit/layout.js';
import type * as Syntax from '../../syntax/tree.js';

export interface Placement {
  block: Syntax.Block;
  /** The statement that holds the first use. */
  statement: Syntax.Statement;
  /** The first use can take the `my`. */
  isInPlace: boolean;
  scope: Syntax.Span;
}

export interface NewVariable extends Placement {
  uses: HandleUse[];
  /** Its paths from the declaration to the end of the scope. */
  streams: Streams;
}

const inOrder = (uses: Iterable<HandleUse>): HandleUse[] =>
  [...new Set(uses)].sort((left, right) => left.start - right.start);

export const isOpening = ({ role }: HandleUse): boolean => role === 'open';

export function variablesOf(model: FileModel, { routine, uses, streams }: RoutineUses): NewVariable[] {
  const local = uses.find(({ role }) => role === 'local');
  const body = (local && blockAround(local.node)) ?? routine.node?.body ?? model.tree.root;
  const pending = (local ? [uses] : connected(uses, streams)).filter((group) => group.some(isOpening));
  const variables: NewVariable[] = [];
  for (let group = pending.shift(); group; group = pending.shift()) {
    const variable = inPlaceOfLocal(model, narrowest(model, body, group));
    // A second `my` of the name would mask the first, so the later `open` uses the same variable.
    const isPlain = ({ uses: own }: NewVariable): boolean =>
      own.every(({ role }) => /^(open|close|look|load|set)$/.test(role));
    const other = variables.find(
      (each) =>
        isPlain(each) &&
        isPlain(variable) &&
        each.scope.start < variable.scope.end &&
        variable.scope.start < each.scope.end,
    );
    if (other)
      pending.unshift(
        inOrder([...variables.splice(variables.indexOf(other), 1).flatMap((each) => each.uses), ...group]),
      );
    else variables.push(variable);
  }
  return variables;
}

/** Uses that may get the same stream. One that no path reaches goes with the use above it. */
function connected(uses: readonly HandleUse[], streams: Streams): HandleUse[][] {
  const groups = new Map(uses.map((use) => [use, [use]]));
  for (const [index, use] of uses.entries()) {
    const isStray =
      !isOpening(use) && use.role !== 'escape' && !streams.handovers.has(use) && streams.sourcesOf(use).length === 0;
    const neighbour = uses.slice(0, index).findLast(({ role }) => role !== 'escape') ?? uses.find(isOpening);
    for (const source of isStray && neighbour ? [neighbour] : streams.sourcesOf(use)) {
      if (groups.get(source) === groups.get(use)) continue;
      const joined = inOrder([...(groups.get(source) ?? []), ...(groups.get(use) ?? [])]);
      for (const each of joined) groups.set(each, joined);
    }
  }
  return [...new Set(groups.values())];
}

function followed(model: FileModel, placement: Placement, all: HandleUse[]): NewVariable {
  const statements = placement.block.statements.filter((statement) => contains(placement.scope, statement));
  const uses = all.filter(({ role }) => role !== 'local');
  return { ...placement, uses: all, streams: new Streams(model, statements, uses) };
}

/** A `local *FH;` becomes the declaration if that needs a line anyway, or if a comment describes it. */
function inPlaceOfLocal(model: FileModel, variable: NewVariable): NewVariable {
  const [local] = variable.uses;
  const { operation } = local?.role === 'local' ? local : {};
  const statement = operation?.kind === 'declaration' && operation.items.length === 1 && wholeStatement(operation);
  const block = statement && blockAround(statement);
  if (!statement || !block || (variable.isInPlace && !restOfLine(model.text, statement.end)?.comment)) return variable;
  const scope = { start: statement.start, end: block.end };
  return followed(model, { block, statement, isInPlace: false, scope }, variable.uses);
}

function narrowest(model: FileModel, body: Syntax.Block, all: HandleUse[]): NewVariable {
  const uses = all.filter(({ role }) => role !== 'local');
  const follow = (placement: Placement): NewVariable => followed(model, placement, all);
  // A channel that the next pass of a loop would find open must not be closed at the end of this one.
  const outlivesBlock = ({ streams }: NewVariable): boolean =>
    streams.exits.some(
      ({ kind, node, state }) => (kind === 'end' || node.kind === 'control') && streams.busyIn(state).length > 0,
    );
  for (let block = uses[0] && blockAround(uses[0].node); block && block !== body; block = blockAround(block)) {
    const scope = block;
    const isPlainBlock =
      model.text[block.start] === '{' &&
      /^(if|while|foreach|bare|eval|do|package|try|sub)$/.test(block.parent?.kind ?? '');
    if (!isPlainBlock || !uses.every((use) => contains(scope, use))) continue;
    const variable = follow(placeIn(block, uses));
    if (!outlivesBlock(variable) && !uses.some((use) => variable.streams.isUnopenedAt(use))) return variable;
  }
  const variable = follow(placeIn(body, uses));
  const isEnough = variable.scope.end === body.end || !outlivesBlock(variable);
  return isEnough
    ? variable
    : follow({ ...variable, isInPlace: false, scope: { start: variable.scope.start, end: body.end } });
}

export function placeIn(block: Syntax.Block, [first, ...rest]: readonly HandleUse[]): Placement {
  const statement = first && statementIn(block, first.node);
  if (!first || !statement) throw new RangeError('a handle is used outside its block');
  const scope = { start: statement.start, end: block.end };
  const canDeclare = isOpening(first) && blockAround(first.node) === block;
  if (canDeclare && statement.kind === 'if') {
    const condition = statement.branches.find((branch) => contains(branch.condition, first))?.condition;
    if (condition && rest.every(({ start }) => condition.end <= start && start < statement.end))
      return { block, statement, isInPlace: true, scope: { start: statement.start, end: statement.end } };
  }
  const isInCondition =
    statement.kind === 'statement' &&
    statement.modifier?.keyword === 'unless' &&
    statement.modifier.condition === first.operation;
  const isInPlace =
    canDeclare &&
    statement.kind === 'statement' &&
    (isInCondition || !isConditional(first.operation)) &&
    rest.every(({ start }) => start >= statement.end);
  return { block, statement, isInPlace, scope };
}
