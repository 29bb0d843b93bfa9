import { at } from '../../../core/at.ts';
import type { District, Rules } from '../../../core/count/schema.ts';
import { sumOfSeats } from '../../../core/numbers/seats.ts';
import { isContest, type StageContestant, type StageResult } from '../../../core/result/stages.ts';
import type { Figures } from '../../../display/figures.ts';
import type { Wording } from '../../wording.ts';
import { contestVotesText, strengthText } from '../rounds.ts';
import type { WorkingText } from '../working.ts';

// A stage's contestants with their seats before and after it, ready to be laid out on a screen or a page.

export interface OutcomeTable extends Pick<WorkingText, 'columns' | 'rows'> {
  readonly total: readonly string[];
}

interface Column {
  readonly heading: string;
  readonly align: 'left' | 'right';
  readonly textOf: (contestant: StageContestant, position: number) => string;
  readonly total?: string;
}

export interface StageTelling {
  readonly stage: StageResult;
  readonly rules: Rules;
  readonly figures: Figures;
  /** The district that the stage was counted in, if it was counted in one. */
  readonly written: District | undefined;
  /** For a page that has just given every list's votes. */
  readonly omitsSeatless?: boolean;
}

function changeText(seats: number, w: Wording): string {
  if (seats === 0) return '';
  return seats > 0 ? `+${w.number(seats)}` : w.number(seats);
}

function noteOn(position: number, { stage, written }: StageTelling, w: Wording): string {
  const { standing, members } = at(stage.contestants, position);
  const tied = stage.tie?.lists.includes(position) ? [w.t('count:result.legend.tied')] : [];
  const lists = written && members?.map((list) => at(written.lists, list).name);
  const notes = [...tied, ...(lists ? [w.t('stages:members', { lists })] : [])];
  if (notes.length > 0) return notes.join(w.t('language:semicolon'));
  if (standing === 'qualified') return '';
  const standsAside = standing === 'under-threshold' && (stage.kind === 'due' || stage.kind === 'levelling');
  return standsAside ? w.t('stages:notEligible') : w.t(`count:result.barred.${standing}`);
}

/** The columns between the votes and the seats after, which say how the one led to the other. */
function stepColumns({ stage, figures, written }: StageTelling, w: Wording): Column[] {
  const figure = (key: string, textOf: Column['textOf'], total?: string): Column => ({
    heading: w.t(key),
    align: 'right',
    textOf,
    total,
  });
  const before = sumOfSeats(stage.contestants.map(({ startSeats }) => startSeats));
  const seatsBefore: Column['textOf'] = ({ startSeats }) => w.number(startSeats);
  if (stage.kind === 'overhang') {
    const wins = written?.lists.map(({ constituencyWins = 0 }) => constituencyWins) ?? [];
    return [
      figure('stages:column.share', seatsBefore, w.number(before)),
      figure('count:grid.constituencyWins', (_, list) => w.number(at(wins, list)), w.number(sumOfSeats(wins))),
    ];
  }
  if (before === 0) return [];
  const change = changeText(sumOfSeats(stage.after) - before, w);
  const columns = [
    figure('stages:column.before', seatsBefore, w.number(before)),
    figure('stages:column.change', ({ startSeats }, list) => changeText(at(stage.after, list) - startSeats, w), change),
  ];
  if (stage.kind !== 'return' && stage.kind !== 'last-seat') return columns;
  const lastSeat: Column['textOf'] = ({ startSeats }, list) =>
    startSeats === 0 ? '–' : strengthText({ list, held: startSeats - 1 }, figures, w);
  return [figure('stages:column.lastSeat', lastSeat), ...columns];
}

/** One that neither qualifies nor holds a seat has no part in a stage, and is shown with the votes instead. */
const takesPart = ({ standing, startSeats }: StageContestant, after: number): boolean =>
  standing === 'qualified' || startSeats > 0 || after > 0;

/** A list that won nothing in its district's own contest, and of which there is nothing else to say. */
const isSeatless = (position: number, telling: StageTelling, w: Wording): boolean =>
  telling.stage.kind === 'district' && telling.stage.after[position] === 0 && noteOn(position, telling, w) === '';

export function outcomeTable(telling: StageTelling, w: Wording): OutcomeTable {
  const { stage, rules, omitsSeatless } = telling;
  const shown = [...stage.contestants.entries()]
    .filter(([position, each]) => takesPart(each, at(stage.after, position)))
    .filter(([position]) => !omitsSeatless || !isSeatless(position, telling, w));
  const scale = isContest(stage) ? stage.scale : undefined;
  const usesVoterNumbers = stage.kind === 'national' && rules.biproportional?.voterNumbers !== undefined;
  const hasNotes = shown.some(([position]) => noteOn(position, telling, w) !== '');
  const notes: Column = {
    heading: w.t('allocation:column.notes'),
    align: 'left',
    textOf: (_, position) => noteOn(position, telling, w),
  };

  const columns: Column[] = [
    {
      heading: w.t(stage.list === undefined ? 'allocation:column.list' : 'allocation:column.district'),
      align: 'left',
      textOf: ({ name, cell }) => cell?.district ?? name,
      total: w.t('allocation:total'),
    },
    {
      heading: w.t(usesVoterNumbers ? 'stages:column.voters' : 'allocation:column.votes'),
      align: 'right',
      textOf: ({ votes }) => contestVotesText(votes, { scale }, rules, w),
    },
    ...stepColumns(telling, w),
    {
      heading: w.t(stage.kind === 'winner' ? 'stages:column.atLeast' : 'allocation:column.seats'),
      align: 'right',
      textOf: (_, position) => w.number(at(stage.after, position)),
      total: w.number(sumOfSeats(stage.after)),
    },
    ...(hasNotes ? [notes] : []),
  ];
  return {
    columns: columns.map(({ heading, align }) => ({ heading, align })),
    rows: shown.map(([position, contestant]) => columns.map(({ textOf }) => textOf(contestant, position))),
    total: columns.map(({ total = '' }) => total),
  };
}
