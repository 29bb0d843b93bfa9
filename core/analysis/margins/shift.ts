import { entrantOf } from '../../contest/contestants.ts';
import { surplusOf } from '../../stages/threshold.ts';
import { at } from '../../at.ts';
import { LIMITS } from '../../count/limits.ts';
import type { District, Rules } from '../../count/schema.ts';
import { decimalsOf, unitsPerVote } from '../../count/votes.ts';
import { compareIntegers } from '../../numbers/ratio.ts';
import type { Span } from '../../numbers/search.ts';
import type { DistrictResult, Entrant, ThresholdTest } from '../../result/result.ts';

/** One list's votes rising or falling in one district, while every other figure of the count stays. */
export interface Shift {
  readonly rules: Rules;
  readonly written: District;
  readonly district: DistrictResult;
  readonly list: number;
  readonly direction: 1n | -1n;
}

/** The votes move the base of every threshold with them, whether it is the district's or the election's. */
function shiftedTest(shift: Shift, list: number, test: ThresholdTest, amount: bigint): ThresholdTest {
  const change = shift.direction * amount;
  const moved = { ...test, votes: test.votes + (list === shift.list ? change : 0n), base: test.base + change };
  return { ...moved, passed: surplusOf(moved, shift.rules.threshold) >= 0n };
}

export function entrantsAfter(shift: Shift, amount: bigint): Entrant[] {
  return shift.district.lists.map((entrant, list) => {
    const tests = entrant.thresholdTests.map((test) => shiftedTest(shift, list, test, amount));
    const votes = entrant.votes + (list === shift.list ? shift.direction * amount : 0n);
    return entrantOf(at(shift.written.lists, list), shift.rules, tests, votes);
  });
}

/** The amount at which a threshold test first comes out the other way, if it ever does. */
function crossing(shift: Shift, list: number, test: ThresholdTest): bigint[] {
  const surplus = surplusOf(test, shift.rules.threshold);
  const slope = shift.direction * ((list === shift.list ? test.share.den : 0n) - test.share.num);
  if (test.passed) return slope < 0n ? [surplus / -slope + 1n] : [];
  return slope > 0n ? [(slope - 1n - surplus) / slope] : [];
}

/** Every amount that the votes can shift by, cut into spans within which the same lists qualify. */
export function steadySpans(shift: Shift): Span[] {
  const { district, rules, direction } = shift;
  const { votes } = at(district.lists, shift.list);
  const most = direction < 0n ? votes : BigInt(LIMITS.votes) * unitsPerVote(decimalsOf(rules)) - 1n - votes;
  const crossings = district.lists.flatMap(({ thresholdTests }, list) =>
    thresholdTests.flatMap((test) => crossing(shift, list, test)),
  );
  // A list that loses its last vote drops out too.
  const starts = [...new Set([1n, ...crossings, ...(direction < 0n ? [votes] : [])])]
    .filter((amount) => amount >= 1n && amount <= most)
    .toSorted(compareIntegers);
  return starts.map((from, index) => [from, (starts[index + 1] ?? most + 1n) - 1n]);
}
