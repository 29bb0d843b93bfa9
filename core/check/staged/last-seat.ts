import type { TieRule } from '../../count/schema.ts';
import { refuse } from '../../problem.ts';
import { byStrength, claimTo, type RankedClaim, type Ranking } from '../ranking.ts';
import { preferenceUnder } from '../ties.ts';
import { CONFIRMED, type Audit, type Verdict } from './audit.ts';
import { confirmContest, confirmDistrictContest, confirmSurrender, rankingIn } from './contest.ts';
import { qualifying, sumOfSeats, type Cell, type District } from './election.ts';
import { withMajorityOf } from './majority.ts';
import { contestantOf, inDistrict, readStage, seatsGained, type CellEntrant } from './stage.ts';

// The Dutch Kieswet, P 9: a list with over half of the votes but not over half of the seats takes the seat that was
// given last. Only after that are lists cut to the candidates that they have.

const capOf = ({ entry }: Cell): number => entry.maxSeats ?? Infinity;

const capped = (entrant: CellEntrant): CellEntrant => ({ ...entrant, cap: capOf(entrant.cell) });

const fewestForMajority = ({ seats }: District): number => Math.floor(seats / 2) + 1;

/**
 * Whether the leader has over half of the seats of an uncapped contest however a decision falls. It has if the rest of
 * the seats are enough for every rival claim that is not behind its claim to the deciding seat.
 */
function isSureOfMajority(district: District, leader: Cell, ranking: Ranking, tieRules: readonly TieRule[]): boolean {
  const contestants = district.cells.map((cell, position) => contestantOf(inDistrict(cell), position, 0));
  const own = contestants.find(({ cell }) => cell === leader);
  const deciding = own && claimTo(fewestForMajority(district), own, ranking);
  if (!deciding) return false;

  const isBehind = (claim: RankedClaim): boolean =>
    (byStrength(claim, deciding) || preferenceUnder(tieRules, claim, deciding)) < 0;
  const seatsForRivals = district.seats - deciding.seat;
  let rivalClaims = 0;
  for (const rival of qualifying(contestants).filter((each) => each !== own)) {
    for (let seat = 1; rivalClaims <= seatsForRivals; seat += 1) {
      const claim = claimTo(seat, rival, ranking);
      if (!claim || isBehind(claim)) break;
      rivalClaims += 1;
    }
  }
  return rivalClaims <= seatsForRivals;
}

function confirmSeatMoved(audit: Audit, district: District, leader: Cell, ranking: Ranking): Verdict {
  const place = { stage: 'majority', kind: 'last-seat', district: district.name } as const;
  const stage = readStage(
    audit,
    place,
    district.cells.map((cell) => inDistrict(cell, audit.seatsOf(cell))),
  );
  if (!stage.ok) return stage;
  const { contestants } = stage.value;

  const own = contestants.find(({ cell }) => cell === leader);
  if (!own || seatsGained(own) !== 1) {
    return refuse(
      'check:outOfBounds',
      { district: district.name, list: leader.entry.name },
      { seats: own?.claimedSeats ?? 0 },
    );
  }
  const rivals = contestants.filter((contestant) => contestant !== own);
  const surrender = confirmSurrender(audit, stage.value, rivals, 1, ranking);
  if (!surrender.ok) return surrender;

  for (const { cell, claimedSeats } of contestants) audit.changeSeats(cell, claimedSeats, 'majority');
  return CONFIRMED;
}

/** The seats over a list's cap are shared again, with the divisors going on from the seats held. */
function confirmFreedSeats(audit: Audit, district: District): Verdict {
  const entrants = district.cells.map((cell) => capped(inDistrict(cell, Math.min(audit.seatsOf(cell), capOf(cell)))));
  const seatsKept = sumOfSeats(entrants.map(({ before }) => before));
  const contestants = confirmContest(audit, {
    place: { stage: 'district', kind: 'freed', district: district.name },
    method: audit.election.rules.method,
    seats: audit.seatsOfAll(district.cells) - seatsKept,
    entrants,
    unfilledIn: district,
  });
  if (!contestants.ok) return contestants;
  for (const { cell, claimedSeats } of contestants.value) audit.setSeats(cell, claimedSeats);
  return CONFIRMED;
}

export function confirmLastSeat(audit: Audit, district: District): Verdict {
  const { method, ties = [] } = audit.election.rules;
  const { seats } = district;
  const entrants = district.cells.map((cell) => inDistrict(cell));
  const ranking = rankingIn({ method, seats, entrants });
  const leader = withMajorityOf(district.listVotes, entrants)?.cell;
  if (!leader || isSureOfMajority(district, leader, ranking, ties)) {
    return confirmDistrictContest(audit, district, seats, entrants.map(capped));
  }

  const shares = confirmDistrictContest(audit, district, seats, entrants);
  if (!shares.ok) return shares;
  const lacksMajority = audit.seatsOf(leader) < fewestForMajority(district);
  const move = lacksMajority ? confirmSeatMoved(audit, district, leader, ranking) : CONFIRMED;
  if (!move.ok) return move;
  return confirmFreedSeats(audit, district);
}
