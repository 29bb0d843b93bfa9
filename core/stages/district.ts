import { at } from '../at.ts';
import { ok, type Checked } from '../problem.ts';
import type { ContestStage, StageContestant } from '../result/stages.ts';
import { playStage } from './contest-stage.ts';
import { decisionsLeftAt } from './decisions.ts';
import { nothingToDo, type DistrictFindings, type DistrictStage, type DistrictState, type Outcome } from './stage.ts';
import { vacanciesIn } from './tally.ts';

// A district's seats are shared among its lists, in one contest.

/** A contest in the district under the count's method. `seats` include those that the contestants start with. */
export function playInDistrict(
  { district, rules, detail, workings }: DistrictState,
  kind: 'district' | 'freed',
  seats: number,
  contestants: readonly StageContestant[],
): Checked<ContestStage> {
  const place = { stage: 'district', district: district.written.name } as const;
  const decisions = decisionsLeftAt('district', district.decisions, workings);
  return playStage({ kind, place, seats, contestants, method: rules.method, decisions }, rules, detail);
}

/** The contest's seats become the district's. The contestants are its lists, in ballot order. */
export function shareAllSeats(
  state: DistrictState,
  kind: 'district' | 'freed',
  contestants: readonly StageContestant[],
): Checked<Outcome<DistrictFindings>> {
  const { size, extraSeats } = state.tally;
  const contest = playInDistrict(state, kind, size, contestants);
  if (!contest.ok) return contest;
  const { after, unfilled } = contest.value;
  return ok({ workings: [contest.value], found: { tally: { size, seats: after, extraSeats, unfilled } } });
}

export const districtStage: DistrictStage = {
  decidedAt: 'district',
  run: (state) => shareAllSeats(state, 'district', state.entrants),
};

/** The seats that an earlier stage left over are shared from zero, and come on top of those that it gave. */
export const remainingSeatsStage: DistrictStage = {
  decidedAt: 'district',
  run(state) {
    const { tally, entrants } = state;
    const remaining = vacanciesIn(tally);
    if (remaining === 0) return nothingToDo();
    const contest = playInDistrict(state, 'district', remaining, entrants);
    if (!contest.ok) return contest;
    const { after, unfilled } = contest.value;
    const seats = tally.seats.map((held, list) => held + at(after, list));
    return ok({ workings: [contest.value], found: { tally: { ...tally, seats, unfilled } } });
  },
};
