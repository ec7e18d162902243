import fs from 'node:fs';
import path from 'node:path';
import { causeOf, UserError } from './errors.js';
import { type FileChange, forgetRun, pruneJournal, recordRun, type Run, setState } from './journal.js';
import { relativePath } from './paths.js';
import { install, stage, syncFolder } from './replace.js';
import type { Scope } from './scope.js';
import { isWritable } from './source.js';
import { describeEdited, editedSince, restore } from './undo.js';
import { stateFolder } from './user-folders.js';

const UNTOUCHED = 'No file was changed.';

function requireAsRead({ real, before }: FileChange): void {
  if (!fs.readFileSync(real).equals(before)) throw new Error('it changed after perlfix read it');
  if (!isWritable(real, fs.statSync(real))) throw new Error('it is read-only');
}

/**
 * Files that are written but not yet final. Until `commit` or `rollBack`, the journal shows the run
 * as unfinished, so a kill at any point can be undone. The caller holds the lock.
 */
export class Transaction {
  private constructor(
    private readonly run: Run,
    private readonly cwd: string,
  ) {}

  /** Writes all of the files or, failing that, none. */
  static begin(scope: Scope, changes: readonly FileChange[]): Transaction {
    const each = (action: (change: FileChange, index: number) => void): void =>
      changes.forEach((change, index) => {
        try {
          action(change, index);
        } catch (error) {
          throw new UserError(`cannot write ${relativePath(scope.cwd, change.real)}: ${causeOf(error)}`);
        }
      });

    let transaction: Transaction | undefined;
    try {
      each(requireAsRead);
      const run = recordRun(scope, changes);
      transaction = new Transaction(run, scope.cwd);
      each(({ after }, index) => stage(run.files[index]!, after));
      each((change, index) => {
        // Staging takes a while, and an editor may have saved meanwhile.
        requireAsRead(change);
        install(run.files[index]!, change.after);
      });
      new Set(changes.map(({ real }) => path.dirname(real))).forEach(syncFolder);
      return transaction;
    } catch (error) {
      const problem = error instanceof UserError ? error.message : journalProblem(error);
      throw transaction?.abandon(problem) ?? new UserError(`${problem}. ${UNTOUCHED}`);
    }
  }

  commit(): void {
    try {
      setState(this.run, 'done');
    } catch (error) {
      throw this.abandon(journalProblem(error));
    }
    pruneJournal();
  }

  rollBack(): void {
    try {
      restore(this.run);
      if (editedSince(this.run).length === 0) return forgetRun(this.run);
      // The journal has the only copy of the old text of the edited files.
      setState(this.run, 'done');
    } catch (error) {
      throw new UserError(`cannot put the files back: ${causeOf(error)}. Run perlfix --undo to restore them.`);
    }
    const edited = editedSince(this.run).map((file) => describeEdited(this.run, file, this.cwd));
    throw new UserError(['the files are back as they were, except that:', ...edited].join('\n  '));
  }

  private abandon(problem: string): UserError {
    try {
      // A file that someone else changed was never written, so there is nothing of it to keep.
      restore(this.run);
      forgetRun(this.run);
      return new UserError(`${problem}. ${UNTOUCHED}`);
    } catch {
      return new UserError(`${problem}. Some files may have changed: run perlfix --undo to restore them.`);
    }
  }
}

function journalProblem(error: unknown): string {
  return `cannot write the undo journal in ${stateFolder()}: ${causeOf(error)}`;
}
