/** The lines that `## no critic` comments switch policies off for, as Perl::Critic reads them. */
import { contains, textOf } from '../analysis/file/shapes.js';
import { lineStart, startsLine } from '../edit/layout.js';
import { forEachNode } from '../syntax/children.js';
import type { Block, Node, Span, SyntaxTree } from '../syntax/tree.js';

const SWITCH_OFF = /^(?:#!.*?)?##\s*no\s+critic/;
const SWITCH_ON = /^##\s*use\s+critic/;
/** A list in any other form, such as `qw/Name/`, is not read as one, and then every policy is off. */
const POLICY_LIST = /##\s*no\s+critic\s*(?:qw)?[(["']([\s\w:,]+)/;

export interface Exemption extends Span {
  /** Parts of policy names. Empty for all. */
  names: string[];
}

export function exempts(names: readonly string[], policy: string): boolean {
  const fullName = `Perl::Critic::Policy::${policy}`.toLowerCase();
  return names.length === 0 || names.some((part) => fullName.includes(part.toLowerCase()));
}

/** A statement or a pair of brackets. A comment's effect ends with the innermost one. */
interface Enclosure extends Span {
  node: Node;
}

function bracketsOf(node: Node): Span | undefined {
  if (node.kind === 'call' || node.kind === 'invoke') return node.parens;
  if (node.kind === 'list') return node.parenthesized ? node : undefined;
  return node.kind === 'block' || node.kind === 'constructor' ? node : undefined;
}

/** Outer ones come first. */
function enclosuresOf(root: Block): Enclosure[] {
  const enclosures: Enclosure[] = [];
  forEachNode(root, (node) => {
    const span = node.parent?.kind === 'block' ? node : bracketsOf(node);
    if (span) enclosures.push({ start: span.start, end: span.end, node });
  });
  return enclosures;
}

/** The loop, condition or named sub of which a node is the body. */
function headerOf({ kind, parent }: Node): Node | undefined {
  if (kind !== 'block' || !parent) return undefined;
  if (parent.kind === 'sub') return parent.form === 'named' || parent.form === 'lexical' ? parent : undefined;
  return ['if', 'while', 'foreach', 'bare'].includes(parent.kind) ? parent : undefined;
}

function lineAround(text: string, offset: number): Span {
  const newline = text.indexOf('\n', offset);
  return { start: lineStart(text, offset), end: newline < 0 ? text.length : newline };
}

export function findExemptions(text: string, { root, comments }: SyntaxTree): Exemption[] {
  const switches = comments.filter((comment) => SWITCH_OFF.test(textOf(text, comment)));
  if (switches.length === 0) return [];
  const enclosures = enclosuresOf(root);
  const enclosureOf = (comment: Span): Enclosure | undefined => enclosures.findLast((each) => contains(each, comment));
  const resumptions = comments
    .filter((comment) => SWITCH_ON.test(textOf(text, comment)))
    .map((comment) => ({ start: comment.start, enclosure: enclosureOf(comment) }));

  const extentOf = (comment: Span): Span => {
    const line = lineAround(text, comment.start);
    if (text.startsWith('#!', comment.start)) return line;
    const enclosure = enclosureOf(comment);
    if (!startsLine(text, comment.start)) {
      if (!/[([{]\s*$/.test(text.slice(line.start, comment.start))) return line;
      const header = enclosure && headerOf(enclosure.node);
      if (header) return lineAround(text, header.start);
    }
    const resumed = resumptions.find((other) => other.start > comment.start && other.enclosure === enclosure);
    return { start: line.start, end: resumed?.start ?? enclosure?.end ?? root.end };
  };

  return switches.flatMap((comment) => {
    const names = POLICY_LIST.exec(textOf(text, comment))?.[1]?.match(/[\w:]+/g) ?? [];
    const extent = extentOf(comment);
    // Perl::Critic reports a statement modifier at its keyword, and perlfix where the statement starts.
    const modified = enclosures.flatMap(({ node, start }) =>
      node.kind === 'statement' && node.modifier && start < extent.start && contains(extent, node.modifier)
        ? { start, end: start + 1 }
        : [],
    );
    return [extent, ...modified].map((span) => ({ ...span, names }));
  });
}
