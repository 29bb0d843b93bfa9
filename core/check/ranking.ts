import type { Method } from '../count/schema.ts';
import { exactShare, type ListToCheck, type SeatsAndVotes } from './district.ts';
import {
  add,
  ceiling,
  compare,
  divide,
  floor,
  fraction,
  isPositive,
  multiply,
  raise,
  readFraction,
  subtract,
  whole,
  type Fraction,
} from './fraction.ts';
import type { SeatClaim } from './ties.ts';

// Divisor methods, largest remainders and carry-over all give each possible seat a strength that does not depend on
// who won the others.

export type RankedMethod = Exclude<Method, { name: 'balinski-young' | 'still' | 'hilbert' | 'randomised' }>;

interface Strength {
  /** A claim with a zero divisor outranks every other. Such claims rank among themselves by their votes. */
  readonly hasZeroDivisor: boolean;
  readonly value: Fraction;
}

interface Bounds {
  readonly fewest: number;
  readonly most: number;
}

/** A method as a ranking of possible seats. */
export interface Ranking {
  /** The fewest and the most seats that the method can give a list. */
  readonly bounds: (list: ListToCheck) => Bounds;
  /** The strength of a list's claim to a seat, counted from 1. Null if the sequence has no such divisor. */
  readonly strength: (list: ListToCheck, seat: number) => Strength | null;
}

export interface RankedClaim extends SeatClaim {
  readonly strength: Strength;
}

const NO_SEATS: Bounds = { fewest: 0, most: 0 };

/**
 * `divisorOf` gives the divisor for a list's `n`th seat, raised to `power`. The votes are raised to the same power,
 * which keeps the order of the quotients and means that no root is ever rounded.
 */
function byDivisors(divisorOf: (n: bigint) => Fraction | null, power = 1n): Ranking {
  return {
    bounds: ({ fewestSeats, mostSeats }) => ({ fewest: fewestSeats, most: mostSeats }),
    strength({ votes }, seat) {
      const divisor = divisorOf(BigInt(seat));
      if (divisor === null) return null;
      if (!isPositive(divisor)) return { hasZeroDivisor: true, value: votes };
      return { hasZeroDivisor: false, value: divide(raise(votes, power), divisor) };
    },
  };
}

/** The divisors that are written out, and after them a constant step if there is one. */
function customDivisor(divisors: readonly string[], step: string | undefined, n: bigint): Fraction | null {
  const stepsPastLast = n - BigInt(divisors.length);
  if (stepsPastLast <= 0n) return readFraction(divisors[Number(n) - 1]);
  if (step === undefined) return null;
  const last = readFraction(divisors.at(-1));
  return add(last, multiply(readFraction(step), whole(stepsPastLast)));
}

/** Each list has a seat for every whole quota, and may win one more with the votes that remain. */
function byRemainders(quota: Fraction): Ranking {
  return {
    bounds({ qualifies, votes }) {
      if (!qualifies) return NO_SEATS;
      const wholeQuotas = Number(floor(divide(votes, quota)));
      return { fewest: wholeQuotas, most: wholeQuotas + 1 };
    },
    strength({ votes }, seat) {
      const votesSpent = multiply(quota, whole(seat - 1));
      return { hasZeroDivisor: false, value: subtract(votes, votesSpent) };
    },
  };
}

/** Each list's exact share is rounded down or up. Those with the greatest remainder plus balance are rounded up. */
function byBalances(contest: SeatsAndVotes): Ranking {
  return {
    bounds(list) {
      const share = exactShare(list, contest);
      return { fewest: Number(floor(share)), most: Number(ceiling(share)) };
    },
    strength(list, seat) {
      const remainder = subtract(exactShare(list, contest), whole(seat - 1));
      return { hasZeroDivisor: false, value: add(remainder, list.balance) };
    },
  };
}

export function rankingOf(method: RankedMethod, contest: SeatsAndVotes): Ranking {
  const { qualifyingVotes, seats } = contest;
  switch (method.name) {
    // 1, 2, 3, also called Jefferson's method. Spain: LOREG, article 163. Portugal: Lei 14/79, article 16.
    case 'dhondt':
      return byDivisors((n) => whole(n));
    // 1, 3, 5, also called Webster's method. New Zealand: section 191 of its electoral law.
    case 'sainte-lague':
      return byDivisors((n) => whole(2n * n - 1n));
    // 1.4, 3, 5 for Norway's district seats. Sweden's Riksdag starts with 1.2.
    case 'modified-sainte-lague': {
      const firstDivisor = readFraction(method.firstDivisor ?? '1.4');
      return byDivisors((n) => (n === 1n ? firstDivisor : whole(2n * n - 1n)));
    }
    // 1, 4, 7.
    case 'danish':
      return byDivisors((n) => whole(3n * n - 2n));
    // 2, 3, 4, as in Belgium's municipal elections of 2000. This is not the Imperiali quota.
    case 'imperiali':
      return byDivisors((n) => whole(n + 1n));
    // n to the power of 0.9, compared through its tenth power. Estonia's compensation seats: § 62 of its electoral law.
    case 'estonia':
      return byDivisors((n) => whole(n ** 9n), 10n);
    // 1, 2, 4, 8.
    case 'macau':
      return byDivisors((n) => fraction(2n ** n, 2n));
    case 'custom':
      return byDivisors((n) => customDivisor(method.divisors, method.step, n));
    // 0, 1, 2.
    case 'adams':
      return byDivisors((n) => whole(n - 1n));
    // 0, 4/3, 12/5: the harmonic mean of n − 1 and n.
    case 'dean':
      return byDivisors((n) => fraction(2n * n * (n - 1n), 2n * n - 1n));
    // The geometric mean of n − 1 and n, compared through its square. It apportions the United States House.
    case 'huntington-hill':
      return byDivisors((n) => whole(n * (n - 1n)), 2n);
    // d, 1 + d, 2 + d.
    case 'stationary':
      return byDivisors((n) => add(whole(n - 1n), readFraction(method.d)));
    // Also called the Hare-Niemeyer or Vinton method. The quota is the votes over the seats.
    case 'hamilton':
      return byRemainders(divide(qualifyingVotes, whole(seats)));
    // The quota is the least whole number above the votes over one seat more than there are.
    case 'droop': {
      const roundedDown = floor(divide(qualifyingVotes, whole(seats + 1)));
      return byRemainders(whole(roundedDown + 1n));
    }
    case 'carry-over':
      return byBalances(contest);
  }
}

export function claimTo(seat: number, list: ListToCheck, ranking: Ranking): RankedClaim | null {
  const strength = ranking.strength(list, seat);
  return strength && { list, seat, strength };
}

/** Positive when `a` is the stronger claim. */
export function byStrength({ strength: a }: RankedClaim, { strength: b }: RankedClaim): number {
  if (a.hasZeroDivisor !== b.hasZeroDivisor) return a.hasZeroDivisor ? 1 : -1;
  return compare(a.value, b.value);
}
