import type { List, Rules } from '../count/schema.ts';
import { decimalsOf, unitsOf } from '../count/votes.ts';
import { ratioOf } from '../numbers/ratio.ts';
import type { Entrant, Standing, ThresholdTest } from '../result/result.ts';

function standingOf(list: List, votes: bigint, tests: readonly ThresholdTest[]): Standing {
  if (list.excluded) return 'excluded';
  if (votes === 0n) return 'no-votes';
  return tests.length === 0 || tests.some((test) => test.passed) ? 'qualified' : 'under-threshold';
}

export function entrantOf(
  list: List,
  rules: Rules,
  thresholdTests: readonly ThresholdTest[],
  votes: bigint = unitsOf(list.votes, decimalsOf(rules)),
): Entrant {
  const standing = standingOf(list, votes, thresholdTests);
  const priorSeats = list.priorSeats ?? 0;
  const maxSeats = list.maxSeats ?? null;
  // A list cannot be given a minimum that it has no candidates for.
  const minimum = standing === 'qualified' ? Math.min(rules.minSeats ?? 0, maxSeats ?? Infinity) : 0;
  const startSeats = Math.max(priorSeats, minimum);
  const balance = list.balance === undefined ? undefined : ratioOf(list.balance);
  return { name: list.name, votes, standing, thresholdTests, priorSeats, startSeats, maxSeats, balance };
}

/** Whether a list that holds `held` seats is in the contest for another. */
export const mayWinAnother = (entrant: Entrant, held: number): boolean =>
  entrant.standing === 'qualified' && held < (entrant.maxSeats ?? Infinity);

/** By list, the votes that take part: none for a list that does not qualify. */
export const qualifyingVotes = (entrants: readonly Entrant[]): bigint[] =>
  entrants.map(({ standing, votes }) => (standing === 'qualified' ? votes : 0n));
