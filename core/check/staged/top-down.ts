import { refuse } from '../../problem.ts';
import { byStrength, claimTo, type Ranking } from '../ranking.ts';
import { CONFIRMED, confirmEach, type Audit, type Verdict } from './audit.ts';
import { confirmContest, rankingIn } from './contest.ts';
import { sumOfSeats, type Cell, type NationalList } from './election.ts';
import { confirmAddedSeats } from './majority.ts';
import { acrossDistricts, nationally, seatsGained, type CellEntrant, type Contestant } from './stage.ts';

/** By cell, the seats that the result marks as added for a majority. */
type Marks = ReadonlyMap<Cell, number>;

interface Placing {
  readonly list: NationalList;
  /** All the list's seats, and how many of them were added for a majority. */
  readonly seats: number;
  readonly added: number;
}

const priorSeatsOf = (cells: readonly Cell[]): number => sumOfSeats(cells.map(({ entry }) => entry.priorSeats ?? 0));

function marksOf({ election, result }: Audit): Marks {
  const claimedLists = result.districts.flatMap(({ lists }) => lists);
  return new Map(election.cells.map((cell, index) => [cell, claimedLists[index]?.extraSeats?.majority ?? 0]));
}

/** The marks must be on as many seats as were added, and on the weakest that the list won. Equal seats may swap. */
function marksHold(cells: readonly Contestant<CellEntrant>[], added: number, marks: Marks, ranking: Ranking): boolean {
  const marked = cells.map((list) => ({ list, seats: marks.get(list.cell) ?? 0 }));
  if (marked.some(({ list, seats }) => seats < 0 || seats > seatsGained(list))) return false;
  if (sumOfSeats(marked.map(({ seats }) => seats)) !== added) return false;

  const withMarks = marked.filter(({ seats }) => seats > 0);
  const withPlainSeats = marked.filter(({ list, seats }) => seats < seatsGained(list));
  const firstMarked = withMarks.flatMap(
    ({ list, seats }) => claimTo(list.claimedSeats - seats + 1, list, ranking) ?? [],
  );
  const lastPlain = withPlainSeats.flatMap(
    ({ list, seats }) => claimTo(list.claimedSeats - seats, list, ranking) ?? [],
  );
  const strongestMarked = firstMarked.toSorted(byStrength).at(-1);
  const weakestPlain = lastPlain.toSorted(byStrength).at(0);
  return !strongestMarked || !weakestPlain || byStrength(strongestMarked, weakestPlain) <= 0;
}

function confirmPlacing(audit: Audit, { list, seats, added }: Placing, marks: Marks): Verdict {
  const contest = {
    place: { stage: 'placing', kind: 'placing', list: list.name } as const,
    method: audit.election.rules.method,
    seats: seats - priorSeatsOf(list.cells),
    entrants: list.cells.map((cell) => acrossDistricts(cell, priorSeatsOf([cell]))),
  };
  const contestants = confirmContest(audit, contest);
  if (!contestants.ok) return contestants;
  for (const { cell, claimedSeats } of contestants.value) audit.setSeats(cell, claimedSeats);
  if (added === 0) return CONFIRMED;

  if (!marksHold(contestants.value, added, marks, rankingIn(contest)))
    return refuse('check:extraSeats', { list: list.name });
  for (const cell of list.cells) audit.markExtraSeats(cell, 'majority', marks.get(cell) ?? 0);
  return CONFIRMED;
}

/** The house is shared among the lists, and then each list shares exactly its seats among its districts. */
export function confirmTopDown(audit: Audit, houseSeats: number): Verdict {
  const { rules, lists, cells } = audit.election;
  const national = confirmContest(audit, {
    place: { stage: 'national', kind: 'national' },
    method: rules.method,
    seats: houseSeats - priorSeatsOf(cells),
    entrants: lists.map((list) => nationally(list, priorSeatsOf(list.cells))),
  });
  if (!national.ok) return national;

  let placings = national.value.map(({ list, claimedSeats }): Placing => ({ list, seats: claimedSeats, added: 0 }));
  if (rules.majority) {
    const raised = confirmAddedSeats(
      audit,
      placings.map(({ list, seats }) => nationally(list, seats)),
    );
    if (!raised.ok) return raised;
    placings = raised.value.map((each) => ({ list: each.list, seats: each.claimedSeats, added: seatsGained(each) }));
  }

  const marks = marksOf(audit);
  return confirmEach(placings, (placing) => confirmPlacing(audit, placing, marks));
}
