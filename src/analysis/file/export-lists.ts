/** Whether a module's export lists can be read off its text. */
import { childrenOf } from '../../syntax/children.js';
import type * as Syntax from '../../syntax/tree.js';
import type { FileModel } from './file-model.js';
import { builtinOf, statementAround } from './shapes.js';

const EXPORT_LIST = /::EXPORT(_OK|_TAGS)?$/;

export function hasComputedExports({ variables, referenceAt, packages }: FileModel): boolean {
  const lists = variables.filter(
    ({ kind, name }) =>
      kind === 'package' && EXPORT_LIST.test(name) && packages.includes(name.replace(EXPORT_LIST, '')),
  );
  // Only literals, and what the file's own lists hold.
  const isComputed = (node: Syntax.Node): boolean => {
    const variable = node.kind === 'variable' ? referenceAt.get(node)?.variable : undefined;
    if (variable) return !lists.includes(variable);
    const isCall = node.kind === 'method' || node.kind === 'invoke' || node.kind === 'call';
    return (isCall && !/^(push|unshift|values)$/.test(builtinOf(node) ?? '')) || childrenOf(node).some(isComputed);
  };
  return lists.some(({ references }) =>
    references.some(({ access, node }) => {
      const statement = access === 'read' ? undefined : statementAround(node);
      return statement?.kind === 'statement' && isComputed(statement.expression);
    }),
  );
}
