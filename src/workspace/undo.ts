import fs from 'node:fs';
import path from 'node:path';
import { digest } from './digest.js';
import { attempt, causeOf, UserError } from './errors.js';
import { findRun, forgetRun, type JournalFile, type Run, savedCopy, setState } from './journal.js';
import { contains, relativePath } from './paths.js';
import { discardStaged, install, stage, syncFolder } from './replace.js';
import type { Scope } from './scope.js';

function belongsTo(run: Run, scope: Scope): boolean {
  if (run.root === scope.root) return true;
  if (scope.projects.length === 0 && scope.root === scope.cwd && run.cwd === scope.cwd) return true;
  return contains(run.root, scope.root) && run.files.some((file) => contains(scope.root, file.path));
}

export function lastRun(scope: Scope): Run | undefined {
  return findRun(['pending', 'done'], (run) => belongsTo(run, scope));
}

/** A run that began to write here and has not finished. */
export function unfinishedRun(scope: Scope): Run | undefined {
  return findRun(['pending'], (run) => belongsTo(run, scope));
}

/** A write in place that was cut short leaves each byte as it is on one side or the other. */
function isTorn(run: Run, index: number, bytes: Buffer): boolean {
  const before = attempt(() => fs.readFileSync(savedCopy(run, index, 'before')));
  const after = attempt(() => fs.readFileSync(savedCopy(run, index, 'after')));
  if (!before || !after || bytes.length < Math.min(before.length, after.length)) return false;
  return bytes.every((byte, offset) => byte === before[offset] || byte === after[offset]);
}

function conditionOf(run: Run, file: JournalFile, index: number): 'original' | 'written' | 'edited' {
  const bytes = attempt(() => fs.readFileSync(file.path));
  if (!bytes) return 'edited';
  const now = digest(bytes);
  if (now === file.before) return 'original';
  const isOurs = now === file.after || (run.state === 'pending' && file.inPlace && isTorn(run, index, bytes));
  return isOurs ? 'written' : 'edited';
}

/** The files that hold neither their old text nor what the run wrote. */
export function editedSince(run: Run): JournalFile[] {
  return run.files.filter((file, index) => conditionOf(run, file, index) === 'edited');
}

/** Puts back each file that still holds what the run wrote, and returns those files. */
export function restore(run: Run): JournalFile[] {
  const originals = run.files.flatMap((file, index) => {
    if (conditionOf(run, file, index) !== 'written') return [];
    const copy = savedCopy(run, index, 'before');
    const bytes = attempt(() => fs.readFileSync(copy));
    if (!bytes || digest(bytes) !== file.before) throw new UserError(`the saved copy ${copy} is damaged`);
    return [{ file, bytes }];
  });
  try {
    // On a full disk, what the run left behind may be the only room there is.
    run.files.forEach(discardStaged);
    for (const { file, bytes } of originals) stage(file, bytes);
    setState(run, 'pending');
    for (const { file, bytes } of originals) install(file, bytes);
  } finally {
    run.files.forEach(discardStaged);
  }
  new Set(originals.map(({ file }) => path.dirname(file.path))).forEach(syncFolder);
  return originals.map(({ file }) => file);
}

export function describeEdited(run: Run, file: JournalFile, cwd: string): string {
  const what = fs.existsSync(file.path) ? 'was edited' : 'was moved or deleted';
  const copy = savedCopy(run, run.files.indexOf(file), 'before');
  return `${relativePath(cwd, file.path)} ${what} after perlfix wrote it; its old text is in ${copy}`;
}

/** Takes a run back, all of it or none, and returns the paths restored. The caller holds the lock. */
export function undo(run: Run, cwd: string): string[] {
  const edited = editedSince(run).map((file) => describeEdited(run, file, cwd));
  if (edited.length > 0) throw new UserError(['cannot undo, so no file was changed:', ...edited].join('\n  '));
  try {
    const restored = restore(run);
    forgetRun(run);
    return restored.map((file) => relativePath(cwd, file.path));
  } catch (error) {
    throw new UserError(`cannot undo: ${causeOf(error)}. Mend that, and run perlfix --undo again.`);
  }
}
