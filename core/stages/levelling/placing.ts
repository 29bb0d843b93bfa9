import { at } from '../../at.ts';
import { decimalsOf, unitsPerVote } from '../../count/votes.ts';
import { ratio, whole, type Ratio } from '../../numbers/ratio.ts';
import { ok, refuse, type Checked } from '../../problem.ts';
import type { StageResult } from '../../result/stages.ts';
import { placeListByList } from '../across.ts';
import { seatsWith, type CellSeats } from '../national-lists.ts';
import { nothingToDo, type CountFindings, type CountStage, type CountState, type Outcome } from '../stage.ts';
import { vacanciesIn, withSeatsAdded, withSeatsMarked } from '../tally.ts';
import { seatHighestCells } from './highest-cells.ts';
import { returnsSurplus } from './national.ts';

// The seats that lists are owed are given a district.

/** In placing, the first divisor is 1, also where the districts' own contests began with a higher one. */
const PLACING_METHOD = { name: 'sainte-lague' } as const;

/** A returned seat stays in its district, and goes to the highest next quotient among the lists that are short. */
export const refillStage: CountStage = {
  decidedAt: 'refill',
  run(state) {
    const { count, tallies } = state;
    const seatsInDistrict = tallies.map(vacanciesIn);
    if (!returnsSurplus(state) || seatsInDistrict.every((seats) => seats === 0)) return nothingToDo();
    const { method } = count.rules;
    const oneVote = whole(unitsPerVote(decimalsOf(count.rules)));
    const terms = { method, seatsInDistrict, factorOf: () => oneVote };
    const seated = seatHighestCells(state, { kind: 'refill', stage: 'refill', ...terms });
    if (!seated.ok) return seated;
    const { working, unservedDistrict: district } = seated.value;
    if (district !== undefined) return refuse('problems:system.cannotRefill', { district });
    const seats = seatsWith(tallies, [seated.value]);
    const refilled = tallies.map((tally, index) => withSeatsMarked(tally, at(seats, index), 'refilled'));
    return ok({ workings: [working], found: { tallies: refilled } });
  },
};

type Placed = Checked<Outcome<CountFindings>>;

function levelled({ tallies }: CountState, placings: readonly (CellSeats & { working: StageResult })[]): Placed {
  const seats = seatsWith(tallies, placings);
  const grown = tallies.map((tally, index) => withSeatsAdded(tally, at(seats, index), 'levelling'));
  return ok({ workings: placings.map(({ working }) => working), found: { tallies: grown } });
}

/** Sweden: each list's seats go to its highest figures, wherever those are. */
function placeByQuotient(state: CountState): Placed {
  const placings = placeListByList(state, 'by-quotient', PLACING_METHOD);
  return placings.ok ? levelled(state, placings.value) : placings;
}

/** Norway: each district has one seat, and figures are compared after dividing by the district's votes per seat. */
function placeOnePerDistrict(state: CountState): Placed {
  const { districts } = state.count;
  function votesPerSeat(district: number): Ratio {
    const { ballots, seats } = at(districts, district);
    return ratio(ballots.valid, BigInt(seats));
  }
  const terms = { method: PLACING_METHOD, seatsInDistrict: districts.map(() => 1), factorOf: votesPerSeat };
  const seated = seatHighestCells(state, { kind: 'one-per-district', stage: 'placing', ...terms });
  if (!seated.ok) return seated;
  const district = seated.value.unservedDistrict;
  return district === undefined ? levelled(state, [seated.value]) : refuse('problems:system.cannotPlace', { district });
}

export const levellingPlacingStage: CountStage = {
  decidedAt: 'placing',
  run: (state) =>
    state.count.rules.levelling?.placing === 'by-quotient' ? placeByQuotient(state) : placeOnePerDistrict(state),
};
