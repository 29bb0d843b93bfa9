import { at } from './at.ts';
import { nameKey } from './count/names.ts';
import type { Count, Decision, District } from './count/schema.ts';
import { addBallots, ballotsOf, decimalsOf } from './count/votes.ts';
import { runMethod } from './methods/run.ts';
import { ok, refuse, refuseAll, within, type Checked } from './problem.ts';
import type { DistrictResult, Result, Total } from './result/result.ts';
import { openContest } from './contest/contest.ts';
import { entrantOf } from './contest/contestants.ts';
import { thresholdTester } from './stages/threshold.ts';

export function decisionsByDistrict({ decisions = [] }: Count): Map<string, Decision[]> {
  const byDistrict = new Map<string, Decision[]>();
  for (const decision of decisions) {
    const key = nameKey(decision.district);
    byDistrict.set(key, [...(byDistrict.get(key) ?? []), decision]);
  }
  return byDistrict;
}

/** Allocates the districts of one count one at a time, so that a fault in one leaves the others readable. */
export function districtAllocator(count: Count): (district: District) => Checked<DistrictResult> {
  const { rules } = count;
  const testThreshold = thresholdTester(count);
  const decided = decisionsByDistrict(count);

  function allocateDistrict(district: District): Checked<DistrictResult> {
    const { name, seats } = district;
    const ballots = ballotsOf(district, decimalsOf(rules));
    const entrants = district.lists.map((list) => entrantOf(list, rules, testThreshold(list, ballots)));
    const decisions = decided.get(nameKey(name)) ?? [];
    const opened = openContest({ name, seats, entrants, tieRules: rules.ties ?? [], decisions });
    if (!opened.ok) return opened;

    const contest = opened.value;
    const working = runMethod(contest, rules);
    if (!working.ok) return working;
    if (contest.hasUnusedDecision) return refuse('problems:decisionNoTie', { path: ['decisions'] });

    const { rounds, ties, openTie: tie } = contest;
    const lists = entrants.map((entrant, list) => ({ ...entrant, seats: at(contest.held, list) }));
    const unfilled = tie ? 0 : contest.seatsLeft;
    return ok({ name, seats, ballots, lists, working: working.value, rounds, ties, tie, unfilled });
  }

  return (district) => within({ district: district.name }, allocateDistrict(district));
}

export function totalsOf(districts: readonly DistrictResult[]): Total[] {
  const totals = new Map<string, Total>();
  for (const { name, votes, seats } of districts.flatMap((district) => district.lists)) {
    const key = nameKey(name);
    const soFar = totals.get(key) ?? { name, votes: 0n, seats: 0 };
    totals.set(key, { name: soFar.name, votes: soFar.votes + votes, seats: soFar.seats + seats });
  }
  return [...totals.values()];
}

/** The result of a count whose districts have each been allocated. */
export function resultFrom(count: Count, districts: readonly DistrictResult[]): Result {
  return {
    count,
    status: districts.some((district) => district.tie) ? 'tie' : 'complete',
    districts,
    totals: totalsOf(districts),
    ballots: addBallots(districts.map((district) => district.ballots)),
  };
}

/** The engine's entry point, for a count from `parseCount`. A tie is an ordinary result, not a refusal. */
export function allocate(count: Count): Checked<Result> {
  const outcomes = count.districts.map(districtAllocator(count));
  const problems = outcomes.flatMap((outcome) => (outcome.ok ? [] : outcome.problems));
  if (problems.length > 0) return refuseAll(problems);
  const districts = outcomes.flatMap((outcome) => (outcome.ok ? [outcome.value] : []));
  return ok(resultFrom(count, districts));
}
