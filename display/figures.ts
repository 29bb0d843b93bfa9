import type { Rules } from '../core/count/schema.ts';
import { decimalOf, type Decimal, type Precision } from '../core/numbers/decimal.ts';
import { decidingClaims } from '../core/result/claims.ts';
import type { Claim, DistrictResult } from '../core/result/result.ts';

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

export function figuresOf(district: DistrictResult, rules: Rules, wanted: Precision = DEFAULT_PRECISION): Figures {
  const { measure, precision, firstLosers } = decidingClaims(district, rules, wanted);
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
