import os from 'node:os';
import { Draft } from '../engine/draft.js';
import { loadProject } from '../engine/project.js';
import { Scanner } from '../engine/scanner.js';
import { notUnderstood } from '../report/outcome.js';
import { Cache } from '../workspace/cache.js';
import type { Notice } from '../workspace/errors.js';
import { cacheFolder } from '../workspace/user-folders.js';
import { SCAN_DIGEST } from './build-info.js';
import type { Output } from './output.js';
import type { Settings } from './settings.js';

const MOST_DEFAULT_JOBS = 8;

export const EXIT = { done: 0, findings: 1, trouble: 2 } as const;

/** A project that has been read, and what every mode needs with it. */
export interface Invocation extends Settings {
  output: Output;
  /** The files as they were read. */
  start: Draft;
  notices: Notice[];
  /** The entries of `trust` that match nothing. */
  unusedTrust: string[];
}

/** Each thread optimises the whole analysis for itself. That pays off only for the hottest code, and without inlining. */
function preferQuickCompilation(): void {
  const { setFlagsFromString } = process.getBuiltinModule('node:v8');
  setFlagsFromString('--no-turbo-inlining');
  // By default the heap may grow to several times what is in use before it is collected.
  setFlagsFromString('--heap-growing-percent=40');
  // Later engines do not know this flag, and would say so on standard error.
  if (process.versions.node.startsWith('20.')) setFlagsFromString('--interrupt-budget=1000000');
}

/** Reads the project and runs a mode on it. A file that could not be read makes the exit code 2. */
export async function withInvocation(
  settings: Settings,
  output: Output,
  action: (invocation: Invocation) => Promise<number>,
): Promise<number> {
  const { values, scope, selection, rules } = settings;
  let isReading = true;
  const scanner = new Scanner({
    jobs: values.jobs ?? Math.min(os.availableParallelism(), MOST_DEFAULT_JOBS),
    cache: values.cache === false ? undefined : new Cache(cacheFolder(), SCAN_DIGEST),
    rules: rules.rules,
    remember: Boolean(values.verify || values['test-cmd']),
    onLargeRun: preferQuickCompilation,
    onProgress: (done, total) => {
      // Later passes parse too, but have their own bar.
      if (isReading) output.progress.bar('Parsing', done, total);
    },
  });
  try {
    const { files, notices } = await loadProject(scope, selection, scanner);
    isReading = false;
    const start = Draft.of(files, rules, scanner);
    const unusedTrust = rules.trust.length > 0 && files.length > 0 ? start.settle().unusedTrust() : [];
    const code = await action({ ...settings, output, notices, start, unusedTrust });
    return notices.some((notice) => notice.failed) ? EXIT.trouble : code;
  } finally {
    output.progress.clear();
    await scanner.close();
  }
}

/** Tells what could not be read, parsed or fixed. */
export function reportGaps(invocation: Invocation, more: readonly Notice[] = []): void {
  const { output, notices, start, unusedTrust, trustAsWritten, warnings } = invocation;
  for (const warning of warnings) output.warn(warning);
  for (const { file, reason, failed } of [...notices, ...more]) {
    if (failed) output.error(`${file}: ${reason}`);
    else output.warn(`${file}: ${reason}`);
  }
  for (const { file, line, reason } of notUnderstood(start)) output.warn(`${file}:${line}: not analysed: ${reason}`);
  for (const entry of unusedTrust)
    output.warn(`the trust entry "${trustAsWritten.get(entry) ?? entry}" matches nothing`);
}
