import { loadParser, ParserMissingError, SourceLimitError } from '../syntax/parse.js';
import { scanFile } from '../transforms/scan.js';
import { causeOf } from '../workspace/errors.js';

/** A scan travels as JSON, which crosses to another thread far faster than objects do, and is what the cache stores. */
export type ScanOutcome = { json: string } | { skipped: string } | { fatal: string };

export interface ScanJob {
  text: string;
  /** The rules that need not look at it. */
  idle: readonly string[];
}

/** With one byte for each character it needs no decoding, and parses faster. */
const inBytes = (json: string): string =>
  json.replace(/[\u0100-\uffff]/g, (wide) => `\\u${wide.charCodeAt(0).toString(16).padStart(4, '0')}`);

export async function runScanJob({ text, idle }: ScanJob): Promise<ScanOutcome> {
  try {
    await loadParser();
    return { json: inBytes(JSON.stringify(scanFile(text, idle))) };
  } catch (error) {
    if (error instanceof ParserMissingError)
      return { fatal: `${error.message}\n  Install perlfix again, or in a clone run "npm run build".` };
    if (error instanceof SourceLimitError) return { skipped: error.message };
    return { skipped: `a fault in perlfix (${causeOf(error)}); please report it` };
  }
}
