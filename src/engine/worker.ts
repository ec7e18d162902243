import { parentPort } from 'node:worker_threads';
import { runScanJob, type ScanJob } from './scan-job.js';

parentPort?.on('message', (job: ScanJob) => {
  void runScanJob(job).then((outcome) => parentPort?.postMessage(outcome));
});
