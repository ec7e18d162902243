import { RULE_GROUPS, rulesInGroup } from '../engine/select-rules.js';
import { RULES } from '../transforms/registry.js';
import type { RuleMeta } from '../transforms/rule.js';
import { type Colors, wrap } from './terminal.js';

export function formatRuleList(colors: Colors, width: number): string {
  const nameWidth = Math.max(...RULES.map(({ meta }) => meta.name.length)) + 2;
  const row = ({ name, summary, optIn }: RuleMeta): string => {
    const line = name.padEnd(nameWidth) + summary + (optIn ? ' (opt-in)' : '');
    return colors.cyan(name) + wrap(line, width, ' '.repeat(nameWidth)).slice(name.length);
  };
  const groups = Object.entries(RULE_GROUPS).flatMap(([group, purpose]) => [
    '',
    colors.bold(wrap(`Group ${group}: ${purpose}`, width, '  ')),
    ...rulesInGroup(group).map(row),
  ]);
  return [...RULES.flatMap(({ meta }) => (meta.group ? [] : row(meta))), ...groups, ''].join('\n');
}

export function formatExplanation(meta: RuleMeta, colors: Colors, width: number): string {
  const prose = (text: string, hanging = ''): string => wrap(text.replace(/\s+/g, ' ').trim(), width, hanging);
  const code = (text: string): string =>
    text
      .trimEnd()
      .replace(/^\n+/, '')
      .replace(/^(?=.)/gm, '    ');
  const section = (title: string, lines: string[]): string[] =>
    lines.length > 0 ? [[colors.bold(title), ...lines].join('\n')] : [];
  const hasFix = meta.after !== meta.before;
  const switches = [meta.name, meta.group].flatMap((name) => (name ? `--enable ${name}` : []));
  const blocks = [
    colors.bold(prose(`${meta.name}: ${meta.summary}`)),
    ...meta.why.split(/\n\s*\n/).map((paragraph) => prose(paragraph)),
    ...(meta.optIn ? [prose(`This rule runs only with ${switches.join(' or ')}.`)] : []),
    ...section(hasFix ? 'Before' : 'Example', [code(meta.before)]),
    ...section('After', hasFix ? [code(meta.after)] : []),
    ...section(
      'Limits',
      meta.limits.map((limit) => prose(`- ${limit}`, '  ')),
    ),
    ...section(
      'Reasons',
      Object.entries(meta.reasons).map(([name, meaning]) => prose(`- ${name}: ${meaning}`, '  ')),
    ),
    ...(meta.policy ? [`Perl::Critic policy: ${meta.policy}`] : []),
  ];
  return `${blocks.join('\n\n')}\n`;
}
