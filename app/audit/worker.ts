import { parentPort, workerData } from 'node:worker_threads';
import { TASKS, type Tasks } from './tasks.ts';

const {
  name,
  input,
}: { name: keyof Tasks; input: Parameters<Tasks['exportEvents']>[0] & Parameters<Tasks['certify']>[0] } = workerData;
const cancelling = new AbortController();
parentPort?.once('message', () => cancelling.abort());

let percent = 0;
function onProgress(progress: number): void {
  if (progress * 100 < percent + 1) return;
  percent = progress * 100;
  parentPort?.postMessage({ progress });
}

const outcome = await TASKS[name]({ ...input, signal: cancelling.signal, onProgress });
parentPort?.postMessage({ outcome });
parentPort?.close();
