import type { Finding, Safety } from '../edit/fix.js';
import { comparePaths } from '../engine/project.js';

export interface Statistic {
  rule: string;
  safety: Safety;
  reason: string | null;
  count: number;
}

const LEVELS: readonly Safety[] = ['safe', 'unsafe', 'manual'];

export function statisticsOf(findings: readonly Finding[]): Statistic[] {
  const rows = new Map<string, Statistic>();
  for (const { rule, safety, reason } of findings) {
    const key = `${rule} ${safety} ${reason?.code}`;
    const row = rows.get(key) ?? { rule, safety, reason: reason?.code ?? null, count: 0 };
    row.count++;
    rows.set(key, row);
  }
  return [...rows.values()].sort(
    (a, b) => comparePaths(a.rule, b.rule) || LEVELS.indexOf(a.safety) - LEVELS.indexOf(b.safety) || b.count - a.count,
  );
}

export function formatStatistics(findings: readonly Finding[]): string {
  const rows = statisticsOf(findings);
  const ruleWidth = Math.max(...rows.map(({ rule }) => rule.length));
  const line = ({ count, rule, safety, reason }: Statistic): string =>
    `${String(count).padStart(6)}  ${rule.padEnd(ruleWidth)}  ${safety.padEnd(6)}  ${reason ?? ''}`.trimEnd();
  return rows.map((row) => `${line(row)}\n`).join('');
}
