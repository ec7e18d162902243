/** Strings that name a sub or a variable, and so may reach it without any call or reference in the code. */
import { piecesOf } from './string-text.js';
import type * as Syntax from '../../syntax/tree.js';
import { at } from '../collections.js';
import type { FileFacts } from '../facts.js';
import type { FileModel } from './file-model.js';
import { builtinOf, contains, statementAround, shortName, textOf } from './shapes.js';

const WHOLE_NAME = /^(?:([$@%*])|&)?((?:\w+')?[\w:]+)$/;
const CALL_IN_TEXT = /(?:&|::)(\w+)\b(?!::)|(?<![$@%>\w])(\w+)\s?\(|[$@%]([A-Za-z_]\w*)/g;

export function namesInStrings({
  text,
  literals,
  calls: made,
  routines,
  forwardDeclarations,
  strict,
}: FileModel): Pick<
  FileFacts,
  'quotedNames' | 'quotedFullNames' | 'quotedCalls' | 'quotedShapes' | 'sharedNames' | 'exports'
> {
  const shared = new Map<string, number>();
  const mayExport = /\bEXPORT|Exporter|\bimport\b/.test(text);
  const shapes = new Map<string, string[]>();
  const names = new Map<string, number>();
  const fullNames = new Set<string>();
  const calls = new Map<string, number>();
  const exported = new Map<string, boolean>();
  const hasExports = text.includes('EXPORT');
  const noteExport = (name: string, role: string): unknown =>
    exported.set(name, exported.get(name) === true || role !== 'export');
  for (const literal of literals) {
    if (goesNowhere(literal)) continue;
    const parts = literal.kind === 'string' ? literal.parts : [];
    for (const span of literal.kind === 'words' ? literal.words : [literal.body]) {
      const content = textOf(text, span);
      const whole = parts.length === 0 && content.length < 100 ? WHOLE_NAME.exec(content) : null;
      if (!whole) {
        const shape =
          literal.kind === 'string' && parts.length > 0 && content.length < 100 ? piecesOf(text, literal) : undefined;
        if (shape && /^[A-Za-z_]\w{2,}$/.test(shape.join(''))) shapes.set(shape.join('\0'), shape);
        // `split /,/, 'shelf,title'`
        if (builtinOf(literal.parent) === 'split')
          for (const word of content.match(/\w+/g) ?? []) names.set(word, names.get(word) ?? span.start);
        // `@EXPORT = split ' ', '$verbose trace'`
        const list = hasExports ? roleOf(text, literal, false) : 'other';
        for (const [, sigil, name = ''] of list.endsWith('export') ? content.matchAll(/([$@%*]?)(\w+)/g) : []) {
          if (sigil) shared.set(sigil + name, span.start);
          else noteExport(name, list);
        }
        for (const match of content.matchAll(CALL_IN_TEXT)) {
          const start = span.start + match.index;
          const name = match[1] ?? match[2] ?? `$${at(match, 3)}`;
          if (!calls.has(name) && !parts.some((part) => contains(part, { start }))) calls.set(name, start);
        }
        continue;
      }
      const name = shortName(at(whole, 2).replace("'", '::'));
      if (!whole[1] && name !== whole[2]) fullNames.add(at(whole, 2).replace("'", '::').replace(/^::/, 'main::'));
      const key = whole[1] ? `$${name}` : name;
      const role = roleOf(text, literal, whole[1] !== undefined);
      if (whole[1] && role === 'other' && (mayExport || statementAround(literal)?.kind === 'use'))
        shared.set(whole[1] + name, span.start);
      if (role === 'default-export' || role === 'export') noteExport(name, role);
      else if (role === 'other' && !names.has(key)) names.set(key, span.start);
    }
  }
  // Without strict, the `totals` of `&add(totals)` is a string unless it is a sub by then.
  for (const { kind, form, name = '', args, node, start } of strict ? [] : made) {
    if (kind !== 'function' || form !== 'bare' || args.length > 0 || node.parent?.kind === 'statement') continue;
    const isDeclared = [...routines, ...forwardDeclarations].some((sub) => sub.name === name && sub.start < start);
    if (!names.has(name) && !goesNowhere(node) && !isDeclared) names.set(name, start);
  }
  return {
    quotedNames: Object.fromEntries(names),
    quotedFullNames: [...fullNames],
    quotedCalls: Object.fromEntries(calls),
    sharedNames: Object.fromEntries(shared),
    quotedShapes: [...shapes.values()],
    exports: Object.fromEntries(exported),
  };
}

function roleOf(
  text: string,
  literal: Syntax.Node,
  isVariable: boolean,
): 'default-export' | 'export' | 'import' | 'other' {
  const statement = statementAround(literal);
  if (isVariable) return statement?.kind === 'use' && statement.module === 'vars' ? 'import' : 'other';
  if (statement?.kind === 'use') return /^[A-Z]/.test(statement.module ?? '') ? 'import' : 'other';
  const head = statement ? text.slice(statement.start, Math.min(literal.start, statement.start + 80)) : '';
  const list = /^(?:our\s+|push\s*\(?\s*)?[@%][\w:]*EXPORT(_OK|_TAGS)?\b/.exec(head);
  return list ? (list[1] ? 'export' : 'default-export') : 'other';
}

/** A string that is only compared, printed or used as a key is never looked up as a name. */
function goesNowhere({ parent }: Syntax.Node): boolean {
  if (parent?.kind === 'binary') return /^(eq|ne|cmp|lt|gt|le|ge)$/.test(parent.operator);
  return parent?.kind === 'subscript' || /^(print|printf|say|die|warn)$/.test(builtinOf(parent) ?? '');
}
