import { at } from '../../at.ts';
import { compare, times, whole, type Ratio } from '../../numbers/ratio.ts';
import { sumOfSeats } from '../../numbers/seats.ts';
import type { CheapestMoves, Matrix, Move } from './matrix.ts';

// The matrix starts as the best one that meets the districts' totals. Seats then pass, one at a time, from a list with
// too many to a list with too few, along the cheapest chain of moves. After each, the matrix is the best one for the
// totals that the lists have then (Balinski and Demange, 1989). So it is the best at the end, and no step can stall.

/** Moves in which each list passes on the seat that it takes. */
export interface Chain {
  readonly cost: Ratio;
  /** Null for the empty chain at a list where chains start. */
  readonly lastMove: Move | null;
}

/**
 * By list, the cheapest chain to it from any of the lists at which chains start, or null if none reaches it. This is
 * the search of Bellman and Ford. It ends because no chain that returns to its own start costs less than 1.
 */
export function cheapestChains(moves: CheapestMoves, isStart: readonly boolean[]): (Chain | null)[] {
  const chains = isStart.map((starts): Chain | null => (starts ? { cost: whole(1), lastMove: null } : null));
  const toExtend = new Set([...isStart.keys()].filter((list) => isStart[list]));
  // A list that is added to the set again is visited again.
  for (const list of toExtend) {
    toExtend.delete(list);
    const chain = at(chains, list);
    for (const move of moves.from(list)) {
      if (!chain || !move) continue;
      const cost = times(chain.cost, move.cost);
      const known = at(chains, move.to);
      if (known && compare(known.cost, cost) <= 0) continue;
      chains[move.to] = { cost, lastMove: move };
      toExtend.add(move.to);
    }
  }
  return chains;
}

function movesLeadingTo(list: number, chains: readonly (Chain | null)[]): Move[] {
  const lastMove = at(chains, list)?.lastMove;
  return lastMove ? [...movesLeadingTo(lastMove.from, chains), lastMove] : [];
}

/** Lists that are short of seats and that no chain can reach, which proves that no matrix fits. */
export type Unreachable = readonly number[];

/** Moves seats until each list has its due, or gives the lists for which that cannot be done. */
export function transferUntilDue(matrix: Matrix, moves: CheapestMoves, due: readonly number[]): Unreachable {
  const surplus = due.map((seats, list) => sumOfSeats(matrix.map((cells) => at(cells, list)?.seats ?? 0)) - seats);
  for (;;) {
    const short = [...surplus.keys()].filter((list) => at(surplus, list) < 0);
    if (short.length === 0) return [];
    const hasTooMany = surplus.map((seats) => seats > 0);
    const chains = cheapestChains(moves, hasTooMany);
    const taker = short.find((list) => at(chains, list) !== null);
    if (taker === undefined) return short;
    for (const move of movesLeadingTo(taker, chains)) {
      moves.make(move);
      surplus[move.from] = at(surplus, move.from) - 1;
      surplus[move.to] = at(surplus, move.to) + 1;
    }
  }
}
