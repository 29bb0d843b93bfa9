import { ratioOf, type Ratio } from '../numbers/ratio.ts';
import { haveSameItems, reusing } from '../reuse.ts';
import { idOf, type Id } from './names.ts';
import type { Count, Decision, District, List, Rules } from './schema.ts';
import { addBallots, ballotsOf, decimalsOf, unitsOf, type Ballots } from './votes.ts';

// The form in which the stages read a count: every name has become an id, and every figure an exact number. The count
// itself stays as it was written, because its fingerprint is taken from that.

export interface IdentifiedList {
  readonly id: Id;
  /** In units of votes. */
  readonly votes: bigint;
  readonly ownThreshold: Ratio | undefined;
  readonly balance: Ratio | undefined;
  readonly written: List;
}

export interface IdentifiedDecision {
  readonly winners: readonly Id[];
  readonly among: readonly Id[] | undefined;
  readonly written: Decision;
}

export interface IdentifiedDistrict {
  readonly id: Id;
  readonly seats: number;
  readonly ballots: Ballots;
  readonly lists: readonly IdentifiedList[];
  /** In the order in which they are to be used. */
  readonly decisions: readonly IdentifiedDecision[];
  readonly written: District;
}

export interface ElectionTotals {
  readonly ballots: Ballots;
  readonly votesByList: ReadonlyMap<Id, bigint>;
}

export interface IdentifiedCount {
  readonly rules: Rules;
  /** An analysis may keep only the districts that it asks about. */
  readonly districts: readonly IdentifiedDistrict[];
  /** Always those of the whole election. */
  readonly totals: ElectionTotals;
}

const optionalRatio = (text: string | undefined): Ratio | undefined => (text === undefined ? undefined : ratioOf(text));

function identifyList(written: List, decimals: number): IdentifiedList {
  return {
    id: idOf(written.name),
    votes: unitsOf(written.votes, decimals),
    ownThreshold: optionalRatio(written.threshold),
    balance: optionalRatio(written.balance),
    written,
  };
}

function identifyDecision(written: Decision): IdentifiedDecision {
  return { winners: written.winners.map(idOf), among: written.among?.map(idOf), written };
}

interface DistrictTerms {
  readonly decimals: number;
  readonly decisions: readonly Decision[];
}

export function identifyDistrict(written: District, { decimals, decisions }: DistrictTerms): IdentifiedDistrict {
  return {
    id: idOf(written.name),
    seats: written.seats,
    ballots: ballotsOf(written, decimals),
    lists: written.lists.map((list) => identifyList(list, decimals)),
    decisions: decisions.map(identifyDecision),
    written,
  };
}

function decisionsByDistrict({ decisions = [] }: Count): Map<Id, Decision[]> {
  const byDistrict = new Map<Id, Decision[]>();
  for (const decision of decisions) {
    const district = idOf(decision.district);
    const earlier = byDistrict.get(district) ?? [];
    byDistrict.set(district, [...earlier, decision]);
  }
  return byDistrict;
}

function totalsOver(districts: readonly IdentifiedDistrict[]): ElectionTotals {
  const votesByList = new Map<Id, bigint>();
  for (const { lists } of districts) {
    for (const { id, votes } of lists) votesByList.set(id, (votesByList.get(id) ?? 0n) + votes);
  }
  return { ballots: addBallots(districts.map(({ ballots }) => ballots)), votesByList };
}

function identifyWith(identifyOne: typeof identifyDistrict, count: Count): IdentifiedCount {
  const decimals = decimalsOf(count.rules);
  const decided = decisionsByDistrict(count);
  const districts = count.districts.map((written) => {
    const decisions = decided.get(idOf(written.name)) ?? [];
    return identifyOne(written, { decimals, decisions });
  });
  return { rules: count.rules, districts, totals: totalsOver(districts) };
}

/** Reads the count afresh, since a program that uses the library may have altered it since it was last counted. */
export const identify = (count: Count): IdentifiedCount => identifyWith(identifyDistrict, count);

const identifyDistrictOnce = reusing(
  identifyDistrict,
  (one, other) => one.decimals === other.decimals && haveSameItems(one.decisions, other.decisions),
);

/**
 * For a count whose parts are replaced and never altered, as a draft's are. A district that was seen before is the same
 * object again, which lets the stages reuse their work on it.
 */
export const identifyUnaltered = (count: Count): IdentifiedCount => identifyWith(identifyDistrictOnce, count);

/** A what-if is not the real count, and a recorded decision belongs to the real count alone. */
export const withoutDecisions = (district: IdentifiedDistrict): IdentifiedDistrict =>
  district.decisions.length === 0 ? district : { ...district, decisions: [] };
