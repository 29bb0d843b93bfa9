import { at } from '../../at.ts';
import { compare, ratio, type Ratio } from '../../numbers/ratio.ts';

// The matrix to be found has the greatest product of the winning quotients, votes ÷ (seat − ½). Moving a seat from one
// list to another in a district divides that product by the *cost* of the move: the quotient lost over the one gained.

export interface MatrixCell {
  readonly votes: bigint;
  readonly minimum: number;
  seats: number;
}

/** By district and then by list. A cell is null where the list takes no part in that district. */
export type Matrix = readonly (readonly (MatrixCell | null)[])[];

/** A seat passing from one list to another within a district. */
export interface Move {
  readonly district: number;
  readonly from: number;
  readonly to: number;
  readonly cost: Ratio;
}

/** The quotient that won the cell's last seat. Null if it has none that it may give up. */
export const lastQuotient = ({ votes, seats, minimum }: MatrixCell): Ratio | null =>
  seats > minimum ? ratio(2n * votes, BigInt(2 * seats - 1)) : null;

export const nextQuotient = ({ votes, seats }: MatrixCell): Ratio => ratio(2n * votes, BigInt(2 * seats + 1));

function moveIn(matrix: Matrix, district: number, from: number, to: number): Move | null {
  const cells = at(matrix, district);
  const giver = at(cells, from);
  const taker = at(cells, to);
  if (!giver || !taker || giver.seats <= giver.minimum) return null;
  // The giver's last quotient over the taker's next, with the fractions multiplied out.
  const num = giver.votes * BigInt(2 * taker.seats + 1);
  const den = taker.votes * BigInt(2 * giver.seats - 1);
  return { district, from, to, cost: { num, den } };
}

const cheaperOf = (a: Move | null, b: Move | null): Move | null => (!a || (b && compare(b.cost, a.cost) < 0) ? b : a);

/** For every two lists, the cheapest way for a seat to pass from the one to the other. It alters the matrix. */
export class CheapestMoves {
  readonly #matrix: Matrix;
  readonly #cheapest: (Move | null)[][];

  constructor(matrix: Matrix, lists: number) {
    this.#matrix = matrix;
    const everyList = Array.from({ length: lists }, (_, list) => list);
    this.#cheapest = everyList.map((from) => everyList.map((to) => this.#search(from, to)));
  }

  /** By the list that would take the seat. Null where no district allows it. */
  from(list: number): readonly (Move | null)[] {
    return at(this.#cheapest, list);
  }

  make({ district, from, to }: Move): void {
    const cells = at(this.#matrix, district);
    const giver = at(cells, from);
    const taker = at(cells, to);
    if (!giver || !taker) throw new TypeError('A seat was moved outside the matrix');
    giver.seats -= 1;
    taker.seats += 1;
    for (const other of cells.keys()) {
      for (const changed of [from, to]) {
        this.#update(district, changed, other);
        this.#update(district, other, changed);
      }
    }
  }

  /** Only this district has changed, so the others need a new look only if it had the cheapest move. */
  #update(district: number, from: number, to: number): void {
    if (from === to) return;
    const row = at(this.#cheapest, from);
    const known = at(row, to);
    row[to] =
      known?.district === district
        ? this.#search(from, to)
        : cheaperOf(known, moveIn(this.#matrix, district, from, to));
  }

  #search(from: number, to: number): Move | null {
    if (from === to) return null;
    let cheapest: Move | null = null;
    for (const district of this.#matrix.keys())
      cheapest = cheaperOf(cheapest, moveIn(this.#matrix, district, from, to));
    return cheapest;
  }
}
