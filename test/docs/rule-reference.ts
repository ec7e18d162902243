import { format } from 'prettier';
import { RULES } from '../../src/transforms/registry.js';
import type { RuleMeta } from '../../src/transforms/rule.js';
import { COMMON_REASONS } from '../../src/transforms/settle.js';

/** Relative to the top of the repository. */
export const REFERENCE_PAGE = 'docs/rules.md';

/** Summaries are plain text, which Markdown must not take for emphasis or mathematics. */
const plain = (text: string) =>
  text.replace(/`[^`]*`|(\$[^\s,]+)/g, (all, variable) => (variable ? `\`${variable}\`` : all));
const cell = (text: string) => text.replaceAll('|', '\\|');
const table = (header: string[], rows: string[][]) =>
  [header, header.map(() => '---'), ...rows].map((row) => `| ${row.map(cell).join(' | ')} |`).join('\n');
const reasons = (meanings: Record<string, string>) =>
  table(
    ['Reason', 'Meaning'],
    Object.entries(meanings).map(([code, meaning]) => [`\`${code}\``, meaning]),
  );
const perl = (code: string) => `\`\`\`perl\n${code}\`\`\``;

function section({ name, summary, why, before, after, limits, reasons: meanings, policy, optIn }: RuleMeta): string {
  const notes = [optIn && 'It runs only with `--enable` or `--only`.', policy && `Perl::Critic: \`${policy}\`.`];
  return [
    `## ${name}`,
    [`${plain(summary)}.`, ...notes.filter(Boolean)].join(' '),
    why,
    perl(before),
    ...(before === after ? [] : ['becomes', perl(after)]),
    limits.map((limit) => `- ${limit}`).join('\n'),
    reasons(meanings),
  ].join('\n\n');
}

export function ruleReference(): Promise<string> {
  const metas = RULES.map(({ meta }) => meta).sort((a, b) => a.name.localeCompare(b.name, 'en'));
  const page = [
    '# Rules',
    '`npm run docs` generates this page from the rules, and the tests run every example. `perlfix --explain RULE` prints the same. A reason is why a finding is [unsafe or manual](safety.md).',
    table(
      ['Rule', 'What it does'],
      metas.map(({ name, summary }) => [`[${name}](#${name})`, plain(summary)]),
    ),
    'A finding of any rule can be manual for one of these reasons.',
    reasons(COMMON_REASONS),
    ...metas.map(section),
  ];
  return format(page.join('\n\n'), { parser: 'markdown' });
}
