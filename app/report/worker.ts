import { parentPort, workerData } from 'node:worker_threads';
import { refuseAll, type Checked } from '../../core/problem.ts';
import { TEMPLATES, type DocumentKind, type Job, type Order, type WorkerMessage } from './documents.ts';
import { hasKana } from './runs.ts';
import { typeset } from './typeset.ts';
import { printingProblems } from './unprintable.ts';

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

const attachmentsOf = ({ attachments }: Job): NonNullable<Job['attachments']> => attachments ?? [];

async function make<Kind extends DocumentKind>({ kind, job }: Order<Kind>): Promise<Checked<Uint8Array>> {
  onProgress(0);
  const problems = printingProblems(job);
  if (problems.length > 0) return refuseAll(problems);
  const document = TEMPLATES[kind](job);
  if (!document.ok) return document;
  return typeset(document.value, { attachments: attachmentsOf(job), prefersJapanese: isJapanese(job), onProgress });
}

send({ outcome: await make(workerData as Order) });
