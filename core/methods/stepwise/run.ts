import type { Contest } from '../../contest/contest.ts';
import { at } from '../../at.ts';
import { ok, refuse, type Checked } from '../../problem.ts';
import type { Round, StepwiseWorking, Tie } from '../../result/result.ts';
import { tieWithin, widen, withOneMore } from '../leeway.ts';
import { followPaths, leewayOf, stepsBack, type Path, type Step } from './paths.ts';
import type { StepwiseMethod } from './stages.ts';

/** `sure` has the seats that each list holds whatever is decided, `final` those it ends with. */
interface Ending {
  readonly tie: Tie | null;
  readonly sure: readonly number[];
  readonly final: readonly number[];
}

function playStep(contest: Contest, { stage, winner, ruled }: Step, { tie, sure, final }: Ending): void {
  const house = contest.rounds.length + 1;
  const others = stage.leaders.filter((list) => list !== winner);
  const passedOver = others.find((list) => at(contest.held, list) >= at(final, list));
  const isDecided = at(contest.held, winner) >= at(sure, winner);
  const isRuled = passedOver !== undefined && ruled.some(({ winners, losers }) => winners.length + losers.length > 0);
  if (isRuled) contest.ties.push({ lists: stage.leaders, seats: 1, round: house, steps: ruled });

  const lostDecision = isDecided ? tie?.lists.find((list) => at(final, list) === at(sure, list)) : undefined;
  const rival = passedOver ?? others[0] ?? lostDecision ?? stage.nextBest;
  const isSettled = isDecided || (isRuled && ruled.some(({ winners }) => winners.length > 0));
  const won: Round['won'] = isSettled ? 'tie' : others.length > 0 ? 'equal' : 'outright';
  const runnerUp = rival === null ? null : { ...contest.claimOf(rival), house };
  contest.play({ ...contest.claimOf(winner), house, runnerUp, won });
}

/** Plays a path's rounds. With a tie open they stop at the first seat in doubt, and the sure seats are granted. */
function playPath(contest: Contest, path: Path, ending: Ending): Step[] {
  const steps = stepsBack(path).toReversed();
  for (const step of steps) {
    if (at(contest.held, step.winner) >= at(ending.final, step.winner)) break;
    playStep(contest, step, ending);
  }
  ending.final.forEach((seats, list) => contest.grant(list, seats - at(contest.held, list)));
  return steps.slice(0, contest.rounds.length);
}

/** Seat by seat. Tie rules order equal claims as they arise; a decision is asked for only if the seats depend on it. */
export function runStepwise(contest: Contest, method: StepwiseMethod): Checked<StepwiseWorking> {
  if (contest.entrants.every(({ standing }) => standing !== 'qualified')) return ok({ kind: 'stepwise', stages: [] });
  const paths = followPaths(contest, method);
  if (!paths) return refuse('problems:tooManyTies', { path: ['rules', 'ties'] });
  const leeway = paths.map(leewayOf).reduce(widen);
  const tie = tieWithin(leeway, contest.seatsLeft);
  const sure = leeway.least;

  const decided = tie ? contest.decide(contest.tiedLists(tie.lists, sure), tie.seats, []) : ok([]);
  if (!decided.ok) return decided;
  const winners = decided.value.flatMap((step) => step.winners);
  const final = withOneMore(sure, winners);
  const path =
    winners.length === 0
      ? paths[0]
      : followPaths(contest, method, final)?.find(({ held }) => held.join() === final.join());
  if (!path) return refuse('problems:tieOutcomeImpossible', { path: ['decisions'] });

  const steps = playPath(contest, path, { tie, sure, final });
  if (tie) {
    const inDoubt = contest.rounds.findIndex(({ list, held }) => held >= at(sure, list));
    contest.ties.push({ ...tie, round: (inDoubt < 0 ? steps.length : inDoubt) + 1, steps: decided.value });
  }
  return ok({ kind: 'stepwise', stages: steps.map(({ stage: { contenders, owedAt } }) => ({ contenders, owedAt })) });
}
