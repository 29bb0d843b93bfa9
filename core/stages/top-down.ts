import { at } from '../at.ts';
import { sumOfSeats } from '../numbers/seats.ts';
import { ok, refuse } from '../problem.ts';
import { placeListByList, playNationally, type Placing } from './across.ts';
import { startingWith } from './formula.ts';
import { nationalContestants, seatsHeldBy, seatsWith, type CellSeats } from './national-lists.ts';
import type { CountStage, CountState } from './stage.ts';
import { quotaOf, surrenderWeakest } from './surrender.ts';
import { withSeatsAdded, type Tally } from './tally.ts';

// Germany, Bundeswahlgesetz §§ 4 and 5. The house is shared among the lists, and then each list's seats among its
// districts. Prior seats are minimums at both levels.

export const houseStage: CountStage = {
  decidedAt: 'national',
  run(state) {
    const { count, lists, tallies } = state;
    const contestants = nationalContestants(lists, seatsHeldBy(lists, tallies));
    const contest = playNationally(state, 'national', count.rules.topDown?.seats ?? 0, contestants);
    if (!contest.ok) return contest;
    // A seat belongs to a district only once a list has won it, so there is no district in which it could stay empty.
    if (contest.value.unfilled > 0) return refuse('problems:system.noListQualifies');
    return ok({ workings: [contest.value], found: { due: contest.value.after } });
  },
};

/** A list's cells without the seats that were added for its majority, which are those that it won last. */
function withoutAddedSeats({ list, cells, after, working }: Placing, { workings, due }: CountState): CellSeats {
  const added = at(due, list) - at(at(workings, 0).after, list);
  if (added === 0 || working.tie) return { cells, after };
  const surrendered = surrenderWeakest({
    contestants: startingWith(working.contestants, after),
    safeSeats: working.contestants.map(({ startSeats }) => startSeats),
    seats: added,
    method: working.method,
    quota: quotaOf(working),
    // This only chooses which of several equal seats is marked as added. It moves none.
    tieRules: ['first-listed'],
    decisions: [],
  });
  return { cells, after: surrendered.ok ? surrendered.value.after : after };
}

export const topDownPlacingStage: CountStage = {
  decidedAt: 'placing',
  run(state) {
    const placings = placeListByList(state, 'placing', state.count.rules.method);
    if (!placings.ok) return placings;
    const finalSeats = seatsWith(state.tallies, placings.value);
    const beforeAdding = placings.value.map((placing) => withoutAddedSeats(placing, state));
    const tallies = seatsWith(state.tallies, beforeAdding).map((seats, district) => {
      const shared: Tally = { ...at(state.tallies, district), seats, size: sumOfSeats(seats) };
      return withSeatsAdded(shared, at(finalSeats, district), 'majority');
    });
    return ok({ workings: placings.value.map(({ working }) => working), found: { tallies } });
  },
  whileHalted: ({ tallies }) => ({ tallies: tallies.map((tally) => ({ ...tally, size: sumOfSeats(tally.seats) })) }),
};
