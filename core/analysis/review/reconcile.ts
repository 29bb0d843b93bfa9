import type { District, FieldsBesides, NoneOverlooked } from '../../count/schema.ts';
import { unitsOf, type Ballots } from '../../count/votes.ts';

/** A total from the paper record against the sum of what was entered, in units of votes. */
export interface Reconciliation {
  readonly total: 'valid' | 'cast' | 'electorate';
  readonly declared: bigint;
  readonly entered: bigint;
  /** Valid and cast totals must match; the electorate must only be no smaller than the ballots cast. */
  readonly agrees: boolean;
}

export type TotalsReconciled = NoneOverlooked<
  [FieldsBesides<NonNullable<District['declared']>, Reconciliation['total']>]
>;

export function reconcile(declared: District['declared'], ballots: Ballots, decimals: number): Reconciliation[] {
  return (['valid', 'cast', 'electorate'] as const).flatMap((total) => {
    if (declared?.[total] === undefined) return [];
    const onPaper = unitsOf(declared[total], decimals);
    const entered = total === 'valid' ? ballots.valid : ballots.cast;
    const agrees = total === 'electorate' ? entered <= onPaper : entered === onPaper;
    return [{ total, declared: onPaper, entered, agrees }];
  });
}
