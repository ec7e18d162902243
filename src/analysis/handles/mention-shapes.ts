/** What the code around a mention says about the text that it may hold. */
import type * as Syntax from '../../syntax/tree.js';
import { isConditional } from '../file/evaluation.js';
import type { FileModel, Reference } from '../file/file-model.js';
import { Guard } from '../file/guard.js';
import { blockAround, builtinOf, enclosing, shortName, textOf, unwrap } from '../file/shapes.js';

/** Builtins that write to their argument, and put no new name there. */
const KEEPS_TEXT =
  /^(open|sysopen|opendir|socket|socketpair|pipe|accept|undef|tie|bless|delete|shift|pop|splice|each)$/;

/** Whether it changes the text in the variable or in an element of it, other than by an assignment. */
export function editsText(text: string, { node, access, passedTo }: Reference): boolean {
  if ((access !== 'modify' && access !== 'escape') || passedTo) return false;
  let operand = node;
  while (operand.parent && /^(declaration|subscript|list)$/.test(operand.parent.kind)) operand = operand.parent;
  const operation = node.kind === 'variable' ? operand.parent : node;
  if (operation?.kind === 'unary') return operation.parent?.kind === 'call' && /GetOptions/.test(operation.parent.name);
  // `s/^\w+$/$package::$&/` puts a package in front of the name.
  if (operation?.kind === 'bind') return !/~\s*s\b.*(::|\w\\?')/.test(textOf(text, operation));
  return (
    operation?.kind !== 'dereference' && operation?.kind !== 'foreach' && !KEEPS_TEXT.test(builtinOf(operation) ?? '')
  );
}

export function isInLoop(node: Syntax.Node, outer: Syntax.Node): boolean {
  const repeats = (each: Syntax.Node): each is Syntax.Node =>
    /^(while|foreach)$/.test(each.kind) ||
    (each.kind === 'statement' && /^(for|while|until)$/.test(each.modifier?.keyword ?? ''));
  return (enclosing(node, repeats)?.start ?? -1) >= outer.start;
}

const isRefTest = (node: Syntax.Node | undefined): boolean =>
  node?.kind === 'call' && /^(ref|blessed|reftype|openhandle)$/.test(shortName(node.name));

/** The expressions whose value a block may have. */
export function resultsOf({ statements }: Syntax.Block): Syntax.Expression[] {
  const last = statements.at(-1);
  if (last?.kind === 'if')
    return [...last.branches.map(({ body }) => body), last.otherwise ?? []].flat().flatMap(resultsOf);
  return last?.kind === 'bare' ? resultsOf(last.body) : last?.kind === 'statement' ? [last.expression] : [];
}

/** How many arguments are gone by then. Undefined if that depends on the path. */
export function shiftsBefore({ variable, start, routine, node }: Reference): number | undefined {
  const callOf = (each: Syntax.Node): Syntax.Node | undefined => (each.kind === 'call' ? each : each.parent);
  const earlier = variable.references.filter((each) => each.start < start && each.reshapes);
  const isCertain = (each: Syntax.Node | undefined): boolean =>
    each !== undefined &&
    builtinOf(each) === 'shift' &&
    blockAround(each) === routine.node?.body &&
    !isConditional(each);
  const own = callOf(node);
  const mayRepeat = builtinOf(own) === 'shift' && !isCertain(own);
  return !mayRepeat && earlier.every((each) => isCertain(callOf(each.node))) ? earlier.length : undefined;
}

/** In the branch of `ref $source ? $source : ...` it is no text, unless it is assigned there. */
export function isTestedReference({ text, referenceAt }: FileModel, { variable, node, start }: Reference): boolean {
  const test = variable.references.findLast((each) => each.start < start && isRefTest(each.node.parent));
  const isChanged = ({ access, start: at }: Reference): boolean =>
    access !== 'read' && at > (test?.start ?? 0) && at < start;
  if (!test || variable.references.some(isChanged)) return false;
  const testsIt = (call: Syntax.Expression | undefined): boolean =>
    call?.kind === 'call' &&
    isRefTest(call) &&
    call.args.some((each) => variable === referenceAt.get(unwrap(each))?.variable);
  const proves = (each: Syntax.Expression, truth: boolean): boolean =>
    each.kind === 'binary' && each.operator === (truth ? 'eq' : 'ne')
      ? testsIt(each.operands[0]) && /^(['"])\w[\w:]*\1$/.test(textOf(text, each.operands[1] ?? each))
      : truth && testsIt(each);
  return new Guard(text, proves).protects(node, undefined);
}
