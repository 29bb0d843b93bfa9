import { at } from './at.ts';
import { identify, type IdentifiedCount, type IdentifiedDistrict } from './count/identify.ts';
import type { Id } from './count/names.ts';
import type { Count } from './count/schema.ts';
import { addBallots } from './count/votes.ts';
import type { Detail } from './methods/play.ts';
import { allOf, ok, type Checked } from './problem.ts';
import type { ContestResult, DistrictResult, Entrant, ListResult, Result, Total } from './result/result.ts';
import { reusing } from './reuse.ts';
import { districtStage } from './stages/district.ts';
import { qualifyingStage } from './stages/qualifying.ts';
import type { Stage, State } from './stages/stage.ts';

const STAGES: readonly Stage[] = [qualifyingStage, districtStage];

function runStages(count: IdentifiedCount, detail: Detail, stages: readonly Stage[]): State {
  let state: State = { count, detail, entrants: [], seats: [], workings: [] };
  for (const stage of stages) {
    const { working, found, halts } = stage(state);
    state = { ...state, ...found, workings: [...state.workings, working] };
    if (halts) break;
  }
  return state;
}

interface FoundInDistrict {
  readonly entrants: readonly Entrant[];
  readonly finalSeats: readonly number[];
  readonly contest: ContestResult;
}

/** Written out, because spreading an object takes many times as long, and margins recount thousands of times. */
function listResultOf(entrant: Entrant, seats: number): ListResult {
  const { id, name, votes, standing, thresholdTests, priorSeats, startSeats, maxSeats, balance } = entrant;
  return { id, name, votes, standing, thresholdTests, priorSeats, startSeats, maxSeats, balance, seats };
}

const districtResultOf = reusing((district: IdentifiedDistrict, found: FoundInDistrict): DistrictResult => {
  const { id, seats, ballots } = district;
  const { working, rounds, ties, tie, unfilled } = found.contest;
  const lists = found.entrants.map((entrant, list) => listResultOf(entrant, at(found.finalSeats, list)));
  return { id, name: district.written.name, seats, ballots, lists, working, rounds, ties, tie, unfilled };
});

/**
 * The one way from votes to seats. The report, the command line, the window, margins and Compare all come through here.
 * It gives each district's result, or that district's fault.
 */
export function allocateDistricts(count: IdentifiedCount, detail: Detail, stages = STAGES): Checked<DistrictResult>[] {
  const { entrants, seats, workings } = runStages(count, detail, stages);
  const contests = workings.find((working) => working.stage === 'district')?.contests ?? [];
  return count.districts.map((district, index) => {
    const contest = at(contests, index);
    if (!contest.ok) return contest;
    const found = { entrants: at(entrants, index), finalSeats: at(seats, index), contest: contest.value };
    return ok(districtResultOf(district, found));
  });
}

function totalsOf(districts: readonly DistrictResult[]): Total[] {
  const totals = new Map<Id, Total>();
  for (const { lists } of districts) {
    for (const { id, name, votes, seats } of lists) {
      const soFar = totals.get(id) ?? { name, votes: 0n, seats: 0 };
      totals.set(id, { id, name: soFar.name, votes: soFar.votes + votes, seats: soFar.seats + seats });
    }
  }
  return [...totals.values()];
}

/** Adds up the districts that have a result. */
export function resultFrom(count: Count, districts: readonly DistrictResult[]): Result {
  const hasOpenTie = districts.some(({ tie }) => tie !== null);
  const ballots = addBallots(districts.map((district) => district.ballots));
  return { count, status: hasOpenTie ? 'tie' : 'complete', districts, totals: totalsOf(districts), ballots };
}

/** The result of a count from `parseCount`. A tie is an ordinary result, not a refusal. */
export function allocate(count: Count): Checked<Result> {
  const districts = allOf(allocateDistricts(identify(count), 'every-round'));
  return districts.ok ? ok(resultFrom(count, districts.value)) : districts;
}
