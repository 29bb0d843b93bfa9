import { idOf } from './count/names.ts';
import type { TieRule } from './count/schema.ts';
import { playContest } from './methods/play.ts';
import type { DivisorMethod } from './methods/sequences.ts';
import { ok, type Checked } from './problem.ts';
import type { Contestant, DistrictResult, Tie } from './result/result.ts';

export interface SeatTotals {
  /** By list, settled seats only. */
  readonly seats: readonly number[];
  readonly tie: Tie | null;
  readonly unfilled: number;
}

export function seatTotalsOf({ lists, tie, unfilled }: DistrictResult): SeatTotals {
  return { seats: lists.map(({ seats }) => seats), tie, unfilled };
}

function numberedContestant(votes: number | bigint, position: number): Contestant {
  const name = String(position + 1);
  const standing = votes > 0 ? 'qualified' : 'no-votes';
  return { id: idOf(name), name, votes: BigInt(votes), standing, startSeats: 0, maxSeats: null };
}

/**
 * One contest without a count around it: the seats that whole numbers of votes win under a divisor method. It is as
 * exact as `allocate`, and its time hardly grows with the seats. Votes or seats that are negative or not whole are the
 * caller's bug, and throw.
 */
export function seatTotals(
  votes: readonly (number | bigint)[],
  seats: number,
  method: DivisorMethod,
  ties: readonly TieRule[] = [],
): Checked<SeatTotals> {
  if (!Number.isSafeInteger(seats) || seats < 0 || votes.some((each) => each < 0)) {
    throw new RangeError('Votes and seats are whole numbers from zero up');
  }
  const contestants = votes.map(numberedContestant);
  const terms = { name: '', seats, contestants, method, decimals: 0, tieRules: ties, decisions: [] };
  const played = playContest(terms, 'seats-only');
  if (!played.ok) return played;
  return ok({ seats: played.value.seats, tie: played.value.tie, unfilled: played.value.unfilled });
}
