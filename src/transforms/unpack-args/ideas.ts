import { positionOf, type ArgumentUse } from '../../analysis/file/arguments.js';
import type { FileModel, Routine } from '../../analysis/file/file-model.js';
import { labelOf } from '../../analysis/file/labels.js';
import { builtinOf, constantText, textOf, wrapped } from '../../analysis/file/shapes.js';
import { ideasForUses, namesAsKey } from '../../edit/ideas/from-uses.js';
import { usualNamesOfUses } from '../../edit/ideas/habits.js';
import { general, merged, specific, type Ideas } from '../../edit/ideas/ideas.js';
import type * as Syntax from '../../syntax/tree.js';

/** Names for an argument from what its sub does with it. */
export function ideasForArgument(model: FileModel, routine: Routine, uses: readonly ArgumentUse[]): Ideas {
  const position = uses[0] && positionOf(uses[0]);
  const nodes = uses.flatMap(({ element }) => element?.node ?? []);
  const copied = nodes.flatMap((node) => nameOfCopiedContents(model.text, node) ?? []);
  return merged(
    specific(
      conventionalNames(model.text, routine)[position ?? -1],
      ...nodes.map((node) => nameFromRefTest(model.text, node)),
      ...copied,
    ),
    ideasForUses(model, nodes),
    specific(...usualNamesOfUses(model, nodes), ...namesAsKey(model, nodes)),
    general(...nodes.flatMap((node) => kindOfContents(node) ?? [])),
  );
}

/** `ref $_[0] eq 'HASH'` tells named arguments from positional ones, and `ref $_[0] || $_[0]` an object from a class. */
function nameFromRefTest(text: string, { parent }: Syntax.Node): string | undefined {
  const test = parent && builtinOf(parent) === 'ref' ? wrapped(parent).parent : undefined;
  if (test?.kind !== 'binary') return undefined;
  if (test.operator === '||') return test.operands[1]?.kind === 'subscript' ? 'proto' : undefined;
  return test.operands.some((operand) => constantText(text, operand) === 'HASH') ? 'args' : undefined;
}

/** After `my @rows = @{ $_[0] }` the argument is `$rows_ref`. */
function nameOfCopiedContents(text: string, { parent }: Syntax.Node): string | undefined {
  const assignment = parent?.kind === 'dereference' && parent.type !== '*' ? parent.parent : undefined;
  const target = assignment?.kind === 'assignment' && assignment.value === parent ? assignment.target : undefined;
  const isOne = target?.kind === 'variable' || (target?.kind === 'declaration' && target.items.length === 1);
  const label = isOne ? labelOf(text, target) : undefined;
  return label !== undefined && label.length > 1 ? `${label}_ref` : undefined;
}

/** An argument whose contents are used as a whole is a list or a hash, and nothing more particular. */
function kindOfContents({ parent }: Syntax.Node): string | undefined {
  if (parent?.kind !== 'dereference' || parent.parent?.kind === 'subscript') return undefined;
  return parent.type === '@' ? 'list' : parent.type === '%' ? 'hash' : undefined;
}

/** What perl passes to an overloaded operator, a `%SIG` handler and some methods of tied variables. */
function conventionalNames(text: string, { node, name }: Routine): string[] {
  if (name === 'STORE') return /\bsub TIE(HASH|ARRAY)\b/.test(text) ? ['self', 'key', 'value'] : ['self', 'value'];
  const { parent } = node ?? {};
  const use = parent?.kind === 'list' ? parent.parent : parent;
  if (use?.kind === 'use' && use.module === 'overload') return ['self', 'other', 'swapped'];
  const target = parent?.kind === 'assignment' ? textOf(text, parent.target) : '';
  return target.includes('$SIG{') ? [target.includes('__') ? 'message' : 'signal'] : [];
}
