import { at } from '../at.ts';
import type { Rules } from '../count/schema.ts';
import { decimalsOf, unitsPerVote } from '../count/votes.ts';
import { isDivisorMethod, sequenceOf } from '../methods/sequences.ts';
import type { Precision } from '../numbers/decimal.ts';
import { ratio } from '../numbers/ratio.ts';
import { compareRoots, plain, type Root } from '../numbers/root.ts';
import { cellFigure } from '../stages/levelling/highest-cells.ts';
import { winningStrength } from '../stages/surrender.ts';
import { decidingClaims, precisionToTellApart, type DecidingClaims, type Measure } from './claims.ts';
import type { Claim } from './result.ts';
import { isContest, playedContestOf, type ContestStage, type StageResult, type SurrenderStage } from './stages.ts';

// The exact numbers by which a stage gave or took its seats.

/** The count's rules, with the method of this contest. */
export const rulesOfContest = ({ method }: ContestStage, rules: Rules): Rules => ({ ...rules, method });

function surrenderedStrength(stage: SurrenderStage, { list, held }: Claim, rules: Rules): Root | null {
  const { contestants, method, quota } = stage;
  const { num, den } = winningStrength(at(contestants, list).votes, held, method, quota);
  if (den === 0n) return null;
  const power = isDivisorMethod(method) ? sequenceOf(method).power : 1n;
  return { power, radicand: ratio(num, den * unitsPerVote(decimalsOf(rules)) ** power) };
}

function strengthIn(stage: StageResult, claim: Claim, rules: Rules): Root | null {
  switch (stage.kind) {
    case 'return':
    case 'last-seat':
      return surrenderedStrength(stage, claim, rules);
    case 'refill':
    case 'one-per-district': {
      const { votes } = at(stage.contestants, claim.list);
      return plain(cellFigure(votes, claim.held, stage.method, at(stage.factors, claim.list)));
    }
    default:
      return null;
  }
}

export function decidingClaimsOfStage(stage: StageResult, rules: Rules, wanted: Precision): DecidingClaims {
  if (isContest(stage)) return decidingClaims(playedContestOf(stage), rulesOfContest(stage, rules), wanted);
  const strength = (claim: Claim): Root | null => strengthIn(stage, claim, rules);
  function compare(a: Claim, b: Claim): number {
    const first = strength(a);
    const second = strength(b);
    return first && second ? compareRoots(first, second) : Number(first === null) - Number(second === null);
  }
  const measure: Measure = { strength, compare, losing: [] };
  const deciding = stage.rounds.flatMap((round) => (round.runnerUp ? [round, round.runnerUp] : [round]));
  const strengths = deciding.flatMap((claim) => strength(claim) ?? []);
  return { measure, precision: precisionToTellApart(strengths, wanted), firstLosers: [] };
}
