import { at } from '../../core/at.ts';
import { decimalsOf } from '../../core/count/votes.ts';
import { figuresOf } from '../../core/display/figures.ts';
import { percentOf } from '../../core/display/shares.ts';
import type { Result } from '../../core/result.ts';
import { listNotes, voteShareText } from '../../locales/phrases/lists.ts';
import { roundSentence, tieSentences } from '../../locales/phrases/rounds.ts';
import { rulesInWords } from '../../locales/phrases/rules.ts';
import type { Wording } from '../../locales/wording.ts';
import { textTable, type TextColumn } from './text-table.ts';

const columnsOf = (names: readonly string[], w: Wording): TextColumn[] =>
  names.map((name) => ({
    heading: w.t(`allocation:column.${name}`),
    align: name === 'list' || name === 'notes' ? 'left' : 'right',
  }));

function districtText({ count, districts }: Result, index: number, withRounds: boolean, w: Wording): string[] {
  const { rules } = count;
  const district = at(districts, index);
  const rows = district.lists.map((list, position) => [
    list.name,
    w.votes(list.votes, decimalsOf(rules)),
    voteShareText(list, district, w),
    w.number(list.seats),
    listNotes(list, at(at(count.districts, index).lists, position), w),
  ]);
  const notes = rows.some((row) => row.at(-1)) ? ['notes'] : [];
  const telling = withRounds ? { district, rules, figures: figuresOf(district, rules) } : null;
  return [
    '',
    w.t('cli:allocate.district', { name: district.name, seats: w.t('allocation:seats', { count: district.seats }) }),
    ...textTable(columnsOf(['list', 'votes', 'share', 'seats', ...notes], w), rows),
    ...(telling ? district.rounds.map((_, round) => roundSentence(telling, round, w)) : []),
    ...district.ties.flatMap((tie) => tieSentences(district, tie, w)),
  ];
}

/** The seats of each list across all districts. */
export function totalsText({ count, totals, ballots }: Result, w: Wording): string[] {
  const rows = totals.map(({ name, votes, seats }) => [
    name,
    w.votes(votes, decimalsOf(count.rules)),
    w.percent(percentOf(votes, ballots.valid)),
    w.number(seats),
  ]);
  return textTable(columnsOf(['list', 'votes', 'share', 'seats'], w), rows);
}

export function resultText(result: Result, w: Wording, withRounds = false): string {
  return [
    result.count.election.title,
    ...rulesInWords(result.count, w),
    ...result.districts.flatMap((_, index) => districtText(result, index, withRounds, w)),
    ...(result.districts.length > 1 ? ['', w.t('allocation:allDistricts'), ...totalsText(result, w)] : []),
  ].join('\n');
}
