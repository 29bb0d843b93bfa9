import type { Method } from '../count/schema.ts';
import { add, ceiling, divide, floor, fraction, multiply, raise, subtract, type Fraction } from './fraction.ts';
import { votesInPlay, type Row } from './rows.ts';

/** Compared by tier, and within a tier by value. */
export interface Strength {
  readonly tier: number;
  readonly value: Fraction;
}

/** A method as a ranking of possible seats: a right result holds the top of it. */
export interface Ranking {
  /** The fewest and the most seats that the method can give a list. */
  readonly bounds: (row: Row) => readonly [least: number, most: number];
  /** The strength of a list's claim to its `n`th seat. Null if the sequence has no such divisor. */
  readonly strength: (row: Row, n: number) => Strength | null;
}

/** `nth` gives the `n`th divisor, counted from 1, raised to `power`. */
function byDivisors(nth: (n: bigint) => Fraction | null, power = 1n): Ranking {
  return {
    bounds: ({ least, most }) => [least, most],
    strength({ votes }, n) {
      const divisor = nth(BigInt(n));
      if (divisor === null) return null;
      return divisor[0] === 0n ? { tier: 1, value: votes } : { tier: 0, value: divide(raise(votes, power), divisor) };
    },
  };
}

function customDivisor(divisors: readonly string[], step: string | undefined, n: bigint): Fraction | null {
  const extra = n - BigInt(divisors.length);
  if (extra <= 0n) return fraction(divisors[Number(n) - 1]);
  return step === undefined ? null : add(fraction(divisors.at(-1)), multiply(fraction(step), [extra, 1n]));
}

function byRemainders(quota: Fraction): Ranking {
  return {
    bounds({ qualifies, votes }) {
      if (!qualifies) return [0, 0];
      const wholeQuotas = Number(floor(divide(votes, quota)));
      return [wholeQuotas, wholeQuotas + 1];
    },
    strength: ({ votes }, n) => ({ tier: 0, value: subtract(votes, multiply(quota, fraction(n - 1))) }),
  };
}

function byBalances(quota: Fraction): Ranking {
  const shareOf = ({ votes }: Row): Fraction => divide(votes, quota);
  return {
    bounds: (row) => (row.qualifies ? [Number(floor(shareOf(row))), Number(ceiling(shareOf(row)))] : [0, 0]),
    strength: (row, n) => ({ tier: 0, value: add(subtract(shareOf(row), fraction(n - 1)), row.balance) }),
  };
}

type RankedMethod = Exclude<Method, { name: 'balinski-young' | 'still' | 'hilbert' | 'randomised' }>;

export function rankingOf(method: RankedMethod, rows: readonly Row[], seats: number): Ranking {
  const votes = votesInPlay(rows);
  switch (method.name) {
    case 'dhondt':
      return byDivisors((n) => [n, 1n]);
    case 'sainte-lague':
      return byDivisors((n) => [2n * n - 1n, 1n]);
    case 'modified-sainte-lague':
      return byDivisors((n) => (n === 1n ? fraction(method.firstDivisor ?? '7/5') : [2n * n - 1n, 1n]));
    case 'danish':
      return byDivisors((n) => [3n * n - 2n, 1n]);
    case 'imperiali':
      return byDivisors((n) => [n + 1n, 1n]);
    case 'estonia':
      return byDivisors((n) => [n ** 9n, 1n], 10n);
    case 'macau':
      return byDivisors((n) => [2n ** n, 2n]);
    case 'custom':
      return byDivisors((n) => customDivisor(method.divisors, method.step, n));
    case 'adams':
      return byDivisors((n) => [n - 1n, 1n]);
    case 'dean':
      return byDivisors((n) => [2n * n * (n - 1n), 2n * n - 1n]);
    case 'huntington-hill':
      return byDivisors((n) => [n * (n - 1n), 1n], 2n);
    case 'stationary':
      return byDivisors((n) => add([n - 1n, 1n], fraction(method.d)));
    case 'hamilton':
      return byRemainders(divide(votes, fraction(seats)));
    case 'carry-over':
      return byBalances(divide(votes, fraction(seats)));
    case 'droop':
      return byRemainders([floor(divide(votes, fraction(seats + 1))) + 1n, 1n]);
  }
}
