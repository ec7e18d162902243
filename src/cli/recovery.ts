import path from 'node:path';
import { counted } from '../report/summary.js';
import { UserError } from '../workspace/errors.js';
import { setState } from '../workspace/journal.js';
import { otherWriter, withLock } from '../workspace/lock.js';
import { realPath } from '../workspace/paths.js';
import { discardStaged } from '../workspace/replace.js';
import { describeEdited, editedSince, lastRun, undo, unfinishedRun } from '../workspace/undo.js';
import { interruptibly } from './interruption.js';
import type { Output } from './output.js';
import { EXIT } from './invocation.js';
import type { Settings } from './settings.js';

const INTERRUPTED = 'an earlier run was interrupted while it was writing to this project';
const ADVICE = 'Run perlfix --undo to restore its files.';

function placesWritten({ scope, selection }: Settings): string[] {
  return [scope.root, ...selection.paths.map((given) => realPath(path.resolve(scope.cwd, given)))];
}

export function warnIfInterrupted({ scope }: Settings, output: Output): void {
  if (unfinishedRun(scope) && !otherWriter([scope.root])) output.alert(`${INTERRUPTED}. ${ADVICE}`);
}

/** Runs an action as the project's only writer, and never on top of half a write that can still be taken back. */
export function asWriter<T>(settings: Settings, output: Output, action: () => Promise<T>): Promise<T> {
  return withLock(placesWritten(settings), () => {
    const run = unfinishedRun(settings.scope);
    if (run) {
      const [edited] = editedSince(run);
      if (!edited) throw new UserError(`${INTERRUPTED}. ${ADVICE}`);
      output.alert(`${INTERRUPTED}, and cannot be undone: ${describeEdited(run, edited, settings.scope.cwd)}`);
      run.files.forEach(discardStaged);
      setState(run, 'done');
    }
    return action();
  });
}

export function undoLastRun(settings: Settings, output: Output): Promise<number> {
  const { scope } = settings;
  return withLock(placesWritten(settings), async () => {
    const run = lastRun(scope);
    if (!run) {
      output.inform([`Nothing to undo in ${scope.root}.`]);
      return EXIT.done;
    }
    const restored = await interruptibly(() => undo(run, scope.cwd));
    const heading = `Took back the write of ${run.time.slice(0, 19).replace('T', ' ')} UTC`;
    output.inform([
      restored.length > 0
        ? `${heading}. Restored ${counted(restored.length, 'file')}:`
        : `${heading}. Its files were already as before.`,
      ...restored.map((file) => `  ${file}`),
    ]);
    return EXIT.done;
  });
}
