import { at } from './at.ts';
import { identify, type IdentifiedCount } from './count/identify.ts';
import type { Id } from './count/names.ts';
import type { Count } from './count/schema.ts';
import { systemOf } from './count/system.ts';
import { addBallots } from './count/votes.ts';
import type { Detail } from './methods/play.ts';
import { allOf, ok, refuseAll, type Checked, type Problem } from './problem.ts';
import { districtResultOf } from './result/district-result.ts';
import type { DistrictResult, Entrant, Result, Total } from './result/result.ts';
import type { StageResult } from './result/stages.ts';
import { countAcross, countDistrict, stateAcross, waitingAcross } from './stages/count-stages.ts';
import { entrantsOf } from './stages/qualifying.ts';
import { hasOpenTie } from './stages/run.ts';
import type { DistrictState } from './stages/stage.ts';
import { SYSTEMS, type System } from './stages/systems.ts';
import { openingTally, type Tally } from './stages/tally.ts';

/** What is known once the stages across districts have run, or could not. */
interface Across {
  /** By district. Null where no stage joins the districts, so that each keeps its own. */
  readonly tallies: readonly Tally[] | null;
  readonly workings: readonly StageResult[];
  readonly problems: readonly Problem[];
}

export interface Allocation extends Omit<Across, 'tallies'> {
  /** Each district's result, or its own fault. Where the count has a fault, they hold only the seats that are sure. */
  readonly districts: readonly Checked<DistrictResult>[];
}

interface Options {
  readonly system?: System;
  /** Whether some districts are missing, as in a draft. The stages across districts then wait. */
  readonly isPartial?: boolean;
}

function joinDistricts(
  count: IdentifiedCount,
  detail: Detail,
  entrants: readonly (readonly Entrant[])[],
  districts: readonly Checked<DistrictState>[],
  { system, isPartial }: Required<Options>,
): Across {
  if (system.acrossDistricts.length === 0 && count.decisions.length === 0) {
    return { tallies: null, workings: [], problems: [] };
  }
  const tallies = districts.map((district, index) =>
    district.ok ? district.value.tally : openingTally(at(count.districts, index).seats, at(entrants, index)),
  );
  const start = stateAcross(count, detail, entrants, tallies);
  const isAnyUnfinished = districts.some((district) => !district.ok || hasOpenTie(district.value.workings));
  const mustWait = system.acrossDistricts.length > 0 && (isPartial || isAnyUnfinished);
  const counted = mustWait ? null : countAcross(start, system);
  if (counted?.ok) return { tallies: counted.value.tallies, workings: counted.value.workings, problems: [] };
  return { tallies: waitingAcross(start, system).tallies, workings: [], problems: counted?.problems ?? [] };
}

/**
 * The one way from votes to seats. The report, the command line, the window, margins and Compare all come through here.
 * It sees who qualifies, counts each district's own stages, and then those across districts.
 */
export function allocateStages(count: IdentifiedCount, detail: Detail, options: Options = {}): Allocation {
  const { system = SYSTEMS[count.system], isPartial = false } = options;
  const { rules } = count;
  const entrants = entrantsOf(count);
  const counted = count.districts.map((district, index) =>
    countDistrict(district, { rules, detail, system, entrants: at(entrants, index) }),
  );
  const { tallies, workings, problems } = joinDistricts(count, detail, entrants, counted, { system, isPartial });

  const isOneStage = count.system === 'one-stage';
  const districts = counted.map((own, index) => {
    if (!own.ok) return own;
    const tally = tallies?.[index] ?? own.value.tally;
    const found = { entrants: at(entrants, index), tally, workings: own.value.workings, isOneStage };
    return ok(districtResultOf(at(count.districts, index), found));
  });
  return { districts, workings, problems };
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

/** Adds up the districts that have a result. `across` is the working of the stages that joined them. */
export function resultFrom(count: Count, districts: readonly DistrictResult[], across: readonly StageResult[]): Result {
  const isStaged = systemOf(count) !== 'one-stage';
  const isTied = districts.some(({ tie }) => tie !== null) || hasOpenTie(across);
  return {
    count,
    status: isTied ? 'tie' : 'complete',
    districts,
    ...(isStaged && { stages: [...districts.flatMap(({ stages = [] }) => stages), ...across] }),
    totals: totalsOf(districts),
    ballots: addBallots(districts.map(({ ballots }) => ballots)),
  };
}

/** The result of a count from `parseCount`. A tie is an ordinary result, not a refusal. */
export function allocate(count: Count): Checked<Result> {
  const allocation = allocateStages(identify(count), 'every-round');
  const districts = allOf(allocation.districts);
  if (!districts.ok) return districts;
  if (allocation.problems.length > 0) return refuseAll(allocation.problems);
  return ok(resultFrom(count, districts.value, allocation.workings));
}
