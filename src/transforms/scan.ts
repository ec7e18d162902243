/** The half of the work that needs only one file's text. */
import { analyseFile } from '../analysis/analyse-file.js';
import { extractFacts } from '../analysis/extract-facts.js';
import type { FileFacts } from '../analysis/facts.js';
import type { FileModel } from '../analysis/file/file-model.js';
import type { Packed } from '../analysis/packed.js';
import { handLayoutOf, type HandLayout } from '../edit/hand-layout.js';
import { styleOf, type Style } from '../edit/style.js';
import { parse } from '../syntax/parse.js';
import type { Block, Opaque, Span, SyntaxTree } from '../syntax/tree.js';
import { messageOf } from './faults.js';
import { nameTableOf, type NameTable } from './name-table.js';
import { RULES } from './registry.js';
import type { Rule } from './rule.js';
import { findSuppressions, findTrustedSpans, type Suppression } from './suppressions.js';

/** Plain data. It depends only on the text and on which opt-in rules looked at it, so it can be cached by content. */
export interface FileScan {
  /** Regions that were not understood. */
  skipped: { start: number; reason: string }[];
  facts: FileFacts;
  /** By rule name. A rule that threw has its error in place of its sites. */
  sites: Record<string, Span[] | { fault: string }>;
  names: Packed<NameTable>;
  /** Absent if no rule has a site. */
  style?: Style;
  layout: HandLayout;
  suppressions: Suppression[];
  /** The code that `# perlfix: trust` comments cover. */
  trusted: Span[];
  /** Quotes that span lines. A comment cannot be added inside them. */
  quoted: Span[];
}

function sitesOf(rule: Rule, model: FileModel): FileScan['sites'][string] {
  try {
    return rule.find(model);
  } catch (error) {
    return { fault: messageOf(error) };
  }
}

/** The opt-in rules that are off. The others always look for their sites, so that most runs can share their scans. */
export const idleRules = (chosen: ReadonlySet<string>): string[] =>
  RULES.flatMap(({ meta }) => (meta.optIn && !chosen.has(meta.name) ? [meta.name] : []));

export function scanFile(text: string, idle: readonly string[] = []): FileScan {
  const tree = parse(text);
  const model = analyseFile(text, tree);
  const rules = RULES.filter(({ meta }) => !idle.includes(meta.name));
  const sites = Object.fromEntries(rules.map((rule) => [rule.meta.name, sitesOf(rule, model)]));
  return {
    skipped: tree.opaque.map(({ start, reason }) => ({ start, reason })),
    facts: extractFacts(
      model,
      rules.some(({ followsHandles }) => followsHandles),
    ),
    sites,
    names: nameTableOf(model),
    style: Object.values(sites).some((found) => 'length' in found && found.length > 0) ? styleOf(text) : undefined,
    layout: handLayoutOf(text, tree.comments),
    suppressions: findSuppressions(text, tree),
    trusted: findTrustedSpans(text, tree),
    quoted: model.quotedLines,
  };
}

/** For a file that cannot be parsed at all: whatever its text mentions counts as used by it. */
export function scanUnreadable(text: string): FileScan {
  const root: Block = { kind: 'block', start: 0, end: text.length, statements: [] };
  const whole: Opaque = { kind: 'opaque', start: 0, end: text.length, reason: 'the file was skipped', parent: root };
  root.statements.push(whole);
  const tree: SyntaxTree = { root, comments: [], opaque: [whole] };
  const model = analyseFile(text, tree);
  const facts = extractFacts(model);
  return {
    skipped: [],
    facts,
    sites: {},
    names: nameTableOf(model),
    layout: handLayoutOf(text, []),
    suppressions: [],
    trusted: [],
    quoted: [],
  };
}
