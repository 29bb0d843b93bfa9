import { at } from '../at.ts';
import type { IdentifiedDistrict } from '../count/identify.ts';
import type { Rules } from '../count/schema.ts';
import { decimalsOf } from '../count/votes.ts';
import { playContest, type Detail } from '../methods/play.ts';
import { within, type Checked } from '../problem.ts';
import type { Contestant, ContestResult } from '../result/result.ts';
import { haveSameItems, reusing } from '../reuse.ts';
import type { Stage } from './stage.ts';

// Each district's seats are shared among its lists, in one contest.

interface Terms {
  readonly contestants: readonly Contestant[];
  readonly rules: Rules;
  readonly detail: Detail;
}

function playDistrict(district: IdentifiedDistrict, { contestants, rules, detail }: Terms): Checked<ContestResult> {
  const { seats, decisions } = district;
  const { name } = district.written;
  const { method, ties: tieRules = [] } = rules;
  const terms = { name, seats, contestants, method, decimals: decimalsOf(rules), tieRules, decisions };
  return within({ district: name }, playContest(terms, detail));
}

/** Under a threshold for the whole election, a vote elsewhere changes a list's tests but seldom its standing. */
const isSameContestant = (one: Contestant, other: Contestant): boolean =>
  one.id === other.id &&
  one.votes === other.votes &&
  one.standing === other.standing &&
  one.startSeats === other.startSeats &&
  one.maxSeats === other.maxSeats &&
  one.balance === other.balance;

const areSameTerms = (one: Terms, other: Terms): boolean =>
  one.rules === other.rules &&
  one.detail === other.detail &&
  haveSameItems(one.contestants, other.contestants, isSameContestant);

const playDistrictOnce = reusing(playDistrict, areSameTerms);

export const districtStage: Stage = ({ count, entrants, detail }) => {
  const { rules } = count;
  const contests = count.districts.map((district, index) =>
    playDistrictOnce(district, { contestants: at(entrants, index), rules, detail }),
  );
  const seats = contests.map((contest) => (contest.ok ? contest.value.seats : []));
  const halts = contests.some((contest) => !contest.ok || contest.value.tie !== null);
  return { working: { stage: 'district', contests }, found: { seats }, halts };
};
