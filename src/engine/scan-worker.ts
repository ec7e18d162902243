import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { causeOf } from '../workspace/errors.js';
import type { ScanJob, ScanOutcome } from './scan-job.js';

/** A file's tree dies with its scan. With room to do so while young, it is never copied or promoted. */
const resourceLimits = { maxYoungGenerationSizeMb: 48 };

/** A thread that scans one text at a time. */
export class ScanWorker {
  private thread: Worker | undefined;

  async scan(job: ScanJob): Promise<ScanOutcome> {
    // The build puts worker.cjs beside the bundle.
    const thread = (this.thread ??= new Worker(new URL('./worker.cjs', import.meta.url), { resourceLimits }));
    thread.postMessage(job);
    try {
      const [outcome] = (await once(thread, 'message')) as [ScanOutcome];
      return outcome;
    } catch (error) {
      this.thread = undefined;
      return { fatal: `a worker thread failed: ${causeOf(error)}. Try again with -j 1.` };
    }
  }

  async close(): Promise<void> {
    await this.thread?.terminate();
  }
}
