import type { PlayedContest, Result } from '../../core/result/result.ts';
import { isContest, playedContestOf } from '../../core/result/stages.ts';
import { allowance } from '../page/measure.ts';

/**
 * How much of a count is printed. Every real election fits whole. Past these sizes the pages would run into thousands,
 * so they are abridged and say so; the attached files are never abridged.
 */
export interface Detail {
  /** Whether each district has a section. Otherwise it has one row. */
  readonly sections: boolean;
  /** The largest quotient table, in cells, that is printed whole. */
  readonly mostCells: number;
  /** How many of a contest's rounds are printed, counted back from its last. */
  readonly mostRounds: number;
}

const MOST_SECTIONS = 1_000;
const MOST_LIST_ENTRIES = 12_000;
const CELLS = 40_000;
const ROUNDS = 6_000;

/** The most rows in a table or list that spans the whole count. */
export const MOST_ROWS = 10_000;

/** The cells of a contest's quotient table, at the most. */
export function cellsOf({ lists }: PlayedContest): number {
  const qualified = lists.filter(({ standing }) => standing === 'qualified');
  const mostSeats = qualified.reduce((most, { seats }) => Math.max(most, seats), 0);
  return qualified.length * (1 + mostSeats);
}

export function detailOf({ districts, stages }: Result): Detail {
  const contests = stages ? stages.filter(isContest).map(playedContestOf) : districts;
  const entries = districts.reduce((total, { lists }) => total + lists.length, 0);
  const rounds = (stages ?? districts).map((played) => played.rounds.length);
  const mostRounds = allowance(rounds, ROUNDS);
  return {
    sections: districts.length <= MOST_SECTIONS && entries <= MOST_LIST_ENTRIES,
    mostCells: allowance(contests.map(cellsOf), CELLS),
    mostRounds: mostRounds === Infinity ? mostRounds : Math.min(mostRounds, 200),
  };
}
