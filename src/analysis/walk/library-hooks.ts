/** Code that a library runs later on because of a setting, with no call in sight that could lead to it. */
import { HOOK_SETTERS, HOOK_SETTINGS } from '../../perl/known-functions.js';
import type * as Syntax from '../../syntax/tree.js';
import { constantText, shortName, unwrap } from '../file/shapes.js';
import { walkLaterEval } from './hidden-code.js';
import { noteHandlers } from './modules.js';
import type { Walk } from './walk.js';

/** `$Data::Dumper::Freezer = 'name'`. `firstCall` is the number of calls that the file had before the value. */
export function noteHookSetting(walk: Walk, { target, value }: Syntax.Assignment, firstCall: number): void {
  const items = target.kind === 'declaration' || target.kind === 'list' ? target.items : [target];
  const isSetting = (item: Syntax.Expression): boolean => item.kind === 'variable' && HOOK_SETTINGS.has(item.name);
  if (items.some(isSetting) && constantText(walk.model.text, value) !== '') noteHandlers(walk, [value], firstCall);
}

/** `define_alias(sub { ... })` and `$dumper->Freezer('name')`. */
export function noteHookSetter(walk: Walk, written: string, args: Syntax.Expression[], firstCall: number): void {
  const name = shortName(written);
  if (!HOOK_SETTERS.has(name) || walk.definesSub(name)) return;
  if (name !== 'define_alias') return noteHandlers(walk, args, firstCall);
  // Its strings name encodings, except that the one after a pattern is evaluated.
  const values = args.map(unwrap);
  const mayBeCode = ({ kind }: Syntax.Expression): boolean => !/^(string|pattern)$/.test(kind);
  noteHandlers(walk, values.filter(mayBeCode), firstCall);
  for (const [index, value] of values.entries())
    if (index % 2 === 1 && values[index - 1]?.kind !== 'string') walkLaterEval(walk, value, value);
}
