import { parseCount } from '../../core/count/parse.ts';
import { ok, refuse, type Checked } from '../../core/problem.ts';
import type { NoticeJob, ReportJob, ReportSettings, Statement } from '../../templates/report-job.ts';
import { fingerprintOf } from '../identity/fingerprint.ts';
import { getCount } from '../log/search.ts';
import { renderDocument, type RenderOptions } from './render.ts';

/** A report or notice that is marked as a draft on every page. It needs no seal, and an open tie does not stop it. */
export async function draftPaper(
  paper: 'report' | 'notice',
  { count: data, settings, statement }: { count: unknown; settings: ReportSettings; statement: Statement },
  options?: RenderOptions,
): Promise<Checked<Uint8Array>> {
  const count = parseCount(data);
  if (!count.ok) return count;
  const fingerprint = fingerprintOf(count.value);
  const job: ReportJob = { count: count.value, fingerprint, settings, statement, certification: null, attachments: [] };
  return renderDocument(paper, job, options);
}

function noticeJob(folder: string, id: number, settings: ReportSettings): Checked<NoticeJob> {
  const opened = getCount(folder, id);
  if (!opened.ok) return opened;
  const { count, logged } = opened.value;
  const { fingerprint, official, supersedes, preset, certifiedAt, supersededBy } = logged;
  if (supersededBy !== null) return refuse('printing:superseded', {}, { id: String(id), by: String(supersededBy) });
  return ok({
    count,
    fingerprint,
    settings,
    statement: { official, supersedes, preset },
    certification: { id, certifiedAt },
  });
}

/** The notice of a count in the log. A superseded count has none: its result no longer belongs on a door. */
export async function certifiedNotice(
  folder: string,
  id: number,
  settings: ReportSettings,
  options?: RenderOptions,
): Promise<Checked<Uint8Array>> {
  const job = noticeJob(folder, id, settings);
  return job.ok ? renderDocument('notice', job.value, options) : job;
}
