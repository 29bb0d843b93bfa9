import type { Rules } from '../count/schema.ts';
import { ceiling, divide, floor, multiply, order, subtract, type Fraction } from './fraction.ts';
import { votesInPlay, type Row } from './rows.ts';
import { preferenceUnder, type Seat } from './ties.ts';

/** Seats by position on the ballot. */
export type Held = readonly number[];

/** A list's claim to its next seat, with its part of the qualifying votes. */
type Bid = Seat & { readonly part: Fraction };

const whole = (value: number): Fraction => [BigInt(value), 1n];

function best<T>(items: readonly T[], compare: (a: T, b: T) => number): T[] {
  const top = items.reduce((a, b) => (compare(a, b) >= 0 ? a : b));
  return items.filter((item) => compare(item, top) === 0);
}

/** Still's look-ahead: the bids that are owed a seat at the first house size which the seats owed would fill. */
function owedFirst(parts: readonly Fraction[]): (bids: readonly Bid[], house: number) => readonly Bid[] {
  const wholeShares: number[] = [];
  const wholeSharesAt = (house: number): number =>
    (wholeShares[house] ??= parts.reduce(
      (seats, [above, below]) => seats + Number((above * BigInt(house)) / below),
      0,
    ));

  return (bids, house) => {
    const dueAt = bids.map(({ n, part }) => Number(ceiling(divide(whole(n - 1), part))));
    const early = dueAt.filter((due) => due > house).toSorted((a, b) => b - a);
    for (let later = house; early.length > 0; later += 1) {
      while ((early.at(-1) ?? Infinity) <= later) early.pop();
      // All whole shares, less the seats already given, but for those given early: they pay off nothing.
      const owed = wholeSharesAt(later) - (house - 1) + early.length;
      if (owed >= later - house + 1) return bids.filter(({ n, part }) => floor(multiply(part, whole(later))) >= n);
    }
    return bids;
  };
}

/** Gives the lists that the method and the tie rules leave level for the next seat. */
export function turnFinder(rows: readonly Row[], { method, ties = [] }: Rules): (held: Held) => readonly Seat[] {
  const votes = votesInPlay(rows);
  const inPlay = rows.filter((row) => row.qualifies).map((row) => ({ row, part: divide(row.votes, votes) }));
  const looksAhead = method.name === 'still';
  const owed = owedFirst(inPlay.map(({ part }) => part));
  const known = new Map<string, readonly Seat[]>();

  function find(held: Held): readonly Seat[] {
    const house = held.reduce((given, seats) => given + seats, 1);
    const all = inPlay.map(({ row, part }) => ({ row, part, n: (held[row.position] ?? 0) + 1 }));
    const valued = (looksAhead ? owed(all, house) : all).flatMap(({ row, part, n }) => {
      const shortfall = subtract(multiply(part, whole(house)), whole(n - 1));
      return shortfall[0] > 0n ? [{ row, n, value: looksAhead ? shortfall : divide(row.votes, whole(n)) }] : [];
    });
    return best(valued, (a, b) => order(a.value, b.value) || preferenceUnder(ties, a, b));
  }

  return (held) => {
    const key = held.join();
    const level = known.get(key) ?? find(held);
    known.set(key, level);
    return level;
  };
}
