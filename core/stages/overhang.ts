import { at } from '../at.ts';
import { ok } from '../problem.ts';
import { formulaWorking, startingWith } from './formula.ts';
import type { DistrictStage, DistrictState } from './stage.ts';
import { withSeatsAdded } from './tally.ts';

// New Zealand, Electoral Act sections 191 and 192. Between these two stages, the remaining seats are shared from zero.

const winsIn = ({ district }: DistrictState): number[] =>
  district.lists.map(({ written }) => written.constituencyWins ?? 0);

/** A list that does not qualify keeps its wins, which come off the seats to be shared. So does an independent. */
export const winsOutsideStage: DistrictStage = {
  run(state) {
    const wins = winsIn(state);
    const seats = state.entrants.map(({ standing }, list) => (standing === 'qualified' ? 0 : at(wins, list)));
    return ok({ workings: [], found: { tally: { ...state.tally, seats } } });
  },
};

/** Each list has the greater of its share and its wins. Nobody gives up a seat for that, so the house grows. */
export const overhangStage: DistrictStage = {
  run(state) {
    const { tally, entrants, district } = state;
    const wins = winsIn(state);
    const seats = tally.seats.map((share, list) => Math.max(share, at(wins, list)));
    const shares = entrants.map(({ standing }, list) => (standing === 'qualified' ? at(tally.seats, list) : 0));
    const place = { stage: 'district', district: district.written.name } as const;
    const working = formulaWorking('overhang', place, startingWith(entrants, shares), seats);
    return ok({ workings: [working], found: { tally: withSeatsAdded(tally, seats, 'overhang') } });
  },
};
