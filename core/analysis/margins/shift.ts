import { at } from '../../at.ts';
import { identifyDistrict, type ElectionTotals, type IdentifiedCount } from '../../count/identify.ts';
import { LIMITS } from '../../count/limits.ts';
import type { Id } from '../../count/names.ts';
import type { Decision, District, Rules } from '../../count/schema.ts';
import { systemOf } from '../../count/system.ts';
import { decimalsOf, unitsPerVote, type Ballots } from '../../count/votes.ts';
import { compareIntegers } from '../../numbers/ratio.ts';
import type { Span } from '../../numbers/search.ts';
import type { DistrictResult, ThresholdTest } from '../../result/result.ts';
import { surplusOf } from '../../stages/qualifying.ts';

/** One list's votes rising or falling in one district, while every other figure of the count stays. */
export interface Shift {
  /** The count before the shift, with that district alone and without its decisions. */
  readonly count: IdentifiedCount;
  readonly district: DistrictResult;
  readonly list: number;
  readonly direction: 1n | -1n;
}

/** All that the other districts mean to this one stands in its threshold tests: the election's votes, base and wins. */
function totalsBehind({ lists }: DistrictResult): ElectionTotals {
  const votesByList = new Map<Id, bigint>();
  const winsByList = new Map<Id, number>();
  let base = 0n;
  for (const { id, thresholdTests, winsTest } of lists) {
    if (winsTest?.wins) winsByList.set(id, winsTest.wins);
    const test = thresholdTests.find(({ scope }) => scope === 'election');
    if (!test) continue;
    votesByList.set(id, test.votes);
    base = test.base;
  }
  return { votesByList, winsByList, ballots: { valid: base, blank: 0n, invalid: 0n, cast: base } };
}

/**
 * A count that gives this district the same seats as the whole count does, if it is given the same decisions. That is
 * so only where the system does not join districts.
 */
export function countAround(
  rules: Rules,
  written: District,
  result: DistrictResult,
  decisions: readonly Decision[] = [],
): IdentifiedCount {
  const district = identifyDistrict(written, { decimals: decimalsOf(rules), decisions });
  return {
    rules,
    system: systemOf({ rules, districts: [written] }),
    districts: [district],
    decisions: [],
    totals: totalsBehind(result),
  };
}

function withMoreValid({ valid, blank, invalid, cast }: Ballots, change: bigint): Ballots {
  return { valid: valid + change, blank, invalid, cast: cast + change };
}

/** The votes move the base of every threshold with them, whether it is the district's or the election's. */
export function countAfter({ count, list, direction }: Shift, amount: bigint): IdentifiedCount {
  const change = direction * amount;
  const district = at(count.districts, 0);
  const own = at(district.lists, list);
  const lists = district.lists.with(list, { ...own, votes: own.votes + change });
  const shifted = { ...district, lists, ballots: withMoreValid(district.ballots, change) };

  const votesByList = new Map(count.totals.votesByList);
  votesByList.set(own.id, (votesByList.get(own.id) ?? 0n) + change);
  const totals = { ...count.totals, votesByList, ballots: withMoreValid(count.totals.ballots, change) };
  return { ...count, districts: [shifted], totals };
}

/** The amount at which a list's threshold test first comes out the other way. Null if it never does. */
function crossingOf(shift: Shift, list: number, test: ThresholdTest): bigint | null {
  const surplus = surplusOf(test, shift.count.rules.threshold);
  // Each vote adds to the base of every list's test, and to the votes of one list only.
  const gainPerVote = list === shift.list ? test.share.den : 0n;
  const surplusPerVote = shift.direction * (gainPerVote - test.share.num);
  if (test.passed) return surplusPerVote < 0n ? surplus / -surplusPerVote + 1n : null;
  if (surplusPerVote <= 0n) return null;
  const missingRoundedUp = surplusPerVote - 1n - surplus;
  return missingRoundedUp / surplusPerVote;
}

/** Every amount that the votes can shift by, cut into spans within which the same lists qualify. */
export function steadySpans(shift: Shift): Span[] {
  const { district, count, direction } = shift;
  const { votes } = at(district.lists, shift.list);
  const mostVotes = BigInt(LIMITS.votes) * unitsPerVote(decimalsOf(count.rules)) - 1n;
  const largestAmount = direction < 0n ? votes : mostVotes - votes;

  const changes = new Set([1n]);
  // A list that loses its last vote drops out too.
  if (direction < 0n) changes.add(votes);
  for (const [list, { thresholdTests }] of district.lists.entries()) {
    for (const test of thresholdTests) {
      const crossing = crossingOf(shift, list, test);
      if (crossing !== null) changes.add(crossing);
    }
  }

  const starts = [...changes].filter((amount) => amount >= 1n && amount <= largestAmount).toSorted(compareIntegers);
  return starts.map((from, index) => {
    const nextStart = starts[index + 1] ?? largestAmount + 1n;
    return [from, nextStart - 1n];
  });
}
