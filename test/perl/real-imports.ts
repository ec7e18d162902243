import { execFileSync } from 'node:child_process';

export interface RealImport {
  isAbsent?: true;
  isRefused?: true;
  names?: string[];
  pragmas?: string[];
  /** These three come only for a `use` without a list. */
  tags?: Record<string, string[]>;
  optional?: string[];
  version?: string;
}

/** What perl imports for each request, which is a module and the words of its list. Paths start at the project's root. */
export function realImports(requests: readonly string[]): RealImport[] {
  const input = requests.join('\n');
  const output = execFileSync('perl', ['test/perl/imports.pl'], { input, encoding: 'utf8', maxBuffer: 2 ** 26 });
  const lines = output.trimEnd().split('\n');
  if (lines.length !== requests.length) throw new Error(`perl answered ${lines.length} of ${requests.length} requests`);
  return lines.map((line) => JSON.parse(line) as RealImport);
}
