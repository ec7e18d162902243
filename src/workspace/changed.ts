import { UserError } from './errors.js';
import { git, isRepository, pathsIn, repositoryAround } from './git.js';
import { contains, realPath, relativePath } from './paths.js';
import type { Scope } from './scope.js';

const UNTRACKED = ['ls-files', '-z', '--others', '--exclude-standard'];

function ask(folder: string, args: readonly string[]): string {
  const { output, problem } = git(folder, args);
  if (output === undefined) throw new UserError(`--changed: ${problem}`);
  return output;
}

function resolved(folder: string, name: string): string | undefined {
  return name.startsWith('-') ? undefined : git(folder, ['rev-parse', '--verify', '--quiet', name]).output?.trim();
}

export function isGitRef(cwd: string, ref: string): boolean {
  return resolved(cwd, `${ref}^{tree}`) !== undefined;
}

function missingHistory(top: string, problem: string): UserError {
  const isShallow = git(top, ['rev-parse', '--is-shallow-repository']).output?.trim() === 'true';
  const advice = '\n  This clone is shallow. Run git fetch --unshallow, or give actions/checkout "fetch-depth: 0".';
  return new UserError(`--changed: ${problem}${isShallow ? advice : ''}`);
}

/** What to give `git diff`. Undefined before the first commit, when every file is new. */
function baseOf(top: string, ref: string): string | undefined {
  const [, left = ref, dots, right = ''] = /^(.*?)(\.\.\.?)(.*)$/.exec(ref) ?? [];
  const [from, to] = [left || 'HEAD', right || 'HEAD'];
  const unknown = (dots ? [from, to] : [from]).find((name) => !isGitRef(top, name));
  if (unknown === 'HEAD' && from === 'HEAD') return undefined;
  if (unknown !== undefined) throw missingHistory(top, `git knows no ref "${unknown}"`);
  if (!dots) return from;
  const base = dots === '..' ? from : git(top, ['merge-base', from, to]).output?.trim();
  if (base === undefined) throw missingHistory(top, `${from} and ${to} have no commit in common`);
  // Given a range, git would compare two commits and miss the edits that are not committed yet.
  return resolved(top, `${to}^{commit}`) === resolved(top, 'HEAD') ? base : `${base}..${to}`;
}

function differingFrom(top: string, base: string | undefined): string[] {
  const tracked = base === undefined ? ['ls-files', '-z'] : ['diff', '--name-only', '--no-renames', '-z', base, '--'];
  return pathsIn(ask(top, tracked) + ask(top, UNTRACKED), top);
}

/** Real paths of the files that differ from a ref, or that git does not track yet. */
export function changedFiles({ root, projects }: Scope, ref: string): Set<string> {
  const top = realPath(ask(repositoryAround(root) ?? root, ['rev-parse', '--show-toplevel']).replace(/\n$/, ''));
  const base = baseOf(top, ref);
  const inOthers = projects
    .filter((other) => other !== top && isRepository(other))
    .flatMap((other) => {
      if (!contains(top, other)) return differingFrom(other, baseOf(other, ref));
      // A submodule is compared with the commit that its parent recorded for it then.
      const recorded = base && resolved(top, `${base.split('..')[0]}:${relativePath(top, other)}`);
      return differingFrom(other, recorded && isGitRef(other, recorded) ? recorded : undefined);
    });
  return new Set([...differingFrom(top, base), ...inOthers]);
}
