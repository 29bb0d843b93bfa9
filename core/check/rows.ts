import { nameKey } from '../count/names.ts';
import type { Count, District, List } from '../count/schema.ts';
import type { ClaimedDistrict } from './claimed.ts';
import { add, fraction, multiply, order, total, type Fraction } from './fraction.ts';

/** A list as the count file describes it, beside the seats claimed for it. */
export interface Row {
  readonly position: number;
  readonly name: string;
  readonly votes: Fraction;
  readonly balance: Fraction;
  readonly qualifies: boolean;
  /** The fewest and the most seats that the rules allow it, whatever the method says. */
  readonly least: number;
  readonly most: number;
  readonly seats: number;
}

/** Works out from the count alone who qualifies. */
export function rowReader({ rules, districts }: Count): (district: District, claimed: ClaimedDistrict) => Row[] {
  const { threshold, minSeats = 0 } = rules;
  const baseOf = ({ lists, blank, invalid }: District): Fraction =>
    total([
      ...lists.map((list) => fraction(list.votes)),
      fraction(threshold?.base === 'valid+blank' || threshold?.base === 'cast' ? blank : 0),
      fraction(threshold?.base === 'cast' ? invalid : 0),
    ]);
  const electionBase = total(districts.map(baseOf));
  const electionVotes = new Map<string, Fraction>();
  for (const { name, votes } of districts.flatMap((district) => district.lists)) {
    electionVotes.set(nameKey(name), add(electionVotes.get(nameKey(name)) ?? [0n, 1n], fraction(votes)));
  }

  const reaches = (votes: Fraction, base: Fraction, share: string): boolean =>
    order(votes, multiply(base, fraction(share))) >= (threshold?.strict ? 1 : 0);

  function passes(list: List, districtBase: Fraction): boolean {
    const share = list.threshold ?? threshold?.share;
    if (share === undefined) return true;
    const votes = fraction(list.votes);
    const second = threshold?.orDistrictShare;
    if (second !== undefined && reaches(votes, districtBase, second)) return true;
    if (threshold?.scope !== 'election') return reaches(votes, districtBase, share);
    return reaches(electionVotes.get(nameKey(list.name)) ?? votes, electionBase, share);
  }

  return (district, claimed) => {
    const base = baseOf(district);
    return district.lists.map((list, position) => {
      const { name, priorSeats = 0, maxSeats = Infinity } = list;
      const votes = fraction(list.votes);
      const qualifies = !list.excluded && votes[0] > 0n && passes(list, base);
      const least = qualifies ? Math.max(priorSeats, Math.min(minSeats, maxSeats)) : priorSeats;
      const most = qualifies ? maxSeats : priorSeats;
      const seats = claimed.lists[position]?.seats ?? NaN;
      return { position, name, votes, balance: fraction(list.balance), qualifies, least, most, seats };
    });
  };
}

export const votesInPlay = (rows: readonly Row[]): Fraction =>
  total(rows.filter((row) => row.qualifies).map((row) => row.votes));
