import type { ElectionTotals, IdentifiedCount, IdentifiedDistrict, IdentifiedList } from '../count/identify.ts';
import type { Threshold } from '../count/schema.ts';
import type { Ballots } from '../count/votes.ts';
import { ratioOf, type Ratio } from '../numbers/ratio.ts';
import type { Entrant, Standing, ThresholdTest, WinsTest } from '../result/result.ts';
import { reusing } from '../reuse.ts';
import { quorumTests } from './biproportional/quorum.ts';

// The first stage of every count: which lists may win seats in each district, and the seats that they start with.

/** The ballots of which a threshold is a share. Spain's counts the blank ballots too (LOREG article 163). */
export function baseOf(ballots: Ballots, threshold: Threshold | undefined): bigint {
  switch (threshold?.base ?? 'valid') {
    case 'valid':
      return ballots.valid;
    case 'valid+blank':
      return ballots.valid + ballots.blank;
    case 'cast':
      return ballots.cast;
  }
}

/** How far a list is past a threshold, with the fraction multiplied out. It passes from zero up. */
export function surplusOf(
  { votes, base, share }: Pick<ThresholdTest, 'votes' | 'base' | 'share'>,
  threshold: Threshold | undefined,
): bigint {
  const surplus = votes * share.den - base * share.num;
  // Reaching a threshold exactly is enough, unless the law says that it must be exceeded.
  return threshold?.strict ? surplus - 1n : surplus;
}

/** All of the count that decides who qualifies in one district, besides the district itself. */
interface Terms {
  readonly threshold: Threshold | undefined;
  readonly minSeats: number;
  /** Null unless the threshold is one for the whole election. */
  readonly election: ElectionTotals | null;
}

/** Gives, for a list of this district, each way past the threshold and whether the list passed it. */
function thresholdTester(ballots: Ballots, { threshold, election }: Terms): (list: IdentifiedList) => ThresholdTest[] {
  const generalShare = threshold && ratioOf(threshold.share);
  const districtShare = threshold?.orDistrictShare === undefined ? undefined : ratioOf(threshold.orDistrictShare);

  function test(scope: ThresholdTest['scope'], votes: bigint, among: Ballots, share: Ratio): ThresholdTest {
    const base = baseOf(among, threshold);
    const passed = surplusOf({ votes, base, share }, threshold) >= 0n;
    return { scope, votes, base, share, passed };
  }

  return ({ id, votes, ownThreshold }) => {
    // Poland's Sejm asks more of coalitions than of parties, and nothing of minorities.
    const share = ownThreshold ?? generalShare;
    if (share === undefined) return [];
    const mainTest = election
      ? test('election', election.votesByList.get(id) ?? 0n, election.ballots, share)
      : test('district', votes, ballots, share);
    // Sweden's Riksdag admits a list with 4% of the whole election, or with 12% of the district.
    return districtShare ? [mainTest, test('district', votes, ballots, districtShare)] : [mainTest];
  };
}

/** One constituency won admits a list in New Zealand, and three do in Germany. */
function winsTestOf({ id, written }: IdentifiedList, { threshold, election }: Terms): WinsTest | undefined {
  const needed = threshold?.orWins;
  if (needed === undefined) return undefined;
  const wins = (election ? election.winsByList.get(id) : written.constituencyWins) ?? 0;
  return { wins, needed, passed: wins >= needed };
}

function standingOf(
  { votes, written }: IdentifiedList,
  tests: readonly ThresholdTest[],
  winsTest?: WinsTest,
): Standing {
  if (written.excluded) return 'excluded';
  if (votes === 0n) return 'no-votes';
  const isPastThreshold = tests.length === 0 || tests.some(({ passed }) => passed);
  return isPastThreshold || winsTest?.passed ? 'qualified' : 'under-threshold';
}

function entrantOf(list: IdentifiedList, thresholdTests: readonly ThresholdTest[], terms: Terms): Entrant {
  const { id, votes, balance } = list;
  const { name, priorSeats = 0, maxSeats = null } = list.written;
  const winsTest = winsTestOf(list, terms);
  const standing = standingOf(list, thresholdTests, winsTest);
  // A list cannot be given a minimum that it has no candidates for.
  const minimum = standing === 'qualified' ? Math.min(terms.minSeats, maxSeats ?? Infinity) : 0;
  const startSeats = Math.max(priorSeats, minimum);
  return { id, name, votes, standing, thresholdTests, winsTest, priorSeats, startSeats, maxSeats, balance };
}

const entrantsOn = reusing((district: IdentifiedDistrict, terms: Terms): readonly Entrant[] => {
  const testsOf = thresholdTester(district.ballots, terms);
  return district.lists.map((list) => entrantOf(list, testsOf(list), terms));
});

/** By district, the lists with their standing. */
export function entrantsOf(count: IdentifiedCount): (readonly Entrant[])[] {
  const { rules, districts, totals } = count;
  const { threshold, minSeats = 0 } = rules;
  const terms = { threshold, minSeats, election: threshold?.scope === 'election' ? totals : null };
  const quorum = rules.biproportional?.quorum;
  if (!quorum) return districts.map((district) => entrantsOn(district, terms));
  const testsByList = quorumTests(count, quorum);
  return districts.map(({ lists }) => lists.map((list) => entrantOf(list, testsByList.get(list.id) ?? [], terms)));
}
