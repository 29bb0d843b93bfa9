import { fingerprintOf } from '../../app/identity/fingerprint.ts';
import { makeDocument } from '../../app/report/make.ts';
import { DEFAULT_SETTINGS } from '../../app/report/settings.ts';
import type { Count } from '../../core/index.ts';
import type { ReportJob } from '../../templates/report-job.ts';
import { valueOf } from './counts.ts';
import { readPdf, type PdfPage } from './pdf.ts';
import { pngOf } from './png.ts';

export const CERTIFICATION = {
  id: 7,
  certifiedAt: '2027-05-09T21:30:00.000Z',
  appVersion: '0.1.0',
  seal: { name: 'Electoral board seal', fingerprint: 'ab12'.repeat(16) },
  logHead: { entry: 11, hash: 'cd34'.repeat(16) },
};

export const jobOf = (count: Count, settings = {}, more = {}): ReportJob => ({
  count,
  fingerprint: fingerprintOf(count),
  settings: { ...DEFAULT_SETTINGS, ...settings },
  statement: { official: 'Returning officer' },
  certification: CERTIFICATION,
  attachments: [{ name: 'count.json', text: JSON.stringify(count) }],
  ...more,
});

/** In this thread, which spares each test the start of a worker. */
export const pdfOf = async (job: ReportJob, kind: 'report' | 'notice' = 'report') =>
  valueOf(await makeDocument({ kind, job }, () => {}));

export const pagesOf = async (job: ReportJob, kind?: 'report' | 'notice') => readPdf(await pdfOf(job, kind));

export const linesOf = (pages: PdfPage[]) => pages.flatMap(({ lines }) => lines);

export const textOf = (pages: PdfPage[]) => linesOf(pages).join(' ');

export const EMBLEM = `data:image/png;base64,${pngOf(40, 48).toString('base64')}`;
