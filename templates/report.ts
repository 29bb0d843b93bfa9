import type { TDocumentDefinitions } from 'pdfmake/interfaces';
import { allocate } from '../core/allocation/allocate.ts';
import { ok, type Checked } from '../core/problem.ts';
import { rulesInWords } from '../locales/phrases/rules.ts';
import { wordingFor } from '../locales/wording.ts';
import type { ReportJob } from './report-job.ts';

export function reportDocument(job: ReportJob): Checked<TDocumentDefinitions> {
  const result = allocate(job.count);
  if (!result.ok) return result;
  const w = wordingFor(job.settings.language);
  const files = job.attachments.map(({ name, text }) => {
    const src = `data:application/json;base64,${Buffer.from(text).toString('base64')}`;
    return [name, { src, name, relationship: 'Data' }] as const;
  });
  return ok({
    version: '1.7',
    subset: 'PDF/A-3b',
    files: Object.fromEntries(files),
    ...(job.certification === null && { watermark: { text: w.t('report:draft'), opacity: 0.1 } }),
    footer: (page, pages) => ({
      stack: [`${w.t('report:fingerprint')} ${job.fingerprint}`, w.t('report:page', { page, pages })],
      fontSize: 8,
      margin: [40, 0],
    }),
    content: [
      job.count.election.title,
      ...rulesInWords(job.count, w),
      { table: { body: result.value.totals.map(({ name, seats }) => [name, w.number(seats)]) } },
    ],
  });
}
