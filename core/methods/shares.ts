import type { Contest } from '../contest/contest.ts';
import { qualifyingVotes } from '../contest/contestants.ts';
import { ratio, sum } from '../numbers/ratio.ts';
import type { Share } from '../result/result.ts';

/** Gives each list the whole part of its exact share. The fractions all have the same denominator. */
export function grantWholeShares(contest: Contest): (Share | null)[] {
  const votes = qualifyingVotes(contest.entrants);
  const [total, seats] = [sum(votes), BigInt(contest.seatsLeft)];
  const shares = votes.map((own) =>
    own === 0n ? null : { wholeSeats: Number((own * seats) / total), fraction: ratio((own * seats) % total, total) },
  );
  shares.forEach((share, list) => contest.grant(list, share?.wholeSeats ?? 0));
  return shares;
}
