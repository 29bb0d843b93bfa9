import type { Content } from 'pdfmake/interfaces';
import type { Result } from '../../core/result/result.ts';
import { extraSeatsOf } from '../../display/stages.ts';
import { extraSeatsPhrases } from '../../locales/phrases/lists.ts';
import { presetRemark } from '../../locales/phrases/presets.ts';
import type { Wording } from '../../locales/wording.ts';
import { listRules, rulesInWords } from '../../locales/phrases/rules.ts';
import { masthead } from '../page/masthead.ts';
import { shortened } from '../page/measure.ts';
import { SIZE, type Sheet } from '../page/sheet.ts';
import { heading, paragraph, stacked, textBlock, type Block } from '../page/text.ts';
import type { ReportJob } from '../report-job.ts';
import { statementBlock } from './attestation.ts';
import { seatsBlock, seatsToFill } from './seats.ts';

/** Kept free, because heights are estimates. */
export const SLACK = 8;

/** Only a custom sequence of very many divisors is longer. */
const LONGEST_RULE_LINES = 5;

export const label = (text: string, { width }: Sheet): Block =>
  textBlock(text, width, { fontSize: 10.5, bold: true, above: 9 });

const shortRule = (rule: string, { width }: Sheet): string => shortened(rule, LONGEST_RULE_LINES * width, SIZE.body);

/** A section for rules that the first page had to cut short; otherwise nothing. */
export function rulesInFull({ count }: Result, sheet: Sheet): Content[] {
  const rules = rulesInWords(count, sheet.w);
  if (rules.every((rule) => shortRule(rule, sheet) === rule)) return [];
  return [...heading(sheet.w.t('report:section.rulesInFull'), sheet, 'rules'), ...rules.map(paragraph)];
}

/** The seats that stages added to the house, or set aside in it. */
export function extraSeatsRemark({ districts }: Result, w: Wording): string[] {
  const { levelling, overhang, bonus } = extraSeatsOf(districts.flatMap(({ lists }) => lists));
  const seats = extraSeatsPhrases({ levelling, overhang, bonus }, w);
  return seats.length > 0 ? [w.t('stages:report.includes', { seats })] : [];
}

/** What a reader of this page alone must know is further on. */
function remarks(job: ReportJob, result: Result, { w }: Sheet): string[] {
  const ties = (result.stages ?? result.districts).reduce((total, played) => total + played.ties.length, 0);
  const hasOwnRules = job.count.districts.some(({ lists }) =>
    lists.some((list) => list.excluded === true || listRules(list, w).length > 0),
  );
  return [
    ...presetRemark(job.statement.preset, w),
    ...extraSeatsRemark(result, w),
    ...(hasOwnRules ? [w.t('report:remark.ownRules')] : []),
    ...(ties > 0 ? [w.t('report:remark.ties', { count: ties })] : []),
    ...(job.statement.warningsNote?.trim() ? [w.t('report:remark.note')] : []),
  ];
}

export function seatsLabel(result: Result, { w }: Sheet): string {
  const seats = w.t('allocation:seats', { count: seatsToFill(result) });
  const { length } = result.districts;
  return length > 1 ? w.t('report:seats.inDistricts', { seats, count: length }) : w.t('report:seats.title', { seats });
}

/** It stands alone: the election, the rules, the seats and the certifying statement. */
export function firstPage(job: ReportJob, result: Result, sheet: Sheet): Content[] {
  const { w, width, height } = sheet;
  const rules = rulesInWords(job.count, w).map((rule) => shortRule(rule, sheet));
  const top = stacked([
    masthead(job.count.election, w.t('report:title'), sheet),
    label(w.t('report:section.rules'), sheet),
    textBlock([...rules, ...remarks(job, result, sheet)].join(w.t('language:betweenSentences')), width),
    label(seatsLabel(result, sheet), sheet),
  ]);
  const bottom = stacked([label(w.t('report:section.certification'), sheet), statementBlock(job, sheet)]);
  const seats = seatsBlock(result, height - top.height - bottom.height - SLACK, 10, sheet);
  return [top.content, seats.content, { stack: [bottom.content], pageBreak: 'after' }];
}
