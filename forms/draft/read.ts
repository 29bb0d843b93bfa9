import { districtAllocator, resultFrom } from '../../core/allocate.ts';
import { at } from '../../core/at.ts';
import { nameKey } from '../../core/count/names.ts';
import type { Count, Rules } from '../../core/count/schema.ts';
import { problem, type Checked, type Problem } from '../../core/problem.ts';
import type { DistrictResult, Result } from '../../core/result/result.ts';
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

// A keystroke changes one district of perhaps thousands. Drafts are immutable, so the rest are looked up.
const rulesRead = new WeakMap<
  DraftRules,
  { rules: Checked<Rules>; districts: WeakMap<DraftDistrict, DistrictReading> }
>();
const allocated = new WeakMap<Count, Checked<DistrictResult>>();

function cached<Key extends object, Value>(cache: WeakMap<Key, Value>, key: Key, make: () => Value): Value {
  const value = cache.get(key) ?? make();
  cache.set(key, value);
  return value;
}

/** While the rules are faulty, the figures are still read, with the decimal places that were asked for. */
function standInRules({ voteDecimals }: DraftRules): Rules {
  const rules = readRules({ method: 'dhondt', voteDecimals });
  return rules.ok ? rules.value : BARE_COUNT.rules;
}

function repeatedNames(districts: readonly DraftDistrict[]): Problem[][] {
  const seen = new Set<string>();
  return districts.map(({ name }) => {
    const isRepeat = seen.has(nameKey(name)) && nameKey(name) !== '';
    seen.add(nameKey(name));
    return isRepeat ? [problem('problems:repeated', { district: name, path: ['name'] }, { name })] : [];
  });
}

/** Under a threshold for the whole election, every district depends on all the others. */
function allocatorOf(count: Count): (alone: Count) => Checked<DistrictResult> {
  const together = count.rules.threshold?.scope === 'election' ? districtAllocator(count) : null;
  return (alone) => {
    const district = at(alone.districts, 0);
    return together ? together(district) : cached(allocated, alone, () => districtAllocator(alone)(district));
  };
}

export function readDraft(draft: Draft): Reading {
  const election = readElection(draft.election);
  const { rules, districts: known } = cached(rulesRead, draft.rules, () => ({
    rules: readRules(draft.rules),
    districts: new WeakMap(),
  }));
  const rulesInUse = rules.ok ? rules.value : standInRules(draft.rules);
  const repeats = repeatedNames(draft.districts);
  const readings = draft.districts.map((district, index): DistrictReading => {
    const reading = cached(known, district, () => readDistrict(district, rulesInUse));
    const repeat = at(repeats, index);
    return repeat.length === 0 ? reading : { ...reading, alone: null, problems: [...repeat, ...reading.problems] };
  });

  const decisions = readings.flatMap(({ alone }) => alone?.decisions ?? []);
  const soFar: Count = {
    ...BARE_COUNT,
    ...(election.ok && { election: election.value }),
    rules: rulesInUse,
    districts: readings.flatMap(({ alone }) => alone?.districts ?? []),
    ...(decisions.length > 0 && { decisions }),
  };
  const allocateAlone = allocatorOf(soFar);
  const districts = readings.map(({ alone, rows, problems }): LiveDistrict => {
    const outcome = alone && rules.ok ? allocateAlone(alone) : null;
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
