import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { attempt, causeOf, errorCode, UserError } from './errors.js';
import { contains } from './paths.js';
import { PRIVATE_FILE, PRIVATE_FOLDER, stateFolder } from './user-folders.js';

const PATIENCE_MS = 5000;
const CLOCK_SLACK_MS = 60_000;

interface Claim {
  file: string;
  pid: number;
  host: string;
  since: number;
  folders: string[];
}

function lockFolder(): string {
  return path.join(stateFolder(), 'locks');
}

function isAlive({ pid, host, since }: Claim): boolean {
  if (host !== os.hostname()) return true;
  const bootTime = Date.now() - os.uptime() * 1000;
  if (pid === process.pid || since < bootTime - CLOCK_SLACK_MS) return false;
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === 'EPERM';
  }
}

/** A live run that is writing in, above or below one of the folders. Claims of dead runs are cleared away. */
export function otherWriter(folders: readonly string[], ownFile?: string): Claim | undefined {
  for (const name of attempt(() => fs.readdirSync(lockFolder())) ?? []) {
    const file = path.join(lockFolder(), name);
    if (file === ownFile) continue;
    // A claim that is still being written is passed over: its owner will see ours when it looks.
    const claim = attempt(() => ({ ...(JSON.parse(fs.readFileSync(file, 'utf8')) as Claim), file }));
    if (!claim || !Array.isArray(claim.folders)) continue;
    if (!isAlive(claim)) attempt(() => fs.unlinkSync(file));
    else if (claim.folders.some((a) => folders.some((b) => contains(a, b) || contains(b, a)))) return claim;
  }
  return undefined;
}

/**
 * Runs an action as the only writer in the folders. Each run first files its own claim and then looks
 * for others, so two can never both go ahead, and no run has to take over the lock of a dead one.
 */
export async function withLock<T>(folders: readonly string[], action: () => Promise<T>): Promise<T> {
  const since = Date.now();
  const file = path.join(lockFolder(), `${since}-${process.pid}.json`);
  const claim = JSON.stringify({ pid: process.pid, host: os.hostname(), since, folders });
  const release = (): void => attempt(() => fs.unlinkSync(file));
  for (;;) {
    try {
      fs.mkdirSync(lockFolder(), PRIVATE_FOLDER);
      fs.writeFileSync(file, claim, { mode: PRIVATE_FILE });
    } catch (error) {
      release();
      throw new UserError(`cannot use ${stateFolder()} for the undo journal: ${causeOf(error)}. No file was changed.`);
    }
    const other = otherWriter(folders, file);
    if (!other) break;
    release();
    if (Date.now() - since > PATIENCE_MS) {
      throw new UserError(
        `another perlfix (process ${other.pid} on ${other.host}) is changing this project. ` +
          `Wait for it, or delete ${other.file} if it is gone.`,
      );
    }
    await sleep(20 + Math.random() * 80);
  }
  try {
    return await action();
  } finally {
    release();
  }
}
