import { at } from '../../../core/at.ts';
import { idOf } from '../../../core/count/names.ts';
import type { Rules } from '../../../core/count/schema.ts';
import { decimalsOf } from '../../../core/count/votes.ts';
import { decimalOf, exactText, fixedOf, shortest } from '../../../core/numbers/decimal.ts';
import { compare, over, ratio, times, whole, type Ratio } from '../../../core/numbers/ratio.ts';
import { plain } from '../../../core/numbers/root.ts';
import { sumOfSeats } from '../../../core/numbers/seats.ts';
import { inVotes } from '../../../core/result/claims.ts';
import type { CellStage, Divisor, MatrixStage, StageResult } from '../../../core/result/stages.ts';
import type { Figures } from '../../../display/figures.ts';
import { cellGridOf } from '../../../display/stages.ts';
import type { Wording } from '../../wording.ts';
import { strengthText } from '../rounds.ts';

// The stages whose contestants are cells, as districts against lists with their divisors at the edges.

export interface GridEdge {
  readonly name: string;
  /** What its cells are divided by. Empty if nothing. */
  readonly divisor: string;
  /** The seats that the stage gives it. */
  readonly seats: number;
}

export interface GridCell {
  /** In the matrix, the cell's votes. Otherwise empty. */
  readonly votes: string;
  /** The number that decided it. */
  readonly figure: string;
  /** In the matrix, its seats. Otherwise the rounds in which it won. Empty if there are none. */
  readonly mark: string;
  readonly isTied: boolean;
  /** Whether it has a seat only because its list is the district's strongest. */
  readonly isLifted: boolean;
}

export interface GridText {
  readonly districts: readonly GridEdge[];
  readonly lists: readonly GridEdge[];
  readonly cellAt: (district: number, list: number) => GridCell | null;
  /** The heading of the districts' divisors, if they have any. */
  readonly divisorHeading: string | null;
  /** How to read a cell. */
  readonly key: string;
  readonly hasLiftedCell: boolean;
}

export const isShownAsGrid = (stage: StageResult): stage is CellStage | MatrixStage =>
  stage.kind === 'matrix' || stage.kind === 'refill' || stage.kind === 'one-per-district';

/** With as many digits as it takes to show on which side of a half the number lies. */
function besideHalf(value: Ratio, w: Wording): string {
  const half = ratio(2n * (value.num / value.den) + 1n, 2n);
  const spell = (number: Ratio, digits: number): string => fixedOf(plain(number), { digits, mode: 'round' }).text;
  let digits = 2;
  while (compare(value, half) !== 0 && spell(value, digits) === spell(half, digits)) digits += 1;
  return w.number(spell(value, digits));
}

function divisorNamed(divisors: readonly Divisor[]): (name: string) => Divisor {
  const byId = new Map(divisors.map((divisor) => [idOf(divisor.name), divisor]));
  return (name) => byId.get(idOf(name)) ?? { name, value: whole(1), seats: 0 };
}

interface Reading {
  /** `cells` are those of the district's row, or of the list's column. */
  readonly districtEdge: (name: string, cells: readonly number[]) => GridEdge;
  readonly listEdge: (name: string, cells: readonly number[]) => GridEdge;
  readonly cellOf: (cell: number, district: string, list: string) => Omit<GridCell, 'isTied'>;
  readonly divisorHeading: string | null;
  readonly key: string;
}

function matrixReading({ contestants, after, divisors }: MatrixStage, rules: Rules, w: Wording): Reading {
  const ofDistrict = divisorNamed(divisors.districts);
  const ofList = divisorNamed(divisors.lists);
  // The matrix shows the totals that it must meet, also while a tie leaves some of their seats open.
  const edgeOf = (name: string, { value, seats }: Divisor): GridEdge => ({
    name,
    divisor: w.number(exactText(value)),
    seats,
  });
  return {
    districtEdge: (name) => edgeOf(name, ofDistrict(name)),
    listEdge: (name) => edgeOf(name, ofList(name)),
    cellOf(cell, district, list) {
      const { votes, startSeats } = at(contestants, cell);
      const seats = at(after, cell);
      const bothDivisors = times(ofDistrict(district).value, ofList(list).value);
      const quotient = over(inVotes(whole(votes), rules).radicand, bothDivisors);
      const isLifted = startSeats > 0 && compare(quotient, ratio(1n, 2n)) < 0;
      const mark = seats === 0 ? '' : w.number(seats);
      return { votes: w.votes(votes, decimalsOf(rules)), figure: besideHalf(quotient, w), mark, isLifted };
    },
    divisorHeading: w.t('stages:column.districtDivisor'),
    key: w.t('stages:key.matrix'),
  };
}

function highestCellsReading(stage: CellStage, rules: Rules, figures: Figures, w: Wording): Reading {
  const { contestants, after, rounds, factors } = stage;
  const roundsWon = contestants.map((): string[] => []);
  for (const [index, { list }] of rounds.entries()) at(roundsWon, list).push(w.number(index + 1));
  const hasFactors = stage.kind === 'one-per-district';
  const factorText = (cell: number): string =>
    w.number(shortest(decimalOf(inVotes(at(factors, cell), rules), { digits: 2, mode: 'round' })));
  const seatsWonIn = (cells: readonly number[]): number =>
    sumOfSeats(cells.map((cell) => at(after, cell) - at(contestants, cell).startSeats));
  return {
    districtEdge: (name, cells) => ({
      name,
      divisor: hasFactors ? factorText(at(cells, 0)) : '',
      seats: seatsWonIn(cells),
    }),
    listEdge: (name, cells) => ({ name, divisor: '', seats: seatsWonIn(cells) }),
    cellOf(cell) {
      const figure = strengthText({ list: cell, held: at(contestants, cell).startSeats }, figures, w);
      return { votes: '', figure, mark: at(roundsWon, cell).join(w.t('language:comma')), isLifted: false };
    },
    divisorHeading: hasFactors ? w.t('allocation:column.votesPerSeat') : null,
    key: w.t('stages:key.figures'),
  };
}

export function gridText(stage: CellStage | MatrixStage, rules: Rules, figures: Figures, w: Wording): GridText {
  const grid = cellGridOf(stage);
  const reading =
    stage.kind === 'matrix' ? matrixReading(stage, rules, w) : highestCellsReading(stage, rules, figures, w);
  const tied = new Set(stage.tie?.lists);
  const inRow = (district: number): number[] => grid.lists.flatMap((_, list) => grid.cellAt(district, list) ?? []);
  const inColumn = (list: number): number[] =>
    grid.districts.flatMap((_, district) => grid.cellAt(district, list) ?? []);
  return {
    districts: grid.districts.map((name, district) => reading.districtEdge(name, inRow(district))),
    lists: grid.lists.map((name, list) => reading.listEdge(name, inColumn(list))),
    cellAt(district, list) {
      const cell = grid.cellAt(district, list);
      if (cell === undefined) return null;
      return { ...reading.cellOf(cell, at(grid.districts, district), at(grid.lists, list)), isTied: tied.has(cell) };
    },
    hasLiftedCell: stage.contestants.some(
      ({ cell, startSeats }, position) =>
        cell && startSeats > 0 && reading.cellOf(position, cell.district, cell.list).isLifted,
    ),
    divisorHeading: reading.divisorHeading,
    key: reading.key,
  };
}

/** How the first cell of the matrix that has a seat is checked with a calculator. */
export function workedCell({ districts, lists, cellAt }: GridText, w: Wording): string | null {
  for (const [row, district] of districts.entries()) {
    for (const [column, list] of lists.entries()) {
      const cell = cellAt(row, column);
      if (!cell || cell.votes === '' || cell.mark === '' || cell.isTied || cell.isLifted) continue;
      const bracketed = (divisor: string): string => (divisor.includes('/') ? `(${divisor})` : divisor);
      const divisors = { first: bracketed(district.divisor), second: bracketed(list.divisor) };
      const names = { district: district.name, list: list.name };
      return w.t('stages:key.example', {
        ...names,
        ...divisors,
        votes: cell.votes,
        figure: cell.figure,
        seats: cell.mark,
      });
    }
  }
  return null;
}
