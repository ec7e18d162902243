/** The ways to make the block of `map`, `grep` or `first` work on a copy of its item. */
import type { FileModel, Reference } from '../../analysis/file/file-model.js';
import { contextOf } from '../../analysis/file/evaluation.js';
import { builtinOf, unwrap } from '../../analysis/file/shapes.js';
import { insert, replace, type Change } from '../../edit/changes.js';
import { fill, matchAt, slotBefore } from '../../edit/layout.js';
import { NAME } from '../../edit/mentions.js';
import { RETURNS_ITEMS } from '../../perl/known-functions.js';
import type * as Syntax from '../../syntax/tree.js';

/** Stands for the statement that makes the copy. */
export const COPY = '\u0101';

export interface Copying {
  /** Goes before the changes that name `$_`. Its text holds `COPY`. */
  opening: Change[];
  /** Goes after them. `NAME` is the variable that holds the item. */
  closing: Change[];
  /** The whole fix, where `s///r` is available and enough. */
  withFlagR?: Change[];
  /** The block is one substitution, so `map` returns how many it made. */
  returnsCounts: boolean;
}

function substitutionOnTopic(model: FileModel, expression: Syntax.Expression | undefined): Syntax.Pattern | undefined {
  const node = expression && unwrap(expression);
  const isOnTopic = node?.kind === 'bind' && model.referenceAt.get(node.target)?.variable.kind === 'topic';
  if (isOnTopic && model.text.slice(node.target.end, node.pattern.start).includes('!~')) return undefined;
  const pattern = isOnTopic ? node.pattern : node;
  return pattern?.kind === 'pattern' && /^(s|tr)$/.test(pattern.operator) ? pattern : undefined;
}

const plain = (statement: Syntax.Statement | undefined): Syntax.Expression | undefined =>
  statement?.kind === 'statement' && !statement.modifier ? statement.expression : undefined;

/** Undefined where no small edit keeps the result. */
export function copyingOf(
  model: FileModel,
  node: Syntax.Call,
  operator: string,
  uses: readonly Reference[],
): Copying | undefined {
  const { text } = model;
  const [first] = node.args;
  const block = node.block ?? (first?.kind === 'sub' && !builtinOf(node) ? first.body : undefined);
  const result = block ? plain(block.statements.at(-1)) : builtinOf(node) && first;
  const comma = !block && first ? matchAt(/\s*(,|=>)/y, text, first.end) : undefined;
  if (!block && (!result || !comma)) return undefined;

  const opening = [block ? fill(slotBefore(text, block, 0), [COPY]) : insert(first?.start ?? 0, `{ ${COPY} `)];
  const closing: Change[] = [];
  const substitution = substitutionOnTopic(model, block ? plain(block.statements[0]) : first);
  const returnsCounts = operator === 'map' && substitution !== undefined && (block?.statements.length ?? 1) === 1;
  if (result && returnsCounts) closing.push(insert(result.end, `; $${NAME}`));
  if (RETURNS_ITEMS.test(operator) && !(operator === 'grep' && contextOf(node) === 'scalar')) {
    // The result held the edited items, so `grep` must become a `map` that returns the copies.
    if (operator !== 'grep' || !result) return undefined;
    const [open, close] =
      (/^(pattern|bind|variable|number)$/.test(result.kind) &&
        !(result.kind === 'bind' && result.pattern.kind !== 'pattern')) ||
      (result.kind === 'list' && result.parenthesized)
        ? ['', '']
        : ['(', ')'];
    opening.push(replace(node.nameSpan, 'map'), insert(result.start, open));
    closing.push(insert(result.end, `${close} ? $${NAME} : ()`));
  }
  if (comma && first) closing.push({ start: first.end, end: first.end + comma[0].length, text: ' }' });

  const returnsItem =
    block?.statements.length === 2 && result && result.kind === 'variable' && uses.at(-1)?.node === result;
  // `tr///r` turns an undefined item into an empty string.
  const canFlag =
    operator === 'map' &&
    substitution?.operator === 's' &&
    uses.length === (returnsItem ? 2 : 1) &&
    (returnsItem || returnsCounts);
  const dropped = returnsItem && substitution ? { start: substitution.end, end: result.end } : undefined;
  const isClean = !dropped || /^\s*;\s*\$_$/.test(text.slice(dropped.start, dropped.end));
  const withFlagR = canFlag && isClean ? [dropped ? replace(dropped, 'r') : insert(substitution.end, 'r')] : undefined;
  return { opening: opening.filter((change) => change.text !== ''), closing, withFlagR, returnsCounts };
}
