import path from 'node:path';
import type { Revision } from '../engine/draft.js';
import { type Chooser, isAllowed, type Plan, runPasses } from '../engine/passes.js';
import { formatDiffView } from '../report/diff-view.js';
import { formatPatch } from '../report/patch.js';
import { formatStatistics } from '../report/statistics.js';
import { planSummary } from '../report/summary.js';
import { encode } from '../workspace/encoding.js';
import { repositoryAround } from '../workspace/git.js';
import { commonFolder, contains, relativePath } from '../workspace/paths.js';
import type { Scope } from '../workspace/scope.js';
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

/** Where a patch is to be applied. Neither git nor patch takes a path that leads up out of the current folder. */
function patchFolder({ cwd, root, projects }: Scope, revisions: readonly Revision[]): string {
  const [first = cwd, ...others] = new Set(revisions.map(({ source }) => path.dirname(source.real)));
  const common = commonFolder([first, ...others]);
  if (contains(cwd, common)) return cwd;
  return (
    repositoryAround(common) ?? (projects.length > 0 && contains(root, common) ? root : commonFolder([cwd, common]))
  );
}

export async function showDiff({ output, scope }: Invocation, revisions: readonly Revision[]): Promise<void> {
  const folder = output.isForPeople ? scope.cwd : patchFolder(scope, revisions);
  for (const revision of revisions) {
    if (output.isClosed) return;
    await output.print(
      output.isForPeople
        ? formatDiffView(revision, output.colors)
        : formatPatch(revision, relativePath(folder, revision.source.real)),
    );
  }
  if (folder !== scope.cwd) output.inform([`The paths in this diff start from ${folder}, so apply it there.`]);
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
  await showDiff(invocation, revisions);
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
