import { at } from '../at.ts';
import type { Contestant } from '../result/result.ts';
import type { FormulaStage, StagePlace } from '../result/stages.ts';

/** The same contestants, entering a later stage with these seats. */
export function startingWith<Each extends Contestant>(contestants: readonly Each[], seats: readonly number[]): Each[] {
  return contestants.map((contestant, position) => ({ ...contestant, startSeats: at(seats, position) }));
}

/** The working of a stage that has no rounds and no ties. */
export function formulaWorking(
  kind: FormulaStage['kind'],
  place: StagePlace,
  contestants: readonly Contestant[],
  after: readonly number[],
): FormulaStage {
  return { kind, ...place, contestants, after, rounds: [], ties: [], tie: null };
}
