/** What a file itself calls the values that play the same part: an item of this list, a key of that hash. */
import { memoizeWeakly } from '../../analysis/collections.js';
import type { FileModel } from '../../analysis/file/file-model.js';
import { labelOf } from '../../analysis/file/labels.js';
import { builtinOf, constantText, shortName, unwrap, wrapped } from '../../analysis/file/shapes.js';
import type * as Syntax from '../../syntax/tree.js';
import { isTellingWord } from './ideas.js';

/** A container with a name of its own is the same wherever that name occurs. One called `%h` is only itself. */
function containerOf(model: FileModel, expression: Syntax.Expression): string | undefined {
  let node = unwrap(expression);
  const label = labelOf(model.text, node);
  if (label !== undefined && isTellingWord(label) && label !== 'self') return label;
  while (node.kind === 'dereference') node = unwrap(node.target);
  const variable = node.kind === 'variable' ? model.referenceAt.get(node)?.variable : undefined;
  return variable && /^(lexical|package)$/.test(variable.kind) ? `#${variable.id}` : undefined;
}

const part = (kind: string, of: string | undefined): string[] => (of === undefined ? [] : [`${kind} ${of}`]);

/** The part that one item of the list plays. */
function partsOfItem(model: FileModel, list: readonly Syntax.Expression[]): string[] {
  const node = list.length === 1 && list[0] ? unwrap(list[0]) : undefined;
  if (node?.kind !== 'call') return part('item', node && containerOf(model, node));
  const builtin = builtinOf(node);
  if (builtin === 'sort' || builtin === 'reverse') return partsOfItem(model, node.args);
  if (builtin === undefined) return part('result', shortName(node.name));
  return /^(keys|values)$/.test(builtin) && node.args[0] ? part(builtin, containerOf(model, node.args[0])) : [];
}

function partsOfUse(model: FileModel, use: Syntax.Node): string[] {
  const node = wrapped(use);
  const { parent } = node;
  switch (parent?.kind) {
    case 'subscript':
      return parent.index === node && parent.bracket === '{' ? part('keys', containerOf(model, parent.base)) : [];
    case 'dereference': {
      const access = parent.parent;
      const isField = access?.kind === 'subscript' && access.base === parent && access.bracket === '{';
      return isField ? part('field', constantText(model.text, access.index)) : [];
    }
    case 'method':
      return parent.invocant === node && typeof parent.method === 'string' ? part('method', parent.method) : [];
    case 'call': {
      const [first] = parent.args;
      const builtin = builtinOf(parent);
      if (builtin === undefined)
        return part(`argument ${parent.args.indexOf(node as Syntax.Expression)}`, shortName(parent.name));
      return builtin === 'push' && first && parent.args.length === 2 ? part('item', containerOf(model, first)) : [];
    }
    default:
      return [];
  }
}

/** For each part, how often each name plays it. */
const castOf = memoizeWeakly((model: FileModel): Map<string, Map<string, number>> => {
  const cast = new Map<string, Map<string, number>>();
  const count = (parts: readonly string[], name: string): void => {
    for (const each of parts) {
      const names = cast.get(each) ?? new Map<string, number>();
      // One key or item says much about its container. One caller or one field says little.
      const weight = /^(keys|values|item|result) /.test(each) ? 2 : 1;
      cast.set(each, names.set(name, (names.get(name) ?? 0) + weight));
    }
  };
  for (const { kind, type, name, references, aliasOf } of model.variables) {
    if (type !== '$' || (kind !== 'lexical' && kind !== 'package')) continue;
    const word = shortName(name);
    if (aliasOf) count(partsOfItem(model, aliasOf), word);
    for (const { node } of references) count(partsOfUse(model, node), word);
  }
  return cast;
});

/** The names that play the parts in most cases, and not just once. */
function usualNames(model: FileModel, parts: readonly string[]): string[] {
  const shares = new Map<string, number>();
  const played = [...new Set(parts)].flatMap((each) => castOf(model).get(each) ?? []);
  for (const names of played) {
    const total = [...names.values()].reduce((sum, count) => sum + count, 0);
    for (const [name, count] of names) if (count > 1) shares.set(name, (shares.get(name) ?? 0) + count / total);
  }
  return [...shares].flatMap(([name, share]) => (share * 2 > played.length && isTellingWord(name) ? [name] : []));
}

export const usualNamesOfItem = (model: FileModel, list: readonly Syntax.Expression[]): string[] =>
  usualNames(model, partsOfItem(model, list)).filter((name) => name !== 'self');

export const usualNamesOfUses = (model: FileModel, uses: readonly Syntax.Node[]): string[] =>
  usualNames(
    model,
    uses.slice(0, 20).flatMap((use) => partsOfUse(model, use)),
  );
