import { crc32, deflateSync } from 'node:zlib';
import { fingerprintOf } from '../../app/fingerprint.ts';
import { makeDocument } from '../../app/report/make.ts';
import { DEFAULT_SETTINGS } from '../../app/report/settings.ts';
import type { Count } from '../../core/index.ts';
import type { ReportJob } from '../../templates/report-job.ts';
import { valueOf } from './counts.ts';
import { readPdf, type PdfPage } from './pdf.ts';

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

/** A PNG image of one colour, with transparency. */
export function pngOf(width: number, height: number) {
  const chunk = (type: string, data: Buffer) => {
    const body = Buffer.concat([Buffer.from(type), data]);
    const [length, sum] = [Buffer.alloc(4), Buffer.alloc(4)];
    length.writeUInt32BE(data.length);
    sum.writeUInt32BE(crc32(body));
    return Buffer.concat([length, body, sum]);
  };
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 8, 6, 0, 0, 0]);
  header.writeUInt32BE(width, 0);
  header.writeUInt32BE(height, 4);
  const row = Buffer.concat([Buffer.from([0]), Buffer.alloc(width * 4, Buffer.from([27, 83, 153, 230]))]);
  const pixels = deflateSync(Buffer.alloc(row.length * height, row));
  const chunks = [chunk('IHDR', header), chunk('IDAT', pixels), chunk('IEND', Buffer.alloc(0))];
  return Buffer.concat([Buffer.from('89504e470d0a1a0a', 'hex'), ...chunks]);
}

export const EMBLEM = `data:image/png;base64,${pngOf(40, 48).toString('base64')}`;
