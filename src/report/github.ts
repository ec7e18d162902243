import { fullMessage, type Outcome } from './outcome.js';
import { printable } from './terminal.js';

function escapeData(text: string): string {
  return printable(text.replace(/[%\r\n]/g, encodeURIComponent));
}

function command(name: string, properties: Record<string, string | number>, message: string): string {
  const pairs = Object.entries(properties).map(
    ([key, value]) => `${key}=${escapeData(String(value)).replace(/[:,]/g, encodeURIComponent)}`,
  );
  return `::${name} ${pairs.join(',')}::${escapeData(message)}\n`;
}

/** Workflow commands, which GitHub Actions shows as annotations. */
export function formatGithub({ findings, skipped, locate }: Outcome): string {
  const warnings = findings.map((finding) => {
    const { file, rule } = finding;
    const start = locate(file).position(finding.start);
    const end = locate(file).position(finding.end);
    // GitHub takes columns only for an annotation within one line.
    const extent: Record<string, number> =
      start.line === end.line ? { col: start.column, endColumn: end.column } : { endLine: end.line };
    return command('warning', { file, line: start.line, ...extent, title: `perlfix ${rule}` }, fullMessage(finding));
  });
  const notices = skipped.map(({ file, line, reason }) =>
    command('notice', { file, line, title: 'perlfix' }, `Not analysed: ${reason}`),
  );
  return [...warnings, ...notices].join('');
}
