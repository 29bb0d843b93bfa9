import { decimalsOf } from '../../core/count/votes.ts';
import { percentOfAll } from '../../display/shares.ts';
import { listStyles } from '../../display/styles.ts';
import { sum } from '../../core/numbers/ratio.ts';
import { sumOfSeats } from '../../core/numbers/seats.ts';
import type { Result, Total } from '../../core/result/result.ts';
import { shortened } from '../page/measure.ts';
import { INK, SIZE, type Sheet } from '../page/sheet.ts';
import { figure, tableBlock, words, type Cell } from '../page/table.ts';
import { sideBySide, stacked, textBlock, type Block } from '../page/text.ts';
import { benchMark, chamber, type Bench } from './chamber.ts';

/** A row of the table, and a bench of the hemicycle if it has seats. */
interface Line extends Bench {
  readonly name: string;
  readonly votes: bigint | null;
}

interface Arrangement {
  readonly radius: number;
  readonly size: number;
  /** Tables side by side. Three have no room for the votes. */
  readonly across: 1 | 2 | 3;
}

/** From the most generous to the tightest. */
const ARRANGEMENTS: readonly Arrangement[] = [
  { radius: 160, size: 14, across: 1 },
  { radius: 140, size: 12, across: 1 },
  { radius: 135, size: 10, across: 1 },
  { radius: 115, size: 9, across: 1 },
  { radius: 95, size: 8, across: 1 },
  { radius: 110, size: 8, across: 2 },
  { radius: 80, size: 8, across: 2 },
  { radius: 80, size: 7.5, across: 3 },
];
const LAST_RESORT: Arrangement = { radius: 70, size: 8, across: 1 };
const MOST_LINES = 100;
const GAP = 12;

/** By seats, then by votes. */
export const ranked = (totals: readonly Total[]): Total[] =>
  totals.toSorted((a, b) => b.seats - a.seats || Number(b.votes - a.votes));

export const seatsToFill = ({ districts }: Pick<Result, 'districts'>): number =>
  districts.reduce((total, { seats }) => total + seats, 0);

/** Seats that no list holds, under their names. */
export function vacancies(result: Pick<Result, 'districts'>, { w }: Sheet): { name: string; seats: number }[] {
  const unfilled = result.districts.reduce((total, district) => total + district.unfilled, 0);
  // An open tie halts the stages after it, so all the seats that are not settled wait for it.
  const given = sumOfSeats(result.districts.flatMap(({ lists }) => lists.map(({ seats }) => seats)));
  const tied = seatsToFill(result) - given - unfilled;
  return [
    { name: w.t('report:seats.unfilled'), seats: unfilled },
    { name: w.t('report:seats.tied'), seats: tied },
  ].filter(({ seats }) => seats > 0);
}

function linesOf(named: readonly Line[], rest: readonly Total[], result: Result, sheet: Sheet): Line[] {
  const seats = rest.reduce((total, list) => total + list.seats, 0);
  const others: Line = {
    name: sheet.w.t(seats > 0 ? 'report:seats.others' : 'report:seats.seatless', { count: rest.length }),
    votes: sum(rest.map(({ votes }) => votes)),
    seats,
    colour: INK.hairline,
  };
  const empty = vacancies(result, sheet).map((vacancy) => ({ ...vacancy, votes: null, colour: null }));
  return [...named, ...(rest.length > 0 ? [others] : []), ...empty];
}

function tables(lines: readonly Line[], { size, across }: Arrangement, result: Result, { w, width }: Sheet): Block {
  const { valid } = result.ballots;
  const hasVotes = across < 3;
  const votesOf = (votes: bigint | null): string[] =>
    votes === null
      ? ['', '']
      : [w.votes(votes, decimalsOf(result.count.rules)), w.percent(percentOfAll(votes, result))];
  const rows = lines.map(({ name, votes, seats, colour }, position): Cell[] => [
    seats > 0 ? { content: benchMark(position, colour, size) } : '',
    name,
    ...(hasVotes ? votesOf(votes) : []),
    { text: w.number(seats), bold: true },
  ]);
  const total = ['', w.t('allocation:total'), ...(hasVotes ? votesOf(valid) : []), w.number(seatsToFill(result))];
  const figures = [...(hasVotes ? ['votes', 'share'] : []), 'seats'].map((name) => w.t(`allocation:column.${name}`));
  const columns = [words('', size), words(w.t('allocation:column.list')), ...figures.map((heading) => figure(heading))];
  const each = Math.ceil((rows.length + 1) / across);
  const partWidth = (width - GAP * (across - 1)) / across;
  const parts = Array.from({ length: across }, (_, part) => {
    const spec = { columns, size, rows: rows.slice(part * each, (part + 1) * each) };
    return tableBlock(part === across - 1 ? { ...spec, total } : spec, partWidth);
  });
  return sideBySide(
    parts.map((part) => [part, partWidth]),
    GAP,
  );
}

/**
 * The hemicycle and the seats of each list, as large as fits in `room`. Where not even the tightest arrangement holds
 * every list with a seat, the smaller ones are summed in one row, and a line says so.
 */
export function seatsBlock(result: Result, room: number, largestSize: number, sheet: Sheet): Block {
  const { w, width } = sheet;
  const styleOf = listStyles(result);
  const lists = ranked(result.totals);
  const winners = lists
    .filter(({ seats }) => seats > 0)
    .map((list) => ({ ...list, colour: styleOf(list.name).colour }));
  const note = (key: string): Block => textBlock(w.t(key), width, { fontSize: SIZE.small, color: INK.quiet, below: 0 });
  const arranged = (named: readonly Line[], arrangement: Arrangement, noteKey: string): Block => {
    const lines = linesOf(named, lists.slice(named.length), result, sheet);
    const benches = arrangement.radius > 0 ? [chamber(lines, arrangement.radius, width)] : [];
    return stacked([...benches, tables(lines, arrangement, result, sheet), note(noteKey)]);
  };

  for (const arrangement of winners.length > MOST_LINES ? [] : ARRANGEMENTS) {
    if (arrangement.size > largestSize) continue;
    const block = arranged(winners, arrangement, 'report:seats.key');
    if (block.height <= room) return block;
  }
  const cut = winners
    .slice(0, 40)
    .map((line) => ({ ...line, name: shortened(line.name, width / 2, LAST_RESORT.size) }));
  for (let shown = cut.length; shown > 1; shown -= 1) {
    const block = arranged(cut.slice(0, shown), LAST_RESORT, 'report:seats.abridged');
    if (block.height <= room) return block;
  }
  // Only names and titles that are all near their limit leave so little room, and then the chart gives way.
  return arranged(cut.slice(0, 1), { ...LAST_RESORT, radius: 0 }, 'report:seats.abridged');
}
