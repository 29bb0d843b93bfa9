import { at } from '../../at.ts';
import { sum } from '../../numbers/ratio.ts';
import { sumOfSeats } from '../../numbers/seats.ts';
import { allOf, ok, refuse, within } from '../../problem.ts';
import type { StageContestant } from '../../result/stages.ts';
import { playNationally } from '../across.ts';
import { seatLeaders } from '../leaders.ts';
import { qualifies } from '../national-lists.ts';
import { nothingToDo, type CountStage } from '../stage.ts';
import { voterNumbersIn } from './voter-numbers.ts';

// What the matrix must meet: each list's seats in all, and the seat of each district's strongest list.

/** Sainte-Laguë on the summed voter numbers shares all the seats among the lists. */
export const upperStage: CountStage = {
  decidedAt: 'national',
  run(state) {
    const { count, lists } = state;
    const voterNumbers = voterNumbersIn(count);
    const contestants = lists.map(({ id, name, standing, cells }): StageContestant => {
      const counted = cells.filter(qualifies);
      const votes = sum(
        counted.map((cell) => voterNumbers.of(cell.contestant.votes, at(count.districts, cell.district))),
      );
      const isRoundedAway = standing === 'qualified' && votes === 0n;
      return { id, name, votes, standing: isRoundedAway ? 'no-votes' : standing, startSeats: 0, maxSeats: null };
    });
    const seats = sumOfSeats(count.districts.map((district) => district.seats));
    const contest = playNationally(state, 'national', seats, contestants);
    if (!contest.ok) return contest;
    if (contest.value.unfilled > 0) return refuse('problems:system.noListQualifies');
    return ok({ workings: [{ ...contest.value, scale: voterNumbers.scale }], found: { due: contest.value.after } });
  },
};

/** Each district's strongest list has at least one seat there. Equal leaders all do, if the seats suffice. */
export const winnersStage: CountStage = {
  decidedAt: 'leader',
  run({ count, entrants, tallies }) {
    const { rules, districts } = count;
    if (!rules.biproportional?.winnerTakesOne) return nothingToDo();
    const outcomes = districts.map((district, index) => {
      const terms = { kind: 'winner', places: district.seats, seatsEach: 1 } as const;
      return within({ district: district.written.name }, seatLeaders(district, at(entrants, index), rules, terms));
    });
    const workings = allOf(outcomes);
    if (!workings.ok) return workings;
    const withMinimums = tallies.map((tally, index) => ({ ...tally, seats: at(workings.value, index).after }));
    return ok({ workings: workings.value, found: { tallies: withMinimums } });
  },
};
