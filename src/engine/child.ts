import { spawn } from 'node:child_process';
import { attempt, causeOf, UserError } from '../workspace/errors.js';

const MOST_OUTPUT = 256 * 1024;
const DRAIN_MS = 200;

export interface ChildOptions {
  cwd: string;
  /** Zero for no limit. */
  timeoutMs: number;
  signal: AbortSignal;
  /** The command is a line for the shell. */
  shell?: boolean;
}

export interface ChildResult {
  passed: boolean;
  timedOut: boolean;
  /** The end of standard output and standard error together. */
  output: string;
}

/** Runs a command in its own process group, so that a time limit or an interruption also ends what it started. */
export async function runChild(command: string, args: string[], options: ChildOptions): Promise<ChildResult> {
  const { cwd, timeoutMs, signal, shell = false } = options;
  signal.throwIfAborted();
  const detached = process.platform !== 'win32';
  const child = spawn(command, args, { cwd, shell, detached, stdio: ['ignore', 'pipe', 'pipe'] });
  const result = { passed: false, timedOut: false, output: '' };
  for (const stream of [child.stdout, child.stderr]) {
    stream
      .setEncoding('utf8')
      .on('data', (chunk: string) => (result.output = (result.output + chunk).slice(-MOST_OUTPUT)));
  }
  const kill = (): void => void attempt(() => child.pid && process.kill(detached ? -child.pid : child.pid, 'SIGKILL'));
  const expire = (): void => {
    result.timedOut = true;
    kill();
  };
  let timer = timeoutMs > 0 ? setTimeout(expire, Math.min(timeoutMs, 2 ** 31 - 1)) : undefined;
  signal.addEventListener('abort', kill);
  try {
    await new Promise<void>((resolve, reject) => {
      child.on('error', (error) => reject(new UserError(`cannot run ${command}: ${causeOf(error)}`)));
      child.on('close', () => resolve());
      child.on('exit', (code) => {
        result.passed = code === 0;
        clearTimeout(timer);
        // A server that the command left running may hold the pipes open for ever.
        timer = setTimeout(resolve, DRAIN_MS);
      });
    });
  } finally {
    clearTimeout(timer);
    signal.removeEventListener('abort', kill);
    child.stdout.destroy();
    child.stderr.destroy();
  }
  signal.throwIfAborted();
  return result;
}
