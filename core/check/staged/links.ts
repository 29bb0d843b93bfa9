import { idOf } from '../identity.ts';
import { CONFIRMED, confirmEach, type Audit, type Verdict } from './audit.ts';
import { confirmContest } from './contest.ts';
import { groupBy, sumOfVotes, type Cell, type District } from './election.ts';
import { inDistrict, type CellEntrant, type Contestant, type Entrant } from './stage.ts';

// A link stands as one list with the votes of its qualifying members, and then shares exactly the seats that it won.

type Level = 'link' | 'subLink';

interface Alliance extends Entrant {
  readonly level: Level;
  readonly members: readonly Cell[];
}

/** Each alliance stands at the place of its first qualifying member. A list that does not qualify stands alone. */
function entrantsOf(cells: readonly Cell[], level: Level): (CellEntrant | Alliance)[] {
  const allianceOf = (cell: Cell): string | undefined => (cell.qualifies ? cell.entry[level] : undefined);
  const groups = groupBy(cells, (cell) => idOf(allianceOf(cell) ?? cell.entry.name));
  return [...groups].flatMap(([id, members]): (CellEntrant | Alliance)[] => {
    const name = members.map(allianceOf).at(0);
    if (name === undefined) return members.map((cell) => inDistrict(cell));
    return [{ id, name, votes: sumOfVotes(members), qualifies: true, before: 0, level, members }];
  });
}

/** A list keeps its seats, and an alliance hands them down to its members. */
function confirmHandingDown(audit: Audit, district: District, winner: Contestant<CellEntrant | Alliance>): Verdict {
  if ('cell' in winner) {
    audit.setSeats(winner.cell, winner.claimedSeats);
    return CONFIRMED;
  }
  const { rules } = audit.election;
  const { name, level, members, claimedSeats } = winner;
  const inside = confirmContest(audit, {
    place: { stage: 'link', kind: 'link', district: district.name, link: name },
    method: rules.links?.within ?? rules.method,
    seats: claimedSeats,
    entrants: level === 'link' ? entrantsOf(members, 'subLink') : members.map((cell) => inDistrict(cell)),
  });
  if (!inside.ok) return inside;
  return confirmEach(inside.value, (member) => confirmHandingDown(audit, district, member));
}

export function confirmLinks(audit: Audit, district: District): Verdict {
  const contestants = confirmContest(audit, {
    place: { stage: 'district', kind: 'district', district: district.name },
    method: audit.election.rules.method,
    seats: district.seats,
    entrants: entrantsOf(district.cells, 'link'),
    unfilledIn: district,
  });
  if (!contestants.ok) return contestants;
  return confirmEach(contestants.value, (contestant) => confirmHandingDown(audit, district, contestant));
}
