import { Worker } from 'node:worker_threads';
import { refuse, type Checked } from '../../core/problem.ts';
import type { ReportJob } from '../../templates/report-job.ts';
import { errorCode } from '../files/file-problem.ts';
import { builtFile } from './built.ts';
import type { DocumentKind, Jobs, WorkerMessage } from './documents.ts';

export interface RenderOptions {
  /** Stops the work at once. The outcome is then the problem `printing:cancelled`. */
  readonly signal?: AbortSignal;
  /** Rises from 0 to 1. */
  readonly onProgress?: (fraction: number) => void;
}

/** Makes an unsigned PDF/A-3b in a worker thread, because layout is synchronous and can take many seconds. */
export function renderDocument<Kind extends DocumentKind>(
  kind: Kind,
  job: Jobs[Kind],
  { signal, onProgress }: RenderOptions = {},
): Promise<Checked<Uint8Array>> {
  if (signal?.aborted) return Promise.resolve(refuse('printing:cancelled'));
  return new Promise((resolve, reject) => {
    const worker = new Worker(builtFile('report-worker.js'), { workerData: { kind, job }, execArgv: [] });
    const finish = (outcome: Checked<Uint8Array>): void => {
      worker.removeAllListeners('message');
      void worker.terminate();
      resolve(outcome);
    };
    const cancel = (): void => finish(refuse('printing:cancelled'));
    signal?.addEventListener('abort', cancel);
    worker.on('message', (message: WorkerMessage) =>
      'progress' in message ? onProgress?.(message.progress) : finish(message.outcome),
    );
    worker.on('error', (error) =>
      errorCode(error) === 'ERR_WORKER_OUT_OF_MEMORY' ? finish(refuse('printing:outOfMemory')) : reject(error),
    );
    worker.on('exit', () => {
      signal?.removeEventListener('abort', cancel);
      reject(new Error('The report worker stopped without an answer'));
    });
  });
}

export const renderReport = (job: ReportJob, options?: RenderOptions): Promise<Checked<Uint8Array>> =>
  renderDocument('report', job, options);
