import type { Contest } from '../contest/contest.ts';
import { at } from '../at.ts';
import type { Count, District } from '../count/schema.ts';
import { fractionText, lowestTerms, plus, reducedSum, whole, type Ratio } from '../numbers/ratio.ts';
import { ok, type Checked } from '../problem.ts';
import type { CarryOverWorking, PlayedContest, Contestant, Result, Share } from '../result/result.ts';
import { awardByPriority, grantWholeShares } from './remainder.ts';

// Carry-over corrects bias over successive elections. A list's balance is its past shares less its past seats.

/** Null for a list whose share is whole: a seat more would take it over its share. */
export function priorityOf(share: Share | null, { balance = whole(0) }: Contestant): Ratio | null {
  if (!share || share.fraction.num === 0n) return null;
  return plus(share.fraction, balance);
}

export function runCarryOver(contest: Contest): Checked<CarryOverWorking> {
  const shares = grantWholeShares(contest);
  const priorities = shares.map((share, list) => priorityOf(share, at(contest.contestants, list)));
  const awarded = awardByPriority(contest, priorities);
  return awarded.ok ? ok({ kind: 'carry-over', shares }) : awarded;
}

/** By list: its balance plus its share less its seats. Null under another method, and while a tie is open. */
export function newBalances({ working, lists, tie }: PlayedContest): Ratio[] | null {
  if (working.kind !== 'carry-over' || tie) return null;
  return lists.map(({ balance = whole(0), seats }, list) => {
    const share = working.shares[list];
    if (!share) return balance;
    const shareLessSeats = plus(share.fraction, whole(share.wholeSeats - seats));
    return reducedSum(balance, lowestTerms(shareLessSeats));
  });
}

function nextDistrict({ name, seats, lists }: District, balances: readonly Ratio[]): District {
  const nextLists = lists.map((list, index) => ({ ...list, votes: 0, balance: fractionText(at(balances, index)) }));
  return { name, seats, lists: nextLists };
}

/** The next election's count: the same rules, districts and lists, with the new balances and no votes yet. */
export function nextCount({ count, districts }: Result): Count | null {
  const nextDistricts: District[] = [];
  for (const [index, district] of districts.entries()) {
    const balances = newBalances(district);
    if (!balances) return null;
    nextDistricts.push(nextDistrict(at(count.districts, index), balances));
  }
  const { title, authority } = count.election;
  const election = authority === undefined ? { title } : { title, authority };
  return { format: count.format, election, rules: count.rules, districts: nextDistricts };
}
