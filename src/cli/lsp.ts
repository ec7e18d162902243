/** The entry point of dist/lsp.cjs. */
import os from 'node:os';
import path from 'node:path';
import type { Setup } from '../lsp/live-project.js';
import { startServer } from '../lsp/server.js';
import { Cache } from '../workspace/cache.js';
import { realPath } from '../workspace/paths.js';
import { CONFIG_NAME } from '../workspace/scope.js';
import { cacheFolder } from '../workspace/user-folders.js';
import { SCAN_DIGEST, VERSION } from './build-info.js';
import type { Values } from './options.js';
import { resolveSettings } from './settings.js';

/** Fewer than a run of the command takes, since the user is working meanwhile. */
const MOST_DEFAULT_JOBS = 4;

/** The settings of a run in a project's root. `changed` is off, or a file would get findings only once it is saved. */
async function setupIn(root: string, flags: Values): Promise<Setup> {
  const settings = await resolveSettings({ flags: { ...flags, changed: '' }, paths: [] }, root);
  const { jobs = Math.min(os.availableParallelism(), MOST_DEFAULT_JOBS), cache = true } = settings.values;
  return { ...settings, scanner: { jobs, cache: cache ? new Cache(cacheFolder(), SCAN_DIGEST) : undefined } };
}

/** Never settles: the server ends the process itself, with the exit code that the protocol asks for. */
export function serve(flags: Values): Promise<number> {
  if (process.stdin.isTTY) process.stderr.write('perlfix --lsp is for an editor to start. Ctrl-C stops it.\n');
  const fileFor = (root: string): string | undefined =>
    flags.config === '' ? undefined : realPath(path.resolve(root, flags.config ?? CONFIG_NAME));
  startServer({ fileFor, read: (root) => setupIn(root, flags) }, VERSION);
  return new Promise(() => undefined);
}
