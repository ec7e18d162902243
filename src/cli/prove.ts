import { type Judge, keepPassing } from '../engine/bisect.js';
import { type Chooser, type Plan, runPasses } from '../engine/passes.js';
import { testJudge } from '../engine/test-command.js';
import { compileJudge } from '../engine/verify.js';
import { locatorsFor } from '../report/locator.js';
import { counted } from '../report/summary.js';
import { interruptibly } from './interruption.js';
import type { Invocation } from './invocation.js';

async function judgeFor({ values, scope, selection, output }: Invocation, signal: AbortSignal): Promise<Judge> {
  const command = values['test-cmd'];
  const compiles = values.verify
    ? compileJudge({
        scope,
        signal,
        include: selection.include,
        onFile: (done, total) => output.progress.bar('Running perl -c', done, total),
        onUnverified: ({ file, reason }) => output.warn(`${file}: ${reason}`),
      })
    : undefined;
  const passesTests = command
    ? await testJudge({
        command,
        scope,
        signal,
        timeoutSeconds: values['test-timeout'],
        onRun: (fixes) =>
          output.inform([`Running the tests ${fixes > 0 ? `with ${counted(fixes, 'fix')}` : 'before any fix'}...`]),
      })
    : undefined;
  return async (draft) => (await compiles?.(draft)) ?? passesTests?.(draft);
}

/** Applies --verify and --test-cmd to a plan. `chooserFor` makes the same choices again among some of its fixes. */
export async function prove(
  invocation: Invocation,
  whole: Plan,
  chooserFor: (ids: ReadonlySet<string>) => Chooser,
): Promise<Plan> {
  const { start, output } = invocation;
  const { plan, rejections } = await interruptibly(async (signal) => {
    const replan = (ids: ReadonlySet<string>): Promise<Plan> => runPasses(start, chooserFor(ids));
    const result = await keepPassing(whole, replan, await judgeFor(invocation, signal));
    signal.throwIfAborted();
    return result;
  });
  const locate = locatorsFor(start);
  for (const { fix, reason } of rejections) {
    const { file, rule } = fix.finding;
    output.alert(`${file}:${locate(file).position(fix.origin).line}: left out a ${rule} fix, as ${reason}`);
  }
  return plan;
}
