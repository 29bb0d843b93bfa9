import type { Contestant } from '../result/result.ts';

/** Whether a contestant that holds `held` seats is in the contest for another. */
export function mayWinAnother({ standing, maxSeats }: Contestant, held: number): boolean {
  const hasRoom = maxSeats === null || held < maxSeats;
  return standing === 'qualified' && hasRoom;
}

/** By contestant, the votes that take part: none for one that does not qualify. */
export const qualifyingVotes = (contestants: readonly Contestant[]): bigint[] =>
  contestants.map(({ standing, votes }) => (standing === 'qualified' ? votes : 0n));
