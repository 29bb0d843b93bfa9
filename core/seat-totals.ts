import type { Rules, TieRule } from './count/schema.ts';
import { takeHeadStart } from './methods/head-start.ts';
import { runMethod } from './methods/run.ts';
import { isDivisorMethod, sequenceOf, type DivisorMethod } from './methods/sequences.ts';
import { ok, type Checked } from './problem.ts';
import type { Tie } from './result/result.ts';
import { openContest, type ContestTerms } from './contest/contest.ts';
import { entrantOf } from './contest/contestants.ts';

export interface SeatTotals {
  /** By list, settled seats only. */
  readonly seats: readonly number[];
  readonly tie: Tie | null;
  readonly unfilled: number;
}

/** A district's seats without their rounds, for what-ifs. A recorded decision belongs to the real count alone. */
export function recount(
  district: Pick<ContestTerms, 'name' | 'seats' | 'entrants'>,
  rules: Rules,
): Checked<SeatTotals> {
  const { name, seats, entrants } = district;
  const opened = openContest({ name, seats, entrants, tieRules: rules.ties ?? [], decisions: [] });
  if (!opened.ok) return opened;
  const contest = opened.value;
  if (isDivisorMethod(rules.method)) takeHeadStart(contest, sequenceOf(rules.method));
  const working = runMethod(contest, rules);
  if (!working.ok) return working;
  return ok({ seats: contest.held, tie: contest.openTie, unfilled: contest.openTie ? 0 : contest.seatsLeft });
}

/**
 * The seats that whole numbers of votes win under a divisor method. It is as exact as `allocate`, and its time hardly
 * grows with the seats. Votes or seats that are negative or not whole are the caller's bug, and throw.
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
  const rules = { method, ties };
  const entrants = votes.map((each, list) => entrantOf({ name: String(list + 1), votes: 0 }, rules, [], BigInt(each)));
  return recount({ name: '', seats, entrants }, rules);
}
