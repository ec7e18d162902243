/** The comment that introduces a statement, and should not be parted from it. */
import type * as Syntax from '../../syntax/tree.js';

/** Where the comment lines directly above the statement begin, or else the statement. A file's header introduces nothing. */
export function introducedFrom(text: string, statement: Syntax.Statement): number {
  const block = statement.parent;
  if (block?.kind !== 'block') return statement.start;
  const previous = block.statements[block.statements.indexOf(statement) - 1];
  if (!previous && !block.parent) return statement.start;
  const from = previous?.end ?? block.start;
  const [, indent = '', comments = ''] = /\n([ \t]*)((?:#.*\r?\n\1)+)$/.exec(text.slice(from, statement.start)) ?? [];
  // A heredoc's lines, and its last one too, may begin with `#`.
  const followsHeredoc = /<<~?["'\w]/.test(text.slice(text.lastIndexOf('\n', from - 1) + 1, from));
  return followsHeredoc || /^#\s*line \d/m.test(indent + comments)
    ? statement.start
    : statement.start - comments.length;
}
