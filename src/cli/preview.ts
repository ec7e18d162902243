import type { Revision } from '../engine/draft.js';
import { type Chooser, isAllowed, type Plan, runPasses } from '../engine/passes.js';
import { formatDiffView } from '../report/diff-view.js';
import { formatPatch } from '../report/patch.js';
import { formatStatistics } from '../report/statistics.js';
import { planSummary } from '../report/summary.js';
import { encode } from '../workspace/encoding.js';
import type { Output } from './output.js';
import { EXIT, reportGaps, type Invocation } from './invocation.js';

/** Chooses each fix that the flags allow, or only those with one of the ids. */
function allowedFixes({ values }: Invocation, ids?: ReadonlySet<string>): Chooser {
  return (fix) => (isAllowed(fix.finding, values.unsafe ?? false) && (ids?.has(fix.id) ?? true) ? fix : undefined);
}

export async function proved(
  invocation: Invocation,
  plan: Plan,
  chooserFor = (ids: ReadonlySet<string>): Chooser => allowedFixes(invocation, ids),
): Promise<Plan> {
  const { verify, 'test-cmd': testCommand } = invocation.values;
  if (!verify && !testCommand) return plan;
  const { prove } = await import('./prove.js');
  return prove(invocation, plan, chooserFor);
}

export function planAll(invocation: Invocation): Promise<Plan> {
  return runPasses(invocation.start, allowedFixes(invocation), (applied, wanted) =>
    invocation.output.progress.bar('Planning fixes', applied, applied + wanted),
  );
}

export async function showDiff(output: Output, revisions: readonly Revision[]): Promise<void> {
  for (const revision of revisions) {
    if (output.isClosed) return;
    await output.print(output.isForPeople ? formatDiffView(revision, output.colors) : formatPatch(revision));
  }
}

export function summarise(invocation: Invocation, plan: Plan, verb: 'Applied' | 'Would apply'): void {
  const { output, values } = invocation;
  if (output.isForPeople && plan.draft !== invocation.start) output.inform(['']);
  reportGaps(invocation, plan.notices);
  output.inform(planSummary(plan, verb));
  if (values.statistics)
    output.say(formatStatistics([...plan.draft.applied, ...plan.remaining].map((fix) => fix.finding)));
}

export async function dryRun(invocation: Invocation, advice?: string): Promise<number> {
  const plan = await proved(invocation, await planAll(invocation));
  const revisions = plan.draft.revisions();
  await showDiff(invocation.output, revisions);
  if (invocation.output.isClosed) return EXIT.done;
  summarise(invocation, plan, 'Would apply');
  if (advice && revisions.length > 0) invocation.output.inform([advice]);
  return EXIT.done;
}

/** Source in, fixed source out. An editor replaces its buffer with the output, so there always is some. */
export async function filter(invocation: Invocation, input: Buffer): Promise<number> {
  const plan = await proved(invocation, await planAll(invocation));
  const [revision] = plan.draft.revisions();
  await invocation.output.print(revision ? encode(revision.after, revision.source.encoding) : input);
  summarise(invocation, plan, 'Applied');
  return EXIT.done;
}
