import { problem, type Problem } from '../problem.ts';
import { ceiling, divide, floor, fraction, multiply, order, raise, total, type Fraction } from './fraction.ts';
import type { Case } from './ranked.ts';
import { votesInPlay, type Row } from './rows.ts';
import { tieHolds } from './ties.ts';

/** The seats that a list may have. */
interface Room {
  readonly row: Row;
  readonly least: number;
  readonly most: number;
}

const leastOf = (values: readonly Fraction[]): Fraction => values.reduce((a, b) => (order(a, b) <= 0 ? a : b));
const greatestOf = (values: readonly Fraction[]): Fraction => values.reduce((a, b) => (order(a, b) >= 0 ? a : b));
const sumOf = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);
const costOf = (row: Row, seats: number): Fraction => divide(raise(row.votes, 2n), fraction(seats));

const canHold = (rooms: readonly Room[], seats: number): boolean =>
  rooms.every(({ least, most }) => least <= most) &&
  sumOf(rooms.map(({ least }) => least)) <= seats &&
  sumOf(rooms.map(({ most }) => most)) >= seats;

/** Every votes-per-seat that could be the smallest of an allocation with no more than this spread. */
function possibleSmallest(rows: readonly Row[], seats: number, spread: Fraction): Fraction[] {
  const average = divide(votesInPlay(rows), fraction(seats));
  const highest = leastOf([average, ...rows.map(({ votes }) => votes)]);
  const values = rows.flatMap(({ votes }) => {
    const first = Number(ceiling(divide(votes, highest)));
    const last = Math.min(seats, Number(floor(divide(multiply(votes, spread), average))));
    return Array.from({ length: Math.max(0, last - first + 1) }, (_, more) => divide(votes, fraction(first + more)));
  });
  return values.toSorted(order).filter((value, index, all) => order(value, all[index - 1] ?? [0n, 1n]) !== 0);
}

/** The least sum of votes² ÷ seats within the rooms, and the seats that each list can have at that sum. */
function cheapest(rooms: readonly Room[], seats: number): { cost: Fraction; rooms: Room[] } {
  const spare = seats - sumOf(rooms.map(({ least }) => least));
  const savings = rooms.map(({ row, least, most }) =>
    Array.from({ length: Math.min(most - least, spare) }, (_, more) =>
      costOf(row, (least + more) * (least + more + 1)),
    ),
  );
  const taken = savings
    .flatMap((each, index) => each.map((saving) => ({ saving, index })))
    .toSorted((a, b) => order(b.saving, a.saving));
  const [lastIn, firstOut] = [taken[spare - 1]?.saving, taken[spare]?.saving];
  const held = rooms.map(({ least }) => least);
  for (const { index } of taken.slice(0, spare)) held[index] = (held[index] ?? 0) + 1;
  return {
    cost: total(rooms.map(({ row }, index) => costOf(row, held[index] ?? 0))),
    rooms: rooms.map(({ row, least }, index) => ({
      row,
      least: least + (savings[index] ?? []).filter((saving) => !firstOut || order(saving, firstOut) > 0).length,
      most: least + (savings[index] ?? []).filter((saving) => lastIn && order(saving, lastIn) >= 0).length,
    })),
  };
}

/** Starts from the claimed spread, and looks for an allocation with a smaller one, or an equal one and a lower sum. */
export function checkHilbert({ rows: allRows, claimed, rules, decisions }: Case, seats: number): Problem[] {
  const rows = allRows.filter((row) => row.qualifies);
  const seatless = rows.find((row) => row.seats === 0);
  if (seatless) return [problem('check:outOfBounds', { list: seatless.name }, { seats: 0 })];
  const perSeat = rows.map((row) => divide(row.votes, fraction(row.seats)));
  const spread = divide(greatestOf(perSeat), leastOf(perSeat));
  const cost = total(rows.map((row) => costOf(row, row.seats)));

  const equals: Room[] = [];
  for (const smallest of possibleSmallest(rows, seats, spread)) {
    const roomsBy = (leastAt: (share: Fraction) => bigint): Room[] =>
      rows.map((row) => ({
        row,
        least: Number(leastAt(divide(row.votes, multiply(smallest, spread)))),
        most: Number(floor(divide(row.votes, smallest))),
      }));
    const rooms = roomsBy(ceiling);
    if (!canHold(rooms, seats)) continue;
    const narrower = roomsBy((share) => floor(share) + 1n);
    if (canHold(narrower, seats)) return [problem('check:uneven')];
    const best = cheapest(rooms, seats);
    if (order(best.cost, cost) < 0) return [problem('check:uneven')];
    if (order(best.cost, cost) === 0) equals.push(...best.rooms);
  }

  const rowsWhere = (holds: (room: Room) => boolean): Row[] => [...new Set(equals.filter(holds).map(({ row }) => row))];
  const won = rowsWhere(({ row, least }) => least < row.seats).map((row) => ({ row, n: row.seats }));
  const lost = rowsWhere(({ row, most }) => most > row.seats).map((row) => ({ row, n: row.seats + 1 }));
  if (!tieHolds(won, lost, rules.ties ?? [], decisions)) return [problem('check:tie')];
  const { rounds } = claimed;
  const isPlayed = won.every(({ row, n }) => rounds?.some(({ list, seat }) => list === row.name && seat === n));
  return !rounds || (rounds.length === won.length && isPlayed) ? [] : [problem('check:rounds')];
}
