import { Worker } from 'node:worker_threads';
import { causeOf } from '../workspace/errors.js';
import type { ScanJob, ScanOutcome } from './scan-job.js';

/** A file's tree dies with its scan. With room to do so while young, it is never copied or promoted. */
const resourceLimits = { maxYoungGenerationSizeMb: 48 };

/** A thread that scans texts in the order in which it gets them. */
export class ScanWorker {
  private thread: Worker | undefined;
  private readonly waiting: ((outcome: ScanOutcome) => void)[] = [];

  scan(job: ScanJob): Promise<ScanOutcome> {
    (this.thread ??= this.start()).postMessage(job);
    return new Promise((resolve) => this.waiting.push(resolve));
  }

  async close(): Promise<void> {
    await this.thread?.terminate();
  }

  private start(): Worker {
    // The build puts worker.cjs beside the bundle.
    return new Worker(new URL('./worker.cjs', import.meta.url), { resourceLimits })
      .on('message', (outcome: ScanOutcome) => this.waiting.shift()?.(outcome))
      .on('error', (error) => {
        this.thread = undefined;
        const fatal = `a worker thread failed: ${causeOf(error)}. Try again with -j 1.`;
        for (const resolve of this.waiting.splice(0)) resolve({ fatal });
      });
  }
}
