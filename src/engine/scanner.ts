import { type FileScan, idleRules, scanUnreadable } from '../transforms/scan.js';
import type { Cache } from '../workspace/cache.js';
import { digest } from '../workspace/digest.js';
import { UserError } from '../workspace/errors.js';
import { runScanJob, type ScanJob, type ScanOutcome } from './scan-job.js';
import type { ScanWorker } from './scan-worker.js';

const MOST_SOURCE_BYTES = 8 * 1024 * 1024;
/** A worker has to load the parser and warm up, which pays off only with about this much to parse. */
const BYTES_PER_WORKER = 200_000;

export interface Scanned {
  scan: FileScan;
  /** Why the text was not parsed at all. The scan then only knows what the text mentions. */
  unparsed?: string;
}

export interface ScannerOptions {
  jobs: number;
  cache?: Cache | undefined;
  /** The rules in use. With it, opt-in rules that are off do not look for their sites. */
  rules?: ReadonlySet<string>;
  /** Keep every scan in memory, for a run that will plan more than once. */
  remember?: boolean;
  /** Called before a batch that is large enough for the engine's optimiser to matter. */
  onLargeRun?(): void;
  onProgress?(doneBytes: number, totalBytes: number): void;
}

type Lane = (job: ScanJob) => Promise<ScanOutcome>;

/** Turns texts into scans by the cheapest way: from memory, from the cache, or by parsing. */
export class Scanner {
  private readonly remembered = new Map<string, Scanned>();
  private readonly workers: ScanWorker[] = [];
  private readonly idle: string[];

  constructor(private readonly options: ScannerOptions) {
    this.idle = options.rules ? idleRules(options.rules) : [];
  }

  /** The results are in the order of the texts, whichever thread made them. */
  async scan(texts: readonly string[]): Promise<Scanned[]> {
    if (texts.reduce((sum, text) => sum + text.length, 0) > BYTES_PER_WORKER) this.options.onLargeRun?.();
    const results = this.options.remember ? this.remembered : new Map<string, Scanned>();
    const missing = new Map<string, string>();
    const keys = texts.map((text) => {
      const key = this.options.cache || this.options.remember ? digest(text) : text;
      if (results.has(key) || missing.has(key)) return key;
      const known = this.withoutParsing(key, text);
      if (known) results.set(key, known);
      else missing.set(key, text);
      return key;
    });
    if (missing.size > 0) await this.parse(missing, results);
    return keys.map((key) => results.get(key)!);
  }

  async close(): Promise<void> {
    const closing = this.workers.splice(0).map((worker) => worker.close());
    this.options.cache?.prune();
    await Promise.all(closing);
  }

  private entryOf(key: string): string {
    return digest(`${key} ${this.idle.join()}`);
  }

  private withoutParsing(key: string, text: string): Scanned | undefined {
    if (text.length > MOST_SOURCE_BYTES) {
      return { scan: scanUnreadable(text), unparsed: `larger than ${MOST_SOURCE_BYTES / 1024 / 1024} MB` };
    }
    const json = this.options.cache?.get(this.entryOf(key));
    return json === undefined ? undefined : { scan: JSON.parse(json) as FileScan };
  }

  private async parse(texts: ReadonlyMap<string, string>, results: Map<string, Scanned>): Promise<void> {
    // Taken from the end, largest first, so that no thread is left with a big file when the others are done.
    const queue = [...texts].sort(([, a], [, b]) => a.length - b.length);
    const total = queue.reduce((sum, [, text]) => sum + text.length, 0);
    let done = 0;
    const drain = async (lane: Lane): Promise<void> => {
      for (let job = queue.pop(); job; job = queue.pop()) {
        const [key, text] = job;
        const outcome = await lane({ text, idle: this.idle });
        if ('fatal' in outcome) {
          queue.length = 0;
          throw new UserError(outcome.fatal);
        }
        if ('json' in outcome) {
          this.options.cache?.set(this.entryOf(key), outcome.json);
          results.set(key, { scan: JSON.parse(outcome.json) as FileScan });
        } else {
          results.set(key, { scan: scanUnreadable(text), unparsed: outcome.skipped });
        }
        this.options.onProgress?.((done += text.length), total);
      }
    };
    await Promise.all((await this.lanes(queue.length, total)).map(drain));
  }

  private async lanes(files: number, bytes: number): Promise<Lane[]> {
    const useful = Math.min(this.options.jobs, files, Math.floor(bytes / BYTES_PER_WORKER));
    if (useful > 1) {
      const { ScanWorker } = await import('./scan-worker.js');
      while (this.workers.length < useful) this.workers.push(new ScanWorker());
    }
    const lanes = this.workers.map(
      (worker): Lane =>
        (job) =>
          worker.scan(job),
    );
    // With two lanes, a worker has its next job at hand while this thread takes in its last result.
    return lanes.length > 0 ? [...lanes, ...lanes] : [runScanJob];
  }
}
