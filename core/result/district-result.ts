import { at } from '../at.ts';
import type { IdentifiedDistrict } from '../count/identify.ts';
import { reusing } from '../reuse.ts';
import { NO_EXTRA_SEATS, type Tally } from '../stages/tally.ts';
import type { DistrictResult, Entrant, ListResult, Tie } from './result.ts';
import { isContest, type ExtraSeats, type StageResult } from './stages.ts';

interface Found {
  readonly entrants: readonly Entrant[];
  readonly tally: Tally;
  /** The district's own stages. */
  readonly workings: readonly StageResult[];
  readonly isOneStage: boolean;
}

/** Written out, because spreading an object takes many times as long, and margins recount thousands of times. */
function listResultOf(entrant: Entrant, seats: number, extra: ExtraSeats): ListResult {
  const extraSeats = extra === NO_EXTRA_SEATS ? undefined : extra;
  const { id, name, votes, standing, thresholdTests, winsTest, priorSeats, startSeats, maxSeats, balance } = entrant;
  return {
    id,
    name,
    votes,
    standing,
    thresholdTests,
    winsTest,
    priorSeats,
    startSeats,
    maxSeats,
    balance,
    seats,
    extraSeats,
  };
}

/** The district's own open tie among its lists. A tied link stands for its members. */
function tieAmongLists({ entrants, workings }: Found): Tie | null {
  const working = workings.find(({ tie }) => tie !== null);
  if (!working?.tie) return null;
  const tied = working.tie.lists.map((position) => at(working.contestants, position));
  const lists = tied.flatMap(({ id, members }) => members ?? [entrants.findIndex((entrant) => entrant.id === id)]);
  return { lists, seats: working.tie.seats };
}

export const districtResultOf = reusing((district: IdentifiedDistrict, found: Found): DistrictResult => {
  const { id, ballots } = district;
  const { name } = district.written;
  const { entrants, tally, workings } = found;
  const { size: seats, unfilled } = tally;
  const lists = entrants.map((entrant, list) =>
    listResultOf(entrant, at(tally.seats, list), at(tally.extraSeats, list)),
  );
  const [contest] = workings;
  if (found.isOneStage && contest && isContest(contest)) {
    const { working, rounds, ties, tie } = contest;
    return { id, name, seats, ballots, lists, working, rounds, ties, tie, unfilled };
  }
  const tie = tieAmongLists(found);
  return {
    id,
    name,
    seats,
    ballots,
    lists,
    working: { kind: 'stages' },
    rounds: [],
    ties: [],
    tie,
    unfilled,
    stages: workings,
  };
});
