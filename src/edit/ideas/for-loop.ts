/** Names for the variable of a loop, from everything that its file says about the items. */
import type { FileModel, Reference } from '../../analysis/file/file-model.js';
import { labelOf } from '../../analysis/file/labels.js';
import { assignedValue, builtinOf, enclosing, textOf, unwrap } from '../../analysis/file/shapes.js';
import type * as Syntax from '../../syntax/tree.js';
import { COMMON_NOUN, ideasForItem, singular } from './from-list.js';
import { ideasForUses, namesAsKey } from './from-uses.js';
import { usualNamesOfItem, usualNamesOfUses } from './habits.js';
import { general, merged, specific, type Ideas } from './ideas.js';

/** A guess from one use is often wrong for an item, so these give way to plainer words. */
const AS_ITEM: Readonly<Record<string, string>> = {
  text: 'item',
  string: 'item',
  ref: 'item',
  row: 'entry',
  number: 'value',
  n: 'value',
};

/** Kinds that a single use gives to nearly any string. */
const VAGUE_NOUN = /^(key|name|index|pattern|line)$/;

const TAKES_MANY = /^_*(?:add|set|save|remove|delete|print|write|check|register|process|load)_?(\w+s)$/i;

export function ideasForLoop(
  model: FileModel,
  list: readonly Syntax.Expression[],
  references: readonly Reference[],
): Ideas {
  const uses = references.map(({ node }) => node);
  const fromList = ideasForItem(model.text, list);
  const fromUses = ideasForUses(model, uses);
  const fromOrigin = ideasForOrigin(model, list);
  const isEdited = references.some(({ access }) => access === 'assign');
  const kinds = fromUses.general
    .map((kind) => (isEdited && /^(key|name|index|i)$/.test(kind) ? 'value' : (AS_ITEM[kind] ?? kind)))
    .sort((left, right) => Number(left === 'item') - Number(right === 'item'));
  const isKey = kinds[0] === 'key' && /^(name|string)$/.test(fromList.general[0] ?? '');
  return merged(
    specific(...usualNamesOfItem(model, list), ...fromList.specific),
    specific(...(fromList.specific.includes('line') ? namesForLine(model.text, list) : [])),
    specific(...fromUses.specific, ...fromOrigin.specific, nameOfArguments(model.text, list)),
    specific(...usualNamesOfUses(model, uses).filter((name) => name !== 'self')),
    general(...(fromList.general[0] === 'key' ? [] : namesAsKey(model, uses))),
    general(...fromUses.general.filter((kind) => COMMON_NOUN.test(kind) && !VAGUE_NOUN.test(kind))),
    general(...(isKey ? ['key'] : []), ...fromList.general, ...fromOrigin.general),
    general(...(uses.some(isTakenAsPair) ? ['pair'] : []), ...kinds),
  );
}

/** For `@rows`, what the one assignment to it says: `my @rows = split /\n/, $text` holds lines. */
function ideasForOrigin(model: FileModel, list: readonly Syntax.Expression[]): Ideas {
  const node = list.length === 1 && list[0] ? unwrap(list[0]) : undefined;
  const variable = node?.kind === 'variable' && node.sigil === '@' ? model.referenceAt.get(node)?.variable : undefined;
  const writes = variable?.references.filter(({ access }) => access === 'assign') ?? [];
  const value = writes.length === 1 && writes[0] ? assignedValue(writes[0].node) : undefined;
  return value ? ideasForItem(model.text, [value]) : general();
}

/** The arguments of `add_users` are users. */
function nameOfArguments(text: string, [only, other]: readonly Syntax.Expression[]): string | undefined {
  if (!only || other || textOf(text, unwrap(only)) !== '@_') return undefined;
  const sub = enclosing(only, (outer): outer is Syntax.Sub => outer.kind === 'sub');
  return singular(TAKES_MANY.exec(sub?.name ?? '')?.[1]);
}

/** Where `$line` is taken, the lines of `<MIME>` are `$mime_line`. */
function namesForLine(text: string, [first]: readonly Syntax.Expression[]): string[] {
  const node = first && unwrap(first);
  const source =
    node?.kind === 'angle' ? node.parts[0] : builtinOf(node) === 'split' && node?.kind === 'call' ? node.args[1] : node;
  const label = source?.kind === 'string' ? textOf(text, source) : source && labelOf(text, source);
  const word = label?.replace(/_?(handle|fh|file)?\d*$/i, '').toLowerCase() ?? '';
  const isTelling = /^[a-z]{3,10}$/.test(word) && !/line|stdin/.test(word);
  return [...(isTelling ? [`${word}_line`] : []), 'input_line', 'record'];
}

/** `my ($name, $size) = @$_`. */
function isTakenAsPair({ parent }: Syntax.Node): boolean {
  const assignment = parent?.kind === 'dereference' && parent.type === '@' ? parent.parent : undefined;
  const target = assignment?.kind === 'assignment' ? assignment.target : undefined;
  return target?.kind === 'declaration' && target.items.length === 2;
}
