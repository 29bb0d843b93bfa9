import { Contest, type ContestTerms } from '../contest/contest.ts';
import { qualifyingVotes } from '../contest/contestants.ts';
import { unitsPerVote } from '../count/votes.ts';
import { ok, refuse, type Checked } from '../problem.ts';
import type { ContestResult, Working } from '../result/result.ts';
import { runCarryOver } from './carry-over.ts';
import { runDivisorMethod } from './divisor.ts';
import { takeHeadStart } from './head-start.ts';
import { runHilbert } from './hilbert.ts';
import { runRandomised } from './randomised.ts';
import { droopQuota, hareQuota, runRemainderMethod } from './remainder.ts';
import { isDivisorMethod, sequenceOf } from './sequences.ts';
import { runStepwise } from './stepwise/run.ts';
import { balinskiYoung, still } from './stepwise/turns.ts';

/** Both give the same seats and ties. With `seats-only`, rounds that are proved to change nothing may be skipped. */
export type Detail = 'every-round' | 'seats-only';

function runMethod(contest: Contest, { method, decimals }: ContestTerms, detail: Detail): Checked<Working> {
  if (isDivisorMethod(method)) {
    const sequence = sequenceOf(method);
    if (detail === 'seats-only') takeHeadStart(contest, sequence);
    return runDivisorMethod(contest, sequence);
  }
  switch (method.name) {
    case 'hamilton':
      return runRemainderMethod(contest, hareQuota);
    case 'droop':
      return runRemainderMethod(contest, droopQuota(unitsPerVote(decimals)));
    case 'balinski-young':
      return runStepwise(contest, balinskiYoung(qualifyingVotes(contest.contestants)));
    case 'still':
      return runStepwise(contest, still(qualifyingVotes(contest.contestants)));
    case 'hilbert':
      return runHilbert(contest);
    case 'randomised':
      return ok(runRandomised(contest, method.seed));
    case 'carry-over':
      return runCarryOver(contest);
  }
}

/** Plays a contest to its end, or to a tie that awaits a decision. Every seat of every stage is won here. */
export function playContest(terms: ContestTerms, detail: Detail): Checked<ContestResult> {
  const contest = new Contest(terms);
  if (contest.seatsLeft < 0) {
    const needed = terms.seats - contest.seatsLeft;
    return refuse('problems:minimumOverSeats', { path: ['rules', 'minSeats'] }, { needed, seats: terms.seats });
  }
  const working = runMethod(contest, terms, detail);
  if (!working.ok) return working;

  const { held, rounds, ties, openTie } = contest;
  const unfilled = openTie ? 0 : contest.seatsLeft;
  return ok({ seats: held, working: working.value, rounds, ties, tie: openTie, unfilled });
}
