import { Worker } from 'node:worker_threads';
import { builtFile } from '../report/built.ts';
import type { Tasks } from './tasks.ts';

type Outcome<Name extends keyof Tasks> = Awaited<ReturnType<Tasks[Name]>>;

/** Runs a task in a worker thread. Cancelling asks it to stop, so that it can clear up its files first. */
export function inBackground<Name extends keyof Tasks>(
  name: Name,
  { signal, onProgress, ...input }: Parameters<Tasks[Name]>[0],
): Promise<Outcome<Name>> {
  return new Promise((resolve, reject) => {
    const worker = new Worker(builtFile('audit-worker.js'), { workerData: { name, input }, execArgv: [] });
    const cancel = (): void => worker.postMessage('cancel');
    if (signal?.aborted) cancel();
    signal?.addEventListener('abort', cancel);
    worker.on('message', (message: { progress: number } | { outcome: Outcome<Name> }) =>
      'progress' in message ? onProgress?.(message.progress) : resolve(message.outcome),
    );
    worker.on('error', reject);
    worker.on('exit', () => {
      signal?.removeEventListener('abort', cancel);
      reject(new Error('The audit worker stopped without an answer'));
    });
  });
}
