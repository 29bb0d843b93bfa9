import { at } from '../at.ts';
import type { Cell, Method, StageName } from '../count/schema.ts';
import type { Ratio } from '../numbers/ratio.ts';
import { sumOfSeats } from '../numbers/seats.ts';
import type { Contestant, PlayedContest, Round, Tie, TieRecord, Working } from './result.ts';

// The working of a count in several stages. In rounds and ties, a `list` is a position among the stage's contestants.

export const EXTRA_SEAT_KINDS = ['levelling', 'returned', 'refilled', 'overhang', 'bonus', 'majority'] as const;

/** Losses are negative, and a kind with none is left out. */
export type ExtraSeats = { readonly [Kind in (typeof EXTRA_SEAT_KINDS)[number]]?: number };

/** A list, a link or a cell. Its `startSeats` are its seats before the stage. */
export interface StageContestant extends Contestant {
  readonly cell?: Cell;
  /** For a link: its qualifying lists, by their positions on the ballot. */
  readonly members?: readonly number[];
}

/** Where a stage was counted. Without any of these names, it spans the whole election. */
export interface StagePlace {
  /** The name under which its decisions are recorded. */
  readonly stage: StageName;
  readonly district?: string;
  readonly link?: string;
  readonly list?: string;
}

interface StageWorking extends StagePlace {
  readonly contestants: readonly StageContestant[];
  /** By contestant, its settled seats after the stage. */
  readonly after: readonly number[];
  readonly rounds: readonly Round[];
  readonly ties: readonly TieRecord[];
  /** The tie that awaits a decision. */
  readonly tie: Tie | null;
}

/** A contest under one method, like that of a count of one stage. */
export interface ContestStage extends StageWorking {
  /**
   * `district`: a district's first contest. `link`: a link's seats among its members. `freed`: the seats that lists had
   * no candidates for. `national`: the whole house among the lists. `placing`: one list's seats among its districts.
   * `due`: what each list would have under levelling, counted from zero. `levelling`: the levelling seats among the
   * lists. `by-quotient`: one list's levelling seats among its districts.
   */
  readonly kind: 'district' | 'link' | 'freed' | 'national' | 'placing' | 'due' | 'levelling' | 'by-quotient';
  readonly method: Method;
  readonly working: Working;
  readonly unfilled: number;
  readonly scale?: bigint;
}

/** Seats that follow from a condition or a formula. */
export interface FormulaStage extends StageWorking {
  /** `winner` gives no seat: 1 after it is the minimum that the list has in the biproportional matrix. */
  readonly kind: 'bonus' | 'winner' | 'overhang' | 'add-seats';
}

/** Seats that are given up, the weakest first. Each round is a seat lost, and its runner-up is the next weakest. */
export interface SurrenderStage extends StageWorking {
  readonly kind: 'return' | 'last-seat';
  /** The contest in which the seats were won measures them. */
  readonly method: Method;
  /** Under Hamilton's method, in units of votes. */
  readonly quota: Ratio | null;
}

/** Seats that go to the highest cell whose district and list both have room. */
export interface CellStage extends StageWorking {
  readonly kind: 'refill' | 'one-per-district';
  readonly method: Method;
  /** By contestant, what its quotient is divided by: its district's votes per seat, or one vote. In units of votes. */
  readonly factors: readonly Ratio[];
}

export interface Divisor {
  readonly name: string;
  /** A district's is in votes, and a list's is a plain number. */
  readonly value: Ratio;
  /** The total that the cells of its district or list must meet. */
  readonly seats: number;
}

/** The biproportional matrix. Its contestants are the cells, and start with their minimums. */
export interface MatrixStage extends StageWorking {
  readonly kind: 'matrix';
  readonly divisors: { readonly districts: readonly Divisor[]; readonly lists: readonly Divisor[] };
}

export type StageResult = ContestStage | FormulaStage | SurrenderStage | CellStage | MatrixStage;

export const isContest = (stage: StageResult): stage is ContestStage => 'working' in stage;

/** A stage's contest in the form that a district of one stage has. */
export function playedContestOf(stage: ContestStage): PlayedContest {
  const { contestants, after, working, rounds, ties, tie, unfilled, scale } = stage;
  const lists = contestants.map((contestant, position) => ({ ...contestant, seats: at(after, position) }));
  const seats = sumOfSeats(after) + unfilled + (tie?.seats ?? 0);
  return { seats, lists, working, rounds, ties, tie, unfilled, scale };
}
