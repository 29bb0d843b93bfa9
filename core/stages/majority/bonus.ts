import { ratioOf } from '../../numbers/ratio.ts';
import { ok } from '../../problem.ts';
import { seatLeaders } from '../leaders.ts';
import { nothingToDo, type DistrictStage } from '../stage.ts';
import { withSeatsMarked } from '../tally.ts';

/** A share of the seats, rounded up. */
export function bonusSeats(share: string, seats: number): number {
  const { num, den } = ratioOf(share);
  return Number((num * BigInt(seats) + den - 1n) / den);
}

/** The list with the most votes takes a share of the seats before the rest are shared. France, Code électoral L262. */
export const bonusStage: DistrictStage = {
  decidedAt: 'leader',
  run({ district, entrants, rules, tally }) {
    const seatsEach = bonusSeats(rules.majority?.share ?? '0', tally.size);
    if (seatsEach === 0) return nothingToDo();
    const working = seatLeaders(district, entrants, rules, { kind: 'bonus', places: 1, seatsEach });
    if (!working.ok) return working;
    return ok({ workings: [working.value], found: { tally: withSeatsMarked(tally, working.value.after, 'bonus') } });
  },
};
