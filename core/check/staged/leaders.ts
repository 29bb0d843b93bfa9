import { ok, refuse, type Checked } from '../../problem.ts';
import { areEqual, greatest, ZERO } from '../fraction.ts';
import type { SeatClaim } from '../ties.ts';
import type { Audit } from './audit.ts';
import { qualifying, type Cell, type District } from './election.ts';
import { confirmSeatsAfter, inDistrict, placeOf, readStage, type Contestant } from './stage.ts';
import { confirmOnlyTie } from './tie.ts';

interface Prize {
  readonly kind: 'bonus' | 'winner';
  /** How many equal leaders can have it. */
  readonly places: number;
  /** The seats that each of them gets. */
  readonly seats: number;
}

const claimOf = (list: Contestant): SeatClaim => ({ list, seat: 1 });

/** Confirms that the prize went to the qualifying lists with the most votes, and returns those that have it. */
export function confirmLeaders(audit: Audit, district: District, { kind, places, seats }: Prize): Checked<Cell[]> {
  const place = { stage: 'leader', kind, district: district.name } as const;
  const stage = readStage(
    audit,
    place,
    district.cells.map((cell) => inDistrict(cell)),
  );
  if (!stage.ok) return stage;
  if (stage.value.rounds.length > 0) return refuse('check:rounds', placeOf(place));

  const admitted = qualifying(stage.value.contestants);
  const mostVotes = greatest([ZERO, ...admitted.map(({ votes }) => votes)]);
  const leaders = admitted.filter(({ votes }) => areEqual(votes, mostVotes));
  const winners = new Set(leaders.filter(({ claimedSeats }) => claimedSeats > 0));
  const prizes = confirmSeatsAfter(stage.value, (contestant) => (winners.has(contestant) ? seats : 0));
  if (!prizes.ok) return prizes;

  const prizesDue = Math.min(places, leaders.length);
  if (winners.size !== prizesDue)
    return refuse('check:sum', placeOf(place), { given: winners.size * seats, seats: prizesDue * seats });

  const won = [...winners].map(claimOf);
  const lost = leaders.filter((leader) => !winners.has(leader)).map(claimOf);
  const tie = confirmOnlyTie(audit, stage.value, { won, lost, round: 1 });
  return tie.ok ? ok([...winners].map(({ cell }) => cell)) : tie;
}
