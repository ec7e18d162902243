/** Runs perlfix and perl on a fixture's files. */
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { checked } from '../../src/engine/check/apply.js';
import { faultNotices } from '../../src/engine/check/notices.js';
import { Draft } from '../../src/engine/draft.js';
import { isAllowed, runPasses } from '../../src/engine/passes.js';
import { comparePaths, scanSources } from '../../src/engine/project.js';
import { Scanner } from '../../src/engine/scanner.js';
import { ruleOptions } from '../../src/engine/select-rules.js';
import type { Finding } from '../../src/edit/fix.js';
import type { Options } from '../../src/index.js';
import { decode } from '../../src/workspace/encoding.js';
import { MAIN, type Files } from './fixture.js';

export interface Rewrite {
  files: Files;
  /** In the original text, in source order. */
  findings: Finding[];
  /** What perlfix would report and carry on from: caught exceptions, and fixes that failed the engine's check. */
  troubles: string[];
}

export async function rewrite(files: Files, options: Options): Promise<Rewrite> {
  const rules = ruleOptions(options);
  const scanner = new Scanner({ jobs: 1, rules: rules.rules });
  const sources = Object.keys(files)
    .sort()
    .map((name) => ({
      ...decode(Buffer.from(files[name]!, 'latin1')),
      path: name,
      real: name,
      role: 'target' as const,
      readOnly: false,
    }));
  const scanned = await scanSources(sources, scanner);
  const start = Draft.of(scanned, rules, scanner);
  // Every fix on offer is checked, and not only those that are applied.
  const fixes = await checked(start, start.survey().fixes);
  const { draft, notices } = await runPasses(start, (fix) =>
    isAllowed(fix.finding, options.unsafe ?? false) ? fix : undefined,
  );
  return {
    files: Object.fromEntries(Object.keys(files).map((name) => [name, draft.file(name).text])),
    findings: fixes
      .map(({ finding }) => finding)
      .sort((left, right) => comparePaths(left.file, right.file) || left.start - right.start),
    troubles: [
      ...scanned.flatMap(({ unparsed }) => unparsed ?? []),
      ...[...faultNotices(start, fixes), ...notices].map(({ reason }) => reason),
    ],
  };
}

export const verdictOf = ({ safety, reason }: Finding): string => (reason ? `${safety} ${reason.code}` : safety);

export interface Run {
  stdout: string;
  /** The lines of stderr, less the line numbers and variable names, which a fix may change. */
  warnings: string[];
  status: number | null;
}

export function runPerl(files: Files): Run {
  const cwd = fs.mkdtempSync(path.join(os.tmpdir(), 'perlfix-fixture-'));
  try {
    for (const [name, text] of Object.entries(files)) {
      fs.mkdirSync(path.dirname(path.join(cwd, name)), { recursive: true });
      fs.writeFileSync(path.join(cwd, name), text, 'latin1');
    }
    const { stdout, stderr, status, error } = spawnSync('perl', ['-w', '-I.', MAIN], {
      cwd,
      env: { PATH: process.env.PATH, PERL_HASH_SEED: '0', PERL_PERTURB_KEYS: '0' },
      encoding: 'latin1',
      input: '',
      timeout: 30_000,
    });
    if (error) throw error;
    const warnings = stderr
      .split('\n')
      .filter(Boolean)
      .map((line) => line.replace(/ at \S+ line \d+.*/, '').replace(/(uninitialized value) .*?(in )/, '$1 $2'));
    return { stdout, warnings, status };
  } finally {
    fs.rmSync(cwd, { recursive: true, force: true });
  }
}
