/** A fault in perlfix costs one finding, and not the run. */
import type { Finding } from '../edit/fix.js';

export const INTERNAL_FAULT = 'internal-fault';

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** What turns a finding into a manual one. */
export function asFault(problem: string): Pick<Finding, 'safety' | 'reason' | 'cause'> {
  const text = `a fault in perlfix (${problem}); please report it`;
  return { safety: 'manual', reason: { code: INTERNAL_FAULT, text }, cause: undefined };
}

/** The finding without its fix, which failed the check. */
export function flawed({ rule, file, start, end, message }: Finding, flaw: string): Finding {
  return { rule, file, start, end, message, ...asFault(`the fix was wrong: ${flaw}`), edits: [], names: [] };
}
