import type { Contest } from '../contest/contest.ts';
import { qualifyingVotes } from '../contest/contestants.ts';
import { compare, ratio, sum, whole, type Ratio } from '../numbers/ratio.ts';
import { ok, type Checked } from '../problem.ts';
import type { RemainderWorking, Share } from '../result/result.ts';
import { Heap } from './heap.ts';

// The methods that give each list its whole seats first, and then at most one more.

/** The price of a seat, given the qualifying votes and the seats to fill. */
export type QuotaRule = (votes: bigint, seats: bigint) => Ratio;

/** Hamilton's method, also known as Hare-Niemeyer and as Vinton's. */
export const hareQuota: QuotaRule = (votes, seats) => ratio(votes, seats);

/** Droop's quota is a whole number of votes, also where the votes themselves are fractional. */
export function droopQuota(unitsPerVote: bigint): QuotaRule {
  return (units, seats) => {
    const wholeVotes = units / (unitsPerVote * (seats + 1n));
    return whole((wholeVotes + 1n) * unitsPerVote);
  };
}

function grantWholeSeats(contest: Contest, shares: readonly ({ readonly wholeSeats: number } | null)[]): void {
  for (const [list, share] of shares.entries()) contest.grant(list, share?.wholeSeats ?? 0);
}

/** Gives each list the whole part of its exact share. The fractions all have the same denominator. */
export function grantWholeShares(contest: Contest): (Share | null)[] {
  const votes = qualifyingVotes(contest.contestants);
  const total = sum(votes);
  const shares = votes.map((own) => {
    if (own === 0n) return null;
    const scaled = own * BigInt(contest.seatsLeft);
    return { wholeSeats: Number(scaled / total), fraction: ratio(scaled % total, total) };
  });
  grantWholeSeats(contest, shares);
  return shares;
}

/** Gives the seats left, at most one to each list, in falling order of priority. Null takes no part. */
export function awardByPriority(contest: Contest, priorities: readonly (Ratio | null)[]): Checked<null> {
  const waiting = new Heap<{ list: number; priority: Ratio }>((a, b) => compare(a.priority, b.priority));
  for (const [list, priority] of priorities.entries()) {
    if (priority) waiting.add({ list, priority });
  }
  while (contest.isOpen && waiting.top) {
    const leaders = waiting.takeGreatest().map(({ list }) => list);
    const inBallotOrder = leaders.toSorted((a, b) => a - b);
    const awarded = contest.award(inBallotOrder, waiting.top?.list ?? null);
    if (!awarded.ok) return awarded;
  }
  return ok(null);
}

/** A seat for each whole quota, and the rest by largest remainder. */
export function runRemainderMethod(contest: Contest, quotaRule: QuotaRule): Checked<RemainderWorking> {
  const votes = qualifyingVotes(contest.contestants);
  const total = sum(votes);
  if (total === 0n) return ok({ kind: 'remainder', quota: null, shares: votes.map(() => null) });

  const quota = quotaRule(total, BigInt(contest.seatsLeft));
  const shares = votes.map((own) => {
    if (own === 0n) return null;
    const scaled = own * quota.den;
    return { wholeSeats: Number(scaled / quota.num), remainder: ratio(scaled % quota.num, quota.den) };
  });
  grantWholeSeats(contest, shares);
  const remainders = shares.map((share) => share?.remainder ?? null);
  const awarded = awardByPriority(contest, remainders);
  return awarded.ok ? ok({ kind: 'remainder', quota, shares }) : awarded;
}
