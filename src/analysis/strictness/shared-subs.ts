/** An anonymous sub that captures nothing is one sub however often it is made. A `my` variable would make it many. */
import { forEachNode } from '../../syntax/children.js';
import type * as Syntax from '../../syntax/tree.js';
import { contextOf } from '../file/evaluation.js';
import type { FileModel, Routine } from '../file/file-model.js';
import { enclosing, textOf } from '../file/shapes.js';

/** A flip-flop, a `state` variable and `m?...?` remember earlier calls of the same sub. */
function remembers(sub: Syntax.Sub): boolean {
  let found = false;
  forEachNode(sub, (node) => {
    found ||=
      (node.kind === 'binary' && node.operator.startsWith('..') && contextOf(node) === 'scalar') ||
      (node.kind === 'declaration' && node.keyword === 'state') ||
      (node.kind === 'pattern' && node.delimiters.startsWith('?'));
  });
  return found;
}

const mayRepeat = (node: Syntax.Node): node is Syntax.Node =>
  /^(sub|while|foreach)$/.test(node.kind) ||
  (node.kind === 'call' && node.name === 'map') ||
  (node.kind === 'statement' && /^(for|while|until)$/.test(node.modifier?.keyword ?? ''));

/** Whether the variable that gets the sub, if any, is never a key or an operand. */
function isOnlyCalled({ referenceAt }: FileModel, { parent }: Syntax.Sub): boolean {
  const target = parent?.kind === 'assignment' ? parent.target : undefined;
  const holder = target?.kind === 'declaration' ? target.items[0] : target;
  const references = (holder && referenceAt.get(holder)?.variable.references) ?? [];
  return references.every(({ node }) => node === holder || node.parent?.kind === 'invoke');
}

/** Whether the routine, or an anonymous sub around it, would act differently as a closure. */
export function mustNotCapture(model: FileModel, routine: Routine | undefined): boolean {
  const node = routine?.kind === 'anonymous' ? routine.node : undefined;
  if (!node) return false;
  // Perl takes `sub () { $x }` for a constant if `$x` is lexical.
  if (node.prototype && textOf(model.text, node.prototype).trim() === '') return true;
  const { handler, staysLocal, installedAs } = model.callAt.get(node) ?? {};
  const mayBeCompared = !handler && !installedAs && !(staysLocal && isOnlyCalled(model, node));
  const isChanged = enclosing(node, mayRepeat) !== undefined && (mayBeCompared || remembers(node));
  return isChanged || mustNotCapture(model, routine?.parent);
}
