import { at } from '../../core/at.ts';
import type { Rules } from '../../core/count/schema.ts';
import { decimalsOf } from '../../core/count/votes.ts';
import { figuresOf } from '../../display/figures.ts';
import { percentOfAll } from '../../display/shares.ts';
import { stagesAcross } from '../../display/stages.ts';
import type { CountMargins, ListMargins } from '../../core/analysis/margins/margins.ts';
import type { DistrictResult, Result } from '../../core/result/result.ts';
import { listNotes, voteShareText } from '../../locales/phrases/lists.ts';
import { marginCells, marginHeadings, marginsSummary } from '../../locales/phrases/margins.ts';
import { roundSentence, tieSentences } from '../../locales/phrases/rounds.ts';
import { rulesInWords } from '../../locales/phrases/rules.ts';
import { workingText } from '../../locales/phrases/working.ts';
import type { Wording } from '../../locales/wording.ts';
import { stageText } from './stage-text.ts';
import { textTable, type TextColumn } from './text-table.ts';

const columnsOf = (names: readonly string[], w: Wording): TextColumn[] =>
  names.map((name) => ({
    heading: w.t(`allocation:column.${name}`),
    align: name === 'list' || name === 'notes' ? 'left' : 'right',
  }));

function seatsTable(
  { count, districts }: Result,
  index: number,
  w: Wording,
  margins?: readonly ListMargins[],
): string[] {
  const { rules } = count;
  const district = at(districts, index);
  const rows = district.lists.map((list, position) => [
    list.name,
    w.votes(list.votes, decimalsOf(rules)),
    voteShareText(list, district, w),
    w.number(list.seats),
    ...(margins ? marginCells(at(margins, position), rules, w) : []),
    listNotes(list, at(at(count.districts, index).lists, position), w),
  ]);
  const columns: TextColumn[] = [
    ...columnsOf(['list', 'votes', 'share', 'seats'], w),
    ...(margins ? marginHeadings(w) : []).map((heading): TextColumn => ({ heading, align: 'right' })),
    ...columnsOf(rows.some((row) => row.at(-1)) ? ['notes'] : [], w),
  ];
  return textTable(columns, rows);
}

function roundsText(district: DistrictResult, rules: Rules, w: Wording): string[] {
  const telling = { contest: district, rules, figures: figuresOf(district, rules) };
  const working = workingText(telling, w);
  return [
    ...(working ? ['', working.title, ...working.sentences, ...textTable(working.columns, working.rows)] : []),
    ...district.rounds.map((_, round) => roundSentence(telling, round, w)),
  ];
}

/** The seats of each list across all districts. */
export function totalsText(result: Result, w: Wording): string[] {
  const { count, totals } = result;
  const rows = totals.map(({ name, votes, seats }) => [
    name,
    w.votes(votes, decimalsOf(count.rules)),
    w.percent(percentOfAll(votes, result)),
    w.number(seats),
  ]);
  return textTable(columnsOf(['list', 'votes', 'share', 'seats'], w), rows);
}

export function resultText(result: Result, w: Wording, withRounds = false, margins?: CountMargins): string {
  const { count, districts } = result;
  const { rules } = count;
  const districtText = (district: DistrictResult, index: number): string[] => [
    '',
    w.t('cli:allocate.district', { name: district.name, seats: w.t('allocation:seats', { count: district.seats }) }),
    ...seatsTable(result, index, w, margins?.districts[index]),
    ...(withRounds ? roundsText(district, rules, w) : []),
    ...district.ties.flatMap((tie) => tieSentences(district, tie, w)),
    ...(district.stages ?? []).flatMap((stage) =>
      stageText(stage, { rules, written: count.districts[index], withRounds }, w),
    ),
  ];
  return [
    count.election.title,
    ...rulesInWords(count, w),
    ...districts.flatMap(districtText),
    ...stagesAcross(result).flatMap((stage) => stageText(stage, { rules, withRounds }, w)),
    ...(districts.length > 1 ? ['', w.t('allocation:allDistricts'), ...totalsText(result, w)] : []),
    ...(margins ? ['', ...marginsSummary(result, margins, w)] : []),
  ].join('\n');
}
