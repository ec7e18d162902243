/** The half of the work that needs only one file's text. */
import { analyseFile } from '../analysis/analyse-file.js';
import { extractFacts } from '../analysis/extract-facts.js';
import type { FileFacts } from '../analysis/facts.js';
import { styleOf, type Style } from '../edit/style.js';
import { parse } from '../syntax/parse.js';
import type { Block, Opaque, Span, SyntaxTree } from '../syntax/tree.js';
import { RULES } from './registry.js';
import { findSuppressions, type Suppression } from './suppressions.js';

/** Plain data. It depends on no path or option, so it can be cached by content. */
export interface FileScan {
  /** Regions that were not understood. */
  skipped: { start: number; reason: string }[];
  facts: FileFacts;
  /** By rule name. */
  sites: Record<string, Span[]>;
  /** Absent if no rule has a site. */
  style?: Style;
  suppressions: Suppression[];
  /** Quotes that span lines. A comment cannot be added inside them. */
  quoted: Span[];
}

export function scanFile(text: string): FileScan {
  const tree = parse(text);
  const model = analyseFile(text, tree);
  const sites = Object.fromEntries(RULES.map((rule) => [rule.meta.name, rule.find(model)]));
  return {
    skipped: tree.opaque.map(({ start, reason }) => ({ start, reason })),
    facts: extractFacts(model),
    sites,
    style: Object.values(sites).some((found) => found.length > 0) ? styleOf(text) : undefined,
    suppressions: findSuppressions(text, tree),
    quoted: model.quotedLines,
  };
}

/** For a file that cannot be parsed at all: whatever its text mentions counts as used by it. */
export function scanUnreadable(text: string): FileScan {
  const root: Block = { kind: 'block', start: 0, end: text.length, statements: [] };
  const whole: Opaque = { kind: 'opaque', start: 0, end: text.length, reason: 'the file was skipped', parent: root };
  root.statements.push(whole);
  const tree: SyntaxTree = { root, comments: [], opaque: [whole] };
  return { skipped: [], facts: extractFacts(analyseFile(text, tree)), sites: {}, suppressions: [], quoted: [] };
}
