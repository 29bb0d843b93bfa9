import { nameKey } from '../count/names.ts';
import type {
  Count,
  Decision,
  District,
  FieldsBesides,
  List,
  NoneOverlooked,
  Rules,
  Threshold,
} from '../count/schema.ts';
import type { ClaimedList, ClaimedResult } from './claimed.ts';

// This is the only place where the check decides whether two spellings are one name. All else compares ids.

/** A new field is added here once the check confirms its effect, or once it is known to have none on a seat. */
export type FieldsOfCheck = NoneOverlooked<
  [
    FieldsBesides<Count, 'format' | 'election' | 'rules' | 'districts' | 'decisions'>,
    FieldsBesides<Rules, 'method' | 'threshold' | 'ties' | 'minSeats' | 'voteDecimals'>,
    FieldsBesides<Threshold, 'share' | 'scope' | 'base' | 'strict' | 'orDistrictShare'>,
    FieldsBesides<District, 'name' | 'seats' | 'blank' | 'invalid' | 'declared' | 'lists'>,
    FieldsBesides<
      Omit<List, 'shortName' | 'colour'>,
      'name' | 'votes' | 'threshold' | 'excluded' | 'priorSeats' | 'maxSeats' | 'balance'
    >,
    FieldsBesides<Decision, 'district' | 'winners' | 'among' | 'how' | 'note'>,
  ]
>;

/** A list has the same id in every district, in every decision and in the totals. */
export type ListId = number;

export interface IdentifiedList extends List {
  readonly id: ListId;
}

export interface IdentifiedDecision {
  readonly winners: ReadonlySet<ListId>;
  /** The lists that were tied when the decision was made, or null if it does not say. */
  readonly among: ReadonlySet<ListId> | null;
}

export interface IdentifiedDistrict extends District {
  readonly lists: IdentifiedList[];
  readonly decisions: readonly IdentifiedDecision[];
}

export interface IdentifiedSeats {
  readonly id: ListId;
  readonly seats: number;
}

export interface Identified {
  readonly districts: readonly IdentifiedDistrict[];
  /** The seats that the result claims for each list in each district. */
  readonly districtSeats: readonly IdentifiedSeats[];
  /** The seats that the result claims for each list over all districts. */
  readonly totalSeats: readonly IdentifiedSeats[];
}

/** Resolves every name in a count and in its claimed result. A name that is on no ballot gets an id of its own. */
export function identify(count: Count, result: ClaimedResult): Identified {
  const ids = new Map<string, ListId>();
  function register(name: string): ListId {
    const key = nameKey(name);
    const id = ids.get(key) ?? ids.size;
    ids.set(key, id);
    return id;
  }

  const identifyDecision = ({ winners, among }: Decision): IdentifiedDecision => ({
    winners: new Set(winners.map(register)),
    among: among ? new Set(among.map(register)) : null,
  });
  const identifySeats = ({ name, seats }: ClaimedList): IdentifiedSeats => ({ id: register(name), seats });

  const decisionsByDistrict = new Map<string, IdentifiedDecision[]>();
  for (const decision of count.decisions ?? []) {
    const key = nameKey(decision.district);
    const decisions = decisionsByDistrict.get(key) ?? [];
    decisions.push(identifyDecision(decision));
    decisionsByDistrict.set(key, decisions);
  }

  const districts = count.districts.map((district) => ({
    ...district,
    lists: district.lists.map((list) => ({ ...list, id: register(list.name) })),
    decisions: decisionsByDistrict.get(nameKey(district.name)) ?? [],
  }));
  const districtSeats = result.districts.flatMap(({ lists }) => lists.map(identifySeats));
  const totalSeats = result.totals.map(identifySeats);
  return { districts, districtSeats, totalSeats };
}

/** The text from which the randomised method draws. Two spellings of one seed or district must draw alike. */
export const drawText = (seed: string, district: string): string => `${nameKey(seed)}\n${nameKey(district)}`;
