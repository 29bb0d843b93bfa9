import type { Levelling } from '../../count/schema.ts';
import { ok, type Checked } from '../../problem.ts';
import { divide, readFraction, whole, type Fraction } from '../fraction.ts';
import type { ContestantId } from '../identity.ts';
import { CONFIRMED, confirmEach, type Audit, type Verdict } from './audit.ts';
import { confirmContest, confirmDistrictContest, confirmSurrender, rankingIn } from './contest.ts';
import { qualifying, reachesShare, sumOfSeats, sumOfVotes, type Cell, type NationalList } from './election.ts';
import { confirmCellFilling } from './open-cells.ts';
import {
  acrossDistricts,
  confirmSeatsAfter,
  inDistrict,
  nationally,
  readStage,
  type CellEntrant,
  type ListEntrant,
} from './stage.ts';

/** By list, the seats that it is to have in the end. */
type Due = ReadonlyMap<NationalList, number>;

/** Sweden's vallag, chapter 14: no seat is returned in a district with fewer seats than this. */
const FEWEST_SEATS_FOR_RETURN = 3;

/** Each list with the seats that it holds. Only those that reach the levelling threshold take part. */
function nationalEntrants(audit: Audit, { threshold = '0' }: Levelling): ListEntrant[] {
  const { lists, cells } = audit.election;
  const allVotes = sumOfVotes(cells);
  return lists.map((list) => {
    const isEligible = list.qualifies && reachesShare(list.votes, allVotes, threshold);
    return { ...nationally(list, audit.seatsOfAll(list.cells)), qualifies: isEligible };
  });
}

function confirmNational(
  audit: Audit,
  kind: 'due' | 'levelling',
  seats: number,
  entrants: readonly ListEntrant[],
): Checked<Due> {
  const { method } = audit.election.rules;
  const contestants = confirmContest(audit, { place: { stage: 'national', kind }, method, seats, entrants });
  if (!contestants.ok) return contestants;
  return ok(new Map(contestants.value.map(({ list, claimedSeats }) => [list, claimedSeats])));
}

/** The eligible lists share their district seats and the levelling seats afresh. */
function confirmDueFromZero(audit: Audit, levelling: Levelling): Checked<Due> {
  const holding = nationalEntrants(audit, levelling);
  const districtSeats = sumOfSeats(qualifying(holding).map(({ before }) => before));
  const fromZero = holding.map((entrant) => (entrant.qualifies ? { ...entrant, before: 0 } : entrant));
  return confirmNational(audit, 'due', districtSeats + levelling.seats, fromZero);
}

/** By list, the seats that it lacks. The number is negative for a list that holds more than its due. */
function shortfalls(audit: Audit, due: Due): Map<NationalList, number> {
  return new Map([...due].map(([list, seats]) => [list, seats - audit.seatsOfAll(list.cells)]));
}

const byListId = (seats: ReadonlyMap<NationalList, number>): Map<ContestantId, number> =>
  new Map([...seats].map(([list, each]) => [list.id, each]));

function confirmReturn(audit: Audit, list: NationalList, excess: number): Verdict {
  const holders = list.cells.filter((cell) => audit.seatsOf(cell) > 0);
  const entrants = holders.map((cell) => acrossDistricts(cell, audit.seatsOf(cell)));
  const stage = readStage(audit, { stage: 'return', kind: 'return', list: list.name }, entrants);
  if (!stage.ok) return stage;
  const { contestants } = stage.value;

  const mayReturn = ({ cell }: CellEntrant): boolean => cell.district.seats >= FEWEST_SEATS_FOR_RETURN;
  const untouched = confirmSeatsAfter(stage.value, (each) => (mayReturn(each) ? each.claimedSeats : each.before));
  if (!untouched.ok) return untouched;

  const givers = contestants.filter(mayReturn);
  const returnable = sumOfSeats(givers.map(({ before }) => before));
  const seats = Math.min(excess, returnable);
  const ranking = rankingIn({ method: audit.election.rules.method, seats, entrants });
  const surrender = confirmSurrender(audit, stage.value, givers, seats, ranking);
  if (!surrender.ok) return surrender;
  for (const { cell, claimedSeats } of contestants) audit.changeSeats(cell, claimedSeats, 'returned');
  return CONFIRMED;
}

/** Levelling is counted by Sainte-Laguë: 1, 3, 5, where the first divisor may be another. */
function quotient({ votes }: Cell, seat: number, firstDivisor = '1'): Fraction {
  return divide(votes, seat === 1 ? readFraction(firstDivisor) : whole(2 * seat - 1));
}

/** The vacancies go to the lists that are short of their due, by the quotients of the districts' own contests. */
function confirmRefill(audit: Audit, due: Due): Verdict {
  const { districts, rules } = audit.election;
  const vacancies = new Map(
    districts.map((district) => [
      district,
      district.seats - audit.unfilledIn(district) - audit.seatsOfAll(district.cells),
    ]),
  );
  if (sumOfSeats([...vacancies.values()]) === 0) return CONFIRMED;

  const firstDivisor = rules.method.name === 'modified-sainte-lague' ? (rules.method.firstDivisor ?? '1.4') : '1';
  const contestants = confirmCellFilling(audit, {
    place: { stage: 'refill', kind: 'refill' },
    roomInDistrict: vacancies,
    roomInList: byListId(shortfalls(audit, due)),
    figure: (cell, seat) => quotient(cell, seat, firstDivisor),
  });
  if (!contestants.ok) return contestants;
  for (const { cell, claimedSeats } of contestants.value) audit.changeSeats(cell, claimedSeats, 'refilled');
  return CONFIRMED;
}

/** Confirms every stage before the placing, and returns what each list is to have after it. */
function confirmDue(audit: Audit, levelling: Levelling): Checked<Due> {
  if (levelling.surplus === 'return') {
    const due = confirmDueFromZero(audit, levelling);
    if (!due.ok) return due;
    const overDue = [...shortfalls(audit, due.value)].filter(([, shortfall]) => shortfall < 0);
    const returns = confirmEach(overDue, ([list, shortfall]) => confirmReturn(audit, list, -shortfall));
    if (!returns.ok) return returns;
    const refill = confirmRefill(audit, due.value);
    if (!refill.ok) return refill;

    const isAnyStillOver = [...shortfalls(audit, due.value).values()].some((shortfall) => shortfall < 0);
    if (!isAnyStillOver) return due;
  }
  return confirmNational(audit, 'levelling', levelling.seats, nationalEntrants(audit, levelling));
}

function confirmByQuotient(audit: Audit, list: NationalList, owed: number): Verdict {
  const contestants = confirmContest(audit, {
    place: { stage: 'placing', kind: 'by-quotient', list: list.name },
    method: { name: 'sainte-lague' },
    seats: owed,
    entrants: list.cells.map((cell) => acrossDistricts(cell, audit.seatsOf(cell))),
  });
  if (!contestants.ok) return contestants;
  for (const { cell, claimedSeats } of contestants.value) audit.changeSeats(cell, claimedSeats, 'levelling');
  return CONFIRMED;
}

/** Norway's valglov: each quotient is weighed against the votes that one of the district's own seats took. */
function confirmOnePerDistrict(audit: Audit, owed: ReadonlyMap<NationalList, number>): Verdict {
  const votesPerSeat = ({ district }: Cell): Fraction => divide(district.listVotes, whole(district.seats));
  const contestants = confirmCellFilling(audit, {
    place: { stage: 'placing', kind: 'one-per-district' },
    roomInDistrict: new Map(audit.election.districts.map((district) => [district, 1])),
    roomInList: byListId(owed),
    figure: (cell, seat) => divide(quotient(cell, seat), votesPerSeat(cell)),
  });
  if (!contestants.ok) return contestants;
  for (const { cell, claimedSeats } of contestants.value) audit.changeSeats(cell, claimedSeats, 'levelling');
  return CONFIRMED;
}

/** Each district is counted alone. The seats that a list then holds, and those placed for it, must make up its due. */
export function confirmLevelling(audit: Audit, levelling: Levelling): Verdict {
  const districts = confirmEach(audit.election.districts, (district) =>
    confirmDistrictContest(
      audit,
      district,
      district.seats,
      district.cells.map((cell) => inDistrict(cell)),
    ),
  );
  if (!districts.ok) return districts;

  const due = confirmDue(audit, levelling);
  if (!due.ok) return due;

  const owed = shortfalls(audit, due.value);
  if (levelling.placing === 'one-per-district') return confirmOnePerDistrict(audit, owed);
  return confirmEach(owed, ([list, seats]) => confirmByQuotient(audit, list, seats));
}
