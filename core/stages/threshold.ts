import { nameKey } from '../count/names.ts';
import type { Count, List, Threshold } from '../count/schema.ts';
import { addBallots, ballotsOf, decimalsOf, unitsOf, type Ballots } from '../count/votes.ts';
import { ratioOf } from '../numbers/ratio.ts';
import type { ThresholdTest } from '../result/result.ts';

export function baseOf(ballots: Ballots, threshold: Threshold | undefined): bigint {
  const base = threshold?.base ?? 'valid';
  return base === 'valid+blank' ? ballots.valid + ballots.blank : ballots[base];
}

function votesAcrossDistricts(count: Count): Map<string, bigint> {
  const votes = new Map<string, bigint>();
  for (const list of count.districts.flatMap((district) => district.lists)) {
    const key = nameKey(list.name);
    votes.set(key, (votes.get(key) ?? 0n) + unitsOf(list.votes, decimalsOf(count.rules)));
  }
  return votes;
}

/** How far a list is past a threshold, with the fraction multiplied out. It passes from zero up. */
export const surplusOf = (
  { votes, base, share }: Pick<ThresholdTest, 'votes' | 'base' | 'share'>,
  threshold: Threshold | undefined,
): bigint => votes * share.den - base * share.num - (threshold?.strict ? 1n : 0n);

export type ThresholdTester = (list: List, districtBallots: Ballots) => ThresholdTest[];

/** Gives, for a list in a district, each way past the threshold and whether the list passed it. */
export function thresholdTester(count: Count): ThresholdTester {
  const { threshold } = count.rules;
  const decimals = decimalsOf(count.rules);
  const election =
    threshold?.scope === 'election'
      ? {
          votes: votesAcrossDistricts(count),
          base: baseOf(addBallots(count.districts.map((district) => ballotsOf(district, decimals))), threshold),
        }
      : null;

  function test(scope: ThresholdTest['scope'], votes: bigint, base: bigint, shareText: string): ThresholdTest {
    const share = ratioOf(shareText);
    return { scope, votes, base, share, passed: surplusOf({ votes, base, share }, threshold) >= 0n };
  }

  return (list, districtBallots) => {
    const share = list.threshold ?? threshold?.share;
    if (share === undefined) return [];
    const inDistrict = (needed: string): ThresholdTest =>
      test('district', unitsOf(list.votes, decimals), baseOf(districtBallots, threshold), needed);
    const main = election
      ? test('election', election.votes.get(nameKey(list.name)) ?? 0n, election.base, share)
      : inDistrict(share);
    return threshold?.orDistrictShare === undefined ? [main] : [main, inDistrict(threshold.orDistrictShare)];
  };
}
