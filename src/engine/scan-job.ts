import { setImmediate as nextTurn } from 'node:timers/promises';
import { loadParser, ParserMissingError, SourceLimitError } from '../syntax/parse.js';
import { scanFile } from '../transforms/scan.js';
import { causeOf } from '../workspace/errors.js';
import { howToBuildParser } from './parser-advice.js';

/** A scan travels as JSON, which crosses to another thread far faster than objects do, and is what the cache stores. */
export type ScanOutcome = { json: string } | { skipped: string } | { fatal: string };

let parserReady: Promise<void> | undefined;

export async function runScanJob(text: string): Promise<ScanOutcome> {
  try {
    await (parserReady ??= loadParser());
    // Native trees are freed only when the event loop turns.
    await nextTurn();
    return { json: JSON.stringify(scanFile(text)) };
  } catch (error) {
    if (error instanceof ParserMissingError) return { fatal: `${error.message}.\n  ${howToBuildParser()}` };
    if (error instanceof SourceLimitError) return { skipped: error.message };
    return { skipped: `a fault in perlfix (${causeOf(error)}); please report it` };
  }
}
