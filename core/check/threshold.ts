import type { Threshold } from '../count/schema.ts';
import { add, compare, multiply, readFraction, sum, ZERO, type Fraction } from './fraction.ts';
import type { IdentifiedDistrict, IdentifiedList, ContestantId } from './identity.ts';

/** Gives, for a district, the test of whether one of its lists passes the threshold. */
export type ThresholdTest = (district: IdentifiedDistrict) => (list: IdentifiedList) => boolean;

/** The ballots of which the threshold is a share. The votes of an excluded list count among them. */
function baseOf({ lists, blank, invalid }: IdentifiedDistrict, threshold: Threshold | undefined): Fraction {
  const valid = sum(lists.map(({ votes }) => readFraction(votes)));
  switch (threshold?.base ?? 'valid') {
    case 'valid':
      return valid;
    case 'valid+blank':
      return add(valid, readFraction(blank));
    case 'cast':
      return sum([valid, readFraction(blank), readFraction(invalid)]);
  }
}

function votesOverElection(districts: readonly IdentifiedDistrict[]): Map<ContestantId, Fraction> {
  const votesByList = new Map<ContestantId, Fraction>();
  for (const { id, votes } of districts.flatMap(({ lists }) => lists)) {
    const soFar = votesByList.get(id) ?? ZERO;
    votesByList.set(id, add(soFar, readFraction(votes)));
  }
  return votesByList;
}

function winsOverElection(districts: readonly IdentifiedDistrict[]): Map<ContestantId, number> {
  const winsByList = new Map<ContestantId, number>();
  for (const { id, constituencyWins = 0 } of districts.flatMap(({ lists }) => lists)) {
    const soFar = winsByList.get(id) ?? 0;
    winsByList.set(id, soFar + constituencyWins);
  }
  return winsByList;
}

/**
 * A threshold is measured in the district, as in Spain (LOREG, article 163), or over the whole election. It may have a
 * share of the district as a second way in, as in Sweden, and a list may have a share of its own, as in Poland.
 * Constituency wins may stand in for it, as in Germany and New Zealand.
 */
export function thresholdTest(
  districts: readonly IdentifiedDistrict[],
  threshold: Threshold | undefined,
): ThresholdTest {
  const electionBase = sum(districts.map((district) => baseOf(district, threshold)));
  const electionVotes = votesOverElection(districts);
  const electionWins = winsOverElection(districts);

  function reaches(votes: Fraction, base: Fraction, share: string): boolean {
    const needed = multiply(base, readFraction(share));
    const lead = compare(votes, needed);
    return threshold?.strict ? lead > 0 : lead >= 0;
  }

  function hasEnoughWins(list: IdentifiedList): boolean {
    if (threshold?.orWins === undefined) return false;
    const wins = threshold.scope === 'election' ? electionWins.get(list.id) : list.constituencyWins;
    return (wins ?? 0) >= threshold.orWins;
  }

  function passes(list: IdentifiedList, districtBase: Fraction): boolean {
    const share = list.threshold ?? threshold?.share;
    if (share === undefined) return true;
    if (hasEnoughWins(list)) return true;

    const districtVotes = readFraction(list.votes);
    const secondShare = threshold?.orDistrictShare;
    if (secondShare !== undefined && reaches(districtVotes, districtBase, secondShare)) return true;
    if (threshold?.scope !== 'election') return reaches(districtVotes, districtBase, share);
    return reaches(electionVotes.get(list.id) ?? districtVotes, electionBase, share);
  }

  return (district) => {
    const districtBase = baseOf(district, threshold);
    return (list) => passes(list, districtBase);
  };
}
