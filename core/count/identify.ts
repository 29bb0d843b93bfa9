import { ratioOf, type Ratio } from '../numbers/ratio.ts';
import { haveSameItems, reusing } from '../reuse.ts';
import { contestantId, idOf, type Id } from './names.ts';
import type { Count, Decision, District, List, Rules, StageName } from './schema.ts';
import { systemOf, type SystemName } from './system.ts';
import { addBallots, ballotsOf, decimalsOf, unitsOf, type Ballots } from './votes.ts';

// The form in which the stages read a count: every name has become an id, and every figure an exact number. The count
// itself stays as it was written, because its fingerprint is taken from that.

export interface IdentifiedList {
  readonly id: Id;
  /** In units of votes. */
  readonly votes: bigint;
  readonly ownThreshold: Ratio | undefined;
  readonly balance: Ratio | undefined;
  readonly link: Id | undefined;
  readonly subLink: Id | undefined;
  readonly written: List;
}

export interface IdentifiedDecision {
  readonly stage: StageName;
  readonly winners: readonly Id[];
  readonly among: readonly Id[] | undefined;
  readonly written: Decision;
}

export interface IdentifiedDistrict {
  readonly id: Id;
  /** Its own seats. Under top-down it has none. */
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
  /** Only the lists that won a constituency. */
  readonly winsByList: ReadonlyMap<Id, number>;
}

export interface IdentifiedCount {
  readonly rules: Rules;
  readonly system: SystemName;
  /** Unless the system joins districts, an analysis may keep only those that it asks about. */
  readonly districts: readonly IdentifiedDistrict[];
  /** Those that belong to no district, in the order in which they are to be used. */
  readonly decisions: readonly IdentifiedDecision[];
  /** Always those of the whole election. */
  readonly totals: ElectionTotals;
}

const optionalRatio = (text: string | undefined): Ratio | undefined => (text === undefined ? undefined : ratioOf(text));

const optionalId = (name: string | undefined): Id | undefined => (name === undefined ? undefined : idOf(name));

function identifyList(written: List, decimals: number): IdentifiedList {
  return {
    id: idOf(written.name),
    votes: unitsOf(written.votes, decimals),
    ownThreshold: optionalRatio(written.threshold),
    balance: optionalRatio(written.balance),
    link: optionalId(written.link),
    subLink: optionalId(written.subLink),
    written,
  };
}

function identifyDecision(written: Decision): IdentifiedDecision {
  const { stage = 'district', winners, among } = written;
  return { stage, winners: winners.map(contestantId), among: among?.map(contestantId), written };
}

interface DistrictTerms {
  readonly decimals: number;
  readonly decisions: readonly Decision[];
}

export function identifyDistrict(written: District, { decimals, decisions }: DistrictTerms): IdentifiedDistrict {
  return {
    id: idOf(written.name),
    seats: written.seats ?? 0,
    ballots: ballotsOf(written, decimals),
    lists: written.lists.map((list) => identifyList(list, decimals)),
    decisions: decisions.map(identifyDecision),
    written,
  };
}

/** The decisions that belong to no district are under `undefined`. */
function decisionsByDistrict({ decisions = [] }: Count): Map<Id | undefined, Decision[]> {
  const byDistrict = new Map<Id | undefined, Decision[]>();
  for (const decision of decisions) {
    const district = optionalId(decision.district);
    const ofDistrict = byDistrict.get(district) ?? [];
    ofDistrict.push(decision);
    byDistrict.set(district, ofDistrict);
  }
  return byDistrict;
}

function totalsOver(districts: readonly IdentifiedDistrict[]): ElectionTotals {
  const votesByList = new Map<Id, bigint>();
  const winsByList = new Map<Id, number>();
  for (const { lists } of districts) {
    for (const { id, votes, written } of lists) {
      votesByList.set(id, (votesByList.get(id) ?? 0n) + votes);
      if (written.constituencyWins) winsByList.set(id, (winsByList.get(id) ?? 0) + written.constituencyWins);
    }
  }
  return { ballots: addBallots(districts.map(({ ballots }) => ballots)), votesByList, winsByList };
}

function identifyWith(identifyOne: typeof identifyDistrict, count: Count): IdentifiedCount {
  const decimals = decimalsOf(count.rules);
  const decided = decisionsByDistrict(count);
  const districts = count.districts.map((written) => {
    const decisions = decided.get(idOf(written.name)) ?? [];
    return identifyOne(written, { decimals, decisions });
  });
  const decisions = (decided.get(undefined) ?? []).map(identifyDecision);
  return { rules: count.rules, system: systemOf(count), districts, decisions, totals: totalsOver(districts) };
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
