import type { Rules } from '../count/schema.ts';
import type { ClaimedDistrict } from './claimed.ts';
import { divide, isPositive, multiply, readFraction, sum, whole, ZERO, type Fraction } from './fraction.ts';
import type { IdentifiedDecision, IdentifiedDistrict, ContestantId } from './identity.ts';
import type { ThresholdTest } from './threshold.ts';

/** A list as the count describes it, beside the seats that are claimed for it. */
export interface ListToCheck {
  readonly id: ContestantId;
  readonly name: string;
  /** Its place on the ballot, counted from 0. */
  readonly position: number;
  readonly votes: Fraction;
  readonly balance: Fraction;
  readonly qualifies: boolean;
  /** The fewest and the most seats that the rules allow it, whatever the method says. */
  readonly fewestSeats: number;
  readonly mostSeats: number;
  readonly claimedSeats: number;
}

/** One district's claimed result, with all that the count says about it. */
export interface DistrictToCheck {
  readonly name: string;
  readonly seats: number;
  readonly rules: Rules;
  readonly lists: readonly ListToCheck[];
  /** The votes of the lists that qualify. */
  readonly qualifyingVotes: Fraction;
  readonly decisions: readonly IdentifiedDecision[];
  readonly claimed: ClaimedDistrict;
}

/** All that a method needs to know of a contest besides its lists. */
export type SeatsAndVotes = Pick<DistrictToCheck, 'seats' | 'qualifyingVotes'>;

/** Works out from the count alone who qualifies. Nothing but the seats is taken from the claim. */
export function districtToCheck(
  district: IdentifiedDistrict,
  claimed: ClaimedDistrict,
  rules: Rules,
  thresholdIn: ThresholdTest,
): DistrictToCheck {
  const passesThreshold = thresholdIn(district);
  const lists = district.lists.map((list, position): ListToCheck => {
    const { id, name, priorSeats = 0, maxSeats = Infinity } = list;
    const votes = readFraction(list.votes);
    const qualifies = !list.excluded && isPositive(votes) && passesThreshold(list);
    // A list cannot be given a minimum for which it has no candidates.
    const minimum = Math.min(rules.minSeats ?? 0, maxSeats);
    return {
      id,
      name,
      position,
      votes,
      balance: readFraction(list.balance),
      qualifies,
      fewestSeats: qualifies ? Math.max(priorSeats, minimum) : priorSeats,
      mostSeats: qualifies ? maxSeats : priorSeats,
      // NaN equals nothing, so a list that the claim leaves out can never pass as one with no seats.
      claimedSeats: claimed.lists[position]?.seats ?? NaN,
    };
  });

  const qualifying = lists.filter((list) => list.qualifies);
  const qualifyingVotes = sum(qualifying.map((list) => list.votes));
  // Only a top-down count leaves out a district's seats, and it is not checked here.
  const { name, seats = 0, decisions } = district;
  return { name, seats, rules, lists, qualifyingVotes, decisions, claimed };
}

/** A list's exact share of the seats: its votes, times the seats, over the qualifying votes. */
export function exactShare(list: ListToCheck, { seats, qualifyingVotes }: SeatsAndVotes): Fraction {
  if (!list.qualifies) return ZERO;
  return divide(multiply(list.votes, whole(seats)), qualifyingVotes);
}
