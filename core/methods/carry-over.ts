import type { Contest } from '../contest/contest.ts';
import { at } from '../at.ts';
import type { Count } from '../count/schema.ts';
import { fractionText, lowestTerms, plus, reducedSum, whole, type Ratio } from '../numbers/ratio.ts';
import { ok, type Checked } from '../problem.ts';
import type { CarryOverWorking, DistrictResult, Entrant, Result, Share } from '../result/result.ts';
import { awardByPriority } from './remainder.ts';
import { grantWholeShares } from './shares.ts';

/** Null for a list whose share is whole: a seat more would take it over its share. */
export const priorityOf = (share: Share | null, { balance }: Entrant): Ratio | null =>
  share && share.fraction.num > 0n ? plus(share.fraction, balance ?? whole(0)) : null;

export function runCarryOver(contest: Contest): Checked<CarryOverWorking> {
  const shares = grantWholeShares(contest);
  const priorities = shares.map((share, list) => priorityOf(share, at(contest.entrants, list)));
  const awarded = awardByPriority(contest, priorities);
  return awarded.ok ? ok({ kind: 'carry-over', shares }) : awarded;
}

/** By list: its balance plus its share less its seats. Null under another method, and while a tie is open. */
export function newBalances({ working, lists, tie }: DistrictResult): Ratio[] | null {
  if (working.kind !== 'carry-over' || tie) return null;
  return lists.map(({ balance = whole(0), seats }, list) => {
    const share = working.shares[list];
    return share ? reducedSum(balance, lowestTerms(plus(share.fraction, whole(share.wholeSeats - seats)))) : balance;
  });
}

/** The next election's count: the same rules, districts and lists, with the new balances and no votes yet. */
export function nextCount({ count, districts }: Result): Count | null {
  const balances = districts.flatMap((district) => {
    const found = newBalances(district);
    return found ? [found] : [];
  });
  if (balances.length < districts.length) return null;
  const { title, authority } = count.election;
  return {
    format: count.format,
    election: { title, ...(authority !== undefined && { authority }) },
    rules: count.rules,
    districts: count.districts.map(({ name, seats, lists }, district) => ({
      name,
      seats,
      lists: lists.map((list, index) => ({
        ...list,
        votes: 0,
        balance: fractionText(at(at(balances, district), index)),
      })),
    })),
  };
}
