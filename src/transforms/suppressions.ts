/** `# perlfix: ignore`, `# perlfix: trust` and `## no critic` comments, and the code that each covers. */
import { lazy, lowerBound } from '../analysis/collections.js';
import { contains, textOf } from '../analysis/file/shapes.js';
import { lineStart, matchAt, startsLine } from '../edit/layout.js';
import { forEachNode } from '../syntax/children.js';
import type { Block, Span, SyntaxTree } from '../syntax/tree.js';
import type { RuleMeta } from './rule.js';

export interface Suppression extends Span {
  by: 'rule' | 'policy';
  /** Empty for all. */
  names: string[];
}

export function covers({ by, names }: Suppression, { name, policy }: RuleMeta): boolean {
  if (by === 'rule') return names.length === 0 || names.includes(name);
  return (
    policy !== undefined &&
    (names.length === 0 || names.some((part) => policy.toLowerCase().includes(part.toLowerCase())))
  );
}

export function findSuppressions(text: string, { root, comments }: SyntaxTree): Suppression[] {
  const outline = lazy(() => outlineOf(root));
  return comments.flatMap((comment): Suppression[] => {
    const content = textOf(text, comment);
    const ignore = /#\s*perlfix:\s*ignore(-file)?(?![\w-])([^#]*)/.exec(content);
    if (ignore) {
      // A dash or a colon between spaces starts an explanation.
      const names = ignore[2]?.replace(/\s(--?|:)\s.*|\(.*/, '').match(/[a-z]+(?:-[a-z]+)+/g) ?? [];
      const span = ignore[1]
        ? { start: 0, end: text.length }
        : codeOnLine(text, outline(), lineCoveredBy(text, comment));
      return [{ ...span, by: 'rule', names }];
    }
    const critic = /^##\s*no\s+critic\b\s*(?:qw)?\s*(?:[([{'"/]([^)\]}/#]*))?/.exec(content);
    if (!critic) return [];
    const names = critic[1]?.replaceAll('Perl::Critic::Policy::', '').match(/[\w:]+/g) ?? [];
    if (!startsLine(text, comment.start))
      return [{ ...codeOnLine(text, outline(), lineStart(text, comment.start)), by: 'policy', names }];
    const block = outline().blocks.findLast((each) => contains(each, comment)) ?? root;
    const resumed = comments.find(
      (other) => other.start > comment.start && /^##\s*use\s+critic\b/.test(textOf(text, other)),
    );
    return [{ start: comment.start, end: Math.min(block.end, resumed?.start ?? Infinity), by: 'policy', names }];
  });
}

/** The statements and subs that a `# perlfix: trust` comment vouches for. */
export function findTrustedSpans(text: string, { root, comments }: SyntaxTree): Span[] {
  const outline = lazy(() => outlineOf(root));
  return comments
    .filter((comment) => /#\s*perlfix:\s*trust(?![\w-])/.test(textOf(text, comment)))
    .map((comment) => codeOnLine(text, outline(), lineCoveredBy(text, comment)));
}

interface Outline {
  blocks: Block[];
  statements: Span[];
}

function outlineOf(root: Block): Outline {
  const blocks: Block[] = [];
  forEachNode(root, (node) => node.kind === 'block' && blocks.push(node));
  // A label belongs to the statement after it.
  const statements = blocks.flatMap((block) =>
    block.statements.map(({ kind, start, end }, index) => ({
      start,
      end: kind === 'label' ? (block.statements[index + 1]?.end ?? end) : end,
    })),
  );
  return { blocks, statements: statements.sort((left, right) => left.start - right.start) };
}

/** The start of the comment's own line, or of the next line of code if it stands alone. */
function lineCoveredBy(text: string, comment: Span): number {
  if (!startsLine(text, comment.start)) return lineStart(text, comment.start);
  return comment.end + (matchAt(/\r?\n(?:[ \t]*#.*\r?\n)*/y, text, comment.end)?.[0].length ?? 0);
}

/** The line, and all of every statement that starts on it. On a line that starts none, the statement that it continues. */
function codeOnLine(text: string, { statements }: Outline, start: number): Span {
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
