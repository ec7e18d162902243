/** Texts that come so near to a handle's name that they count wherever they go, as the name itself does. */
import type * as Syntax from '../../syntax/tree.js';
import type { FileModel } from '../file/file-model.js';
import { builtinOf, textOf } from '../file/shapes.js';
import { KnownText } from './known-text.js';
import type { MadeTexts } from './made-texts.js';
import { isOnlyText } from './uses.js';

/** Text like `"LOG_$level"` may be a handle's name wherever it goes, since nothing else is spelled so. */
export function spelledLikeHandles(model: FileModel, node: Syntax.Node): string[] {
  const isPutTogether =
    node.kind === 'string' ? node.parts.length > 0 : node.kind === 'binary' && node.operator === '.';
  if (
    !isPutTogether ||
    !/^["'](\w*::|[<>]+&=?)?[A-Z]/.test(model.text.slice(node.start, node.start + 40)) ||
    isOnlyText(node)
  )
    return [];
  return new KnownText(model, false)
    .of(node as Syntax.Expression)
    .flatMap((text) => /^(?:\w*::|[<>]+&=?)?([A-Z][A-Z\d_\0]*)$/.exec(text)?.[1] ?? []);
}

/** The names that `uc` makes of words that the file spells out. */
export function capitalized(made: MadeTexts, node: Syntax.Node): string[] {
  if (node.kind !== 'call' || builtinOf(node) !== 'uc' || isOnlyText(node)) return [];
  return made.textsOf(node.args[0]).flatMap((text) => (/^\w+$/.test(text) ? text.toUpperCase() : []));
}

/** The `LOG` of a setting such as `out=LOG` or `-oLOG`. */
export function namedInSetting({ text }: FileModel, node: Syntax.Node): string[] {
  if (node.kind !== 'string' || node.form !== 'quoted' || node.end - node.start > 80 || isOnlyText(node)) return [];
  return /^(?:-[a-z]|[\w-]+=)([A-Z][A-Z\d_]*)$/.exec(textOf(text, node.body))?.slice(1) ?? [];
}
