import type { Content, TDocumentDefinitions } from 'pdfmake/interfaces';
import { allocate } from '../core/allocate.ts';
import { at } from '../core/at.ts';
import { countMargins, type CountMargins } from '../core/analysis/margins/margins.ts';
import { ok, type Checked } from '../core/problem.ts';
import type { Result } from '../core/result/result.ts';
import { framed } from './page/frame.ts';
import { sheetFor, type Sheet } from './page/sheet.ts';
import { footnote } from './page/text.ts';
import type { ReportJob } from './report-job.ts';
import { closing, frameOf } from './report/attestation.ts';
import { contents } from './report/contents.ts';
import { detailOf, type Detail } from './report/detail.ts';
import { districtId, districtSection } from './report/district.ts';
import { firstPage, rulesInFull } from './report/first-page.ts';
import { notesSection } from './report/notes.ts';
import { summarySection, totalsSection } from './report/summary.ts';

function districtSections(
  { count, districts }: Result,
  margins: CountMargins,
  detail: Detail,
  sheet: Sheet,
): Content[] {
  if (!detail.sections) return [];
  const shared = { rules: count.rules, isAlone: districts.length === 1, detail, sheet };
  return districts.flatMap((district, index) =>
    districtSection(
      { ...shared, district, entered: at(count.districts, index), margins: margins.districts[index] ?? [] },
      index,
    ),
  );
}

/** What a count of several districts has ahead of them. */
function overview(result: Result, notes: Content[], detail: Detail, sheet: Sheet): Content[] {
  const { w } = sheet;
  const sections = ['notes', 'totals', 'summary', 'signatures'].map((id) => ({
    id,
    title: w.t(`report:section.${id}`),
  }));
  const districts = result.districts.map(({ name }, index) => ({ id: districtId(index), title: name }));
  return [
    ...contents(sections, detail.sections ? districts : [], sheet),
    ...(detail.sections ? [] : [footnote(w.t('report:noSections'))]),
    ...notes,
    ...totalsSection(result, sheet),
    ...summarySection(result, sheet),
  ];
}

/** The full report. It recounts from the job's count, and so can show no other result. */
export function reportDocument(job: ReportJob): Checked<TDocumentDefinitions> {
  const allocated = allocate(job.count);
  if (!allocated.ok) return allocated;
  const result = allocated.value;
  const sheet = sheetFor(job.settings);
  const detail = detailOf(result);
  const margins = countMargins(result);
  const districts = districtSections(result, margins, detail, sheet);
  const notes = notesSection(job, result, margins, sheet);
  const body =
    result.districts.length > 1 ? [...overview(result, notes, detail, sheet), ...districts] : [...districts, ...notes];
  const content = [...firstPage(job, result, sheet), ...rulesInFull(result, sheet), ...body, ...closing(job, sheet)];
  return ok(framed(frameOf(job, sheet), content, sheet));
}
