/** What the text of a string eval may name or load. */
import type * as Syntax from '../../syntax/tree.js';
import type { ComputedName } from '../facts.js';
import type { DynamicUse, FileModel } from './file-model.js';
import { enclosing, shortName } from './shapes.js';
import { ANYTHING, type Template } from './tracer.js';

/** `s/(\$\w+)/$1/ee` and `s/.../eval $1/e`. */
const isReplacement = (expression: Syntax.Expression): boolean =>
  enclosing(expression, (node): node is Syntax.Pattern => node.kind === 'pattern') !== undefined;

/** The start of code that only interpolates a text. */
const OPENS_TEMPLATE = /^\s*(return\s*)?(\\?"|qq\s?\\?\W|<<\\?"?\w+\\?"?;?(\\n|\n))$/;

/** Also adds the code's words to the hidden words, and its loads to the file's. */
export function namesInCode(
  model: FileModel,
  { expression, routine, package: owner }: DynamicUse,
  template: Template,
): ComputedName[] {
  const { start } = expression;
  const names: ComputedName[] = [];
  const anyCode = (fillsTemplate: boolean): ComputedName => ({
    start,
    of: 'code',
    routine,
    package: owner,
    pieces: ANYTHING,
    fillsTemplate,
  });
  let before = '';
  for (const [index, piece] of template.entries()) {
    for (const [, sigil, word = ''] of piece.matchAll(/([$@%]?)[#{]*([A-Za-z_][\w:]*)/g)) {
      const key = (sigil ? '$' : '') + shortName(word);
      if (!model.hiddenWords.has(key)) model.hiddenWords.set(key, start);
    }
    before = (before + piece).slice(-2000);
    const after = template[index + 1];
    if (after === undefined) break;
    const prefix = /(?<![$@%\w])[A-Za-z_]\w*$/.exec(piece)?.[0];
    if (/\b(require|use|no)\s+['"]?[\w:/]*$/.test(before))
      model.loads.push({
        target: null,
        atRunTime: true,
        anyOf: /['"][^'"]*$/.test(before) ? 'library' : 'module',
        package: owner,
      });
    else if (index === 0 && OPENS_TEMPLATE.test(piece)) names.push(anyCode(true));
    else if (endsInsideQuotes(before)) continue;
    else if (prefix !== undefined) names.push({ start, of: 'sub', pieces: [prefix, /^\w*/.exec(after)?.[0] ?? ''] });
    else if (!/\bpackage\s+[\w:]*$/.test(before)) names.push(anyCode(isReplacement(expression)));
  }
  return names;
}

/** What is interpolated into a quoted part of the code is data there. */
function endsInsideQuotes(code: string): boolean {
  const closed = /'[^']*'|"[^"]*"|\bq[qrw]?([^\w\s([{<]).*?\1|\bq[qrw]?[([{<].*?[)\]}>]/gs;
  return /['"]|\bq[qrw]?[^\w\s]/.test(code.replace(closed, ''));
}
