import { Worker } from 'node:worker_threads';
import { refuse, type Checked } from '../../core/problem.ts';
import { errorCode } from '../files/file-problem.ts';
import { builtFile } from '../report/built.ts';
import type { Imported, ImportRequest } from './import-table.ts';

const MOST_MEGABYTES = 900;
const MOST_SECONDS = 90;

/**
 * Imports in a thread of its own. The window stays responsive, and a file that gets past every limit and still
 * exhausts a library is refused without taking the program down.
 */
export function importInWorker(request: ImportRequest, signal?: AbortSignal): Promise<Checked<Imported>> {
  const worker = new Worker(builtFile('import-worker.js'), {
    workerData: request,
    resourceLimits: { maxOldGenerationSizeMb: MOST_MEGABYTES, maxYoungGenerationSizeMb: 96 },
  });
  const tooMuch = refuse('import:limit.effort', { file: request.file.name });
  let timer: NodeJS.Timeout;
  return new Promise<Checked<Imported>>((resolve, reject) => {
    timer = setTimeout(() => resolve(tooMuch), MOST_SECONDS * 1000);
    signal?.addEventListener('abort', () => resolve(refuse('import:cancelled')));
    worker.once('message', resolve);
    worker.once('exit', () => reject(new Error('The import worker stopped without an answer')));
    worker.once('error', (error) =>
      errorCode(error) === 'ERR_WORKER_OUT_OF_MEMORY' ? resolve(tooMuch) : reject(error),
    );
  }).finally(() => {
    clearTimeout(timer);
    void worker.terminate();
  });
}
