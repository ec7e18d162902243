import { fileChanges } from '../engine/changes.js';
import type { Plan } from '../engine/passes.js';
import { counted } from '../report/summary.js';
import type { FileChange } from '../workspace/journal.js';
import { Transaction } from '../workspace/transaction.js';
import { interruptibly } from './interruption.js';
import { planAll, proved, showDiff, summarise } from './preview.js';
import { EXIT, type Invocation } from './invocation.js';

export async function write(invocation: Invocation): Promise<number> {
  const plan = await proved(invocation, await planAll(invocation));
  await showDiff(invocation, plan.draft.revisions());
  return commit(invocation, plan);
}

/** Writes a plan, and any other changes with it, and sums it up. The caller holds the lock. */
export async function commit(invocation: Invocation, plan: Plan, others: readonly FileChange[] = []): Promise<number> {
  const { scope, output, start } = invocation;
  const changes = [...fileChanges(plan.draft), ...others];
  if (changes.length > 0) await interruptibly(() => Transaction.begin(scope, changes).commit());
  summarise(invocation, plan, 'Applied');
  if (changes.length > 0) output.inform([`Wrote ${counted(changes.length, 'file')}. perlfix --undo takes that back.`]);

  const blocked = plan.remaining.filter(({ finding }) => finding.reason?.code === 'read-only');
  const isBlocking = (path: string): boolean =>
    blocked.some(({ finding }) => finding.file === path || finding.reason?.text.includes(path));
  const refused = [...start.files].filter(([path, { source }]) => source.readOnly && isBlocking(path));
  for (const [path] of refused) output.error(`${path}: read-only, so the fixes that touch it were left out`);
  return refused.length > 0 ? EXIT.trouble : EXIT.done;
}
