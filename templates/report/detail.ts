import type { Result } from '../../core/result/result.ts';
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
  /** How many of a district's rounds are printed, counted back from its last. */
  readonly mostRounds: number;
}

const MOST_SECTIONS = 1_000;
const MOST_LIST_ENTRIES = 12_000;
const CELLS = 40_000;
const ROUNDS = 6_000;

/** The most rows in a table or list that spans the whole count. */
export const MOST_ROWS = 10_000;

/** The cells of a district's quotient table, at the most. */
export function cellsOf({ lists }: Result['districts'][number]): number {
  const qualified = lists.filter(({ standing }) => standing === 'qualified');
  return qualified.length * (1 + Math.max(0, ...qualified.map(({ seats }) => seats)));
}

export function detailOf({ districts }: Result): Detail {
  const entries = districts.reduce((total, { lists }) => total + lists.length, 0);
  const rounds = districts.map((district) => district.rounds.length);
  const mostRounds = allowance(rounds, ROUNDS);
  return {
    sections: districts.length <= MOST_SECTIONS && entries <= MOST_LIST_ENTRIES,
    mostCells: allowance(districts.map(cellsOf), CELLS),
    mostRounds: mostRounds === Infinity ? mostRounds : Math.min(mostRounds, 200),
  };
}
