import type { Content, TDocumentDefinitions } from 'pdfmake/interfaces';
import { allocate } from '../core/allocate.ts';
import { at } from '../core/at.ts';
import { countMargins, type CountMargins } from '../core/analysis/margins/margins.ts';
import { ok, type Checked } from '../core/problem.ts';
import type { Result } from '../core/result/result.ts';
import { stagesAcross } from '../display/stages.ts';
import { framed } from './page/frame.ts';
import { sheetFor, type Sheet } from './page/sheet.ts';
import { footnote } from './page/text.ts';
import type { ReportJob } from './report-job.ts';
import { closing, frameOf } from './report/attestation.ts';
import { contents, type Entry } from './report/contents.ts';
import { detailOf, type Detail } from './report/detail.ts';
import { districtId, districtSection } from './report/district.ts';
import { firstPage, rulesInFull } from './report/first-page.ts';
import { notesSection } from './report/notes.ts';
import { acrossSections, stageEntries } from './report/stages.ts';
import { summarySection, totalsSection } from './report/summary.ts';

function districtSections(
  { count, districts }: Result,
  margins: CountMargins,
  detail: Detail,
  sheet: Sheet,
): Content[] {
  if (!detail.sections) return [];
  return districts.flatMap((district, index) => {
    const entered = at(count.districts, index);
    const subject = districts.length === 1 ? null : district.name;
    const contest = { contest: district, names: entered.lists, subject, rules: count.rules, detail, sheet };
    return districtSection({ ...contest, district, entered, margins: margins.districts[index] ?? [] }, index);
  });
}

/** What a count of several districts has ahead of them. */
function overview(result: Result, notes: Content[], detail: Detail, sheet: Sheet): Content[] {
  const { w } = sheet;
  const entry = (id: string): Entry => ({ id, title: w.t(`report:section.${id}`) });
  const stages = stageEntries(stagesAcross(result), w);
  const sections = [...['notes', 'totals', 'summary'].map(entry), ...stages, entry('signatures')];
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
  const across = acrossSections(stagesAcross(result), { rules: job.count.rules, detail, sheet });
  // The working stands in the order counted: districts that have no stages of their own only show the outcome.
  const startsInDistricts = result.districts.some(({ stages }) => stages?.length !== 0);
  const working = startsInDistricts ? [...districts, ...across] : [...across, ...districts];
  const body =
    result.districts.length > 1 ? [...overview(result, notes, detail, sheet), ...working] : [...working, ...notes];
  const content = [...firstPage(job, result, sheet), ...rulesInFull(result, sheet), ...body, ...closing(job, sheet)];
  return ok(framed(frameOf(job, sheet), content, sheet));
}
