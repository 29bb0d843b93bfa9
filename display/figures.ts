import type { Rules } from '../core/count/schema.ts';
import { decimalOf, type Decimal, type Precision } from '../core/numbers/decimal.ts';
import { decidingClaims, type DecidingClaims } from '../core/result/claims.ts';
import type { Claim, PlayedContest } from '../core/result/result.ts';
import { decidingClaimsOfStage } from '../core/result/stage-claims.ts';
import type { StageResult } from '../core/result/stages.ts';

/** The most decimal places that a user can ask for. */
export const MOST_DIGITS = 12;
export const DEFAULT_PRECISION: Precision = { digits: 2, mode: 'round' };

/** The numbers by which a district's seats were won, ready to be shown. */
export interface Figures {
  /** The precision asked for, with as many more digits as it takes to tell the deciding numbers apart. */
  readonly precision: Precision;
  /** What a claim was ranked by, such as its quotient. Null for a zero or missing divisor, and if nothing is ranked. */
  readonly strength: (claim: Claim) => Decimal | null;
  readonly areEqual: (a: Claim, b: Claim) => boolean;
  /** The best claims that won nothing, which are all equal. */
  readonly firstLosers: readonly Claim[];
}

function figuresFrom({ measure, precision, firstLosers }: DecidingClaims): Figures {
  return {
    precision,
    firstLosers,
    areEqual: (a, b) => measure.compare(a, b) === 0,
    strength(claim) {
      const value = measure.strength(claim);
      return value && decimalOf(value, precision);
    },
  };
}

export const figuresOf = (contest: PlayedContest, rules: Rules, wanted: Precision = DEFAULT_PRECISION): Figures =>
  figuresFrom(decidingClaims(contest, rules, wanted));

/** A figure that is a part of a seat needs more digits than votes do. */
const DIGITS_FOR_PARTS = 4;

export function figuresOfStage(stage: StageResult, rules: Rules, wanted: Precision = DEFAULT_PRECISION): Figures {
  const digits = stage.kind === 'one-per-district' ? Math.max(wanted.digits, DIGITS_FOR_PARTS) : wanted.digits;
  return figuresFrom(decidingClaimsOfStage(stage, rules, { ...wanted, digits }));
}
