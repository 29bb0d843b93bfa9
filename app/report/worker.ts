import { parentPort, workerData } from 'node:worker_threads';
import type { Checked } from '../../core/problem.ts';
import { TEMPLATES, type DocumentKind, type Job, type Order, type WorkerMessage } from './documents.ts';
import { hasKana } from './runs.ts';
import { typeset } from './typeset.ts';

const send = (message: WorkerMessage): void => parentPort?.postMessage(message);

let percentSent = -1;

function onProgress(fraction: number): void {
  const percent = Math.floor(fraction * 100);
  if (percent <= percentSent) return;
  percentSent = percent;
  send({ progress: percent / 100 });
}

const isJapanese = ({ count, settings }: Job): boolean =>
  !settings.language.startsWith('zh') &&
  (hasKana(count.election.title) || count.districts.some(({ lists }) => lists.some(({ name }) => hasKana(name))));

async function make<Kind extends DocumentKind>({ kind, job }: Order<Kind>): Promise<Checked<Uint8Array>> {
  onProgress(0);
  const document = TEMPLATES[kind](job);
  return document.ok ? typeset(document.value, { prefersJapanese: isJapanese(job), onProgress }) : document;
}

send({ outcome: await make(workerData as Order) });
