import type { Contest } from '../contest/contest.ts';
import { qualifyingVotes } from '../contest/contestants.ts';
import { compare, ratio, sum, whole, type Ratio } from '../numbers/ratio.ts';
import { ok, type Checked } from '../problem.ts';
import type { RemainderWorking } from '../result/result.ts';
import { Heap } from './heap.ts';

/** The price of a seat, given the qualifying votes and the seats to fill. */
export type QuotaRule = (votes: bigint, seats: bigint) => Ratio;

export const hareQuota: QuotaRule = (votes, seats) => ratio(votes, seats);

/** A whole number of votes, also where the votes themselves are fractional. */
export const droopQuota =
  (unitsPerVote: bigint): QuotaRule =>
  (votes, seats) =>
    whole((votes / (unitsPerVote * (seats + 1n)) + 1n) * unitsPerVote);

/** Gives the seats left, at most one to each list, in falling order of priority. Null takes no part. */
export function awardByPriority(contest: Contest, priorities: readonly (Ratio | null)[]): Checked<null> {
  const waiting = new Heap<{ list: number; priority: Ratio }>((a, b) => compare(a.priority, b.priority));
  priorities.forEach((priority, list) => priority && waiting.add({ list, priority }));
  while (contest.isOpen && waiting.top) {
    const leaders = waiting.takeGreatest().map(({ list }) => list);
    const awarded = contest.award(
      leaders.toSorted((a, b) => a - b),
      waiting.top?.list ?? null,
    );
    if (!awarded.ok) return awarded;
  }
  return ok(null);
}

/** A seat for each whole quota, and the rest by largest remainder. */
export function runRemainderMethod(contest: Contest, quotaRule: QuotaRule): Checked<RemainderWorking> {
  const votes = qualifyingVotes(contest.entrants);
  if (sum(votes) === 0n) return ok({ kind: 'remainder', quota: null, shares: votes.map(() => null) });

  const quota = quotaRule(sum(votes), BigInt(contest.seatsLeft));
  const shares = votes.map((own) => {
    if (own === 0n) return null;
    const scaled = own * quota.den;
    return { wholeSeats: Number(scaled / quota.num), remainder: ratio(scaled % quota.num, quota.den) };
  });
  shares.forEach((share, list) => contest.grant(list, share?.wholeSeats ?? 0));
  const remainders = shares.map((share) => share?.remainder ?? null);
  const awarded = awardByPriority(contest, remainders);
  return awarded.ok ? ok({ kind: 'remainder', quota, shares }) : awarded;
}
