import { checked } from './engine/check/apply.js';
import { Draft } from './engine/draft.js';
import { isAllowed, runPasses } from './engine/passes.js';
import { comparePaths, scanSources } from './engine/project.js';
import { Scanner } from './engine/scanner.js';
import { ruleOptions } from './engine/select-rules.js';
import { reportOf } from './report/json.js';
import { outcomeOf } from './report/outcome.js';
import type { Report } from './report/schema.js';
import { decode, encode } from './workspace/encoding.js';
import type { Source } from './workspace/source.js';

export type { Report, ReportEdit, ReportFinding, ReportSkip } from './report/schema.js';

/** Each option means what the flag of that name does. */
export interface Options {
  only?: readonly string[];
  skip?: readonly string[];
  enable?: readonly string[];
  unsafe?: boolean;
  argStyle?: 'auto' | 'list' | 'shift';
  maxParams?: number;
  closedWorld?: boolean;
  perlVersion?: string;
  globals?: 'changing' | 'all';
  /** A path in an entry is written as it is in `files`. */
  trust?: readonly string[];
}

async function draftOf(files: Readonly<Record<string, string | Uint8Array>>, options: Options): Promise<Draft> {
  const rules = ruleOptions(options);
  const sources = Object.entries(files)
    .sort(([a], [b]) => comparePaths(a, b))
    .map(([path, content]): Source => ({
      ...decode(Buffer.from(content)),
      path,
      real: path,
      role: 'target',
      readOnly: false,
    }));
  const scanner = new Scanner({ jobs: 1, rules: rules.rules });
  return Draft.of(await scanSources(sources, scanner), rules, scanner);
}

/**
 * Lists the findings in a project, given as its files' contents by path. A string counts as UTF-8.
 * Nothing is read from disk, so pass every file that calls or is called by the others.
 */
export async function check(
  files: Readonly<Record<string, string | Uint8Array>>,
  options: Options = {},
): Promise<Report> {
  const draft = await draftOf(files, options);
  return reportOf(outcomeOf(draft, await checked(draft, draft.survey().fixes)));
}

/** Returns every file with the fixes applied: a string for a string, and bytes in the same encoding for bytes. */
export async function fix<Content extends string | Uint8Array>(
  files: Readonly<Record<string, Content>>,
  options: Options = {},
): Promise<Record<string, Content extends string ? string : Uint8Array>> {
  const { draft } = await runPasses(await draftOf(files, options), (offered) =>
    isAllowed(offered.finding, options.unsafe ?? false) ? offered : undefined,
  );
  const fixed = Object.entries(files).map(([path, content]) => {
    const { text, source } = draft.file(path);
    if (typeof content === 'string' && text === source.text) return [path, content];
    const bytes = encode(text, source.encoding);
    return [path, typeof content === 'string' ? bytes.toString() : bytes];
  });
  return Object.fromEntries(fixed) as Record<string, Content extends string ? string : Uint8Array>;
}
