import fs from 'node:fs';
import path from 'node:path';
import { attempt, causeOf } from './errors.js';
import { ancestry, contains, realPath, relativePath } from './paths.js';

/** In a hook, git sets these for its own repository and folder. They would mislead it in any other. */
const PLACE_VARIABLES = ['GIT_DIR', 'GIT_WORK_TREE', 'GIT_COMMON_DIR', 'GIT_INDEX_FILE', 'GIT_PREFIX'];

export type GitAnswer = { output: string; problem?: undefined } | { output?: undefined; problem: string };

export const isRepository = (folder: string): boolean => fs.existsSync(path.join(folder, '.git'));

/** The top of the nearest working tree. */
export const repositoryAround = (folder: string): string | undefined => ancestry(folder).find(isRepository);

/** Whether `git worktree add` made the folder as a second copy of a repository around it. */
export function isSpareWorktree(folder: string): boolean {
  const pointer = attempt(() => fs.readFileSync(path.join(folder, '.git'), 'utf8')) ?? '';
  const [, owner] = /^gitdir: (.*)\/\.git\/worktrees\/[^/]+$/.exec(pointer.trim()) ?? [];
  return owner !== undefined && contains(realPath(path.resolve(folder, owner)), folder);
}

export function git(folder: string, args: readonly string[]): GitAnswer {
  const env = { ...process.env };
  if (isRepository(folder)) for (const name of PLACE_VARIABLES) delete env[name];
  // A repository's settings can name a program as its file monitor, and listing files is no reason to run one.
  const { error, status, stdout, stderr } = process
    .getBuiltinModule('node:child_process')
    .spawnSync('git', ['-c', 'core.fsmonitor=', ...args], { cwd: folder, env, encoding: 'utf8', maxBuffer: Infinity });
  if (error) return { problem: `git cannot be run: ${causeOf(error)}` };
  return status === 0 ? { output: stdout } : { problem: `git says: ${stderr.trim().split('\n')[0]}` };
}

/** The absolute paths in the output of a command that was given `-z`. */
export function pathsIn(output: string, top: string): string[] {
  return output.split('\0').flatMap((name) => (name ? [path.resolve(top, name)] : []));
}

/**
 * The files below some folders that git tracks, or would add. A submodule or another nested repository is one entry.
 * Undefined if git is missing or refuses the repository.
 */
export function filesKnownToGit(top: string, folders: readonly string[]): Set<string> | undefined {
  const inside = folders.some((folder) => contains(folder, top)) ? [] : folders.filter((each) => contains(top, each));
  const limits = inside.map((folder) => `:(literal)${relativePath(top, folder)}`);
  const { output } = git(top, ['ls-files', '-z', '--cached', '--others', '--exclude-standard', '--', ...limits]);
  return output === undefined ? undefined : new Set(pathsIn(output, top));
}
