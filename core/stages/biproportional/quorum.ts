import type { IdentifiedCount } from '../../count/identify.ts';
import type { Id } from '../../count/names.ts';
import type { Quorum } from '../../count/schema.ts';
import { ratioOf, sum } from '../../numbers/ratio.ts';
import type { ThresholdTest } from '../../result/result.ts';
import { voterNumbersIn } from './voter-numbers.ts';

// A quorum admits a list in every district or in none. Like a threshold, it reads the votes of every cell.

type Part = Pick<ThresholdTest, 'votes' | 'base'>;

const NO_PART: Part = { votes: 0n, base: 1n };

/** By list, its votes in the district where its share is highest. */
function bestDistricts({ districts }: IdentifiedCount): Map<Id, Part> {
  const best = new Map<Id, Part>();
  for (const { lists, ballots } of districts) {
    for (const { id, votes } of lists) {
      const soFar = best.get(id) ?? NO_PART;
      if (votes * soFar.base > soFar.votes * ballots.valid) best.set(id, { votes, base: ballots.valid });
    }
  }
  return best;
}

function votersByList(count: IdentifiedCount): Map<Id, bigint> {
  const voterNumbers = voterNumbersIn(count);
  const voters = new Map<Id, bigint>();
  for (const district of count.districts) {
    for (const { id, votes } of district.lists)
      voters.set(id, (voters.get(id) ?? 0n) + voterNumbers.of(votes, district));
  }
  return voters;
}

function testOf(scope: ThresholdTest['scope'], { votes, base }: Part, written: string | undefined): ThresholdTest[] {
  if (written === undefined) return [];
  const share = ratioOf(written);
  return [{ scope, votes, base, share, passed: votes * share.den >= base * share.num }];
}

/** By list, each way to the quorum and whether the list reached it. */
export function quorumTests(count: IdentifiedCount, quorum: Quorum): Map<Id, readonly ThresholdTest[]> {
  const { votesByList, ballots } = count.totals;
  const best = bestDistricts(count);
  const voters = votersByList(count);
  const allVoters = sum([...voters.values()]);
  const tests = new Map<Id, readonly ThresholdTest[]>();
  for (const [id, votes] of votesByList) {
    tests.set(id, [
      ...testOf('best-district', best.get(id) ?? NO_PART, quorum.anyDistrict),
      ...testOf('election', { votes, base: ballots.valid }, quorum.votes),
      ...testOf('voters', { votes: voters.get(id) ?? 0n, base: allVoters }, quorum.voters),
    ]);
  }
  return tests;
}
