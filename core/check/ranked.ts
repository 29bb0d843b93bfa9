import { ok, problem, refuse, type Checked, type Problem } from '../problem.ts';
import type { DistrictToCheck, ListToCheck } from './district.ts';
import { byStrength, claimTo, rankingOf, type RankedClaim, type RankedMethod, type Ranking } from './ranking.ts';
import { tieHolds } from './ties.ts';

// Under a method that ranks the possible seats, a result is right when no claim that lost is stronger than one that won.

/** The claims that are as strong as the weakest that won. There was a tie if any of them lost. */
export interface LevelClaims {
  readonly won: readonly RankedClaim[];
  readonly lost: readonly RankedClaim[];
}

/** The rounds must give each of a list's seats once and in order, from the strongest claim down. */
function roundsHold({ lists, claimed }: DistrictToCheck, ranking: Ranking): boolean {
  if (!claimed.rounds) return true;
  const tallies = new Map(lists.map((list) => [list.name, { list, held: ranking.bounds(list).fewest }]));
  let previous: RankedClaim | undefined;
  for (const round of claimed.rounds) {
    const tally = tallies.get(round.list);
    if (!tally || round.seat !== tally.held + 1) return false;
    const claim = claimTo(round.seat, tally.list, ranking);
    if (!claim) return false;
    if (previous && byStrength(claim, previous) > 0) return false;
    tally.held += 1;
    previous = claim;
  }
  return [...tallies.values()].every(({ list, held }) => held === list.claimedSeats);
}

/** Nothing is allocated here: the last seat that each list won is held against the first that each did not win. */
export function confirmStrongestWon(
  lists: readonly ListToCheck[],
  ranking: Ranking,
  unfilled: number,
): Checked<LevelClaims> {
  const lastWon: RankedClaim[] = [];
  const firstLost: RankedClaim[] = [];
  for (const list of lists) {
    const { name, claimedSeats: seats } = list;
    const { fewest, most } = ranking.bounds(list);
    if (seats < fewest || seats > most) return refuse('check:outOfBounds', { list: name }, { seats });
    if (seats > fewest) {
      const won = claimTo(seats, list, ranking);
      if (!won) return refuse('check:outOfBounds', { list: name }, { seats });
      lastWon.push(won);
    }
    if (seats < most) {
      if (unfilled > 0) return refuse('check:couldFill', { list: name });
      const lost = claimTo(seats + 1, list, ranking);
      if (lost) firstLost.push(lost);
    }
  }

  const weakestWon = lastWon.toSorted(byStrength).at(0);
  const strongestLost = firstLost.toSorted(byStrength).at(-1);
  if (weakestWon && strongestLost && byStrength(strongestLost, weakestWon) > 0) {
    return refuse('check:beaten', {}, { winner: weakestWon.list.name, loser: strongestLost.list.name });
  }

  const equalsWeakestWon = (claim: RankedClaim): boolean =>
    weakestWon !== undefined && byStrength(claim, weakestWon) === 0;
  return ok({ won: lastWon.filter(equalsWeakestWon), lost: firstLost.filter(equalsWeakestWon) });
}

export function checkRanked(district: DistrictToCheck, method: RankedMethod): Problem[] {
  const ranking = rankingOf(method, district);
  const level = confirmStrongestWon(district.lists, ranking, district.claimed.unfilled);
  if (!level.ok) return [...level.problems];
  if (!tieHolds(level.value.won, level.value.lost, district)) return [problem('check:tie')];
  return roundsHold(district, ranking) ? [] : [problem('check:rounds')];
}
