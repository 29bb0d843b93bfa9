import { expect, test } from 'vitest';
import { renderReport } from '../../../app/report/render.ts';
import { countOf, valueOf } from '../../support/counts.ts';
import { jobOf } from '../../support/reports.ts';

test('a report is marked as PDF/A-3', async () => {
  const pdf = valueOf(await renderReport(jobOf(countOf('dhondt', 5, [{ name: 'Ω 黨', votes: 400 }, 110]))));
  expect(Buffer.from(pdf).toString('latin1')).toContain('<pdfaid:part>3</pdfaid:part>');
});
