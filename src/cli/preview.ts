import type { Revision } from '../engine/draft.js';
import { type Chooser, isAllowed, type Plan, runPasses } from '../engine/passes.js';
import { formatDiffView } from '../report/diff-view.js';
import { formatPatch } from '../report/patch.js';
import { formatStatistics } from '../report/statistics.js';
import { planSummary } from '../report/summary.js';
import { encode } from '../workspace/encoding.js';
import type { Output } from './output.js';
import { EXIT, reportGaps, type Session } from './session.js';

/** Chooses each fix that the flags allow, or only those with one of the ids. */
export function allowedFixes({ values }: Session, ids?: ReadonlySet<string>): Chooser {
  return (fix) => (isAllowed(fix.finding, values.unsafe ?? false) && (ids?.has(fix.id) ?? true) ? fix : undefined);
}

export async function proved(
  session: Session,
  plan: Plan,
  chooserFor = (ids: ReadonlySet<string>): Chooser => allowedFixes(session, ids),
): Promise<Plan> {
  const { verify, 'test-cmd': testCommand } = session.values;
  if (!verify && !testCommand) return plan;
  const { prove } = await import('./prove.js');
  return prove(session, plan, chooserFor);
}

export function planAll(session: Session): Promise<Plan> {
  return runPasses(session.start, allowedFixes(session), (applied, wanted) =>
    session.output.progress.bar('Planning fixes', applied, applied + wanted),
  );
}

export async function showDiff(output: Output, revisions: readonly Revision[]): Promise<void> {
  for (const revision of revisions) {
    if (output.isClosed) return;
    await output.print(output.isForPeople ? formatDiffView(revision, output.colors) : formatPatch(revision));
  }
}

export function summarise(session: Session, plan: Plan, verb: 'Applied' | 'Would apply'): void {
  const { output, values } = session;
  if (output.isForPeople && plan.draft !== session.start) output.inform(['']);
  reportGaps(session, plan.notices);
  output.inform(planSummary(plan, verb));
  if (values.statistics)
    output.say(formatStatistics([...plan.draft.applied, ...plan.remaining].map((fix) => fix.finding)));
}

export async function dryRun(session: Session, advice?: string): Promise<number> {
  const plan = await proved(session, await planAll(session));
  const revisions = plan.draft.revisions();
  await showDiff(session.output, revisions);
  if (session.output.isClosed) return EXIT.done;
  summarise(session, plan, 'Would apply');
  if (advice && revisions.length > 0) session.output.inform([advice]);
  return EXIT.done;
}

/** Source in, fixed source out. An editor replaces its buffer with the output, so there always is some. */
export async function filter(session: Session, input: Buffer): Promise<number> {
  const plan = await proved(session, await planAll(session));
  const [revision] = plan.draft.revisions();
  await session.output.print(revision ? encode(revision.after, revision.source.encoding) : input);
  summarise(session, plan, 'Applied');
  return EXIT.done;
}
