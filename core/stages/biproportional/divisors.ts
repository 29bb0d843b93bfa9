import { at } from '../../at.ts';
import { roundestBetween } from '../../numbers/decimal.ts';
import { compare, lowestTerms, over, times, whole, type Ratio } from '../../numbers/ratio.ts';
import { plain } from '../../numbers/root.ts';
import { lastQuotient, nextQuotient, type CheapestMoves, type Matrix, type MatrixCell } from './matrix.ts';
import { cheapestChains } from './transfers.ts';

// The divisors prove the matrix: each cell's votes, divided by its district's and its list's, round to its seats.
// Each is taken from strictly inside the range that is open to it, so a cell lies on a half only where it must. That is
// exactly where its seat could pass round a circle of moves at no cost, and so where the matrix is tied.

const ONE = whole(1);

/** Above `low` and below `high`, or exactly that number where they are equal. */
interface Range {
  readonly low: Ratio;
  readonly high: Ratio | null;
}

const EVERY_NUMBER: Range = { low: whole(0), high: null };

function narrowed(range: Range, low: Ratio | null, high: Ratio | null): Range {
  const raisesLow = low !== null && compare(low, range.low) > 0;
  const lowersHigh = high !== null && (range.high === null || compare(high, range.high) < 0);
  return { low: raisesLow ? low : range.low, high: lowersHigh ? high : range.high };
}

const isSingleNumber = ({ low, high }: Range): boolean => high !== null && compare(low, high) === 0;

function shortestIn(range: Range): Ratio {
  if (isSingleNumber(range)) return lowestTerms(range.low);
  return lowestTerms(roundestBetween(plain(range.low), range.high && plain(range.high)).value);
}

/**
 * No seat may be worth moving from a list to another once both are divided by their divisors. So the ratio of any two
 * divisors is bounded by the cost of the cheapest chain between their lists, in each direction.
 */
function listDivisors(moves: CheapestMoves, due: readonly number[]): Ratio[] {
  const chainsFrom = due.map((_, start) => {
    const isStart = due.map((__, list) => list === start);
    return cheapestChains(moves, isStart);
  });
  const chosen = new Map<number, Ratio>();
  // The largest lists have the least leeway, so they choose first.
  const largestFirst = [...due.keys()].toSorted((a, b) => at(due, b) - at(due, a));
  for (const list of largestFirst) {
    let range = EVERY_NUMBER;
    for (const [other, divisor] of chosen) {
      const toList = at(at(chainsFrom, other), list);
      const fromList = at(at(chainsFrom, list), other);
      range = narrowed(range, toList && over(divisor, toList.cost), fromList && times(divisor, fromList.cost));
    }
    const allowsOne = compare(range.low, ONE) < 0 && (range.high === null || compare(ONE, range.high) < 0);
    chosen.set(list, allowsOne ? ONE : shortestIn(range));
  }
  return due.map((_, list) => chosen.get(list) ?? ONE);
}

/** In votes: below every quotient that won, and above every quotient that did not. */
function districtDivisor(cells: readonly (MatrixCell | null)[], ofLists: readonly Ratio[], oneVote: Ratio): Ratio {
  let range = EVERY_NUMBER;
  const halvesOfLiftedCells: Ratio[] = [];
  for (const [list, cell] of cells.entries()) {
    if (!cell) continue;
    const weight = times(at(ofLists, list), oneVote);
    const last = lastQuotient(cell);
    range = narrowed(range, over(nextQuotient(cell), weight), last && over(last, weight));
    if (cell.minimum > 0 && !last) halvesOfLiftedCells.push(over(whole(2n * cell.votes), weight));
  }
  // A cell that has only its minimum keeps it on a half too, but would look as if it were tied.
  for (const half of halvesOfLiftedCells) {
    if (compare(half, range.low) > 0) range = narrowed(range, null, half);
  }
  return shortestIn(range);
}

export interface MatrixDivisors {
  /** In votes. */
  readonly ofDistricts: readonly Ratio[];
  readonly ofLists: readonly Ratio[];
}

export function divisorsOf(
  matrix: Matrix,
  moves: CheapestMoves,
  due: readonly number[],
  oneVote: Ratio,
): MatrixDivisors {
  const ofLists = listDivisors(moves, due);
  const ofDistricts = matrix.map((cells) => districtDivisor(cells, ofLists, oneVote));
  return { ofDistricts, ofLists };
}

/** The fewest and the most seats to which a cell may be rounded, given both its divisors times one vote. */
export function roundingsOf(cell: MatrixCell, divisor: Ratio): { readonly fewest: number; readonly most: number } {
  const last = lastQuotient(cell);
  const mayRoundDown = last !== null && compare(last, divisor) === 0;
  const mayRoundUp = compare(nextQuotient(cell), divisor) === 0;
  return { fewest: cell.seats - Number(mayRoundDown), most: cell.seats + Number(mayRoundUp) };
}
