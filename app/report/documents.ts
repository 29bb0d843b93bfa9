import type { TDocumentDefinitions } from 'pdfmake/interfaces';
import type { Checked } from '../../core/problem.ts';
import { analysisDocument } from '../../templates/analysis.ts';
import { noticeDocument } from '../../templates/notice.ts';
import type { Certification, ReportJob } from '../../templates/report-job.ts';
import { reportDocument } from '../../templates/report.ts';

/** What every kind of document is made from, at the least. */
export interface Job
  extends Pick<ReportJob, 'count' | 'settings'>, Partial<Pick<ReportJob, 'statement' | 'attachments'>> {
  readonly certification?: Partial<Certification> | null;
}

export type Template<Made extends Job> = (job: Made) => Checked<TDocumentDefinitions>;

const KINDS = { report: reportDocument, notice: noticeDocument, analysis: analysisDocument };

/** A new kind of document is a template and a word in `KINDS`. Its job is plain data, so that a worker can take it. */
export type DocumentKind = keyof typeof KINDS;
export type Jobs = { readonly [Kind in DocumentKind]: Parameters<(typeof KINDS)[Kind]>[0] };
export const TEMPLATES: { readonly [Kind in DocumentKind]: Template<Jobs[Kind]> } = KINDS;

export interface Order<Kind extends DocumentKind = DocumentKind> {
  readonly kind: Kind;
  readonly job: Jobs[Kind];
}

export type WorkerMessage = { readonly progress: number } | { readonly outcome: Checked<Uint8Array> };
