/** The white space that a condition needs, or would get from its author, once it has grown. */
import { memoizeWeakly } from '../analysis/collections.js';
import type { FileModel } from '../analysis/file/file-model.js';
import type * as Syntax from '../syntax/tree.js';
import { insert, type Change } from './changes.js';

/** As perltidy has it: `if ( $x > 1 )`, although a lone term stands in tight parentheses. */
const padsConditions = memoizeWeakly(({ text }: FileModel): boolean => {
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  return count(/\b(if|while) \( \S+ [^ )]/g) > 2 * count(/\b(if|while) ?\([^ )]+ [^ )]/g);
});

/** For changes that make a node longer. */
export function spaced(model: FileModel, node: Syntax.Node, changes: readonly Change[]): Change[] {
  const { text } = model;
  const { start, end, parent } = node;
  const isCondition =
    (parent?.kind === 'if' || parent?.kind === 'while') && text[start - 1] === '(' && text[end] === ')';
  if (isCondition && padsConditions(model)) return [insert(start, ' '), ...changes, insert(end, ' ')];
  const [first] = changes;
  const isJoined = first?.start === start && /^\w\w/.test(text.charAt(start - 1) + first.text);
  return isJoined ? [insert(start, ' '), ...changes] : [...changes];
}
