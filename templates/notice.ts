import type { TDocumentDefinitions } from 'pdfmake/interfaces';
import { allocate } from '../core/allocate.ts';
import { ok, type Checked } from '../core/problem.ts';
import type { Result } from '../core/result/result.ts';
import { presetRemark } from '../locales/phrases/presets.ts';
import { methodName } from '../locales/phrases/rules.ts';
import { framed } from './page/frame.ts';
import { masthead } from './page/masthead.ts';
import { sheetFor, type Sheet } from './page/sheet.ts';
import { ruleBlock, stacked, textBlock, type Block } from './page/text.ts';
import type { NoticeJob } from './report-job.ts';
import { besideCode, frameOf, hashBlock } from './report/attestation.ts';
import { extraSeatsRemark, label, seatsLabel, SLACK } from './report/first-page.ts';
import { seatsBlock } from './report/seats.ts';

function reference(job: NoticeJob, result: Result, width: number, { w }: Sheet): Block[] {
  const { count, certification, statement, fingerprint } = job;
  const { official, supersedes } = statement;
  const sentences = [
    w.t('report:notice.method', { name: methodName(count.rules.method, w) }),
    ...presetRemark(statement.preset, w),
    ...extraSeatsRemark(result, w),
    certification
      ? w.t('report:notice.certified', {
          official,
          time: w.time(certification.certifiedAt),
          id: String(certification.id),
        })
      : w.t('report:statement.draft'),
    ...(supersedes ? [w.t('report:notice.replaces', { id: String(supersedes.id) })] : []),
    w.t('report:notice.fullReport'),
  ];
  return [
    textBlock(sentences.join(w.t('language:betweenSentences')), width),
    hashBlock(w.t('report:notice.fingerprint'), fingerprint, width),
  ];
}

/** One page for the door: the seats, and the fingerprint by which to know the full report. */
export function noticeDocument(job: NoticeJob): Checked<TDocumentDefinitions> {
  const result = allocate(job.count);
  if (!result.ok) return result;
  const sheet = sheetFor(job.settings);
  const top = stacked([
    masthead(job.count.election, sheet.w.t('report:notice.title'), sheet, 24),
    label(seatsLabel(result.value, sheet), sheet),
  ]);
  const bottom = stacked([
    ruleBlock(sheet.width, 0.75, 12, 8),
    besideCode((width) => reference(job, result.value, width, sheet), job, sheet),
  ]);
  const seats = seatsBlock(result.value, sheet.height - top.height - bottom.height - SLACK, 14, sheet);
  return ok(framed(frameOf(job, sheet), [top.content, seats.content, bottom.content], sheet));
}
