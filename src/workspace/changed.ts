import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { causeOf, UserError } from './errors.js';
import { realPath } from './paths.js';

function git(cwd: string, args: string[]): string {
  const result = spawnSync('git', args, { cwd, encoding: 'utf8', maxBuffer: Infinity });
  if (result.error) throw new UserError(`--changed needs git, which cannot be run: ${causeOf(result.error)}`);
  if (result.status !== 0) throw new UserError(`--changed: git says: ${result.stderr.trim().split('\n')[0]}`);
  return result.stdout;
}

export function isGitRef(cwd: string, ref: string): boolean {
  if (ref.startsWith('-')) return false;
  return spawnSync('git', ['rev-parse', '--verify', '--quiet', `${ref}^{tree}`], { cwd }).status === 0;
}

/** Real paths of the files that differ from a ref, or that git does not track yet. */
export function changedFiles(folder: string, ref: string): Set<string> {
  const top = realPath(git(folder, ['rev-parse', '--show-toplevel']).replace(/\n$/, ''));
  if (ref.startsWith('-') || (!ref.includes('..') && !isGitRef(top, ref))) {
    throw new UserError(`--changed: git knows no ref "${ref}"`);
  }
  const names =
    git(top, ['diff', '--name-only', '--no-renames', '-z', ref, '--']) +
    git(top, ['ls-files', '--others', '--exclude-standard', '-z']);
  return new Set(names.split('\0').flatMap((name) => (name ? [path.join(top, name)] : [])));
}
