/** Spelling each use of a handle with a variable. */
import { shortName, textOf } from '../../analysis/file/shapes.js';
import type { HandleUse } from '../../analysis/handles/uses.js';
import { introducedFrom } from '../../analysis/strictness/introductions.js';
import { insert, replace, type Change } from '../../edit/changes.js';
import { fill, indentAt, lineEndAt, matchAt, removal, slotBefore, startsLine } from '../../edit/layout.js';
import type * as Syntax from '../../syntax/tree.js';
import type { Placement } from './variables.js';

/** Stands for the variable until it has a name. */
export const VARIABLE = '\0';

export function editsFor(text: string, uses: readonly HandleUse[], placement: Placement): Change[] {
  const declaring = placement.isInPlace ? uses.find(({ role }) => role !== 'local') : undefined;
  const [first, ...rest] = uses;
  if (first?.role === 'local' && first.operation.parent === placement.statement)
    return [replace(first.operation, `my ${VARIABLE}`), ...rest.flatMap((use) => respell(text, use))];
  return [
    ...(declaring ? [] : [declarationAbove(text, placement)]),
    ...uses.flatMap((use) =>
      use === declaring ? declare(text, use) : use.role === 'local' ? withoutLocal(text, use) : respell(text, use),
    ),
  ];
}

function declarationAbove(text: string, { block, statement }: Placement): Change {
  let index = block.statements.indexOf(statement);
  while (block.statements[index - 1]?.kind === 'label') index--;
  const first = block.statements[index] ?? statement;
  const start = statement.kind === 'statement' ? first.start : introducedFrom(text, first);
  if (statement.kind === 'sub' && index > 0) {
    const slot = slotBefore(text, block, index);
    const lineEnd = lineEndAt(text, start);
    return fill(slot.after === lineEnd ? { ...slot, before: lineEnd + slot.before } : slot, [`my ${VARIABLE};`]);
  }
  return insert(
    start,
    `my ${VARIABLE};${startsLine(text, start) ? lineEndAt(text, start) + indentAt(text, start) : ' '}`,
  );
}

function declare(text: string, { node, operation }: HandleUse): Change[] {
  // Perl warns that `opendir my $dh, $dir;` looks like a list without parentheses.
  const looksLikeList =
    operation.kind === 'call' && !operation.parens && matchAt(/([,\s]*[$@%]\w+)+[,\s]*[;=]/y, text, node.end);
  if (!looksLikeList) return [replace(node, `my ${VARIABLE}`)];
  return [replace({ start: operation.nameSpan.end, end: node.end }, `(my ${VARIABLE}`), insert(operation.end, ')')];
}

function withoutLocal(text: string, { node, operation }: HandleUse): Change[] {
  const items = operation.kind === 'declaration' ? operation.items : [];
  const index = items.findIndex((item) => item === node);
  const [previous, next] = [items[index - 1], items[index + 1]];
  const [only, another] = items.filter((item) => item !== node);
  if (only && !another && !textOf(text, operation).includes('#'))
    return [replace(operation, `local ${textOf(text, only)}`)];
  if (next) return [replace({ start: node.start, end: next.start }, '')];
  return [
    previous ? replace({ start: previous.end, end: node.end }, '') : removal(text, operation.parent ?? operation),
  ];
}

/** What perl takes for the first thing to print, and not for an operator, when it follows `print $fh`. */
const PLAIN_OPERAND = /\s*([$@"'`(\d]|&[A-Za-z_]|<<["'~\w]|(?!(x|eq|ne|lt|gt|le|ge|cmp)\b)[A-Za-z_])/y;

function respell(text: string, { node, operation }: HandleUse): Change[] {
  const spaced = /\w/.test(text.charAt(node.start - 1)) ? ` ${VARIABLE}` : VARIABLE;
  if (operation.kind === 'angle') return [replace(node, VARIABLE), ...bracesBefore(operation)];
  if (operation.kind === 'method' && operation.invocant === node && operation.start < node.start)
    return withArrow(text, node, operation);
  if (operation.kind !== 'call' || operation.indirect !== node) return [replace(node, spaced)];
  // Without a list, `print $fh` would print the variable.
  if (operation.args.length === 0) return [replace(node, `${VARIABLE} $_`)];
  if (!matchAt(PLAIN_OPERAND, text, node.end)) return [replace(node, `{${VARIABLE}}`)];
  return [replace(node, /\s/.test(text.charAt(node.end)) ? VARIABLE : `${VARIABLE} `)];
}

/** `autoflush OUT 1` is a method call only because OUT is a handle. */
function withArrow(text: string, handle: Syntax.Node, { start, end, args }: Syntax.MethodCall): Change[] {
  const method = `${VARIABLE}->${text.slice(start, handle.start).trim()}`;
  const opening = matchAt(/\s*\(/y, text, handle.end)?.[0];
  if (opening) return [replace({ start, end: handle.end + opening.length }, `${method}(`)];
  return args[0]
    ? [replace({ start, end: args[0].start }, `${method}(`), insert(end, ')')]
    : [replace({ start, end }, method)];
}

/** `print $out <IN>` compiles, but in `print $out <$in>` the `<` is a comparison. */
function bracesBefore(angle: Syntax.Node): Change[] {
  let call = angle.parent;
  while (call && call.start === angle.start) call = call.parent;
  const target = call?.kind === 'call' && call.args[0]?.start === angle.start ? call.indirect : undefined;
  return target?.kind === 'variable' ? [insert(target.start, '{'), insert(target.end, '}')] : [];
}

/** Beyond this, the capitals of a handle are mostly several words run together. */
const LONGEST_STEM = 8;

/** Names for the variable, best first. `hasCompany`: other handles are open beside it. `isNarrow`: it lives in a block. */
export function nameIdeas(handle: string, isFolder: boolean, hasCompany: boolean, isNarrow: boolean): string[] {
  const word = shortName(handle).replace(/^_+|_+$/g, '');
  const suffix = isFolder ? 'dh' : 'fh';
  const long = `${isFolder ? 'dir' : 'file'}_${suffix}`;
  if (/^(F[HPD]|DH|FILE|DIR|DIRECTORY|FOLDER|(FILE|DIR)?_?HANDLE)$/i.test(word)) return [suffix, long];
  if (word.length === 1) return hasCompany ? [`${word}_${suffix}`, suffix] : [suffix, long];
  if (/^(F|FH|DH|FILE|DIR)\d+$/i.test(word)) return [suffix + word.replace(/^\D+/, ''), `${word}_${suffix}`];
  const stem = word.replace(/_?([FD]H|HANDLE)$|_[FD]$|^[FD]H_/i, '').replace(/^(?=\d)/, 'h');
  // The suffix already says that it is a file or a folder.
  const short = /^(PRO|MAKE|RE|SUB|AR)(FILE|DIR)$/i.test(stem)
    ? stem
    : stem.replace(/(?<=\w\w)_?(FILE|DIR)$|^(FILE|DIR)(_|(?=TE?MP$|IN$|OUT$|LOG$|NEW$|OLD$))/i, '');
  const plain = /^(SOCK(ET)?|PIPE|READER|WRITER)$/i.test(word) ? [word] : [];
  const runsTogether = short.split('_').some((part) => part.length > LONGEST_STEM);
  const saysEnough = runsTogether || (isNarrow && !hasCompany);
  return [
    ...plain,
    ...(saysEnough ? [suffix] : []),
    `${short}_${suffix}`,
    `${stem}_${suffix}`,
    suffix,
    `${stem}_handle`,
  ];
}
