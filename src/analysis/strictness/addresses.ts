/** What is freed sooner gives its address to the next thing that is made. A key or a number can show that. */
import type { Reference } from '../file/file-model.js';
import { assignedValue, builtinOf, isNewReference, wrapped } from '../file/shapes.js';

const holdsReference = ({ node }: Reference): boolean =>
  isNewReference(assignedValue(node)) || node.parent?.kind === 'dereference';

function isTakenAsAddress({ node }: Reference): boolean {
  const operand = wrapped(node);
  const { parent } = operand;
  switch (parent?.kind) {
    case 'string':
      return true;
    case 'subscript':
      return parent.index === operand;
    case 'binary':
      return /^([-+*/%.&|^]|<<|>>)$/.test(parent.operator);
    case 'call':
      return parent.name.endsWith('refaddr') || /^(int|sprintf|pack|join)$/.test(builtinOf(parent) ?? '');
    default:
      return false;
  }
}

export const showsAddress = (mentions: readonly Reference[]): boolean =>
  mentions[0]?.variable.type === '$' && mentions.some(holdsReference) && mentions.some(isTakenAsAddress);
