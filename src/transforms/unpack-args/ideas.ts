import { builtinOf, textOf } from '../../analysis/file/shapes.js';
import { positionOf, type ArgumentUse } from '../../analysis/file/arguments.js';
import type { FileModel, Routine } from '../../analysis/file/file-model.js';
import { ideasForUses } from '../../edit/ideas/from-uses.js';
import { merged, type Ideas } from '../../edit/ideas/ideas.js';

/** Names for an argument from the sub's own text: its uses, its name, and the comment above it. */
export function ideasForArgument(model: FileModel, routine: Routine, uses: readonly ArgumentUse[]): Ideas {
  const position = uses[0] && positionOf(uses[0]);
  const fromUses = ideasForUses(
    model,
    uses.flatMap(({ element }) => element?.node ?? []),
  );
  const documented = position === undefined ? undefined : documentedParameters(model.text, routine)[position];
  const noun = /^_*(?:set|add|remove|delete)(?:_|(?=[A-Z]))([A-Za-z]\w+)$/i.exec(routine.name ?? '')?.[1];
  const isOnlyValue = position === (model.classes.has(routine.package) ? 1 : 0);
  // `ref $_[0] eq 'HASH'` tells named arguments from positional ones.
  const isTested = uses.some(({ element }) => builtinOf(element?.node.parent) === 'ref');
  const isNamedArguments = isTested && fromUses.general.includes('entry') && position !== 0;
  return merged(
    {
      specific: isNamedArguments
        ? ['args']
        : conventionalNames(model.text, routine)
            .slice(position ?? 9)
            .slice(0, 1),
      general: [],
    },
    { specific: documented ? [documented] : [], general: [] },
    {
      specific: fromUses.specific,
      general: isOnlyValue ? (noun ? [noun] : REPORTS.test(routine.name ?? '') ? ['message'] : []) : [],
    },
    fromUses,
  );
}

const REPORTS = /(^|_)(err(or)?|warn(ing)?|die|log|debug|trace|fatal|abort|complain)$/i;

/** What perl passes to an overloaded operator, a `%SIG` handler and some methods of tied variables. */
function conventionalNames(text: string, { node, name }: Routine): string[] {
  if (name === 'STORE' && /\bsub TIE(HASH|ARRAY)\b/.test(text)) return ['self', 'key', 'value'];
  const { parent } = node ?? {};
  const use = parent?.kind === 'list' ? parent.parent : parent;
  if (use?.kind === 'use' && use.module === 'overload') return ['self', 'other', 'swapped'];
  const target = parent?.kind === 'assignment' ? textOf(text, parent.target) : '';
  return target.includes('$SIG{') ? [target.includes('__') ? 'message' : 'signal'] : [];
}

/** The names in a comment such as `# read_config(filename, section)`. */
function documentedParameters(text: string, { name, start }: Routine): (string | undefined)[] {
  if (name === undefined || !/^\w+$/.test(name)) return [];
  const above = text.slice(Math.max(0, start - 1500), start);
  if (!above.includes(`${name}(`) && !above.includes(`${name} (`)) return [];
  const list = new RegExp(`^#+\\s*(?:sub\\s+|&)?${name}\\s*\\(([^()]*)\\)`, 'm').exec(above)?.[1];
  return (list?.replace(/[[\]#]/g, ' ').split(',') ?? []).map(
    (item) => /^\s*\\?[$@%]?([A-Za-z]\w*)\s*$/.exec(item)?.[1],
  );
}
