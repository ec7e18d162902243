/** Turns `STATEMENT for LIST;` into a loop with a block, and tells what ties a statement to its modifier. */
import type { FileModel } from '../analysis/file/file-model.js';
import { captureUseIn, NO_CAPTURE_USE, type CaptureUse } from '../analysis/file/captures.js';
import { forEachNode } from '../syntax/children.js';
import type * as Syntax from '../syntax/tree.js';
import { rewritten, type Change } from './changes.js';
import { indentAt, lineEndAt, restOfLine, startsLine } from './layout.js';
import type { Style } from './style.js';

export type Obstacle = 'heredoc' | 'comment' | 'declaration' | 'do-block' | 'loop-control';

export interface BlockForm {
  statement: Syntax.Span;
  body: Syntax.Span;
  /** The list or test, without its parentheses. */
  header: Syntax.Span;
  /** What a new block would change. */
  obstacles: Obstacle[];
  /** What later code does with a match that the statement runs. */
  captures: CaptureUse;
}

const spanOf = ({ start, end }: Syntax.Span): Syntax.Span => ({ start, end });

export function blockFormOf(
  model: FileModel,
  node: Syntax.ExpressionStatement,
  condition: Syntax.Expression,
): BlockForm {
  const { text } = model;
  const isWrapped = condition.kind === 'list' && condition.parenthesized;
  const header = isWrapped ? { start: condition.start + 1, end: condition.end - 1 } : spanOf(condition);
  const obstacles: Obstacle[] = [];
  let matches = false;
  forEachNode(node, (inner) => {
    matches ||= inner.kind === 'pattern' || inner.kind === 'bind';
    if (inner.kind === 'string' && inner.form === 'heredoc') obstacles.push('heredoc');
    if (inner.kind === 'declaration' && !isInsideBlock(inner, node)) obstacles.push('declaration');
    const mayJump = inner.kind === 'control' || (model.leavingSubs.length > 0 && model.callAt.has(inner));
    if (mayJump && node.modifier?.keyword !== 'for') obstacles.push('loop-control');
  });
  if (node.expression.kind === 'do' && node.modifier?.keyword !== 'for') obstacles.push('do-block');
  const gaps = text.slice(node.expression.end, condition.start) + text.slice(condition.end, node.end);
  if (gaps.includes('#')) obstacles.push('comment');
  return {
    statement: spanOf(node),
    body: spanOf(node.expression),
    header,
    obstacles,
    captures: matches ? laterCaptureUse(model, node) : NO_CAPTURE_USE,
  };
}

function isInsideBlock(inner: Syntax.Node, outer: Syntax.Node): boolean {
  for (let node = inner.parent; node && node !== outer; node = node.parent) if (node.kind === 'block') return true;
  return false;
}

function laterCaptureUse(model: FileModel, node: Syntax.ExpressionStatement): CaptureUse {
  const stepRange = model.stepRanges.get(node);
  const last = node.parent?.kind === 'block' ? node.parent.statements.at(-1) : undefined;
  const to = last && model.stepRanges.get(last)?.to;
  if (!stepRange || to === undefined) return { isRead: true };
  return captureUseIn(model, { routine: stepRange.routine, from: stepRange.to + 1, to });
}

/** `opening` is the text before the parenthesis, such as `for my $x`. `changes` lie in the body or the header. */
export function asBlock(
  text: string,
  style: Style,
  form: BlockForm,
  opening: string,
  changes: readonly Change[],
): Change {
  const { statement, body, header } = form;
  const part = (span: Syntax.Span): string =>
    rewritten(
      text,
      span,
      changes.filter(({ start, end }) => span.start <= start && end <= span.end),
    );
  const head = `${opening} (${part(header)})`;
  const rest = restOfLine(text, statement.end);
  if (!startsLine(text, statement.start) || !rest) {
    return { ...statement, text: `${head} { ${part(body)} }` };
  }
  const newLine = lineEndAt(text, statement.end) + indentAt(text, statement.start);
  // Lines inside a string must keep their text, so only code without quotes is indented further.
  const lines = /["'`]|\b(q[qwrx]?|[msy]|tr)\W|\//.test(part(body))
    ? part(body)
    : part(body).replaceAll('\n', `\n${style.indent}`);
  const end = rest.end - lineEndAt(text, statement.end).length;
  const opened = `${head}${style.braceOnOwnLine ? newLine : ' '}{${newLine}${style.indent}`;
  return { start: statement.start, end, text: `${opened}${lines};${text.slice(statement.end, end)}${newLine}}` };
}
