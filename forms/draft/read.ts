import { allocateStages, resultFrom, type Allocation } from '../../core/allocate.ts';
import { at } from '../../core/at.ts';
import { inconsistenciesOfWhole } from '../../core/count/consistency.ts';
import { identifyUnaltered } from '../../core/count/identify.ts';
import { idOf, type Id } from '../../core/count/names.ts';
import type { Count, Rules } from '../../core/count/schema.ts';
import { problem, type Checked, type Problem } from '../../core/problem.ts';
import type { DistrictResult, Result } from '../../core/result/result.ts';
import { reusing } from '../../core/reuse.ts';
import { readDistrict, type DistrictReading } from './read-district.ts';
import { BARE_COUNT, readElection, readRules } from './read-rules.ts';
import type { Draft, DraftDistrict, DraftRules } from './schema.ts';

export interface LiveDistrict {
  /** The seats on the figures typed so far. Null while they cannot be read. */
  readonly result: DistrictResult | null;
  readonly rows: DistrictReading['rows'];
  readonly problems: readonly Problem[];
}

export interface Reading {
  readonly electionProblems: readonly Problem[];
  readonly rules: Checked<Rules>;
  readonly districts: readonly LiveDistrict[];
  /** What is wrong with the districts taken together, once each of them is in order. */
  readonly problemsOfWhole: readonly Problem[];
  /** The districts that have a result so far. */
  readonly provisional: Result;
  /** The whole result, once the rules and every figure are in order. The title may still be missing. */
  readonly result: Result | null;
  /** The count as it would be saved, once everything in it can be read. Its decisions may not fit. */
  readonly count: Count | null;
}

/**
 * While the rules are faulty, the figures are still read, with the decimal places that were asked for. A system that
 * reads constituency wins stays, so that neither they nor a top-down district's want of seats are called faults.
 */
function standInRules({ voteDecimals, system }: DraftRules): Rules {
  const typed = readRules({ method: 'dhondt', voteDecimals });
  const rules = typed.ok ? typed.value : BARE_COUNT.rules;
  if (system === 'overhang') return { ...rules, overhang: 'grow' };
  if (system !== 'topDown') return rules;
  return { ...rules, topDown: { seats: 1 }, threshold: { share: '0%', scope: 'election', orWins: 1 } };
}

// Drafts are never altered, so a part that is the same object as before reads as it did before.

const readRulesOnce = reusing((typed: DraftRules) => {
  const rules = readRules(typed);
  return { rules, rulesInUse: rules.ok ? rules.value : standInRules(typed) };
});

const readDistrictOnce = reusing((typed: DraftDistrict, { rules }: { rules: Rules }) => readDistrict(typed, rules));

/** A district that repeats an earlier one's name is left out of the count. */
function readDistricts(typed: readonly DraftDistrict[], rules: Rules): DistrictReading[] {
  const seen = new Set<Id>();
  const readings: DistrictReading[] = [];
  for (const district of typed) {
    const { name } = district;
    const id = idOf(name);
    const reading = readDistrictOnce(district, { rules });
    if (id !== '' && seen.has(id)) {
      const repeated = problem('problems:repeated', { district: name, path: ['name'] }, { name });
      readings.push({ ...reading, alone: null, problems: [repeated, ...reading.problems] });
    } else readings.push(reading);
    seen.add(id);
  }
  return readings;
}

/** The stages across districts wait until every district can be read, and the count holds together. */
function allocationOf(count: Count, hasEveryDistrict: boolean): Allocation & { readonly holdsTogether: boolean } {
  const inconsistencies = hasEveryDistrict ? inconsistenciesOfWhole(count) : [];
  const holdsTogether = inconsistencies.length === 0;
  const isPartial = !hasEveryDistrict || !holdsTogether;
  const allocation = allocateStages(identifyUnaltered(count), 'every-round', { isPartial });
  return { ...allocation, problems: [...inconsistencies, ...allocation.problems], holdsTogether };
}

export function readDraft(draft: Draft): Reading {
  const election = readElection(draft.election);
  const { rules, rulesInUse } = readRulesOnce(draft.rules, {});
  const readings = readDistricts(draft.districts, rulesInUse);

  const decisions = [...readings.flatMap(({ alone }) => alone?.decisions ?? []), ...(draft.decisions ?? [])];
  const soFar: Count = {
    ...BARE_COUNT,
    ...(election.ok && { election: election.value }),
    rules: rulesInUse,
    districts: readings.flatMap(({ alone }) => alone?.districts ?? []),
    ...(decisions.length > 0 && { decisions }),
  };
  const allocation = rules.ok ? allocationOf(soFar, soFar.districts.length === readings.length) : null;
  const outcomes =
    allocation && new Map(soFar.districts.map((district, index) => [district, at(allocation.districts, index)]));
  const districts = readings.map(({ alone, rows, problems }): LiveDistrict => {
    const outcome = alone ? outcomes?.get(at(alone.districts, 0)) : undefined;
    if (outcome?.ok === false) return { result: null, rows, problems: [...problems, ...outcome.problems] };
    return { result: outcome?.value ?? null, rows, problems };
  });

  const results = districts.flatMap(({ result }) => result ?? []);
  const provisional = resultFrom(soFar, results, allocation?.workings ?? []);
  const isEachInOrder = rules.ok && districts.every(({ problems }) => problems.length === 0);
  const problemsOfWhole = isEachInOrder ? (allocation?.problems ?? []) : [];
  const isEachRead = readings.every(({ problems }) => problems.length === 0);
  return {
    electionProblems: election.ok ? [] : election.problems,
    rules,
    districts,
    problemsOfWhole,
    provisional,
    result: isEachInOrder && problemsOfWhole.length === 0 ? provisional : null,
    count: election.ok && isEachRead && allocation?.holdsTogether ? soFar : null,
  };
}
