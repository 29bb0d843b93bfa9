import type { Contest } from '../allocation/contest.ts';
import type { Rules } from '../count/schema.ts';
import { decimalsOf, unitsPerVote } from '../count/votes.ts';
import type { Checked } from '../problem.ts';
import type { Working } from '../result.ts';
import { runDivisorMethod } from './divisor.ts';
import { droopQuota, hareQuota, runRemainderMethod } from './remainder.ts';
import { isDivisorMethod, sequenceOf } from './sequences.ts';

/** Plays out a district's contest under the count's method, and gives the working that explains it. */
export function runMethod(contest: Contest, rules: Rules): Checked<Working> {
  const { method } = rules;
  if (isDivisorMethod(method)) return runDivisorMethod(contest, sequenceOf(method));
  switch (method.name) {
    case 'hamilton':
      return runRemainderMethod(contest, hareQuota);
    case 'droop':
      return runRemainderMethod(contest, droopQuota(unitsPerVote(decimalsOf(rules))));
  }
}
