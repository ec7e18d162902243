/** Whether a `new` gives an object of the class that it was called on. A factory may give any. */
import { forEachNode } from '../../syntax/children.js';
import type * as Syntax from '../../syntax/tree.js';
import type { RoutineFacts } from '../facts.js';
import type { FileModel, Routine } from './file-model.js';
import { assignedValue, builtinOf, isShortCircuit, unwrap } from './shapes.js';
import { tracerOf } from './tracer.js';

export function constructionBy(model: FileModel, routine: Routine): RoutineFacts['constructs'] {
  const body = routine.name === 'new' ? routine.node?.body : undefined;
  const last = body?.statements.at(-1);
  if (!body || last?.kind !== 'statement' || last.modifier) return undefined;
  if (model.calls.some((call) => call.routine === routine.id && call.tail)) return undefined;
  const results = builtinOf(last.expression) === 'return' ? [] : [last.expression];
  const blessings: Syntax.Call[] = [];
  forEachNode(body, (node) => {
    if (node.kind === 'call' && builtinOf(node) === 'return') results.push(...node.args);
    if (node.kind === 'call' && builtinOf(node) === 'bless') blessings.push(node);
  });
  if (!blessings.every(({ args }) => !args[1] || isOwnClass(model, args[1]))) return undefined;
  const kinds = results.map((result) => kindOf(model, result, blessings));
  return kinds.includes(undefined) ? undefined : kinds.includes('super') ? 'super' : 'own';
}

function kindOf(model: FileModel, result: Syntax.Expression, blessings: Syntax.Call[]): RoutineFacts['constructs'] {
  const node = unwrap(result);
  if (builtinOf(node) === 'bless' || builtinOf(node) === 'undef') return 'own';
  if (node.kind === 'method')
    return node.method === 'SUPER::new' && isOwnClass(model, node.invocant) ? 'super' : undefined;
  const variable = node.kind === 'variable' ? model.referenceAt.get(node)?.variable : undefined;
  const writes = variable?.references.filter(({ access }) => access !== 'read' && access !== 'vivify') ?? [];
  const value = variable?.kind === 'lexical' && writes.length === 1 && writes[0] && assignedValue(writes[0].node);
  if (!value || value.kind === 'variable') return undefined;
  const isBlessed = blessings.some(({ args: [first] }) => first && model.referenceAt.get(first)?.variable === variable);
  return value.kind === 'constructor' && isBlessed ? 'own' : kindOf(model, value, blessings);
}

/** The invocant, or `ref($proto) || $proto`. */
function isOwnClass(model: FileModel, expression: Syntax.Expression, depth = 0): boolean {
  const node = unwrap(expression);
  if (depth > 5) return false;
  if (node.kind === 'binary')
    return isShortCircuit(node.operator) && node.operands.every((each) => isOwnClass(model, each, depth + 1));
  if (node.kind === 'call' && builtinOf(node) === 'ref')
    return node.args.every((each) => isOwnClass(model, each, depth + 1));
  const values = tracerOf(model).values(node);
  if (values.length > 0 && values.every((value) => value.kind === 'parameter' && value.position === 0)) return true;
  const writes = model.referenceAt.get(node)?.variable.references.filter(({ access }) => access !== 'read') ?? [];
  const value = writes.length === 1 && writes[0] && !writes[0].isEditedToo && assignedValue(writes[0].node);
  return Boolean(value && isOwnClass(model, value, depth + 1));
}
