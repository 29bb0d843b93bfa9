import { qualifyingVotes } from '../../contest/contestants.ts';
import { at } from '../../at.ts';
import type { Rules } from '../../count/schema.ts';
import { unitsPerVote } from '../../count/votes.ts';
import { magnitudeOf } from '../../numbers/decimal.ts';
import { sum, whole, type Ratio } from '../../numbers/ratio.ts';
import { sumOfSeats } from '../../numbers/seats.ts';
import { plain } from '../../numbers/root.ts';
import type { EnteredDistrict, InView, Outcome } from './outcomes.ts';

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

/** By list, its part of `allVotes` times the seats; 0 for one that does not qualify. */
function sharesOf({ entrants }: EnteredDistrict, seats: number, allVotes: bigint): Ratio[] {
  return qualifyingVotes(entrants).map((own) => (own === 0n ? whole(0) : { num: own * BigInt(seats), den: allVotes }));
}

const qualifyingTotal = ({ entrants }: EnteredDistrict): bigint => sum(qualifyingVotes(entrants));

/** By list, its exact share of the district's own seats. */
export const exactShares = (district: EnteredDistrict): Ratio[] =>
  sharesOf(district, district.seats, qualifyingTotal(district));

/** Under these, some or all of the seats belong to no district until they are won. */
export const sharesWholeHouse = ({ levelling, topDown }: Rules): boolean =>
  levelling !== undefined || topDown !== undefined;

/** By district in view and by list, the exact shares that a comparison shows. */
export function sharesInView({ count: { rules }, recounted, districts }: InView): Ratio[][] {
  if (!sharesWholeHouse(rules)) return districts.map(exactShares);
  const districtSeats = sumOfSeats(recounted.map(({ seats }) => seats));
  const house = rules.topDown?.seats ?? districtSeats + (rules.levelling?.seats ?? 0);
  const allVotes = sum(recounted.map(qualifyingTotal));
  return districts.map((district) => sharesOf(district, house, allVotes));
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
