import { ok, refuse, type Checked } from '../../problem.ts';
import { compare, divide, fraction, isPositive, multiply, readFraction, type Fraction } from '../fraction.ts';
import { idOf, type ContestantId } from '../identity.ts';
import type { SeatClaim } from '../ties.ts';
import { CONFIRMED, confirmEach, type Audit, type Verdict } from './audit.ts';
import { groupBy, qualifying, type Cell, type District } from './election.ts';
import { acrossDistricts, readStage, type CellEntrant, type Contestant, type ListEntrant } from './stage.ts';
import { confirmOnlyTie } from './tie.ts';

// Divisors under which every cell rounds to its seats prove that a matrix with the right totals is one of the best. Any
// other that is as good fits the same divisors, and so differs only in cells that lie exactly on a half.

type MatrixCell = Contestant<CellEntrant>;

/** A district or a list: a row or a column of the matrix. */
type Line = District | ContestantId;

/** A cell on a half, which could be rounded the other way. That would pass a seat from one line to the other. */
interface Transfer {
  readonly claim: SeatClaim;
  readonly isRoundedUp: boolean;
  readonly from: Line;
  readonly to: Line;
}

/** Null unless exactly these names have a divisor, each of them once and above zero. */
function divisorsFor(
  names: readonly string[],
  stated: Readonly<Record<string, string>> = {},
): Map<ContestantId, Fraction> | null {
  const entries = Object.entries(stated);
  if (entries.length !== names.length) return null;
  const divisors = new Map(entries.map(([name, text]) => [idOf(name), readFraction(text)]));
  const areAllNamed = names.every((name) => divisors.has(idOf(name)));
  return areAllNamed && [...divisors.values()].every(isPositive) ? divisors : null;
}

const halfAbove = (seats: number): Fraction => fraction(2n * BigInt(seats) + 1n, 2n);

/** Confirms that each cell's votes over its two divisors round to its seats, and returns the cells on a half. */
function confirmRounding({ election, result }: Audit, cells: readonly MatrixCell[]): Checked<Transfer[]> {
  const districtDivisors = divisorsFor(
    election.districts.map(({ name }) => name),
    result.divisors?.districts,
  );
  const listDivisors = divisorsFor(
    qualifying(election.lists).map(({ name }) => name),
    result.divisors?.lists,
  );

  const transfers: Transfer[] = [];
  for (const list of cells) {
    const { cell, votes, before: minimum, claimedSeats: seats } = list;
    const { district, listId } = cell;
    const districtDivisor = districtDivisors?.get(idOf(district.name));
    const listDivisor = listDivisors?.get(listId);
    if (!districtDivisor || !listDivisor) return refuse('check:divisors');

    const quotient = divide(votes, multiply(districtDivisor, listDivisor));
    const againstUpperHalf = compare(quotient, halfAbove(seats));
    // A cell at its minimum may have been lifted to it from any quotient.
    const againstLowerHalf = seats === minimum ? 1 : compare(quotient, halfAbove(seats - 1));
    if (seats < minimum || againstUpperHalf > 0 || againstLowerHalf < 0) {
      return refuse('check:rounding', { district: district.name, list: cell.entry.name });
    }
    if (againstUpperHalf === 0)
      transfers.push({ claim: { list, seat: seats + 1 }, isRoundedUp: false, from: district, to: listId });
    if (againstLowerHalf === 0)
      transfers.push({ claim: { list, seat: seats }, isRoundedUp: true, from: listId, to: district });
  }
  return ok(transfers);
}

function linesReached(start: Line, leaving: ReadonlyMap<Line, readonly Transfer[]>): Set<Line> {
  const reached = new Set([start]);
  // A set's loop also visits what is added during it.
  for (const line of reached) {
    for (const { to } of leaving.get(line) ?? []) reached.add(to);
  }
  return reached;
}

/** The totals survive a transfer only if others lead back to where it began. Those on such a cycle are the tied cells. */
function transfersOnCycles(transfers: readonly Transfer[]): Transfer[] {
  const leaving = groupBy(transfers, ({ from }) => from);
  const reachedFrom = new Map([...leaving.keys()].map((line) => [line, linesReached(line, leaving)]));
  return transfers.filter(({ from, to }) => reachedFrom.get(to)?.has(from));
}

function confirmTotals(audit: Audit, national: readonly Contestant<ListEntrant>[]): Verdict {
  const districts = audit.election.districts.map(({ name, cells, seats }) => ({
    place: { district: name },
    cells,
    seats,
  }));
  const lists = national.map(({ list, claimedSeats }) => ({
    place: { list: list.name },
    cells: list.cells,
    seats: claimedSeats,
  }));
  return confirmEach([...districts, ...lists], ({ place, cells, seats }) => {
    const given = audit.seatsOfAll(cells);
    return given === seats ? CONFIRMED : refuse('check:sum', place, { given, seats });
  });
}

export function confirmMatrix(
  audit: Audit,
  national: readonly Contestant<ListEntrant>[],
  sureOfOneSeat: ReadonlySet<Cell>,
): Verdict {
  const entrants = qualifying(audit.election.cells).map((cell) =>
    acrossDistricts(cell, sureOfOneSeat.has(cell) ? 1 : 0),
  );
  const stage = readStage(audit, { stage: 'placing', kind: 'matrix' }, entrants);
  if (!stage.ok) return stage;
  const { contestants, rounds } = stage.value;
  if (rounds.length > 0) return refuse('check:rounds');

  for (const { cell, claimedSeats } of contestants) audit.setSeats(cell, claimedSeats);
  const totals = confirmTotals(audit, national);
  if (!totals.ok) return totals;

  const transfers = confirmRounding(audit, contestants);
  if (!transfers.ok) return transfers;

  const tied = transfersOnCycles(transfers.value);
  const won = tied.filter(({ isRoundedUp }) => isRoundedUp).map(({ claim }) => claim);
  const lost = tied.filter(({ isRoundedUp }) => !isRoundedUp).map(({ claim }) => claim);
  return confirmOnlyTie(audit, stage.value, { won, lost, round: 1 });
}
