import { at } from '../../at.ts';
import { nameKey } from '../../count/names.ts';
import { compareIntegers } from '../../numbers/ratio.ts';
import { exactShares, shareAsNumber } from './entries.ts';
import type { Field, Outcome } from './outcomes.ts';

/** A list across the districts in view. */
export interface ComparedList {
  readonly name: string;
  readonly votes: bigint;
  /** Its exact shares of the districts' seats, added up. */
  readonly share: number;
}

/** One list under one method. */
export interface Cell {
  readonly seats: number;
  /** In how many districts it is tied for one seat more. */
  readonly tied: number;
  /** In how many districts its seats are under the floor of its exact share, and over the ceiling. */
  readonly under: number;
  readonly over: number;
}

/** The largest first. */
export function listsOf(fields: readonly Field[]): ComparedList[] {
  const lists = new Map<string, ComparedList>();
  for (const field of fields) {
    const shares = exactShares(field);
    field.entrants.forEach(({ name, votes }, list) => {
      const soFar = lists.get(nameKey(name)) ?? { name, votes: 0n, share: 0 };
      const share = soFar.share + shareAsNumber(at(shares, list));
      lists.set(nameKey(name), { name: soFar.name, votes: soFar.votes + votes, share });
    });
  }
  return [...lists.values()].toSorted((a, b) => compareIntegers(b.votes, a.votes));
}

const EMPTY: Cell = { seats: 0, tied: 0, under: 0, over: 0 };

/** A cell for each of `lists`. `rename` says which of them a district's list belongs to. */
export function cellsOf(
  lists: readonly ComparedList[],
  outcomes: readonly Outcome[],
  rename = (name: string): string => name,
): Cell[] {
  const cells = new Map<string, Cell>();
  for (const outcome of outcomes) {
    const tied = new Set(outcome.totals.tie?.lists);
    exactShares(outcome).forEach(({ num, den }, list) => {
      const key = nameKey(rename(at(outcome.entrants, list).name));
      const soFar = cells.get(key) ?? EMPTY;
      const seats = at(outcome.totals.seats, list);
      cells.set(key, {
        seats: soFar.seats + seats,
        tied: soFar.tied + Number(tied.has(list)),
        under: soFar.under + Number(BigInt(seats + Number(tied.has(list)) + 1) * den <= num),
        over: soFar.over + Number(num > 0n && BigInt(seats - 1) * den >= num),
      });
    });
  }
  return lists.map(({ name }) => cells.get(nameKey(name)) ?? EMPTY);
}
