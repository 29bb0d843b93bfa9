import { qualifyingVotes } from '../../contest/contestants.ts';
import { at } from '../../at.ts';
import { unitsPerVote } from '../../count/votes.ts';
import { magnitudeOf } from '../../numbers/decimal.ts';
import { sum, whole, type Ratio } from '../../numbers/ratio.ts';
import { plain } from '../../numbers/root.ts';
import type { EnteredDistrict, Outcome } from './outcomes.ts';

// Measures describe a result and decide nothing, so they are ordinary floating-point numbers. Seats, broken shares,
// divisor ranges and paradoxes stay exact.

/** A qualifying list in one district. */
export interface Entry {
  readonly votes: number;
  readonly share: number;
  readonly seats: number;
  readonly balance: number;
}

/** A district's qualifying lists, and its seats. */
export interface Measured {
  readonly entries: readonly Entry[];
  readonly seats: number;
}

export const votesAsNumber = (units: bigint, decimals: number): number =>
  Number(units) / Number(unitsPerVote(decimals));

export const total = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);
export const greatest = (values: readonly number[]): number => values.reduce((a, b) => Math.max(a, b), -Infinity);
export const least = (values: readonly number[]): number => values.reduce((a, b) => Math.min(a, b), Infinity);

/** Through logarithms, because both terms of a balance can outgrow a double. */
function approximately({ num, den }: Ratio): number {
  if (num < 0n) return -approximately({ num: -num, den });
  return num === 0n ? 0 : 10 ** magnitudeOf(plain({ num, den }));
}

/** By list; 0 for one that does not qualify. */
export function exactShares({ entrants, seats }: EnteredDistrict): Ratio[] {
  const votes = qualifyingVotes(entrants);
  const den = sum(votes);
  return votes.map((own) => (own === 0n ? whole(0) : { num: own * BigInt(seats), den }));
}

export const shareAsNumber = ({ num, den }: Ratio): number => Number(num) / Number(den);

export function entriesOf(outcome: Outcome, decimals: number): Entry[] {
  const shares = exactShares(outcome);
  return outcome.entrants.flatMap(({ standing, votes, balance = whole(0) }, list) => {
    if (standing !== 'qualified') return [];
    const share = shareAsNumber(at(shares, list));
    const seats = at(outcome.totals.seats, list);
    return [{ votes: votesAsNumber(votes, decimals), share, seats, balance: approximately(balance) }];
  });
}
