import { CONFIRMED, type Audit, type Verdict } from './audit.ts';
import { confirmDistrictContest } from './contest.ts';
import { sumOfSeats, type Cell, type District } from './election.ts';
import { confirmFormula, inDistrict } from './stage.ts';

const winsOf = ({ entry }: Cell): number => entry.constituencyWins ?? 0;

/** The wins of lists that do not qualify come off the seats. Each list then has the greater of its share and its wins. */
export function confirmOverhang(audit: Audit, district: District): Verdict {
  const { cells } = district;
  const winsSetAside = sumOfSeats(cells.filter((cell) => !cell.qualifies).map(winsOf));
  const shares = confirmDistrictContest(
    audit,
    district,
    district.seats - winsSetAside,
    cells.map((cell) => inDistrict(cell)),
  );
  if (!shares.ok) return shares;

  const place = { stage: 'district', kind: 'overhang', district: district.name } as const;
  const entrants = cells.map((cell) => inDistrict(cell, audit.seatsOf(cell)));
  const contestants = confirmFormula(audit, place, entrants, ({ cell, before }) => Math.max(before, winsOf(cell)));
  if (!contestants.ok) return contestants;

  for (const { cell, claimedSeats } of contestants.value) {
    // The wins that were set aside are among the district's own seats, so they are no overhang.
    if (cell.qualifies) audit.changeSeats(cell, claimedSeats, 'overhang');
    else audit.setSeats(cell, claimedSeats);
  }
  return CONFIRMED;
}
