import { allocateDistricts, resultFrom } from '../../core/allocate.ts';
import { at } from '../../core/at.ts';
import { identifyUnaltered } from '../../core/count/identify.ts';
import { idOf, type Id } from '../../core/count/names.ts';
import type { Count, District, Rules } from '../../core/count/schema.ts';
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
  /** The districts that have a result so far. */
  readonly provisional: Result;
  /** The whole result, once the rules and every figure are in order. The title may still be missing. */
  readonly result: Result | null;
  /** The count as it would be saved, once everything in it can be read. Its decisions may not fit. */
  readonly count: Count | null;
}

/** While the rules are faulty, the figures are still read, with the decimal places that were asked for. */
function standInRules({ voteDecimals }: DraftRules): Rules {
  const rules = readRules({ method: 'dhondt', voteDecimals });
  return rules.ok ? rules.value : BARE_COUNT.rules;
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

/** The seats of the districts that can be read, each under its own part of the count. */
function outcomesOf(count: Count): Map<District | undefined, Checked<DistrictResult>> {
  const outcomes = allocateDistricts(identifyUnaltered(count), 'every-round');
  return new Map(count.districts.map((district, index) => [district, at(outcomes, index)]));
}

export function readDraft(draft: Draft): Reading {
  const election = readElection(draft.election);
  const { rules, rulesInUse } = readRulesOnce(draft.rules, {});
  const readings = readDistricts(draft.districts, rulesInUse);

  const decisions = readings.flatMap(({ alone }) => alone?.decisions ?? []);
  const soFar: Count = {
    ...BARE_COUNT,
    ...(election.ok && { election: election.value }),
    rules: rulesInUse,
    districts: readings.flatMap(({ alone }) => alone?.districts ?? []),
    ...(decisions.length > 0 && { decisions }),
  };
  const outcomes = rules.ok ? outcomesOf(soFar) : null;
  const districts = readings.map(({ alone, rows, problems }): LiveDistrict => {
    const outcome = outcomes?.get(alone?.districts[0]);
    if (outcome?.ok === false) return { result: null, rows, problems: [...problems, ...outcome.problems] };
    return { result: outcome?.value ?? null, rows, problems };
  });

  const provisional = resultFrom(
    soFar,
    districts.flatMap(({ result }) => result ?? []),
  );
  const isRead = rules.ok && election.ok && readings.every(({ problems }) => problems.length === 0);
  return {
    electionProblems: election.ok ? [] : election.problems,
    rules,
    districts,
    provisional,
    result: rules.ok && districts.every(({ problems }) => problems.length === 0) ? provisional : null,
    count: isRead ? soFar : null,
  };
}
