import { joinsDistricts, type SystemName } from '../../count/system.ts';
import type { Outcome } from './outcomes.ts';

// Some parts of a comparison describe one contest among a district's lists. Where later stages change its seats, they
// would be a one-stage answer to a count of several stages, so they are left out and the comparison says why.

/**
 * `shareMarks`: the seats under and over exact shares, and the lean. `aimsAfterMajority`: the aims of only those methods
 * under which the majority rule moves a seat.
 */
export type Part = 'shareMarks' | 'divisors' | 'aims' | 'aimsAfterMajority' | 'houseParadoxes';

/** The last-seat rule seldom moves a seat and never adds one, so a district is still judged as one contest. */
export const isJudgedAsOneContest = (system: SystemName): boolean => system === 'one-stage' || system === 'last-seat';

export const isMovedByMajority = (outcomes: readonly Outcome[]): boolean =>
  outcomes.some((outcome) => outcome.isMovedByMajority);

/** `columns` holds the outcomes under each method. */
export function partsLeftOut(system: SystemName, columns: readonly (readonly Outcome[])[]): Part[] {
  if (isJudgedAsOneContest(system)) return columns.some(isMovedByMajority) ? ['aimsAfterMajority'] : [];
  const parts: Part[] = ['shareMarks', 'divisors', 'aims'];
  return joinsDistricts(system) ? [...parts, 'houseParadoxes'] : parts;
}

export const leavesOut = ({ leftOut = [] }: { readonly leftOut?: readonly Part[] }, part: Part): boolean =>
  leftOut.includes(part);
