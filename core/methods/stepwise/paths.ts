import type { Contest } from '../../contest/contest.ts';
import { applyRules } from '../../contest/ties.ts';
import { at } from '../../at.ts';
import type { TieStep } from '../../result/result.ts';
import type { Leeway } from '../leeway.ts';
import type { Stage, StepwiseMethod } from './stages.ts';

// Equal claims on the way need no decision when every order leads to the same seats. To know, each order that can
// make a difference is followed, and paths that meet again are joined.

export interface Step {
  readonly before: Step | null;
  readonly stage: Stage;
  /** What the tie rules did to the leaders. */
  readonly ruled: readonly TieStep[];
  readonly winner: number;
  /** Lists that could have won instead, with no effect on any other. */
  readonly standIns: readonly number[];
}

export interface Path {
  readonly held: readonly number[];
  readonly last: Step | null;
}

const MOST_PATHS = 1_000;

function afterRules(contest: Contest, { leaders }: Stage, held: readonly number[]): [readonly number[], TieStep[]] {
  if (leaders.length === 1 || contest.tieRules.length === 0) return [leaders, []];
  const { steps, tied, open } = applyRules(contest.tieRules, contest.tiedLists(leaders, held), 1);
  return [open === 0 ? steps.flatMap((step) => step.winners) : tied.map(({ list }) => list), steps];
}

/** Null if there are too many to follow. Of lists that can change places, one short of `goal` goes first. */
export function followPaths(contest: Contest, method: StepwiseMethod, goal?: readonly number[]): Path[] | null {
  function branches({ held, last }: Path, house: number): Path[] {
    const stage = method.stageAt(held, house);
    const [level, ruled] = afterRules(contest, stage, held);
    return [...new Set(level.map(method.swapKey))].map((key) => {
      const alike = level.filter((list) => method.swapKey(list) === key);
      const winner = alike.find((list) => goal && at(held, list) < at(goal, list)) ?? at(alike, 0);
      const step = { before: last, stage, ruled, winner, standIns: alike.filter((list) => list !== winner) };
      return { held: held.with(winner, at(held, winner) + 1), last: step };
    });
  }

  let paths: Path[] = [{ held: contest.held, last: null }];
  for (let house = 1; house <= contest.seatsLeft; house += 1) {
    paths = paths.flatMap((path) => branches(path, house));
    if (paths.length > 1)
      paths = [...new Map(paths.toReversed().map((path) => [path.held.join(), path])).values()].toReversed();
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
  const [held, least, most] = [[...path.held], [...path.held], [...path.held]];
  for (const { winner, standIns } of stepsBack(path)) {
    held[winner] = at(held, winner) - 1;
    for (const list of standIns.filter((each) => at(held, each) >= at(least, each))) {
      least[winner] = at(held, winner);
      most[list] = at(held, list) + 1;
    }
  }
  return { least, most };
}
