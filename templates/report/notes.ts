import type { Content } from 'pdfmake/interfaces';
import type { CountMargins } from '../../core/analysis/margins/margins.ts';
import type { Result } from '../../core/result/result.ts';
import { review } from '../../core/analysis/review/review.ts';
import { marginsSummary } from '../../locales/phrases/margins.ts';
import { problemText } from '../../locales/phrases/problems.ts';
import { stageTitle } from '../../locales/phrases/stages/names.ts';
import { totalsChecked } from '../../locales/phrases/totals-checked.ts';
import type { Sheet } from '../page/sheet.ts';
import { footnote, heading, paragraph, subheading } from '../page/text.ts';
import type { ReportJob, Statement } from '../report-job.ts';
import { hashBlock } from './attestation.ts';
import { MOST_ROWS } from './detail.ts';
import { tieTexts } from './district.ts';
import { stageTieTexts } from './stages.ts';

/** Under its heading, or nothing at all when there is nothing to say. */
const part = (title: string, content: readonly Content[]): Content[] =>
  content.length > 0 ? [...subheading(title), ...content] : [];

function listed(texts: readonly string[], { w }: Sheet): Content[] {
  const count = texts.length - MOST_ROWS;
  const more = count > 0 ? [footnote(w.t('report:moreInAttachment', { count }))] : [];
  return texts.length > 0 ? [{ ul: texts.slice(0, MOST_ROWS).map(paragraph) }, ...more] : [];
}

function correction({ supersedes }: Statement, { w, width }: Sheet): Content[] {
  if (!supersedes) return [];
  return [
    hashBlock(w.t('report:statement.replaces', { id: String(supersedes.id) }), supersedes.fingerprint, width).content,
    paragraph(w.t('report:notes.reason', { reason: supersedes.reason })),
  ];
}

function tableLines({ table }: Statement, { w, width }: Sheet): Content[] {
  if (!table) return [];
  return [
    paragraph(w.t(table.isEdited ? 'signing:importedThenEdited' : 'signing:imported', { file: table.name })),
    hashBlock(w.t('report:notes.tableHash'), table.sha256, width).content,
  ];
}

/** `areTotalsMet` is false only in a draft, whose differing totals are named among what blocks it. */
function entry({ count, statement }: ReportJob, areTotalsMet: boolean, sheet: Sheet): Content[] {
  const { w } = sheet;
  const { secondEntry, table } = statement;
  const source = count.election.source?.trim();
  const twice =
    secondEntry && (secondEntry.differences > 0 ? 'report:notes.secondEntry' : 'report:notes.secondEntryAgreed');
  const checks = areTotalsMet ? totalsChecked(count, table).sentences : [];
  return [
    ...(source ? [paragraph(w.t('report:notes.source', { source }))] : []),
    ...tableLines(statement, sheet),
    ...checks.map((sentence) => paragraph(problemText(sentence, w))),
    ...(secondEntry && twice ? [paragraph(w.t(twice, { by: secondEntry.by, count: secondEntry.differences }))] : []),
  ];
}

/** Corrections, ties, warnings with the official's note, and how the figures were entered. */
export function notesSection(job: ReportJob, result: Result, margins: CountMargins, sheet: Sheet): Content[] {
  const { w } = sheet;
  const { ties, mismatches, warnings } = review(result);
  const told = (problems: typeof warnings): Content[] =>
    listed(
      problems.map((problem) => problemText(problem, w)),
      sheet,
    );
  const note = job.statement.warningsNote?.trim();
  const under = (subject: string, texts: readonly string[]): string[] =>
    texts.map((title) => w.t('report:caption', { district: subject, title }));
  const allTies = result.stages
    ? result.stages.flatMap((stage) => under(stageTitle(stage, w), stageTieTexts(stage, w)))
    : result.districts.flatMap((district) => under(district.name, tieTexts(district, w)));
  const quiet = [
    ...(allTies.length === 0 ? [w.t('report:notes.noTies')] : []),
    ...(warnings.length === 0 ? [w.t('report:notes.noWarnings')] : []),
  ];
  return [
    ...heading(w.t('report:section.notes'), sheet, 'notes'),
    ...(quiet.length > 0 ? [paragraph(quiet.join(w.t('language:betweenSentences')))] : []),
    ...part(w.t('report:notes.blocking'), told([...ties, ...mismatches])),
    ...part(w.t('report:notes.correction'), correction(job.statement, sheet)),
    // With one district, its ties stand just above.
    ...part(w.t('report:ties'), result.districts.length > 1 ? listed(allTies, sheet) : []),
    ...part(w.t('report:notes.warnings'), told(warnings)),
    ...part(w.t('report:notes.officialsNote'), note ? [paragraph(note)] : []),
    ...part(w.t('report:margins'), marginsSummary(result, margins, w).map(paragraph)),
    ...part(w.t('report:notes.entry'), entry(job, mismatches.length === 0, sheet)),
  ];
}
