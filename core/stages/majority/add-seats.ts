import { at } from '../../at.ts';
import { qualifyingVotes } from '../../contest/contestants.ts';
import { sum } from '../../numbers/ratio.ts';
import { sumOfSeats } from '../../numbers/seats.ts';
import { ok } from '../../problem.ts';
import type { Contestant } from '../../result/result.ts';
import { formulaWorking, startingWith } from '../formula.ts';
import { nationalContestants } from '../national-lists.ts';
import { nothingToDo, type CountStage, type DistrictStage } from '../stage.ts';
import { withSeatsAdded } from '../tally.ts';

// Germany, Bundeswahlgesetz § 4: a list with over half of the qualifying votes is raised to one seat more than all the
// others together, and the house grows.

/** The seats after the raise, or null if no list needs one. Each contestant starts with the seats that it holds. */
function raisedToMajority(contestants: readonly Contestant[]): number[] | null {
  const votes = qualifyingVotes(contestants);
  const allVotes = sum(votes);
  const majorityList = votes.findIndex((own) => 2n * own > allVotes);
  if (majorityList < 0) return null;

  const seats = contestants.map(({ startSeats }) => startSeats);
  const ownSeats = at(seats, majorityList);
  const othersSeats = sumOfSeats(seats) - ownSeats;
  return ownSeats > othersSeats ? null : seats.with(majorityList, othersSeats + 1);
}

export const addSeatsInDistrictStage: DistrictStage = {
  run({ district, entrants, tally }) {
    const contestants = startingWith(entrants, tally.seats);
    const seats = raisedToMajority(contestants);
    if (!seats) return nothingToDo();
    const working = formulaWorking(
      'add-seats',
      { stage: 'majority', district: district.written.name },
      contestants,
      seats,
    );
    return ok({ workings: [working], found: { tally: withSeatsAdded(tally, seats, 'majority') } });
  },
};

export const addSeatsNationallyStage: CountStage = {
  run({ count, lists, due }) {
    if (count.rules.majority?.rule !== 'add-seats') return nothingToDo();
    const contestants = nationalContestants(lists, due);
    const raised = raisedToMajority(contestants);
    if (!raised) return nothingToDo();
    const working = formulaWorking('add-seats', { stage: 'majority' }, contestants, raised);
    return ok({ workings: [working], found: { due: raised } });
  },
};
