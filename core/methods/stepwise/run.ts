import type { Contest } from '../../contest/contest.ts';
import { at } from '../../at.ts';
import { ok, refuse, type Checked } from '../../problem.ts';
import type { Round, StepwiseWorking, Tie } from '../../result/result.ts';
import { tieWithin, widen, withOneMore } from '../leeway.ts';
import { followPaths, leewayOf, stepsBack, type Path, type Step } from './paths.ts';
import type { StepwiseMethod } from './turns.ts';

/** `sure` has the seats that each list holds whatever is decided, `final` those it ends with. */
interface Ending {
  readonly tie: Tie | null;
  readonly sure: readonly number[];
  readonly final: readonly number[];
}

function playStep(contest: Contest, { turn, winner, ruleSteps }: Step, { tie, sure, final }: Ending): void {
  const house = contest.rounds.length + 1;
  const otherLeaders = turn.leaders.filter((list) => list !== winner);
  // A leader that wins another seat later has only had to wait. One that never does has lost by this round.
  const passedOver = otherLeaders.find((list) => at(contest.held, list) >= at(final, list));
  const didRulesSeparate = ruleSteps.some(({ winners, losers }) => winners.length + losers.length > 0);
  const didRulesMatter = passedOver !== undefined && didRulesSeparate;
  if (didRulesMatter) contest.ties.push({ lists: turn.leaders, seats: 1, round: house, steps: ruleSteps });

  const isWonByRule = didRulesMatter && ruleSteps.some(({ winners }) => winners.length > 0);
  const isWonByDecision = at(contest.held, winner) >= at(sure, winner);
  let won: Round['won'] = otherLeaders.length > 0 ? 'equal' : 'outright';
  if (isWonByRule || isWonByDecision) won = 'tie';

  const loserOfDecision = isWonByDecision ? tie?.lists.find((list) => at(final, list) === at(sure, list)) : undefined;
  const rival = passedOver ?? otherLeaders[0] ?? loserOfDecision ?? turn.nextBest;
  const runnerUp = rival === null ? null : { ...contest.claimOf(rival), house };
  contest.playRound({ ...contest.claimOf(winner), house, runnerUp, won });
}

/** Plays a path's rounds. With a tie open they stop at the first seat in doubt, and the sure seats are granted. */
function playPath(contest: Contest, path: Path, ending: Ending): Step[] {
  const played: Step[] = [];
  for (const step of stepsBack(path).toReversed()) {
    const isInDoubt = at(contest.held, step.winner) >= at(ending.final, step.winner);
    if (isInDoubt) break;
    playStep(contest, step, ending);
    played.push(step);
  }
  for (const [list, seats] of ending.final.entries()) contest.grant(list, seats - at(contest.held, list));
  return played;
}

function pathEndingIn(final: readonly number[], contest: Contest, method: StepwiseMethod): Path | undefined {
  const paths = followPaths(contest, method, final) ?? [];
  return paths.find(({ held }) => held.join() === final.join());
}

/** Seat by seat. Tie rules order equal claims as they arise; a decision is asked for only if the seats depend on it. */
export function runStepwise(contest: Contest, method: StepwiseMethod): Checked<StepwiseWorking> {
  const doesAnyQualify = contest.contestants.some(({ standing }) => standing === 'qualified');
  if (!doesAnyQualify) return ok({ kind: 'stepwise', stages: [] });
  const paths = followPaths(contest, method);
  if (!paths) return refuse('problems:tooManyTies', { path: ['rules', 'ties'] });
  const leeway = paths.map(leewayOf).reduce(widen);
  const tie = tieWithin(leeway, contest.seatsLeft);
  const sure = leeway.least;

  // The tie rules were applied along the way, so only a decision is left.
  const decided = tie ? contest.decide(contest.tiedAmong(tie.lists, sure), tie.seats, []) : ok([]);
  if (!decided.ok) return decided;
  const winners = decided.value.flatMap((step) => step.winners);
  const final = withOneMore(sure, winners);
  const path = winners.length === 0 ? paths[0] : pathEndingIn(final, contest, method);
  if (!path) return refuse('problems:tieOutcomeImpossible', { path: ['decisions'] });

  const steps = playPath(contest, path, { tie, sure, final });
  if (tie) {
    const firstDecided = contest.rounds.findIndex(({ list, held }) => held >= at(sure, list));
    const roundsBeforeTie = firstDecided < 0 ? steps.length : firstDecided;
    contest.ties.push({ ...tie, round: roundsBeforeTie + 1, steps: decided.value });
  }
  const stages = steps.map(({ turn }) => ({ contenders: turn.contenders, owedAt: turn.owedAt }));
  return ok({ kind: 'stepwise', stages });
}
