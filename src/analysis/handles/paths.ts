/**
 * Carries a state along every path through some statements. Unlike the flow graph it tells an expression's success from
 * its failure, so it knows that no handle is open after the `or` of `open(...) or return`.
 */
import { childrenOf } from '../../syntax/children.js';
import type * as Syntax from '../../syntax/tree.js';
import type { FileModel } from '../file/file-model.js';
import { builtinOf, isShortCircuit } from '../file/shapes.js';

/** One bit for each thing that may hold. Code that cannot be reached has none. */
export type State = bigint;

/** The states in which an expression is true and false. */
export type Outcome = readonly [State, State];

/** A way out of the statements. `call` is an exception from a callee, and `throw` one of their own. */
export interface Exit {
  kind: 'end' | 'jump' | 'exit' | 'throw' | 'call';
  node: Syntax.Node;
  state: State;
}

/** What an operation does once its operands have been evaluated, if anything. */
export type Effect = (node: Syntax.Node, state: State) => Outcome | undefined;

interface Loop {
  label?: string;
  next: State;
  last: State;
  redo: State;
}

export const both = (state: State): Outcome => [state, state];
const either = ([yes, no]: Outcome): State => yes | no;
const NOWHERE = both(0n);

export function followPaths(
  model: FileModel,
  statements: readonly Syntax.Statement[],
  state: State,
  effect: Effect,
): Exit[] {
  const paths = new Paths(model, effect);
  const end = paths.statements(statements, state);
  const node = statements.at(-1);
  return node ? [{ kind: 'end', node, state: end }, ...paths.exits] : [];
}

class Paths {
  exits: Exit[] = [];
  private readonly loops: Loop[] = [];
  /** Kept between visits, so that nested loops do not start over each time. */
  private readonly heads = new Map<Syntax.Node, State>();

  constructor(
    private readonly model: FileModel,
    private readonly effect: Effect,
  ) {}

  statements(statements: readonly Syntax.Statement[], before: State): State {
    let state = before;
    let label: string | undefined;
    for (const statement of statements) {
      state = this.statement(statement, state, label);
      label = statement.kind === 'label' ? statement.name : undefined;
    }
    return state;
  }

  private block(block: Syntax.Block | undefined, state: State): State {
    return block ? this.statements(block.statements, state) : state;
  }

  private after(node: Syntax.Node | undefined, state: State): State {
    return node ? either(this.expression(node, state)) : state;
  }

  private test(condition: Syntax.Node, state: State, keyword: string): Outcome {
    const [yes, no] = this.expression(condition, state);
    return keyword.startsWith('un') ? [no, yes] : [yes, no];
  }

  private statement(node: Syntax.Statement, state: State, label?: string): State {
    switch (node.kind) {
      case 'statement':
        return this.simple(node, state);
      case 'if': {
        let [done, rest] = [0n, state];
        for (const [index, { condition, body }] of node.branches.entries()) {
          const isUnless = index === 0 && this.model.text.startsWith('unless', node.start);
          const [yes, no] = this.test(condition, rest, isUnless ? 'unless' : 'if');
          [done, rest] = [done | this.block(body, yes), no];
        }
        return done | this.block(node.otherwise, rest);
      }
      case 'while':
      case 'foreach':
      case 'bare':
        return this.loop(node, state, label);
      case 'try': {
        const tried = this.caught(node.body, state, false);
        return this.block(node.cleanup, tried | this.block(node.handler, tried));
      }
      case 'switch':
        return state | this.block(node.body, this.after(node.subject, state));
      case 'package':
        return this.block(node.body, state);
      case 'opaque':
        return this.after(node, state);
      default:
        return state;
    }
  }

  private simple(node: Syntax.ExpressionStatement, state: State): State {
    const { expression, modifier } = node;
    if (!modifier) return this.after(expression, state);
    const { keyword, condition } = modifier;
    if (keyword === 'for')
      return this.repeated(node, this.after(condition, state), (head) => [this.after(expression, head), head]);
    if (keyword !== 'while' && keyword !== 'until') {
      const [yes, no] = this.test(condition, state, keyword);
      return this.after(expression, yes) | no;
    }
    return this.repeated(node, state, (head) => {
      if (expression.kind === 'do') return this.test(condition, this.after(expression, head), keyword);
      const [yes, no] = this.test(condition, head, keyword);
      return [this.after(expression, yes), no];
    });
  }

  /** `pass` gives the states that go round again and that leave. */
  private repeated(node: Syntax.Node, state: State, pass: (head: State) => Outcome): State {
    for (let head = state | (this.heads.get(node) ?? 0n); ;) {
      const [again, done] = pass(head);
      this.heads.set(node, head);
      if ((head | again) === head) return done;
      head |= again;
    }
  }

  private loop(node: Syntax.While | Syntax.Foreach | Syntax.BareBlock, state: State, label?: string): State {
    const first = node.kind === 'while' ? node.initial : node.kind === 'foreach' ? node.list : undefined;
    return this.repeated(node, this.after(first, state), (head) => {
      let [enters, ends] = [head, node.kind === 'foreach' ? head : 0n];
      if (node.kind === 'while' && node.condition && node.condition.kind !== 'number')
        [enters, ends] = this.test(node.condition, head, node.keyword);
      const loop: Loop = { label, next: 0n, last: 0n, redo: 0n };
      this.loops.push(loop);
      let end = this.block(node.body, enters);
      while ((enters | loop.redo) !== enters) end = this.block(node.body, (enters |= loop.redo));
      end = this.block(node.continuation, end | loop.next);
      this.loops.pop();
      if (node.kind === 'bare') return [0n, end | loop.last];
      return [this.after(node.kind === 'while' ? node.step : undefined, end), ends | loop.last];
    });
  }

  /** Any operation in the block may die, so every state that occurs in it can come out. */
  private caught(body: Syntax.Block | undefined, state: State, catchesReturn: boolean): State {
    const outer = this.exits;
    this.exits = [];
    let result = state | this.block(body, state);
    for (const exit of this.exits) {
      const isCaught =
        exit.kind === 'throw' || exit.kind === 'call' || (catchesReturn && builtinOf(exit.node) === 'return');
      if (isCaught) result |= exit.state;
      else outer.push(exit);
    }
    this.exits = outer;
    return result;
  }

  private expression(node: Syntax.Node, state: State): Outcome {
    if (state === 0n) return NOWHERE;
    switch (node.kind) {
      case 'block':
        return both(this.block(node, state));
      case 'eval':
        return both(this.caught(node.body, state, true));
      case 'sub':
        // The block of `first` or `try` is part of the routine around it. Any other sub is not.
        if (this.model.callAt.has(node)) return this.operation(node, state);
        return both(this.repeated(node, state, (head) => both(this.caught(node.body, head, true))));
      case 'control':
        return this.jump(node, state);
      case 'ternary': {
        const [yes, no] = this.expression(node.condition, state);
        const [first, second] = [this.expression(node.whenTrue, yes), this.expression(node.whenFalse, no)];
        return [first[0] | second[0], first[1] | second[1]];
      }
      case 'binary':
        if (isShortCircuit(node.operator)) return this.shortCircuit(node, state);
        break;
      case 'unary':
        if (node.operator === '!' || node.operator === 'not') return this.test(node.operand, state, 'unless');
        break;
      case 'list':
        if (node.items.length === 1 && node.items[0]) return this.expression(node.items[0], state);
        break;
      case 'assignment': {
        const outcome = this.expression(node.value, state);
        const skipped = isShortCircuit(node.operator.slice(0, -1)) ? state : 0n;
        const target =
          node.target.kind === 'declaration' && !node.target.parenthesized ? node.target.items[0] : node.target;
        if (node.operator === '=' && target?.kind === 'variable' && target.type === '$') {
          // The write may fail, but it leaves the value's truth as it is.
          this.operation(target, either(outcome));
          return outcome;
        }
        return this.operation(node, this.after(node.target, either(outcome) | skipped));
      }
      case 'call':
        if (node.block || /^(map|grep)$/.test(node.name)) {
          const [body, ...list] = childrenOf(node);
          const listed = list.reduce((now, item) => this.after(item, now), state);
          return both(this.repeated(node, listed, (head) => [this.after(body, head), head]));
        }
    }
    const evaluated = childrenOf(node).reduce((now, child) => this.after(child, now), state);
    return this.operation(node, node.kind === 'pattern' ? evaluated | state : evaluated);
  }

  private shortCircuit({ operator, operands }: Syntax.Binary, state: State): Outcome {
    const isAnd = operator === '&&' || operator === 'and';
    let [goesOn, decided] = [state, 0n];
    for (const operand of operands) {
      const outcome = this.test(operand, goesOn, isAnd ? 'if' : 'unless');
      [goesOn, decided] = [outcome[0], decided | (operator === '//' ? either(outcome) : outcome[1])];
    }
    if (operator === '//') return both(decided);
    return isAnd ? [goesOn, decided] : [decided, goesOn];
  }

  private operation(node: Syntax.Node, state: State): Outcome {
    if (state === 0n) return NOWHERE;
    const outcome = this.effect(node, state);
    const name = node.kind === 'call' ? (builtinOf(node) ?? node.name) : '';
    const isReturn = builtinOf(node) === 'return' || builtinOf(node) === 'goto';
    const kind = isReturn
      ? 'jump'
      : /^(die|(Carp::)?(croak|confess))$/.test(name)
        ? 'throw'
        : builtinOf(node) === 'exit'
          ? 'exit'
          : undefined;
    if (kind ?? outcome) this.exits.push({ kind: kind ?? 'call', node, state });
    // A sub named croak need not be Carp's.
    return kind && builtinOf(node) ? NOWHERE : (outcome ?? both(state));
  }

  private jump(node: Syntax.LoopControl, state: State): Outcome {
    const loop = this.loops.findLast(({ label }) => node.label === undefined || label === node.label);
    if (loop) loop[node.operator] |= state;
    else this.exits.push({ kind: 'jump', node, state });
    return NOWHERE;
  }
}
