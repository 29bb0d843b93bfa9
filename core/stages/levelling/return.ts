import { at } from '../../at.ts';
import { ok } from '../../problem.ts';
import type { SurrenderStage } from '../../result/stages.ts';
import { decisionsLeftAt } from '../decisions.ts';
import {
  cellContestants,
  seatsHeldBy,
  seatsOfCell,
  seatsWith,
  type CellSeats,
  type ListCell,
} from '../national-lists.ts';
import { nothingToDo, type CountStage, type CountState } from '../stage.ts';
import { surrenderWeakest } from '../surrender.ts';
import { withSeatsMarked } from '../tally.ts';
import { eligibility, returnsSurplus } from './national.ts';

// Sweden, vallagen chapter 14: a list that has won more district seats than it is due gives up the weakest of them.

/** No seat is returned in a district that has fewer. */
export const FEWEST_SEATS_FOR_RETURN = 3;

/** The seats of a cell that are never returned. */
function safeSeatsOf(cell: ListCell, { count, tallies }: CountState): number {
  const isSmallDistrict = at(count.districts, cell.district).seats < FEWEST_SEATS_FOR_RETURN;
  return isSmallDistrict ? seatsOfCell(cell, tallies) : 0;
}

/** By national list, the most seats that it may still have to return. Until it is known what is due, that is all. */
function surplusAtMost(state: CountState): number[] {
  const isDueKnown = state.workings.some(({ kind, tie }) => kind === 'due' && tie === null);
  const isEligible = eligibility(state);
  return seatsHeldBy(state.lists, state.tallies).map((held, list) => {
    if (!at(isEligible, list)) return 0;
    return isDueKnown ? Math.max(0, held - at(state.due, list)) : held;
  });
}

export const returnStage: CountStage = {
  decidedAt: 'return',
  run(state) {
    if (!returnsSurplus(state)) return nothingToDo();
    const { count, lists, tallies } = state;
    const { method, ties: tieRules = [] } = count.rules;
    const workings: SurrenderStage[] = [];
    const changes: CellSeats[] = [];
    for (const [list, seats] of surplusAtMost(state).entries()) {
      if (seats === 0) continue;
      const { name, cells: allCells } = at(lists, list);
      const cells = allCells.filter((cell) => seatsOfCell(cell, tallies) > 0);
      const contestants = cellContestants(cells, tallies);
      const safeSeats = cells.map((cell) => safeSeatsOf(cell, state));
      const decisions = decisionsLeftAt('return', count.decisions, workings);
      const returned = surrenderWeakest({ contestants, safeSeats, seats, method, quota: null, tieRules, decisions });
      if (!returned.ok) return returned;
      workings.push({ kind: 'return', stage: 'return', list: name, ...returned.value });
      // While the list's own tie is open, its seats are not marked as returned.
      if (returned.value.tie) break;
      changes.push({ cells, after: returned.value.after });
    }
    const marked = seatsWith(tallies, changes).map((seats, index) =>
      withSeatsMarked(at(tallies, index), seats, 'returned'),
    );
    return ok({ workings, found: { tallies: marked } });
  },

  whileHalted(state) {
    if (!returnsSurplus(state)) return {};
    const { lists, tallies } = state;
    const changes = surplusAtMost(state).map((surplus, list) => {
      const { cells } = at(lists, list);
      const after = cells.map((cell) => Math.max(safeSeatsOf(cell, state), seatsOfCell(cell, tallies) - surplus));
      return { cells, after };
    });
    return { tallies: seatsWith(tallies, changes).map((seats, index) => ({ ...at(tallies, index), seats })) };
  },
};
