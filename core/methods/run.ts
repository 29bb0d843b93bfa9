import type { Contest } from '../contest/contest.ts';
import { qualifyingVotes } from '../contest/contestants.ts';
import type { Rules } from '../count/schema.ts';
import { decimalsOf, unitsPerVote } from '../count/votes.ts';
import { ok, type Checked } from '../problem.ts';
import type { Working } from '../result/result.ts';
import { runCarryOver } from './carry-over.ts';
import { runDivisorMethod } from './divisor.ts';
import { runHilbert } from './hilbert.ts';
import { runRandomised } from './randomised.ts';
import { droopQuota, hareQuota, runRemainderMethod } from './remainder.ts';
import { isDivisorMethod, sequenceOf } from './sequences.ts';
import { runStepwise } from './stepwise/run.ts';
import { balinskiYoung, still } from './stepwise/stages.ts';

/** Plays out a district's contest under the count's method, and gives the working that explains it. */
export function runMethod(contest: Contest, rules: Rules): Checked<Working> {
  const { method } = rules;
  if (isDivisorMethod(method)) return runDivisorMethod(contest, sequenceOf(method));
  switch (method.name) {
    case 'hamilton':
      return runRemainderMethod(contest, hareQuota);
    case 'droop':
      return runRemainderMethod(contest, droopQuota(unitsPerVote(decimalsOf(rules))));
    case 'balinski-young':
      return runStepwise(contest, balinskiYoung(qualifyingVotes(contest.entrants)));
    case 'still':
      return runStepwise(contest, still(qualifyingVotes(contest.entrants)));
    case 'hilbert':
      return runHilbert(contest);
    case 'randomised':
      return ok(runRandomised(contest, method.seed));
    case 'carry-over':
      return runCarryOver(contest);
  }
}
