import { at } from '../../at.ts';
import { ratioOf } from '../../numbers/ratio.ts';
import { sumOfSeats } from '../../numbers/seats.ts';
import { ok, refuse, type Checked } from '../../problem.ts';
import type { StageContestant } from '../../result/stages.ts';
import { playNationally } from '../across.ts';
import { nationalContestants, seatsHeldBy } from '../national-lists.ts';
import { nothingToDo, type CountFindings, type CountStage, type CountState, type Outcome } from '../stage.ts';

// Levelling seats bring each list's seats over the whole election towards its share of the votes. Norway's Storting;
// Sweden's Riksdag, vallagen chapter 14.

export const returnsSurplus = ({ count }: CountState): boolean => count.rules.levelling?.surplus === 'return';

/** By national list, whether its votes reach the levelling threshold of all list votes. */
export function eligibility({ count, lists }: CountState): boolean[] {
  const { num, den } = ratioOf(count.rules.levelling?.threshold ?? '0');
  const allVotes = count.totals.ballots.valid;
  return lists.map(({ standing, votes }) => standing === 'qualified' && votes * den >= allVotes * num);
}

/** A list that is not eligible stands aside with what it has won. */
function levellingContestants(state: CountState, startSeats: readonly number[]): StageContestant[] {
  const isEligible = eligibility(state);
  return nationalContestants(state.lists, startSeats).map((contestant, list) => {
    const missesThreshold = contestant.standing === 'qualified' && !at(isEligible, list);
    return missesThreshold ? { ...contestant, standing: 'under-threshold' } : contestant;
  });
}

/** The seats that the lists hold and the levelling seats, shared by national votes from these starting seats. */
function shareNationally(
  state: CountState,
  kind: 'due' | 'levelling',
  startSeats: readonly number[],
): Checked<Outcome<CountFindings>> {
  const districtSeats = sumOfSeats(seatsHeldBy(state.lists, state.tallies));
  const seats = districtSeats + (state.count.rules.levelling?.seats ?? 0);
  const contest = playNationally(state, kind, seats, levellingContestants(state, startSeats));
  if (!contest.ok) return contest;
  if (contest.value.unfilled > 0) return refuse('problems:system.noListEligible', { path: ['rules', 'levelling'] });
  return ok({ workings: [contest.value], found: { due: contest.value.after } });
}

/** Where surplus seats are returned, a contest from zero first says what each eligible list is due. */
export const dueStage: CountStage = {
  decidedAt: 'national',
  run(state) {
    if (!returnsSurplus(state)) return nothingToDo();
    const isEligible = eligibility(state);
    const held = seatsHeldBy(state.lists, state.tallies);
    const seatsKeptAside = held.map((seats, list) => (at(isEligible, list) ? 0 : seats));
    return shareNationally(state, 'due', seatsKeptAside);
  },
};

/**
 * The levelling seats go to the eligible lists, whose divisors go on from the seats that they hold. This equals the
 * statutes' way, which is to drop the lists that hold too many and count again.
 */
export const levellingSeatsStage: CountStage = {
  decidedAt: 'national',
  run(state) {
    const held = seatsHeldBy(state.lists, state.tallies);
    const isDueSettled = returnsSurplus(state) && held.every((seats, list) => seats <= at(state.due, list));
    return isDueSettled ? nothingToDo() : shareNationally(state, 'levelling', held);
  },
};
