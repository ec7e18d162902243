/** Reading and writing the kinds of value in variables, elements and what references lead to. */
import { isHookName } from '../../perl/known-functions.js';
import { childrenOf, forEachNode } from '../../syntax/children.js';
import type * as Syntax from '../../syntax/tree.js';
import { lazy, memoize } from '../collections.js';
import { isConditional } from '../file/evaluation.js';
import type { FileModel, Reference, Routine, Variable } from '../file/file-model.js';
import {
  builtinOf,
  constantText,
  contains,
  enclosing,
  isShortCircuit,
  statementAround,
  statementIn,
} from '../file/shapes.js';
import { Liveness } from '../flow.js';
import { ANY_KEY, Store, TEXT, union, UNKNOWN, type Kinds, type Referent } from './kinds.js';
import { jumpsToLabels } from './undeclared.js';

/** Builtins whose result is made of the very items of their list. */
export const PASSES_ITEMS = /^(grep|sort|reverse|scalar)$/;

export const itemsOf = ({ name, block, args }: Syntax.Call): Syntax.Expression[] =>
  /(map|grep)$/.test(name) && !block ? args.slice(1) : args;

export class Places extends Store {
  /** `evaluate` gives the kinds of an expression in scalar context. */
  constructor(
    private readonly model: FileModel,
    private readonly evaluate: (node: Syntax.Expression) => Kinds,
  ) {
    super();
  }

  /** A variable that other code can name holds anything. */
  variable(variable: Variable): Referent {
    const referent = this.at(variable);
    const isOwn = variable.kind === 'lexical' || variable.kind === 'arguments' || variable.binder !== undefined;
    if (!isOwn || this.isHidden(variable) || this.hasOpenEval()) this.escape([referent]);
    return referent;
  }

  private readonly isHidden = memoize(
    ({ references, standsFor }: Variable): boolean =>
      standsFor !== undefined || references.some(({ hidden }) => hidden),
  );

  /** An eval whose text is not known can assign to any variable that it sees. */
  private readonly hasOpenEval = lazy((): boolean =>
    this.model.calls.some(({ kind, bound }) => kind === 'eval' && !bound),
  );

  /** The arrays, hashes or scalars that a variable or a dereference stands for. */
  containers(node: Syntax.Expression): Kinds {
    if (node.kind === 'declaration' || node.kind === 'list')
      return union(...node.items.map((item) => this.containers(item)));
    if (node.kind === 'variable') {
      const variable = this.model.referenceAt.get(node)?.variable;
      return variable ? [this.variable(variable)] : UNKNOWN;
    }
    if (node.kind !== 'dereference') return UNKNOWN;
    // Perl makes what is missing. To assume that it always does errs on the side of more kinds.
    if (this.evaluate(node.target).includes('undef')) this.assign(node.target, [this.at(node)]);
    return this.evaluate(node.target);
  }

  keyOf({ bracket, selects, index }: Syntax.Subscript): string {
    const key = bracket === '{' && selects === '$' && index.kind === 'string' && constantText(this.model.text, index);
    return key && !key.includes('\\') ? key : ANY_KEY;
  }

  scalar(node: Syntax.Variable): Kinds {
    const reference = this.model.referenceAt.get(node);
    if (!reference) return UNKNOWN;
    const kinds = this.read([this.variable(reference.variable)]);
    return this.mayBeUnset(reference) ? union(kinds, ['undef']) : kinds;
  }

  /** Adds kinds to whatever the expression is an alias of. It is no error if that is nothing. */
  assign(node: Syntax.Expression, kinds: Kinds): void {
    if (kinds.length === 0) return;
    const all = (nodes: readonly Syntax.Expression[]): void => nodes.forEach((each) => this.assign(each, kinds));
    switch (node.kind) {
      case 'variable':
      case 'dereference':
        return this.write(this.containers(node), node.kind === 'variable' && node.sigil === '$#' ? ['undef'] : kinds);
      case 'subscript':
        if (node.base.kind === 'list') return all(node.base.items);
        // An array that grows by a leap has gaps.
        if (node.bracket === '[') this.write(this.containers(node.base), ['undef']);
        return this.write(this.containers(node.base), kinds, this.keyOf(node));
      case 'list':
      case 'declaration':
        return all(node.items);
      case 'assignment':
        return all([node.target]);
      case 'ternary':
        return all([node.whenTrue, node.whenFalse]);
      case 'binary':
        return all(isShortCircuit(node.operator) ? node.operands : []);
      case 'unary':
        if (node.operator === '\\' && node.parent?.kind === 'assignment' && node.parent.target === node)
          this.escape(union(this.containers(node.operand), kinds));
        return all(/^\+\+?$|^--$/.test(node.operator) ? [node.operand] : []);
      case 'call': {
        const builtin = builtinOf(node) ?? '';
        if (/^(substr|vec)$/.test(builtin) && node.args[0]) this.assign(node.args[0], TEXT);
        return all(builtin === 'values' || builtin === '' || PASSES_ITEMS.test(builtin) ? itemsOf(node) : []);
      }
      default:
    }
  }

  /** An element that a loop or a call takes an alias of comes into being, undefined. */
  makeElements(node: Syntax.Expression): void {
    if (node.kind === 'subscript' && node.base.kind !== 'list') this.assign(node, ['undef']);
    else if (node.kind === 'list' || node.kind === 'ternary' || builtinOf(node) === 'reverse')
      for (const inner of childrenOf(node) as Syntax.Expression[]) this.makeElements(inner);
  }

  /** Whether a lexical may be read before anything has given it a value. */
  private readonly mayBeUnset = memoize(({ variable, routine, step }: Reference): boolean => {
    const { declaration, references, aliasOf, kind } = variable;
    const [first] = references;
    if (kind !== 'lexical' || aliasOf || !declaration || !first) return false;
    const isSet = ({ access, node }: Reference): boolean =>
      access === 'assign' ||
      (access === 'modify' &&
        /^(sys)?open(dir)?$/.test(
          builtinOf(node.parent?.kind === 'declaration' ? node.parent.parent : node.parent) ?? '',
        ));
    if (declaration.parent?.kind === 'declaration' && isConditional(declaration.parent)) return true;
    if (jumpsToLabels(this.model, first.routine.id)) return true;
    if (routine !== first.routine) return !isSet(first) || this.mayRunBefore(routine, first);
    if (isSet(first)) return false;
    const sets = references.flatMap((each) => (each.routine === routine && isSet(each) ? [each.step] : []));
    return new Liveness(routine.flow.facts, [step], sets).after(first.step) !== undefined;
  });

  /** Only an anonymous sub has to be made, and so to wait for the line that sets the variable. */
  private mayRunBefore(routine: Routine | undefined, first: Reference): boolean {
    if (!routine || routine === first.routine) return false;
    if (routine.kind === 'anonymous') return this.mayRunBefore(routine.parent, first);
    return routine.kind === 'phase' || this.followsCall(first) || this.mayBeSkipped(first);
  }

  /** A named sub exists even if the line is never reached. */
  private mayBeSkipped({ node, start }: Reference): boolean {
    const statement = statementAround(node);
    if (statement?.kind !== 'statement') return true;
    for (let outer = statement.parent; outer; outer = outer.parent)
      if (!/^(block|bare|package)$/.test(outer.kind)) return true;
    return this.waysPast().some((span) => contains(span, { start }));
  }

  /** The stretches of the file's own code that a jump can leave out. What loads a library may outlive its `die`. */
  private readonly waysPast = lazy((): Syntax.Span[] => {
    const { text, tree, routines } = this.model;
    const spans: Syntax.Span[] = [];
    const leavesFile = text.startsWith('#!') ? /^return$/ : /^(return|die)$/;
    forEachNode(tree.root, (node) => {
      if (node.kind !== 'control' && !leavesFile.test(builtinOf(node) ?? '')) return;
      if (routines.some((routine) => routine.id > 0 && contains(routine, node))) return;
      const isPlainJump = node.kind === 'control' && node.label === undefined && !node.computed;
      const loop = enclosing(node, (outer): outer is Syntax.Node => /^(while|foreach|bare)$/.test(outer.kind));
      const left = isPlainJump ? loop : node.kind === 'control' ? statementIn(tree.root, node) : undefined;
      spans.push({ start: node.start, end: (left ?? tree.root).end });
    });
    return spans;
  });

  private followsCall({ routine, step, start }: Reference): boolean {
    const { calls, routines } = this.model;
    const isOwn = (name = ''): boolean => routines.some((each) => each.name !== undefined && name.endsWith(each.name));
    // A closure that is made above the line may be called above it too.
    const isEarly = (each: Routine | undefined): boolean =>
      each?.kind === 'phase' ||
      (each?.kind === 'anonymous' && (each.parent === routine ? each.start < start : isEarly(each.parent)));
    return (
      routine.kind !== 'file' ||
      routines.some(({ name = '' }) => isHookName(name)) ||
      calls.some((call) => {
        const runsEarlier = call.routine === 0 ? call.step < step : isEarly(routines[call.routine]);
        return (
          runsEarlier &&
          call.kind !== 'closure' &&
          (call.name === undefined || call.kind === 'load' || isOwn(call.name))
        );
      })
    );
  }
}
