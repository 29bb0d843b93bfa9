import { at } from '../../at.ts';
import type { Id } from '../../count/names.ts';
import { compareIntegers } from '../../numbers/ratio.ts';
import { exactShares, shareAsNumber, sharesInView } from './entries.ts';
import type { InView, Outcome } from './outcomes.ts';

/** A list across the districts in view. */
export interface ComparedList {
  readonly id: Id;
  readonly name: string;
  readonly votes: bigint;
  /** Its exact shares in those districts, added up. */
  readonly share: number;
}

/** One list under one method. */
export interface Cell {
  readonly seats: number;
  /** In how many districts it is tied for a seat more, alone or through a link or its national list. */
  readonly tied: number;
  /** It may end with any number of seats more, because stages wait for an open tie. */
  readonly isPending?: true;
  /** In how many districts its seats are under the floor of its exact share, and over the ceiling. */
  readonly under: number;
  readonly over: number;
}

/** The largest first. */
export function listsOf(inView: InView): ComparedList[] {
  const lists = new Map<Id, ComparedList>();
  for (const [index, shares] of sharesInView(inView).entries()) {
    const district = at(inView.districts, index);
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
      const { id, standing } = at(outcome.entrants, list);
      const isPending = outcome.isPending && standing === 'qualified';
      const isUnder = !isPending && BigInt(mostSeats + 1) * share.den <= share.num;
      const isOver = share.num > 0n && BigInt(seats - 1) * share.den >= share.num;
      const row = rowOf(id);
      const soFar = cells.get(row) ?? EMPTY;
      cells.set(row, {
        seats: soFar.seats + seats,
        tied: soFar.tied + Number(isTied),
        under: soFar.under + Number(isUnder),
        over: soFar.over + Number(isOver),
        ...((isPending || soFar.isPending) && { isPending: true }),
      });
    }
  }
  return lists.map(({ id }) => cells.get(id) ?? EMPTY);
}

/** For seats that the districts' exact shares say nothing about. */
export const withoutShareMarks = (cell: Cell): Cell => ({ ...cell, under: 0, over: 0 });
