import { at } from '../../at.ts';
import { contestantLabel } from '../../count/names.ts';
import { decimalsOf } from '../../count/votes.ts';
import { pointed } from '../../numbers/decimal.ts';
import { problem, type Problem } from '../../problem.ts';
import { openTiesOf } from '../../result/open-ties.ts';
import type { Result } from '../../result/result.ts';
import { reconcile, type Reconciliation } from './reconcile.ts';
import { warningsOf } from './warnings.ts';

/** What stands between a result and its certification. */
export interface Review {
  /** Ties that await a decision. They block certifying. */
  readonly ties: readonly Problem[];
  /** Sums that differ from the paper record. They block certifying. */
  readonly mismatches: readonly Problem[];
  /** Unusual things. They block certifying until the official has written a note. */
  readonly warnings: readonly Problem[];
}

function mismatchOf({ total, declared, entered }: Reconciliation, district: string, decimals: number): Problem {
  const difference = entered > declared ? entered - declared : declared - entered;
  const values = {
    decimalDeclared: pointed(declared, decimals),
    decimalEntered: pointed(entered, decimals),
    decimalDifference: pointed(difference, decimals),
  };
  return problem(`review:mismatch.${total}`, { district }, values);
}

function mismatchesOf({ count, districts }: Result): Problem[] {
  const decimals = decimalsOf(count.rules);
  return districts.flatMap(({ name, ballots }, index) => {
    const totals = reconcile(at(count.districts, index).declared, ballots, decimals);
    return totals.filter(({ agrees }) => !agrees).map((total) => mismatchOf(total, name, decimals));
  });
}

export function review(result: Result): Review {
  const ties = openTiesOf(result).map(({ district, among, seats }) => {
    const place = district === undefined ? {} : { district };
    return problem('review:openTie', place, { lists: among.map(contestantLabel), count: seats });
  });
  return { ties, mismatches: mismatchesOf(result), warnings: warningsOf(result) };
}
