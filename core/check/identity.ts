import { nameKey } from '../count/names.ts';
import type {
  Biproportional,
  ContestantName,
  Count,
  Decision,
  District,
  FieldsBesides,
  Levelling,
  List,
  Majority,
  NoneOverlooked,
  Quorum,
  Rules,
  Threshold,
} from '../count/schema.ts';

// This is the only place where the check decides whether two spellings are one name. All else compares ids.

type SystemField = 'links' | 'levelling' | 'topDown' | 'overhang' | 'biproportional' | 'majority';

/** A new field is added here once the check confirms its effect, or once it is known to have none on a seat. */
export type FieldsOfCheck = NoneOverlooked<
  [
    FieldsBesides<Count, 'format' | 'election' | 'rules' | 'districts' | 'decisions'>,
    FieldsBesides<Rules, 'method' | 'threshold' | 'ties' | 'minSeats' | 'voteDecimals' | SystemField>,
    FieldsBesides<Threshold, 'share' | 'scope' | 'base' | 'strict' | 'orDistrictShare' | 'orWins'>,
    FieldsBesides<NonNullable<Rules['links']>, 'within'>,
    FieldsBesides<Levelling, 'seats' | 'placing' | 'threshold' | 'surplus'>,
    FieldsBesides<NonNullable<Rules['topDown']>, 'seats'>,
    FieldsBesides<Biproportional, 'voterNumbers' | 'quorum' | 'winnerTakesOne'>,
    FieldsBesides<Quorum, 'anyDistrict' | 'votes' | 'voters'>,
    FieldsBesides<Majority, 'rule' | 'share'>,
    FieldsBesides<District, 'name' | 'seats' | 'blank' | 'invalid' | 'declared' | 'lists'>,
    FieldsBesides<
      Omit<List, 'shortName' | 'colour'>,
      | 'name'
      | 'votes'
      | 'threshold'
      | 'excluded'
      | 'priorSeats'
      | 'maxSeats'
      | 'balance'
      | 'link'
      | 'subLink'
      | 'constituencyWins'
    >,
    FieldsBesides<Decision, 'stage' | 'district' | 'winners' | 'among' | 'how' | 'note'>,
  ]
>;

/** A list, a link or a cell has the same id wherever the count or the result names it. So has a district. */
export type ContestantId = string;

/** The first word keeps a name from passing for a cell, and the length says where a cell's district ends. */
export function idOf(name: ContestantName): ContestantId {
  if (typeof name === 'string') return `name ${nameKey(name)}`;
  const district = nameKey(name.district);
  return `cell ${district.length} ${district}${nameKey(name.list)}`;
}

export interface IdentifiedList extends List {
  readonly id: ContestantId;
}

export interface IdentifiedDecision {
  readonly how: Decision['how'];
  readonly winners: ReadonlySet<ContestantId>;
  /** Those who were tied when the decision was made, or null if it does not say. */
  readonly among: ReadonlySet<ContestantId> | null;
}

export interface IdentifiedDistrict extends District {
  readonly lists: IdentifiedList[];
  /** The decisions that name this district. */
  readonly decisions: readonly IdentifiedDecision[];
}

export const identifyDecision = ({ how, winners, among }: Decision): IdentifiedDecision => ({
  how,
  winners: new Set(winners.map(idOf)),
  among: among ? new Set(among.map(idOf)) : null,
});

/** Resolves every name in a count's districts. */
export function identify(count: Count): IdentifiedDistrict[] {
  const decisionsByDistrict = new Map<ContestantId, IdentifiedDecision[]>();
  for (const decision of count.decisions ?? []) {
    if (decision.district === undefined) continue;
    const id = idOf(decision.district);
    const decisions = decisionsByDistrict.get(id) ?? [];
    decisions.push(identifyDecision(decision));
    decisionsByDistrict.set(id, decisions);
  }

  return count.districts.map((district) => ({
    ...district,
    lists: district.lists.map((list) => ({ ...list, id: idOf(list.name) })),
    decisions: decisionsByDistrict.get(idOf(district.name)) ?? [],
  }));
}

/** The text from which the randomised method draws. Two spellings of one seed or district must draw alike. */
export const drawText = (seed: string, district: string): string => `${nameKey(seed)}\n${nameKey(district)}`;
