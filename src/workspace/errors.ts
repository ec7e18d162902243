import { getSystemErrorMap } from 'node:util';

/** A problem that the user can mend. The message is shown as it is, and the exit code is 2. */
export class UserError extends Error {}

/** Something to tell the user about a file. The run goes on. */
export interface Notice {
  file: string;
  reason: string;
  /** The file could not be read, so the run must exit with 2. */
  failed?: boolean;
}

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** The cause in plain words, without the system call and path that Node adds. */
export function causeOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const { errno } = error as NodeJS.ErrnoException;
  return (errno === undefined ? undefined : getSystemErrorMap().get(errno)?.[1]) ?? error.message;
}

/** The result of an action whose failure does not matter, or undefined. */
export function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
