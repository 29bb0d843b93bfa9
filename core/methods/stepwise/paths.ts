import { at } from '../../at.ts';
import type { Contest } from '../../contest/contest.ts';
import { applyRules, positionsOf } from '../../contest/ties.ts';
import type { TieStep } from '../../result/result.ts';
import type { Leeway } from '../leeway.ts';
import type { StepwiseMethod, Turn } from './turns.ts';

// Equal claims on the way need no decision when every order leads to the same seats. To know, each order that can
// make a difference is followed, and paths that meet again are joined.

export interface Step {
  readonly before: Step | null;
  readonly turn: Turn;
  /** What the tie rules did to the leaders. */
  readonly ruleSteps: readonly TieStep[];
  readonly winner: number;
  /** Lists that could have won instead, with no effect on any other. */
  readonly standIns: readonly number[];
}

export interface Path {
  readonly held: readonly number[];
  readonly last: Step | null;
}

const MOST_PATHS = 1_000;

interface LeadersAfterRules {
  /** The one leader that the rules chose, or those that they could not separate. */
  readonly leaders: readonly number[];
  readonly ruleSteps: readonly TieStep[];
}

function leadersAfterRules(contest: Contest, { leaders }: Turn, held: readonly number[]): LeadersAfterRules {
  if (leaders.length === 1 || contest.tieRules.length === 0) return { leaders, ruleSteps: [] };
  const { steps, stillTied, openSeats } = applyRules(contest.tieRules, contest.tiedAmong(leaders, held), 1);
  const remaining = openSeats === 0 ? steps.flatMap((step) => step.winners) : positionsOf(stillTied);
  return { leaders: remaining, ruleSteps: steps };
}

/** Of paths that have reached the same seats, only the first is kept. */
function joined(paths: readonly Path[]): Path[] {
  const bySeats = new Map<string, Path>();
  for (const path of paths) {
    const seats = path.held.join();
    const first = bySeats.get(seats) ?? path;
    // It takes the place of the last of them. That order chooses the rounds that a report shows, so it must not change.
    bySeats.delete(seats);
    bySeats.set(seats, first);
  }
  return [...bySeats.values()];
}

/** Null if there are too many to follow. Of lists that can change places, one short of `goal` goes first. */
export function followPaths(contest: Contest, method: StepwiseMethod, goal?: readonly number[]): Path[] | null {
  function branchesOf({ held, last }: Path, house: number): Path[] {
    const turn = method.turnAt(held, house);
    const { leaders, ruleSteps } = leadersAfterRules(contest, turn, held);
    const isShortOfGoal = (list: number): boolean => goal !== undefined && at(held, list) < at(goal, list);
    const swapKeys = new Set(leaders.map(method.swapKey));
    return [...swapKeys].map((key) => {
      const alike = leaders.filter((list) => method.swapKey(list) === key);
      const winner = alike.find(isShortOfGoal) ?? at(alike, 0);
      const standIns = alike.filter((list) => list !== winner);
      const step = { before: last, turn, ruleSteps, winner, standIns };
      return { held: held.with(winner, at(held, winner) + 1), last: step };
    });
  }

  let paths: Path[] = [{ held: contest.held, last: null }];
  for (let house = 1; house <= contest.seatsLeft; house += 1) {
    const branches = paths.flatMap((path) => branchesOf(path, house));
    paths = branches.length > 1 ? joined(branches) : branches;
    if (paths.length > MOST_PATHS) return null;
  }
  return paths;
}

/** From the last seat back to the first. */
export function stepsBack({ last }: Path): Step[] {
  const steps: Step[] = [];
  for (let step = last; step; step = step.before) steps.push(step);
  return steps;
}

/** A seat is in doubt if a list that could have taken it never made up for it, or did so with a seat in doubt. */
export function leewayOf(path: Path): Leeway {
  const heldThen = [...path.held];
  const least = [...path.held];
  const most = [...path.held];
  for (const { winner, standIns } of stepsBack(path)) {
    heldThen[winner] = at(heldThen, winner) - 1;
    const neverMadeUp = standIns.filter((list) => at(heldThen, list) >= at(least, list));
    for (const list of neverMadeUp) {
      least[winner] = at(heldThen, winner);
      most[list] = at(heldThen, list) + 1;
    }
  }
  return { least, most };
}
