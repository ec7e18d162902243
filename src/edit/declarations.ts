/** Giving a variable a `my`, and taking away a declaration that has lost its last use. */
import { own } from '../analysis/collections.js';
import type { FileModel, Reference, Unit, Variable } from '../analysis/file/model.js';
import { assignedValue, contains, enclosing, wholeStatement } from '../analysis/file/shapes.js';
import type * as Syntax from '../syntax/tree.js';
import { lock, type Change } from './changes.js';
import { matchAt, removal, slotBefore, type Slot } from './layout.js';

/** An assignment statement that can take `my`, because its block holds every other use, after it. */
export function declaringAssignment(references: readonly Reference[]): Syntax.Assignment | undefined {
  const [first, ...rest] = references;
  if (first?.access !== 'assign' || first.node.kind !== 'variable') return undefined;
  const target = first.node.parent?.kind === 'list' ? first.node.parent : first.node;
  const assignment = target.parent;
  if (assignment?.kind !== 'assignment' || assignment.target !== target) return undefined;
  const statement = wholeStatement(assignment);
  const block = statement?.parent;
  if (!statement || block?.kind !== 'block') return undefined;
  return rest.every((reference) => reference.start >= statement.end && contains(block, reference)) ? assignment : undefined;
}

/** The slot for new variables at the top of a sub, after it has taken its arguments. */
export function slotAtTop(model: FileModel, unit: Unit, body: Syntax.Block, before: number): Slot {
  const takesArguments = ({ start, end }: Syntax.Statement): boolean =>
    end <= before && /^my\b/.test(model.text.slice(start, start + 3)) && unit.args.references.some((each) => start <= each.start && each.start < end);
  return slotBefore(model.text, body, Math.max(0, body.statements.findIndex((statement) => !takesArguments(statement))));
}

export interface Removal {
  changes: Change[];
  /** The offset of the usage that goes with it, unless it is in `use vars`. */
  usage?: number;
}

/** How to remove the one declaration of a variable, if that can have no other effect. */
export function removalOf(model: FileModel, variable: Variable): Removal | undefined {
  const { text } = model;
  const declared = variable.references.filter(({ node }) => node.parent?.kind === 'declaration' && node.parent.keyword !== 'local');
  const listed = own(model.declaredVariables, variable.type + variable.name);
  if (listed) return declared.length === 0 ? removalFromUseVars(model, listed) : undefined;
  const node = declared.length === 1 ? declared[0]?.node : undefined;
  const declaration = node?.parent;
  if (!node || declaration?.kind !== 'declaration' || declaration.hasAttributes) return undefined;
  const value = assignedValue(node);
  const statement = wholeStatement(value && isInert(value) ? (declaration.parent ?? declaration) : declaration);
  if (!statement || (statement.parent?.kind === 'block' && statement.parent.statements.at(-1) === statement)) return undefined;
  const change = declaration.items.length === 1 ? removal(text, statement, false) : removalFromList(declaration.items, node);
  return { changes: [change, lock(text, statement.start)], usage: node.start };
}

const isInert = (value: Syntax.Expression): boolean =>
  value.kind === 'number' ||
  (value.kind === 'string' && value.form === 'quoted' && value.parts.length === 0) ||
  ((value.kind === 'list' || value.kind === 'constructor') && value.items.length === 0);

function removalFromList(items: readonly Syntax.Span[], item: Syntax.Span): Change {
  const index = items.findIndex(({ start }) => start === item.start);
  const next = items[index + 1];
  return next ? { start: item.start, end: next.start, text: '' } : { start: items[index - 1]?.end ?? item.start, end: item.end, text: '' };
}

function removalFromUseVars(model: FileModel, word: Syntax.Span): Removal | undefined {
  const list = model.wordLists.find((each) => contains(each, word));
  const statement = list && enclosing(list, (node): node is Syntax.Use => node.kind === 'use');
  if (!list || statement?.args.length !== 1) return undefined;
  const { text } = model;
  if (list.words.length === 1) return { changes: [removal(text, statement)] };
  const isFollowed = matchAt(/[ \t]+\S/y, text, word.end) !== null;
  const change = isFollowed || list.words[0]?.start === word.start ? removalFromList(list.words, word) : removal(text, word);
  return { changes: [change, lock(text, statement.start)] };
}
