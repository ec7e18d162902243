/** Whether code only runs after some kind of test has passed. */
import type * as Syntax from '../../syntax/tree.js';
import { at, lowerBound, memoize } from '../collections.js';
import { builtinOf, unwrap } from './shapes.js';

const AND = /^(&&|and)$/;
const OR = /^(\|\||or)$/;

const isJump = (node: Syntax.Node | undefined): boolean =>
  node?.kind === 'control' || /^(return|die|exit)$/.test(builtinOf(node) ?? '');

export class Guard {
  /** `proves` says whether a simple expression can only have that truth value if the test has passed. */
  constructor(
    private readonly text: string,
    private readonly proves: (node: Syntax.Expression, truth: boolean) => boolean,
  ) {}

  /** Only tests within `outer` count. */
  protects(node: Syntax.Node, outer: Syntax.Node | undefined): boolean {
    for (let child = node; child.parent && child !== outer; child = child.parent) {
      if (this.isGuarded(child, child.parent)) return true;
    }
    return false;
  }

  private isGuarded(child: Syntax.Node, parent: Syntax.Node): boolean {
    switch (parent.kind) {
      case 'ternary':
        return (
          child.start >= parent.condition.end && this.implies(parent.condition, child.start < parent.whenFalse.start)
        );
      case 'binary':
        return (
          (AND.test(parent.operator) || OR.test(parent.operator)) &&
          parent.operands.some((each) => each.end <= child.start && this.implies(each, AND.test(parent.operator)))
        );
      case 'statement':
        return child === parent.expression && this.holdsAfter(parent.modifier, true);
      case 'if': {
        const own = parent.branches[lowerBound(parent.branches, child.start, ({ body }) => body.start)];
        return this.skippedFrom(parent) <= child.start || (own?.body === child && this.holdsIn(parent, own, true));
      }
      case 'while':
        return (
          child === parent.body &&
          parent.condition !== undefined &&
          this.implies(parent.condition, parent.keyword !== 'until')
        );
      case 'block':
        return this.guardedFrom(parent) <= child.start;
      default:
        return false;
    }
  }

  /** Whether the test has passed when the branch is taken, or when it is not. */
  private holdsIn(node: Syntax.If, branch: Syntax.If['branches'][number], isTaken: boolean): boolean {
    const isInverted = branch === node.branches[0] && this.text.startsWith('unless', node.start);
    return this.implies(branch.condition, isTaken !== isInverted);
  }

  private readonly skippedFrom = memoize(
    (node: Syntax.If): number =>
      node.branches.find((branch) => this.holdsIn(node, branch, false))?.body.end ?? Infinity,
  );

  private readonly guardedFrom = memoize(
    ({ statements }: Syntax.Block): number => statements.find((each) => this.leavesOtherwise(each))?.end ?? Infinity,
  );

  /** Whether the test has passed when the modifier lets its statement run, or when it does not. */
  private holdsAfter(modifier: Syntax.ExpressionStatement['modifier'], runs: boolean): boolean {
    if (modifier?.keyword !== 'if' && modifier?.keyword !== 'unless') return false;
    return this.implies(modifier.condition, (modifier.keyword === 'if') === runs);
  }

  /** `next unless TEST;` and its other spellings. */
  private leavesOtherwise(statement: Syntax.Statement): boolean {
    if (statement.kind === 'if') {
      const first = at(statement.branches, 0);
      const last = first.body.statements.at(-1);
      const leaves = last?.kind === 'statement' && !last.modifier && isJump(last.expression);
      return leaves && this.holdsIn(statement, first, false);
    }
    if (statement.kind !== 'statement') return false;
    const { expression, modifier } = statement;
    if (modifier) return isJump(expression) && this.holdsAfter(modifier, false);
    const isOrElse = expression.kind === 'binary' && OR.test(expression.operator) && isJump(expression.operands.at(-1));
    return isOrElse && expression.operands.slice(0, -1).every((operand) => this.implies(operand, true));
  }

  private implies(expression: Syntax.Expression, truth: boolean): boolean {
    const node = unwrap(expression);
    if (node.kind === 'unary' && /^(!|not)$/.test(node.operator)) return this.implies(node.operand, !truth);
    if (node.kind === 'assignment') return node.operator === '=' && truth && this.implies(node.value, true);
    if (node.kind !== 'binary' || !(AND.test(node.operator) || OR.test(node.operator))) return this.proves(node, truth);
    const implies = (operand: Syntax.Expression): boolean => this.implies(operand, truth);
    return AND.test(node.operator) === truth ? node.operands.some(implies) : node.operands.every(implies);
  }
}
