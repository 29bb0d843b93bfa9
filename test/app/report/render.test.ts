import { expect, test } from 'vitest';
import { emblemFromBytes } from '../../../app/report/emblem.ts';
import { renderReport } from '../../../app/report/render.ts';
import { countOf, problemsOf } from '../../support/counts.ts';
import { attachmentsOf } from '../../support/pdf.ts';
import { EMBLEM, jobOf, pdfOf } from '../../support/reports.ts';
import { pngOf } from '../../support/png.ts';

const SMALL = countOf('dhondt', 5, [400, 110]);
const LONG = countOf('dhondt', 400, [40_009, 11_003, 7_001]);

test('a report is marked as PDF/A-3b, and carries its attachments unchanged and its emblem', async () => {
  const attachments = [
    { name: 'count.json', text: '{"name":"Ω 黨"}' },
    { name: 'result.json', text: '[]' },
  ];
  const pdf = await pdfOf(jobOf(SMALL, { emblem: EMBLEM }, { attachments }));
  expect(await attachmentsOf(pdf)).toEqual({ 'count.json': '{"name":"Ω 黨"}', 'result.json': '[]' });
  const source = Buffer.from(pdf).toString('latin1');
  for (const mark of [
    '<pdfaid:part>3<',
    '<pdfaid:conformance>B<',
    '/OutputIntents',
    '/AFRelationship /Data',
    '/ModDate',
    '/Subtype /application#2Fjson',
    '/Subtype /Image',
  ]) {
    expect(source).toContain(mark);
  }
});

test('progress only rises, through layout and drawing, to the end', async () => {
  const seen: number[] = [];
  await renderReport(jobOf(LONG), { onProgress: (fraction) => seen.push(fraction) });
  expect(seen).toEqual([...new Set(seen)].toSorted((a, b) => a - b));
  expect(seen.length).toBeGreaterThan(50);
  expect([seen[0], seen.at(-1)]).toEqual([0, 1]);
});

test('cancelling, before or during the work, gives no report and no further progress', async () => {
  const cancelled = ['The report was cancelled.'];
  expect(problemsOf(await renderReport(jobOf(SMALL), { signal: AbortSignal.abort() }))).toEqual(cancelled);
  const stop = new AbortController();
  const late: number[] = [];
  const onProgress = (fraction: number) => (stop.signal.aborted ? late.push(fraction) : fraction > 0.1 && stop.abort());
  expect(problemsOf(await renderReport(jobOf(LONG), { signal: stop.signal, onProgress }))).toEqual(cancelled);
  expect(late).toEqual([]);
});

const jpegOf = (components: number, end = 'ffd9') =>
  Buffer.from(`ffd8ffe000040000ffc0000b080010001${'0'}0${components}011100ffda0002${end}`, 'hex');

test.each([
  ['text', Buffer.from('<svg/>'), 'must be a PNG or JPEG'],
  ['a PNG cut short', pngOf(64, 64).subarray(0, 70), 'damaged'],
  ['a PNG with changed pixels', pngOf(64, 64).fill(7, 50, 60), 'damaged'],
  ['an interlaced PNG of one bit', pngOf(8, 8).fill(1, 24, 25).fill(1, 28, 29), 'without interlacing'],
  ['a huge PNG', pngOf(4001, 1), 'more than 4,000 pixels'],
  ['a JPEG cut short', jpegOf(3, ''), 'damaged'],
  ['a CMYK JPEG', jpegOf(4), 'CMYK'],
])('%s is refused as an emblem', (_, bytes, cause) => {
  expect(problemsOf(emblemFromBytes(bytes)).join()).toContain(cause);
});

test('an emblem is known by its content, and is checked again when it is printed', async () => {
  expect(emblemFromBytes(jpegOf(3))).toMatchObject({ value: expect.stringMatching(/^data:image\/jpeg;base64,/) });
  expect(problemsOf(await renderReport(jobOf(SMALL, { emblem: EMBLEM.slice(0, 110) }))).join()).toContain('damaged');
});
