import { at } from '../../at.ts';
import type { Id } from '../../count/names.ts';
import { compareIntegers } from '../../numbers/ratio.ts';
import { exactShares, shareAsNumber } from './entries.ts';
import type { EnteredDistrict, Outcome } from './outcomes.ts';

/** A list across the districts in view. */
export interface ComparedList {
  readonly id: Id;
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
export function listsOf(districts: readonly EnteredDistrict[]): ComparedList[] {
  const lists = new Map<Id, ComparedList>();
  for (const district of districts) {
    const shares = exactShares(district);
    for (const [list, { id, name, votes }] of district.entrants.entries()) {
      const soFar = lists.get(id) ?? { name, votes: 0n, share: 0 };
      const share = soFar.share + shareAsNumber(at(shares, list));
      lists.set(id, { id, name: soFar.name, votes: soFar.votes + votes, share });
    }
  }
  return [...lists.values()].toSorted((a, b) => compareIntegers(b.votes, a.votes));
}

const EMPTY: Cell = { seats: 0, tied: 0, under: 0, over: 0 };

/** A cell for each of `lists`. `rowOf` says which of them a district's list belongs to. */
export function cellsOf(
  lists: readonly ComparedList[],
  outcomes: readonly Outcome[],
  rowOf = (id: Id): Id => id,
): Cell[] {
  const cells = new Map<Id, Cell>();
  for (const outcome of outcomes) {
    const tiedLists = new Set(outcome.totals.tie?.lists);
    for (const [list, share] of exactShares(outcome).entries()) {
      const seats = at(outcome.totals.seats, list);
      const isTied = tiedLists.has(list);
      const mostSeats = isTied ? seats + 1 : seats;
      const isUnder = BigInt(mostSeats + 1) * share.den <= share.num;
      const isOver = share.num > 0n && BigInt(seats - 1) * share.den >= share.num;
      const row = rowOf(at(outcome.entrants, list).id);
      const soFar = cells.get(row) ?? EMPTY;
      cells.set(row, {
        seats: soFar.seats + seats,
        tied: soFar.tied + Number(isTied),
        under: soFar.under + Number(isUnder),
        over: soFar.over + Number(isOver),
      });
    }
  }
  return lists.map(({ id }) => cells.get(id) ?? EMPTY);
}
