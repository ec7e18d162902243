import os from 'node:os';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** The user stopped the run, and the files are as they were. */
export class Interrupted extends Error {
  readonly exitCode: number;

  constructor(signal: (typeof SIGNALS)[number]) {
    super('Interrupted. No file was changed.');
    this.exitCode = 128 + os.constants.signals[signal];
  }
}

/** Turns signals into an abort, so that the action can clean up. Synchronous work, such as a write, is never cut short. */
export async function interruptibly<T>(action: (signal: AbortSignal) => Promise<T> | T): Promise<T> {
  const controller = new AbortController();
  const abort = (signal: NodeJS.Signals): void => controller.abort(new Interrupted(signal as (typeof SIGNALS)[number]));
  for (const signal of SIGNALS) process.on(signal, abort);
  try {
    return await action(controller.signal);
  } finally {
    for (const signal of SIGNALS) process.off(signal, abort);
  }
}
