/** Whether code may read a `$1` that an earlier iteration, statement or caller left behind. */
import { isCapture } from '../../perl/special-variables.js';
import type * as Syntax from '../../syntax/tree.js';
import { at, memoizeWeakly, within } from '../collections.js';
import { Guard } from './guard.js';
import { startingIn } from './lookups.js';
import type { FileModel, Loop, Reference, Unit, Window } from './model.js';
import { contains, enclosing } from './shapes.js';

/** The ways in which some steps may look at a match that was made before them. */
export interface CaptureUse {
  isRead: boolean;
  /** Its calls may read it in their turn, apart from those at the `guarded` steps. */
  window?: Window;
  guarded?: number[];
}

export const NO_CAPTURE_USE: CaptureUse = { isRead: false };

/** Perl keeps the last successful match from one iteration to the next, but not if the loop's condition has a `my`. */
export function staleCaptureUse(model: FileModel, { node, window }: Loop): CaptureUse {
  const matches = at(model.units, window.unit)
    .stores.get('capture')
    ?.some((step) => window.from <= step && step <= window.to);
  return matches ? captureUseIn(model, window, node) : NO_CAPTURE_USE;
}

const captureReadsOf = memoizeWeakly(({ references }: Unit) => references.filter(readsCapture));

/** With `outer`, what runs only after a successful match within that node does not count. */
export function captureUseIn(model: FileModel, window: Window, outer?: Syntax.Node): CaptureUse {
  const reads = within(captureReadsOf(at(model.units, window.unit)), window);
  if (!outer) return { isRead: reads.length > 0, window };
  const isGuarded = ({ node }: { node: Syntax.Node }): boolean => followsMatch(model, node, outer);
  const calls = startingIn(model.calls, outer).filter(({ unit }) => unit === window.unit);
  return { isRead: !reads.every(isGuarded), window, guarded: calls.filter(isGuarded).map(({ step }) => step) };
}

/** A read that may see the last match of whoever called the unit. */
export function inheritedCaptureIn(model: FileModel, { references, node: sub }: Unit): Reference | undefined {
  return references.find((reference) => readsCapture(reference) && !followsMatch(model, reference.node, sub));
}

const readsCapture = ({ variable }: Reference): boolean => variable.kind === 'special' && isCapture(variable.name);

const matchGuardOf = memoizeWeakly(
  ({ text }: FileModel) =>
    new Guard(text, (node, truth) => {
      if (node.kind === 'pattern') return truth && isMatch(node);
      const isNegated = node.kind === 'bind' && text.slice(node.target.end, node.pattern.start).includes('!~');
      return node.kind === 'bind' && truth !== isNegated && (node.pattern.kind !== 'pattern' || isMatch(node.pattern));
    }),
);

const isMatch = ({ operator, flags }: Syntax.Pattern): boolean => /^[ms]$/.test(operator) && !flags.includes('r');

/** Whether the node only runs after a match within `outer` has succeeded. */
function followsMatch(model: FileModel, node: Syntax.Node, outer: Syntax.Node | undefined): boolean {
  const isReplaced = (each: Syntax.Node): each is Syntax.Pattern =>
    each.kind === 'pattern' && each.replacement !== undefined && contains(each.replacement, node);
  const substitution = enclosing(node, isReplaced);
  return (
    (substitution !== undefined && (!outer || contains(outer, substitution))) ||
    matchGuardOf(model).protects(node, outer)
  );
}
