import { UserError } from '../workspace/errors.js';
import type { Scope } from '../workspace/scope.js';
import { Transaction } from '../workspace/transaction.js';
import type { Judge } from './bisect.js';
import { fileChanges } from './changes.js';
import { type ChildResult, runChild } from './child.js';
import type { Draft } from './draft.js';

const FIRST_RUN_LIMIT_MS = 60 * 60 * 1000;
const LEAST_LIMIT_MS = 60 * 1000;
const SLOWDOWN_ALLOWED = 5;
const LINES_SHOWN = 20;

export interface TestOptions {
  command: string;
  /** By default, it follows from how long the tests take before any change. */
  timeoutSeconds: number | undefined;
  scope: Scope;
  signal: AbortSignal;
  onRun(fixes: number): void;
}

/** Runs the tests on the files as they are, then returns a judge that runs them on a draft. The caller holds the lock. */
export async function testJudge({ command, timeoutSeconds, scope, signal, onRun }: TestOptions): Promise<Judge> {
  const run = (fixes: number, usualLimitMs: number): Promise<ChildResult> => {
    onRun(fixes);
    const timeoutMs = timeoutSeconds === undefined ? usualLimitMs : timeoutSeconds * 1000;
    return runChild(command, [], { cwd: scope.cwd, shell: true, signal, timeoutMs });
  };

  const started = Date.now();
  const baseline = await run(0, FIRST_RUN_LIMIT_MS);
  if (!baseline.passed) {
    const problem = baseline.timedOut ? 'runs out of time (see --test-timeout)' : 'fails';
    const tail = baseline.output.split('\n').filter(Boolean).slice(-LINES_SHOWN);
    throw new UserError([`--test-cmd ${problem} before any change: ${command}`, ...tail].join('\n  '));
  }
  const limitMs = Math.max(LEAST_LIMIT_MS, SLOWDOWN_ALLOWED * (Date.now() - started));

  // Tests may depend on where the project is, so each trial is written in place and taken back.
  const trial = async (draft: Draft): Promise<ChildResult> => {
    const changes = fileChanges(draft);
    if (changes.length === 0) return baseline;
    signal.throwIfAborted();
    const transaction = Transaction.begin(scope, changes);
    try {
      return await run(draft.applied.length, limitMs);
    } finally {
      transaction.rollBack();
    }
  };
  return async (draft) => {
    const { passed, timedOut } = await trial(draft);
    if (passed) return undefined;
    return {
      reason: timedOut ? 'the tests fail or run out of time with it' : 'the tests fail with it',
      recursIn: async (other) => !(await trial(other)).passed,
    };
  };
}
