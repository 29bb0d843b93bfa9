import { at } from '../at.ts';
import type { Method } from '../count/schema.ts';
import { ok, within, type Checked } from '../problem.ts';
import type { ContestStage, StageContestant } from '../result/stages.ts';
import { playStage } from './contest-stage.ts';
import { decisionsLeftAt } from './decisions.ts';
import { cellContestants, seatsHeldBy, type CellSeats } from './national-lists.ts';
import type { CountState } from './stage.ts';

// The two contests that span districts: among the lists, and among one list's districts.

/** A contest among the national lists, under the count's method. */
export function playNationally(
  { count, detail, workings }: CountState,
  kind: 'national' | 'due' | 'levelling',
  seats: number,
  contestants: readonly StageContestant[],
): Checked<ContestStage> {
  const { rules } = count;
  const decisions = decisionsLeftAt('national', count.decisions, workings);
  const terms = { kind, seats, contestants, method: rules.method, decisions };
  return playStage({ ...terms, place: { stage: 'national' } }, rules, detail);
}

export interface Placing extends CellSeats {
  /** The list's position among the national lists. */
  readonly list: number;
  readonly working: ContestStage;
}

/** List by list, up to the first open tie: each that holds less than its due wins the rest in its own districts. */
export function placeListByList(
  state: CountState,
  kind: 'placing' | 'by-quotient',
  method: Method,
): Checked<Placing[]> {
  const { count, detail, lists, tallies, due } = state;
  const held = seatsHeldBy(lists, tallies);
  const placings: Placing[] = [];
  let decisions = decisionsLeftAt('placing', count.decisions, []);
  for (const [list, { name, cells }] of lists.entries()) {
    const seats = at(due, list);
    if (seats <= at(held, list)) continue;
    const place = { stage: 'placing', list: name } as const;
    const contestants = cellContestants(cells, tallies);
    const contest = playStage({ kind, place, seats, contestants, method, decisions }, count.rules, detail);
    if (!contest.ok) return within({ list: name }, contest);
    const working = contest.value;
    placings.push({ list, cells, after: working.after, working });
    if (working.tie) break;
    decisions = decisionsLeftAt('placing', decisions, [working]);
  }
  return ok(placings);
}
