import type { Biproportional } from '../../count/schema.ts';
import { isPositive, sum } from '../fraction.ts';
import type { Audit, Verdict } from './audit.ts';
import { confirmContest } from './contest.ts';
import { qualifying, sumOfSeats, voterNumber, type Cell, type NationalList } from './election.ts';
import { confirmLeaders } from './leaders.ts';
import { confirmMatrix } from './matrix.ts';
import { nationally, type ListEntrant } from './stage.ts';

/** A list stands nationally with the voter numbers of its qualifying cells, which may all have been rounded to none. */
function byVoterNumbers(list: NationalList, rules: Biproportional): ListEntrant {
  const voters = sum(qualifying(list.cells).map(({ votes, district }) => voterNumber(votes, district.seats, rules)));
  return { ...nationally(list, 0), votes: voters, qualifies: isPositive(voters) };
}

/** All the seats are shared among the lists, and a matrix then meets both those totals and the districts'. */
export function confirmBiproportional(audit: Audit, rules: Biproportional): Verdict {
  const { districts, lists } = audit.election;
  const national = confirmContest(audit, {
    place: { stage: 'national', kind: 'national' },
    method: { name: 'sainte-lague' },
    seats: sumOfSeats(districts.map(({ seats }) => seats)),
    entrants: lists.map((list) => byVoterNumbers(list, rules)),
  });
  if (!national.ok) return national;

  const sureOfOneSeat = new Set<Cell>();
  for (const district of rules.winnerTakesOne ? districts : []) {
    const leaders = confirmLeaders(audit, district, { kind: 'winner', places: district.seats, seats: 1 });
    if (!leaders.ok) return leaders;
    for (const cell of leaders.value) sureOfOneSeat.add(cell);
  }
  return confirmMatrix(audit, national.value, sureOfOneSeat);
}
