/** Whether code may read a `$1` that an earlier iteration, statement or caller left behind. */
import { isCapture } from '../../perl/special-variables.js';
import type * as Syntax from '../../syntax/tree.js';
import { at, groupBy, lowerBound, memoize, memoizeWeakly, within } from '../collections.js';
import { Guard } from './guard.js';
import { startingIn } from './lookups.js';
import type { FileModel, Loop, Reference, Routine, Variable, StepRange } from './file-model.js';
import { assignedValue, constantText, contains, enclosing } from './shapes.js';

/** The ways in which some steps may look at a match that was made before them. */
export interface CaptureUse {
  isRead: boolean;
  /** Its calls may read it in their turn, apart from those at the `guarded` steps. */
  stepRange?: StepRange;
  guarded?: number[];
}

export const NO_CAPTURE_USE: CaptureUse = { isRead: false };

/** Perl keeps the last successful match from one iteration to the next, but not if the loop's condition has a `my`. */
export function staleCaptureUse(model: FileModel, { node, stepRange }: Loop): CaptureUse {
  const steps = at(model.routines, stepRange.routine).stores.get('capture') ?? [];
  const matches = lowerBound(steps, stepRange.to + 1, Number) - lowerBound(steps, stepRange.from, Number);
  if (matches === 0) return NO_CAPTURE_USE;
  const use = captureUseIn(model, stepRange, node);
  const isStale = (pattern: Syntax.Node): boolean => !followsMatch(model, pattern, node);
  return { ...use, isRead: use.isRead || (matches > 1 && emptyPatternsIn(model, stepRange).some(isStale)) };
}

/** Patterns that may turn out empty, and then stand for that of the last successful match. */
function emptyPatternsIn(model: FileModel, stepRange: StepRange): Syntax.Pattern[] {
  return within(emptyPatternsOf(model).get(stepRange.routine) ?? [], stepRange).map(({ node }) => node);
}

const emptyPatternsOf = memoizeWeakly((model: FileModel) => {
  const hasText = (value: Syntax.Expression | undefined): boolean =>
    value?.kind === 'pattern'
      ? value.operator === 'qr'
      : value !== undefined && Boolean(constantText(model.text, value));
  const isNeverEmpty = memoize(
    (variable: Variable | undefined): boolean =>
      variable?.kind === 'lexical' &&
      variable.references.every(({ access, node }) => access === 'read' || hasText(assignedValue(node))),
  );
  const mayBeEmpty = (part: Syntax.Expression): boolean => !isNeverEmpty(model.referenceAt.get(part)?.variable);
  return groupBy(
    model.openPatterns.filter(({ node }) => node.parts.every(mayBeEmpty)),
    ({ routine }) => routine,
  );
});

const captureReadsOf = memoizeWeakly(({ references }: Routine) => references.filter(readsCapture));

/** With `outer`, what runs only after a successful match within that node does not count. */
export function captureUseIn(model: FileModel, stepRange: StepRange, outer?: Syntax.Node): CaptureUse {
  const reads = within(captureReadsOf(at(model.routines, stepRange.routine)), stepRange);
  if (!outer) return { isRead: reads.length > 0 || emptyPatternsIn(model, stepRange).length > 0, stepRange };
  const isGuarded = ({ node }: { node: Syntax.Node }): boolean => followsMatch(model, node, outer);
  const calls = startingIn(model.calls, outer).filter(({ routine }) => routine === stepRange.routine);
  return { isRead: !reads.every(isGuarded), stepRange, guarded: calls.filter(isGuarded).map(({ step }) => step) };
}

/** A read that may see the last match of whoever called the routine. */
export function inheritedCaptureIn(model: FileModel, { references, node: sub }: Routine): Reference | undefined {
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
