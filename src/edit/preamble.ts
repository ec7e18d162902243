/** Where a pragma or a declaration for a whole file or package goes. */
import { memoizeWeakly } from '../analysis/collections.js';
import type { FileModel } from '../analysis/file/file-model.js';
import { builtinOf, contains, textOf } from '../analysis/file/shapes.js';
import { shellPreambleEnd } from '../analysis/strictness/undeclared.js';
import type * as Syntax from '../syntax/tree.js';
import { indentAt, lineEndAt, lineStart, slotBefore, startsLine, type Slot } from './layout.js';

/** A line number in a directive or a message, or a way to ask for one. The last two are Test::Builder::Tester's. */
const LINE_NUMBER =
  /^#\s*line \d+|\bline(?:\\? |\\s\+?)\d+|\b__LINE__\b|\bcaller\b[\s(\d)]*\[2\]|\b(?:line_num|test_fail)\s*\(/gm;

/** Whether the code speaks of its own line numbers, as a test of an error message does. It then gets no new lines. */
export const countsItsLines = memoizeWeakly(({ text, tree }: FileModel): boolean => {
  const mentions = [...text.slice(0, tree.root.end).matchAll(LINE_NUMBER)];
  // It hands its own path to code that may report on its POD, line by line.
  if (/^[^'"#\n]*,\s*(\$0|__FILE__)\s*\)?;/m.test(text) && /^=[a-z]/m.test(text)) return true;
  const isInPod = (start: number): boolean =>
    /^\n=(?!cut)[a-z]/.test(text.slice(text.lastIndexOf('\n=', start), start));
  return mentions.some(
    ({ 0: found, index: start }) =>
      found.startsWith('#') || !(tree.comments.some((each) => contains(each, { start })) || isInPod(start)),
  );
});

/** Directly in front of a statement, below any comment on it. */
export function slotAbove(model: FileModel, { start }: Syntax.Span): Slot {
  const { text } = model;
  const getsLine = startsLine(text, start) && !countsItsLines(model);
  return { at: start, before: '', after: getsLine ? lineEndAt(text, start) + indentAt(text, start) : ' ' };
}

function isLoad(text: string, statement: Syntax.Statement): boolean {
  if (statement.kind === 'use') return true;
  if (statement.kind === 'sub') return statement.form === 'phase' && statement.name === 'BEGIN';
  if (statement.kind !== 'statement') return false;
  return /^(require|do)$/.test(builtinOf(statement.expression) ?? '') && !textOf(text, statement).includes('<<');
}

/** Where the comment or POD starts that is about the file's first statement, and not about the file. */
function introductionOf(text: string, first: Syntax.Statement): number {
  const above = text.slice(0, lineStart(text, first.start));
  const isSub = first.kind === 'sub' && first.form === 'named';
  const pod = [...above.matchAll(/^=[a-z][^]*?^=cut\b.*\r?\n/gm)].at(-1);
  const podEnd = pod ? pod.index + pod[0].length : 0;
  if (pod && isSub && above.slice(podEnd).trim() === '' && pod[0].includes(first.name ?? '')) return pod.index;
  const lines = above.slice(podEnd).split(/(?<=\n)/);
  const comment = lines.slice(lines.findLastIndex((line) => !/^[ \t]*#(?!!)/.test(line)) + 1);
  const start = above.length - comment.join('').length;
  const earlier = above.slice(0, start);
  const followsHeader = earlier.replace(/^(\xef\xbb\xbf)?#!.*/, '').trim() !== '';
  const isRemark = comment.length <= 2 && /\n\s*\n$/.test(earlier) && !isLoad(text, first);
  const namesSub = isSub && new RegExp(`\\b${first.name ?? ''}\\b(?![.-])`).test(comment.slice(0, 2).join(''));
  return followsHeader || isRemark || namesSub ? start : above.length;
}

/** In front of all code of the file, below the comments that describe it. */
function slotAtStart(text: string, first: Syntax.Statement): Slot {
  const lineEnd = lineEndAt(text, first.start);
  const at = introductionOf(text, first);
  const standsAlone = !isLoad(text, first) || at < lineStart(text, first.start);
  return { at, before: '', after: standsAlone ? lineEnd + lineEnd : lineEnd };
}

function slotAt(model: FileModel, block: Syntax.Block, index: number): Slot {
  const { text } = model;
  const next = block.statements[index];
  if (next && (countsItsLines(model) || !startsLine(text, next.start))) return slotAbove(model, next);
  return index === 0 && !block.parent && next ? slotAtStart(text, next) : slotBefore(text, block, index);
}

/** `use 5.006;`, which is there to stop an older perl before anything else. */
const asksForPerl = (text: string, statement: Syntax.Statement | undefined): boolean =>
  statement !== undefined && /^(use|require)\s+v?5[\d._]*\s*;$/.test(textOf(text, statement));

/** Ahead of everything but a `package` line and the version of perl. */
export function slotForPragma(model: FileModel): Slot {
  const { text, tree } = model;
  const skipped = Number(shellPreambleEnd(model) > 0);
  const [first, next] = tree.root.statements.slice(skipped);
  const version = skipped + Number(first?.kind === 'package' && !first.body);
  const [asked, later] = tree.root.statements.slice(version);
  if (later && asksForPerl(text, asked)) return slotAt(model, tree.root, version + 1);
  if (first?.kind !== 'package' || first.body) return slotAt(model, tree.root, skipped);
  // It joins the `use` lines, unless a comment or POD comes between.
  const joins = next?.kind === 'use' && text.slice(first.end, next.start).trim() === '';
  return joins ? slotAbove(model, next) : slotAt(model, tree.root, skipped + 1);
}

/** After the `use` and `require` lines that open the file or a package, as far as they end before `limit`. */
export function slotAfterLoads(model: FileModel, limit: number, section?: Syntax.Package): Slot {
  const { text, tree } = model;
  const block = section?.body ?? (section?.parent?.kind === 'block' ? section.parent : tree.root);
  const { statements } = block;
  // The last statement that runs gives the file its value, which `require` tests.
  const result = statements.findLast(({ kind }) => !/^(sub|use|package|format|label)$/.test(kind));
  let index = section ? statements.indexOf(section) + 1 : Number(shellPreambleEnd(model) > 0);
  for (let next = statements[index]; next && next !== result && next.end <= limit && isLoad(text, next);)
    next = statements[++index];
  return slotAt(model, block, index);
}
