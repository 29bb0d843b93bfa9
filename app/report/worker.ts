import { parentPort, workerData } from 'node:worker_threads';
import type { Order, WorkerMessage } from './documents.ts';
import { makeDocument } from './make.ts';

const send = (message: WorkerMessage): void => parentPort?.postMessage(message);

let percentSent = -1;

function onProgress(fraction: number): void {
  const percent = Math.floor(fraction * 100);
  if (percent <= percentSent) return;
  percentSent = percent;
  send({ progress: percent / 100 });
}

send({ outcome: await makeDocument(workerData as Order, onProgress) });
