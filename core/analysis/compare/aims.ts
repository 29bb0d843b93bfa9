import type { Method } from '../../count/schema.ts';
import { divisorAt } from '../../result/claims.ts';
import { sequenceOf, type Sequence } from '../../methods/sequences.ts';
import { magnitudeOf } from '../../numbers/decimal.ts';
import { ratioOf } from '../../numbers/ratio.ts';
import { greatest, least, shareAsNumber, total, type Entry, type Measured } from './entries.ts';

/** A quantity of one district, and how those of several districts make one. */
interface Aim {
  readonly of: (entries: readonly Entry[], seats: number) => number;
  readonly across: (values: readonly number[]) => number;
}

const overLists = (across: Aim['across'], term: (entry: Entry) => number): Aim => ({
  of: (entries) => across(entries.map(term)),
  across,
});

const shiftedSquares = (shift: number): Aim => overLists(total, ({ seats, votes }) => (seats + shift) ** 2 / votes);
const perSeat = ({ votes, seats }: Entry): number => votes / seats;
const gap = ({ seats, share }: Entry): number => Math.abs(seats - share);
const harmonic = (seats: number): number => total(Array.from({ length: seats }, (_, held) => 1 / (held + 1)));

const lowestWinningQuotient = (sequence: Sequence): Aim =>
  overLists(least, ({ votes, seats }) => {
    const divisor = seats === 0 ? null : divisorAt(sequence, seats - 1);
    if (divisor) return votes / 10 ** magnitudeOf(divisor);
    // Past the end of a custom sequence there is no quotient to win with.
    return seats === 0 ? Infinity : NaN;
  });

function droopSquares(entries: readonly Entry[], seats: number): number {
  const quota = Math.floor(total(entries.map(({ votes }) => votes)) / (seats + 1)) + 1;
  return total(entries.map((entry) => (entry.seats - entry.votes / quota) ** 2));
}

function aimOf(method: Method): Aim {
  switch (method.name) {
    case 'dhondt':
      return overLists(least, perSeat);
    case 'adams':
      return overLists(greatest, perSeat);
    case 'sainte-lague':
      return shiftedSquares(0);
    case 'danish':
      return shiftedSquares(-1 / 6);
    case 'imperiali':
      return shiftedSquares(3 / 2);
    case 'stationary':
      return shiftedSquares(shareAsNumber(ratioOf(method.d)) - 1 / 2);
    case 'huntington-hill':
      return overLists(total, ({ votes, seats }) => votes ** 2 / seats);
    case 'dean':
      return overLists(total, ({ votes, seats }) => votes * (2 * harmonic(seats) - 1 / seats));
    case 'modified-sainte-lague':
    case 'estonia':
    case 'macau':
    case 'custom':
      return lowestWinningQuotient(sequenceOf(method));
    case 'hamilton':
      return overLists(total, gap);
    case 'droop':
      return { of: droopSquares, across: total };
    case 'hilbert':
      return { of: (entries) => greatest(entries.map(perSeat)) / least(entries.map(perSeat)), across: greatest };
    case 'carry-over':
      return overLists(total, ({ balance, share, seats }) => (balance + share - seats) ** 2);
    case 'balinski-young':
    case 'still':
    case 'randomised':
      return overLists(greatest, gap);
  }
}

/** The quantity that a method optimises, or keeps bounded, for any allocation. Null where it has no finite value. */
export function quantityOf(method: Method, districts: readonly Measured[]): number | null {
  const aim = aimOf(method);
  const contested = districts.filter(({ entries }) => entries.length > 0);
  const value = aim.across(contested.map(({ entries, seats }) => aim.of(entries, seats)));
  return Number.isFinite(value) ? value : null;
}
