import { loadParser, ParserMissingError, SourceLimitError } from '../syntax/parse.js';
import { scanFile } from '../transforms/scan.js';
import { causeOf } from '../workspace/errors.js';

/** A scan travels as JSON, which crosses to another thread far faster than objects do, and is what the cache stores. */
export type ScanOutcome = { json: string } | { skipped: string } | { fatal: string };

export async function runScanJob(text: string): Promise<ScanOutcome> {
  try {
    await loadParser();
    return { json: JSON.stringify(scanFile(text)) };
  } catch (error) {
    if (error instanceof ParserMissingError) return { fatal: `${error.message}\n  Install perlfix again, or in a clone run "npm run build".` };
    if (error instanceof SourceLimitError) return { skipped: error.message };
    return { skipped: `a fault in perlfix (${causeOf(error)}); please report it` };
  }
}
