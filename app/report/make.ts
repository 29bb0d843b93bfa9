import { refuseAll, type Checked } from '../../core/problem.ts';
import { TEMPLATES, type DocumentKind, type Job, type Order } from './documents.ts';
import { hasKana } from './runs.ts';
import { typeset, type TypesetOptions } from './typeset.ts';
import { printingProblems, withPrintableFileName } from './unprintable.ts';

const isJapanese = ({ count, settings }: Job): boolean =>
  !settings.language.startsWith('zh') &&
  (hasKana(count.election.title) || count.districts.some(({ lists }) => lists.some(({ name }) => hasKana(name))));

const optionsFor = (job: Job, onProgress: TypesetOptions['onProgress']): TypesetOptions => ({
  attachments: job.attachments ?? [],
  prefersJapanese: isJapanese(job),
  onProgress,
});

/** From a job to a PDF. It blocks its thread throughout, so the app calls it only through `renderDocument`. */
export async function makeDocument<Kind extends DocumentKind>(
  { kind, job }: Order<Kind>,
  onProgress: TypesetOptions['onProgress'],
): Promise<Checked<Uint8Array>> {
  onProgress(0);
  const problems = printingProblems(job);
  if (problems.length > 0) return refuseAll(problems);
  const document = TEMPLATES[kind](withPrintableFileName(job));
  return document.ok ? typeset(document.value, optionsFor(job, onProgress)) : document;
}
