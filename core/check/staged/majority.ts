import { ok, type Checked } from '../../problem.ts';
import { ceiling, compare, multiply, readFraction, whole, type Fraction } from '../fraction.ts';
import { CONFIRMED, type Audit, type Verdict } from './audit.ts';
import { confirmDistrictContest } from './contest.ts';
import { qualifying, sumOfSeats, sumOfVotes, type District } from './election.ts';
import { confirmLeaders } from './leaders.ts';
import { confirmFormula, contestantOf, inDistrict, type Contestant, type Entrant } from './stage.ts';

/** The qualifying entrant with more than half of these votes, if there is one. */
export function withMajorityOf<Kind extends Entrant>(total: Fraction, entrants: readonly Kind[]): Kind | undefined {
  return qualifying(entrants).find(({ votes }) => compare(multiply(votes, whole(2)), total) > 0);
}

/** The leader takes a share of the seats, rounded up. The rest are shared from zero, the leader included. */
export function confirmBonus(audit: Audit, district: District, share: string | undefined): Verdict {
  const bonus = Number(ceiling(multiply(whole(district.seats), readFraction(share))));
  if (bonus > 0) {
    const leaders = confirmLeaders(audit, district, { kind: 'bonus', places: 1, seats: bonus });
    if (!leaders.ok) return leaders;
    for (const cell of leaders.value) audit.changeSeats(cell, bonus, 'bonus');
  }
  const seatsLeft = district.seats - audit.seatsOfAll(district.cells);
  return confirmDistrictContest(
    audit,
    district,
    seatsLeft,
    district.cells.map((cell) => inDistrict(cell)),
  );
}

/**
 * A list with over half of the qualifying votes is raised to one seat more than all the others together. There is a
 * stage only if that adds a seat.
 */
export function confirmAddedSeats<Kind extends Entrant>(
  audit: Audit,
  entrants: readonly Kind[],
  district?: string,
): Checked<readonly Contestant<Kind>[]> {
  const leader = withMajorityOf(sumOfVotes(qualifying(entrants)), entrants);
  const others = entrants.filter((entrant) => entrant !== leader);
  const seatsOfOthers = sumOfSeats(others.map(({ before }) => before));
  if (!leader || leader.before > seatsOfOthers) {
    return ok(entrants.map((entrant, position) => contestantOf(entrant, position, entrant.before)));
  }
  const place = { stage: 'majority', kind: 'add-seats', district } as const;
  return confirmFormula(audit, place, entrants, ({ id, before }) => (id === leader.id ? seatsOfOthers + 1 : before));
}

export function confirmAddedSeatsIn(audit: Audit, district: District): Verdict {
  const { name, seats, cells } = district;
  const shares = confirmDistrictContest(
    audit,
    district,
    seats,
    cells.map((cell) => inDistrict(cell)),
  );
  if (!shares.ok) return shares;

  const entrants = cells.map((cell) => inDistrict(cell, audit.seatsOf(cell)));
  const contestants = confirmAddedSeats(audit, entrants, name);
  if (!contestants.ok) return contestants;
  for (const { cell, claimedSeats } of contestants.value) audit.changeSeats(cell, claimedSeats, 'majority');
  return CONFIRMED;
}
