import { parentPort, workerData } from 'node:worker_threads';
import { importTable } from './import-table.ts';

parentPort?.postMessage(await importTable(workerData));
