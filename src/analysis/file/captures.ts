/** Whether code may read a `$1` that an earlier iteration of its loop left behind. */
import { isCapture } from '../../perl/special-variables.js';
import type * as Syntax from '../../syntax/tree.js';
import { at, within } from '../collections.js';
import type { FileModel, Loop } from './model.js';
import { builtinOf, unwrap } from './shapes.js';

/** Perl keeps the last successful match from one iteration to the next, but not if the loop's condition has a `my`. */
export function mayReadStaleCapture(model: FileModel, { node, window }: Loop): boolean {
  const unit = at(model.units, window.unit);
  if (!unit.stores.get('capture')?.some((step) => window.from <= step && step <= window.to)) return false;
  const reads = within(unit.references, window).filter(
    ({ variable }) => variable.kind === 'special' && isCapture(variable.name),
  );
  return reads.some((read) => !followsMatch(model.text, read.node, node));
}

/** Whether the node only runs after a match within `outer` has succeeded. */
function followsMatch(text: string, node: Syntax.Node, outer: Syntax.Node): boolean {
  for (let child = node; child.parent && child !== outer; child = child.parent) {
    if (isGuarded(text, child, child.parent)) return true;
  }
  return false;
}

function isGuarded(text: string, child: Syntax.Node, parent: Syntax.Node): boolean {
  switch (parent.kind) {
    case 'pattern':
      return child === parent.replacement;
    case 'ternary':
      return child !== parent.condition && impliesMatch(text, parent.condition, child === parent.whenTrue);
    case 'binary': {
      const earlier = parent.operands.filter(({ end }) => end <= child.start);
      return (
        /^(&&|and|\|\||or)$/.test(parent.operator) &&
        earlier.some((each) => impliesMatch(text, each, /^(&&|and)$/.test(parent.operator)))
      );
    }
    case 'statement':
      return (
        child === parent.expression &&
        /^(if|unless)$/.test(parent.modifier?.keyword ?? '') &&
        holdsAfter(text, parent.modifier, true)
      );
    case 'if':
      return parent.branches.some(({ condition, body }, index) => {
        const isInverted = index === 0 && text.startsWith('unless', parent.start);
        return condition.end <= child.start && impliesMatch(text, condition, (child === body) !== isInverted);
      });
    case 'while':
      return (
        child === parent.body &&
        parent.condition !== undefined &&
        impliesMatch(text, parent.condition, parent.keyword !== 'until')
      );
    case 'block':
      return parent.statements.some((statement) => statement.end <= child.start && leavesWithoutMatch(text, statement));
    default:
      return false;
  }
}

/** Whether a match has succeeded when the modifier lets its statement run, or when it does not. */
function holdsAfter(text: string, modifier: Syntax.ExpressionStatement['modifier'], runs: boolean): boolean {
  return modifier !== undefined && impliesMatch(text, modifier.condition, (modifier.keyword === 'if') === runs);
}

const isJump = (node: Syntax.Node | undefined): boolean =>
  node?.kind === 'control' || /^(return|die|exit)$/.test(builtinOf(node) ?? '');

/** `next unless /.../;` and its other spellings. */
function leavesWithoutMatch(text: string, statement: Syntax.Statement): boolean {
  if (statement.kind === 'if') {
    const { condition, body } = at(statement.branches, 0);
    const last = body.statements.at(-1);
    const leaves = last?.kind === 'statement' && !last.modifier && isJump(last.expression);
    return leaves && impliesMatch(text, condition, text.startsWith('unless', statement.start));
  }
  if (statement.kind !== 'statement') return false;
  const { expression, modifier } = statement;
  if (modifier)
    return isJump(expression) && /^(if|unless)$/.test(modifier.keyword) && holdsAfter(text, modifier, false);
  const isOrElse =
    expression.kind === 'binary' && /^(\|\||or)$/.test(expression.operator) && isJump(expression.operands.at(-1));
  return isOrElse && expression.operands.slice(0, -1).every((operand) => impliesMatch(text, operand, true));
}

/** Whether the expression can only have this truth value after a successful match. */
function impliesMatch(text: string, expression: Syntax.Expression, truth: boolean): boolean {
  const node = unwrap(expression);
  switch (node.kind) {
    case 'pattern':
      return truth && /^[ms]$/.test(node.operator) && !node.flags.includes('r');
    case 'bind': {
      const isNegated = text.slice(node.target.end, node.pattern.start).includes('!~');
      return truth !== isNegated && (node.pattern.kind !== 'pattern' || impliesMatch(text, node.pattern, true));
    }
    case 'unary':
      return (node.operator === '!' || node.operator === 'not') && impliesMatch(text, node.operand, !truth);
    case 'assignment':
      return node.operator === '=' && truth && impliesMatch(text, node.value, true);
    case 'binary': {
      const isAnd = /^(&&|and)$/.test(node.operator);
      const implies = (operand: Syntax.Expression): boolean => impliesMatch(text, operand, truth);
      if (!isAnd && !/^(\|\||or)$/.test(node.operator)) return false;
      return isAnd === truth ? node.operands.some(implies) : node.operands.every(implies);
    }
    default:
      return false;
  }
}
