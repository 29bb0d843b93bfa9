import { at } from '../core/at.ts';
import type { Sequence } from '../core/methods/sequences.ts';
import { firstIndex } from '../core/numbers/search.ts';
import type { Claim, PlayedContest } from '../core/result/result.ts';

export type CellMark =
  | { readonly kind: 'won'; readonly round: number }
  /** `held`: a prior or minimum seat. `out`: the list does not qualify, or has no more candidates. */
  | { readonly kind: 'held' | 'tied' | 'first-loser' | 'lost' | 'out' };

/** Divisors against lists. Cells are worked out when asked for, because a table can have millions. */
export interface QuotientTable {
  /** The row for `held` seats holds divisor number `held + 1`. The last row is one past the last seat won. */
  readonly rowCount: number;
  readonly markOf: (cell: Claim) => CellMark;
  /** The seats that a list holds when a round, counted from 1, begins. */
  readonly heldBefore: (list: number, round: number) => number;
}

const countBelow = (rising: readonly number[], limit: number): number =>
  firstIndex(0, rising.length, (index) => at(rising, index) >= limit);

export function quotientTable(
  { lists, rounds, tie }: PlayedContest,
  sequence: Sequence,
  firstLosers: readonly Claim[],
): QuotientTable {
  const roundsWon = lists.map((): number[] => []);
  rounds.forEach(({ list }, index) => at(roundsWon, list).push(index + 1));
  const tied = new Set(tie?.lists);
  const losers = new Set(firstLosers.map(({ list }) => list));
  const mostSeats = Math.max(...lists.map((list) => (list.standing === 'qualified' ? list.seats : 0)));

  return {
    rowCount: sequence.divisorPower(BigInt(mostSeats)) ? mostSeats + 1 : mostSeats,
    heldBefore: (list, round) => at(lists, list).startSeats + countBelow(at(roundsWon, list), round),
    markOf({ list, held }) {
      const { startSeats, seats, standing, maxSeats } = at(lists, list);
      if (held < startSeats) return { kind: 'held' };
      if (held < seats) return { kind: 'won', round: at(at(roundsWon, list), held - startSeats) };
      if (standing !== 'qualified' || held >= (maxSeats ?? Infinity)) return { kind: 'out' };
      if (held === seats && tied.has(list)) return { kind: 'tied' };
      return { kind: held === seats && !tie && losers.has(list) ? 'first-loser' : 'lost' };
    },
  };
}
