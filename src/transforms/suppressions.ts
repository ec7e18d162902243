/** `# perlfix: ignore`, `# perlfix: trust` and `## no critic` comments, and the code that each covers. */
import { lazy, lowerBound } from '../analysis/collections.js';
import { textOf } from '../analysis/file/shapes.js';
import { lineStart, matchAt, startsLine } from '../edit/layout.js';
import { forEachNode } from '../syntax/children.js';
import type { Block, Span, SyntaxTree } from '../syntax/tree.js';
import { exempts, findExemptions } from './no-critic.js';
import type { RuleMeta } from './rule.js';

export interface Suppression extends Span {
  by: 'rule' | 'policy';
  /** Empty for all. */
  names: string[];
}

export function covers({ by, names }: Suppression, { name, policy }: RuleMeta): boolean {
  if (by === 'rule') return names.length === 0 || names.includes(name);
  return policy !== undefined && exempts(names, policy);
}

export function findSuppressions(text: string, tree: SyntaxTree): Suppression[] {
  const statements = lazy(() => statementsOf(tree.root));
  const ignored = tree.comments.flatMap((comment): Suppression[] => {
    const ignore = /#\s*perlfix:\s*ignore(-file)?(?![\w-])([^#]*)/.exec(textOf(text, comment));
    if (!ignore) return [];
    // A dash or a colon between spaces starts an explanation.
    const names = ignore[2]?.replace(/\s(--?|:)\s.*|\(.*/, '').match(/[a-z]+(?:-[a-z]+)+/g) ?? [];
    const span = ignore[1]
      ? { start: 0, end: text.length }
      : codeOnLine(text, statements(), lineCoveredBy(text, comment));
    return [{ ...span, by: 'rule', names }];
  });
  return [...ignored, ...findExemptions(text, tree).map((each): Suppression => ({ ...each, by: 'policy' }))];
}

/** The statements and subs that a `# perlfix: trust` comment vouches for. */
export function findTrustedSpans(text: string, { root, comments }: SyntaxTree): Span[] {
  const statements = lazy(() => statementsOf(root));
  return comments
    .filter((comment) => /#\s*perlfix:\s*trust(?![\w-])/.test(textOf(text, comment)))
    .map((comment) => codeOnLine(text, statements(), lineCoveredBy(text, comment)));
}

function statementsOf(root: Block): Span[] {
  const blocks: Block[] = [];
  forEachNode(root, (node) => node.kind === 'block' && blocks.push(node));
  // A label belongs to the statement after it.
  const statements = blocks.flatMap((block) =>
    block.statements.map(({ kind, start, end }, index) => ({
      start,
      end: kind === 'label' ? (block.statements[index + 1]?.end ?? end) : end,
    })),
  );
  return statements.sort((left, right) => left.start - right.start);
}

/** The start of the comment's own line, or of the next line of code if it stands alone. */
function lineCoveredBy(text: string, comment: Span): number {
  if (!startsLine(text, comment.start)) return lineStart(text, comment.start);
  return comment.end + (matchAt(/\r?\n(?:[ \t]*#.*\r?\n)*/y, text, comment.end)?.[0].length ?? 0);
}

/** The line, and all of every statement that starts on it. On a line that starts none, the statement that it continues. */
function codeOnLine(text: string, statements: readonly Span[], start: number): Span {
  const newline = text.indexOf('\n', start);
  const end = newline < 0 ? text.length : newline;
  const index = (offset: number): number => lowerBound(statements, offset, (statement) => statement.start);
  const starting = statements.slice(index(start), index(end));
  const continued =
    starting.length > 0 ? undefined : statements.slice(0, index(start)).findLast((each) => each.end > start);
  const isHeaderOrEnd =
    continued &&
    (continued.end <= end || statements[index(continued.start + 1)]?.start === statements[index(start)]?.start);
  return isHeaderOrEnd ? continued : { start, end: Math.max(end, ...starting.map((statement) => statement.end)) };
}
