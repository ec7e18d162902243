import { parentPort } from 'node:worker_threads';
import { runScanJob } from './scan-job.js';

parentPort?.on('message', (text: string) => {
  void runScanJob(text).then((outcome) => parentPort?.postMessage(outcome));
});
