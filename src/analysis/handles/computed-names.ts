/** Names that a file works out and then uses as handles, as in `$out = "LOG_$level"; print $out ...`. */
import { takesHandle } from '../../perl/builtins.js';
import { forEachNode } from '../../syntax/children.js';
import type * as Syntax from '../../syntax/tree.js';
import type { FileModel } from '../file/file-model.js';
import { builtinOf, constantText, contains, textOf, unwrap } from '../file/shapes.js';
import { strictnessAt } from '../strictness/uses.js';
import { MadeTexts } from './made-texts.js';
import { Offers, patternsOf, placesOf } from './offered-names.js';
import { capitalized, namedInSetting, spelledLikeHandles } from './spelled-names.js';
import type { HandleFacts } from './types.js';

/** These take the name of a file as well, which is what a string means to them. */
const TAKES_FILE = /^(-\w|l?stat|chdir|truncate)$/;
const HANDLE_METHOD =
  /^(print(f|flush)?|say|get(c|lines?)|ungetc|close|autoflush|flush|eof|(sys)?(read|write|seek)|tell|binmode|fileno|opened|blocking|fdopen|input_line_number)$/;

const isGlob = (node: Syntax.Node): boolean =>
  node.kind === 'declaration'
    ? node.items.length === 1 && node.items.every(isGlob)
    : 'type' in node && node.type === '*';

/** `*$name`, unless it only serves to install or to find a sub or a variable. */
function mayMeanHandle(text: string, node: Syntax.Dereference): boolean {
  const { parent } = node;
  if (parent?.kind === 'subscript') return /IO|FILEHANDLE|GLOB|\$/.test(textOf(text, parent.index));
  if (parent?.kind === 'assignment' && parent.target === node) return isGlob(unwrap(parent.value));
  return parent?.kind !== 'dereference' && builtinOf(parent) !== 'defined';
}

/** The argument of an `open` that names the handle to be duplicated. */
function duplicatedBy(text: string, { args: [, mode, third] }: Syntax.Call): Syntax.Expression[] {
  if (!mode) return [];
  if (third) return (constantText(text, mode) ?? '').includes('&') ? [third] : [];
  return /^\W+[<>]&/.test(textOf(text, mode)) ? [mode] : [];
}

function handleOperands(model: FileModel, node: Syntax.Node): Syntax.Expression[] {
  const { text } = model;
  // Under `strict refs`, these die on a name whichever handles there are.
  const takesName = (): boolean => strictnessAt(model, 'refs', node.start) !== true;
  // `local(*OUT) = $name` makes OUT the handle of that name.
  if (node.kind === 'assignment') return isGlob(node.target) && node.target.kind !== 'dereference' ? [node.value] : [];
  if (node.kind === 'dereference')
    return node.type === '*' && mayMeanHandle(text, node) && takesName() ? [node.target] : [];
  if (node.kind === 'subscript') {
    const isStash = node.base.kind === 'variable' && node.base.name.endsWith('::');
    return isStash && !/^(exists|defined)$/.test(builtinOf(node.parent) ?? '') ? [node.index] : [];
  }
  if (node.kind === 'angle') return node.operator === 'readline' ? node.parts : [];
  if (node.kind === 'method')
    return typeof node.method === 'string' && HANDLE_METHOD.test(node.method) ? [node.invocant] : [];
  const builtin = builtinOf(node);
  if (node.kind !== 'call' || builtin === undefined || TAKES_FILE.test(builtin)) return [];
  if (/^(printf?|say)$/.test(builtin)) return node.indirect && takesName() ? [node.indirect] : [];
  if (builtin === 'select' && node.args.length > 1) return [];
  const own = node.args.filter((_, position) => takesHandle(builtin, position));
  return builtin === 'open' ? [...(takesName() ? own : []), ...duplicatedBy(text, node)] : own;
}

export function handleNamesIn(model: FileModel): Pick<HandleFacts, 'computedNames' | 'takenNames' | 'offeredNames'> {
  const starts = new Map<string, number>();
  const taken = new Map<string, HandleFacts['takenNames'][number]>();
  const note = (texts: readonly string[], { start }: Syntax.Node): void => {
    // Vouching is by routine, so each keeps its own example.
    const routine = texts.length > 0 ? model.routines.findLastIndex((each) => contains(each, { start })) : 0;
    for (const pattern of patternsOf(texts))
      if (!starts.has(`${routine} ${pattern}`)) starts.set(`${routine} ${pattern}`, start);
    for (const place of placesOf(texts)) taken.set(`${routine} ${place}`, { place, start });
  };
  const made = new MadeTexts(model);
  forEachNode(model.tree.root, (node) => {
    note([...spelledLikeHandles(model, node), ...capitalized(made, node), ...namedInSetting(model, node)], node);
    // A name that is spelled out in its place is a use like any other.
    for (const operand of handleOperands(model, node))
      if (operand.kind !== 'string' || operand.parts.length > 0) note(made.textsOf(operand), operand);
  });
  return {
    computedNames: [...starts].map(([key, start]) => ({ pattern: key.slice(key.indexOf(' ') + 1), start })),
    takenNames: [...taken.values()],
    offeredNames: new Offers(model, made).all(),
  };
}
