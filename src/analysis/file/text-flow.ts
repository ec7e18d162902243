/** Whether a text is seen to flow into an expression by a way that the tracer does not follow. A "no" establishes nothing. */
import { forEachNode } from '../../syntax/children.js';
import type * as Syntax from '../../syntax/tree.js';
import { groupBy, memoizeWeakly } from '../collections.js';
import type { FileModel, Reference, Routine, Variable } from './file-model.js';
import { assignedValue, builtinOf, isShortCircuit, slotOf, unwrap } from './shapes.js';
import { MAKES_TEXT } from './tracer.js';

export const textFlowOf = memoizeWeakly((model: FileModel) => new TextFlow(model));

class TextFlow {
  private readonly known = new Map<Variable | Routine | string, boolean>();
  private readonly subs;

  constructor(private readonly model: FileModel) {
    this.subs = groupBy(model.routines, ({ name }) => name);
  }

  reaches(expression: Syntax.Expression | undefined): boolean {
    const node = expression && unwrap(expression);
    const any = (nodes: readonly Syntax.Expression[]): boolean => nodes.some((each) => this.reaches(each));
    switch (node?.kind) {
      case 'string':
        return node.body.end > node.body.start;
      case 'words':
      case 'angle':
      case 'bind':
        return true;
      case 'pattern':
        return node.operator !== 'qr';
      case 'binary':
        return node.operator === '.' || (isShortCircuit(node.operator) && any(node.operands));
      case 'ternary':
        return any([node.whenTrue, node.whenFalse]);
      case 'list':
        return any(node.items);
      case 'variable': {
        const variable = node.type === '%' ? undefined : this.model.referenceAt.get(node)?.variable;
        return variable !== undefined && this.once(variable, () => this.isGiven(variable));
      }
      case 'subscript':
        return this.isInElement(node);
      case 'call':
        return this.isResultOf(node);
      default:
        return false;
    }
  }

  private once(key: Variable | Routine | string, find: () => boolean): boolean {
    if (!this.known.has(key)) this.known.set(key, false).set(key, find());
    return this.known.get(key) === true;
  }

  /** Tables mix texts and references, so what is stored counts only under the same constant key. */
  private isInElement(element: Syntax.Subscript): boolean {
    const { text, referenceAt } = this.model;
    const variable = referenceAt.get(element.base)?.variable;
    if (!variable || element.bracket === '[') return element.base.kind !== 'dereference' && this.reaches(element.base);
    const slot = slotOf(text, element);
    const isStored = ({ node: { parent } }: Reference): boolean =>
      parent?.kind === 'subscript' && slotOf(text, parent) === slot && this.reaches(assignedValue(parent));
    return isInput(variable) || this.once(`${variable.id}${slot}`, () => variable.references.some(isStored));
  }

  private isGiven(variable: Variable): boolean {
    const { kind, aliasOf = [], references } = variable;
    if (isInput(variable)) return true;
    const isAssigned = (reference: Reference): boolean => valuesOf(reference).some((each) => this.reaches(each));
    return kind !== 'arguments' && (aliasOf.some((item) => this.reaches(item)) || references.some(isAssigned));
  }

  private isResultOf(call: Syntax.Call): boolean {
    const builtin = builtinOf(call);
    if (builtin === undefined)
      return this.subs.get(call.name)?.some((sub) => this.once(sub, () => this.isReturnedBy(sub))) === true;
    if (builtin === 'map') return this.reaches(call.block ? lastValueOf(call.block) : call.args[0]);
    if (/^(shift|pop)$/.test(builtin) && call.args.length === 0) return !this.model.referenceAt.has(call);
    if (/^(sort|reverse|grep|shift|pop)$/.test(builtin)) return this.reaches(call.args.at(-1));
    return MAKES_TEXT.test(builtin);
  }

  private isReturnedBy({ node }: Routine): boolean {
    if (!node?.body) return false;
    const results = [lastValueOf(node.body)];
    forEachNode(node.body, (inner) => {
      if (inner.kind === 'call' && builtinOf(inner) === 'return') results.push(...inner.args);
    });
    return results.some((result) => this.reaches(result));
  }
}

const isInput = ({ kind, name }: Variable): boolean => kind === 'special' && /^(ARGV|ENV|[1-9])$/.test(name);

function lastValueOf({ statements }: Syntax.Block): Syntax.Expression | undefined {
  const last = statements.at(-1);
  return last?.kind === 'statement' ? last.expression : undefined;
}

/** What an assignment or a loop may put in the variable, alone or as part of a list. */
function valuesOf({ node, access }: Reference): readonly Syntax.Expression[] {
  if (access === 'read') return [];
  let target = node;
  while (target.parent?.kind === 'list' || target.parent?.kind === 'declaration') target = target.parent;
  const { parent } = target;
  if (parent?.kind === 'foreach') return parent.list.items;
  return parent?.kind === 'assignment' && parent.target === target ? [parent.value] : [];
}
