import { at } from '../../at.ts';
import { Contest } from '../../contest/contest.ts';
import { decimalsOf, unitsPerVote } from '../../count/votes.ts';
import { playContest } from '../../methods/play.ts';
import { times, whole } from '../../numbers/ratio.ts';
import { sumOfSeats } from '../../numbers/seats.ts';
import { allOf, ok, refuse, type Checked } from '../../problem.ts';
import type { MatrixStage } from '../../result/stages.ts';
import { decisionsLeftAt } from '../decisions.ts';
import { startingWith } from '../formula.ts';
import { cellContestants, inFileOrder, qualifies, seatsHeldBy, seatsWith, type ListCell } from '../national-lists.ts';
import type { CountStage, CountState } from '../stage.ts';
import { divisorsOf, roundingsOf } from './divisors.ts';
import { CheapestMoves, type MatrixCell } from './matrix.ts';
import { transferUntilDue } from './transfers.ts';

// The seats of each list in each district, so that both the districts' and the lists' totals are met.

/** A qualifying cell, with its list's position among the national lists and its place in the matrix. */
interface PlacedCell extends ListCell {
  readonly list: number;
  readonly inMatrix: MatrixCell;
}

/** By list, the district's seats under Sainte-Laguë alone. Any way of settling a tie here leads to the same end. */
function startingSeats({ count, entrants, tallies }: CountState, district: number): Checked<readonly number[]> {
  const { seats, written } = at(count.districts, district);
  const contestants = startingWith(at(entrants, district), at(tallies, district).seats);
  const terms = { name: '', seats, contestants, decimals: 0, decisions: [] };
  const contest = playContest({ ...terms, method: { name: 'sainte-lague' }, tieRules: ['first-listed'] }, 'seats-only');
  if (!contest.ok) return contest;
  if (contest.value.unfilled > 0) return refuse('problems:system.noMatrixInDistrict', { district: written.name });
  return ok(contest.value.seats);
}

function startingCells(state: CountState): Checked<PlacedCell[]> {
  const { lists, tallies } = state;
  const seats = allOf(tallies.map((_, district) => startingSeats(state, district)));
  if (!seats.ok) return seats;
  const placed = (cell: ListCell, list: number): PlacedCell => {
    const { district, position, contestant } = cell;
    const minimum = at(at(tallies, district).seats, position);
    const inMatrix = { votes: contestant.votes, minimum, seats: at(at(seats.value, district), position) };
    return { ...cell, list, inMatrix };
  };
  const cells = lists.flatMap((list, index) => list.cells.filter(qualifies).map((cell) => placed(cell, index)));
  return ok(cells.toSorted(inFileOrder));
}

function refuseTooManyWinners({ lists, tallies, due }: CountState): Checked<null> {
  const minimums = seatsHeldBy(lists, tallies);
  const list = minimums.findIndex((seats, index) => seats > at(due, index));
  if (list < 0) return ok(null);
  const values = { districts: at(minimums, list), seats: at(due, list) };
  return refuse('problems:system.noMatrixForWinner', { list: at(lists, list).name }, values);
}

/** Whether every district and every list has as many seats in `after` as in the matrix that was found. */
function keepsTotals(cells: readonly PlacedCell[], after: readonly number[]): boolean {
  const differences = new Map<string, number>();
  for (const [index, { district, list, inMatrix }] of cells.entries()) {
    for (const total of [`district ${district}`, `list ${list}`]) {
      differences.set(total, (differences.get(total) ?? 0) + at(after, index) - inMatrix.seats);
    }
  }
  return [...differences.values()].every((difference) => difference === 0);
}

type Rounded = Pick<MatrixStage, 'after' | 'ties' | 'tie'>;

/**
 * The cells that may be rounded either way are tied for the seats above their lower values. No tie rule applies,
 * since the tied cells need not have equal votes, and only some choices of winners meet the totals.
 */
function settleHalves(
  cells: readonly PlacedCell[],
  roundings: readonly { fewest: number; most: number }[],
  { count }: CountState,
): Checked<Rounded> {
  const sureSeats = roundings.map(({ fewest }) => fewest);
  const tied = [...cells.keys()].filter((cell) => at(roundings, cell).most > at(sureSeats, cell));
  if (tied.length === 0) return ok({ after: sureSeats, ties: [], tie: null });

  const seats = sumOfSeats(cells.map(({ inMatrix }) => inMatrix.seats));
  const contestants = startingWith(
    cells.map(({ contestant }) => contestant),
    sureSeats,
  );
  const decisions = decisionsLeftAt('placing', count.decisions, []);
  const contest = new Contest({ name: '', seats, contestants, tieRules: [], decisions });
  const awarded = contest.award(tied, null);
  if (!awarded.ok) return awarded;
  const { held: after, ties, openTie: tie } = contest;
  if (!tie && !keepsTotals(cells, after)) return refuse('problems:decisionBreaksTotal', { path: ['decisions'] });
  return ok({ after, ties, tie });
}

export const matrixStage: CountStage = {
  decidedAt: 'placing',
  run(state) {
    const { count, tallies } = state;
    const winnersFit = refuseTooManyWinners(state);
    if (!winnersFit.ok) return winnersFit;
    const started = startingCells(state);
    if (!started.ok) return started;
    const cells = started.value;

    // The lists that qualify come first among the national lists.
    const lists = state.lists.filter(({ standing }) => standing === 'qualified');
    const due = state.due.slice(0, lists.length);
    const matrix = tallies.map(() => lists.map((): MatrixCell | null => null));
    for (const { district, list, inMatrix } of cells) at(matrix, district)[list] = inMatrix;
    const moves = new CheapestMoves(matrix, lists.length);
    const unreachable = transferUntilDue(matrix, moves, due).map((list) => at(lists, list).name);
    if (unreachable.length > 0) return refuse('problems:system.noMatrix', {}, { lists: unreachable });

    const oneVote = whole(unitsPerVote(decimalsOf(count.rules)));
    const { ofDistricts, ofLists } = divisorsOf(matrix, moves, due, oneVote);
    const roundings = cells.map(({ district, list, inMatrix }) => {
      const bothDivisors = times(at(ofDistricts, district), at(ofLists, list));
      return roundingsOf(inMatrix, times(bothDivisors, oneVote));
    });
    const rounded = settleHalves(cells, roundings, state);
    if (!rounded.ok) return rounded;

    const divisors = {
      districts: count.districts.map(({ written, seats }, district) => ({
        name: written.name,
        value: at(ofDistricts, district),
        seats,
      })),
      lists: lists.map(({ name }, list) => ({ name, value: at(ofLists, list), seats: at(due, list) })),
    };
    const contestants = cellContestants(cells, tallies);
    const working: MatrixStage = {
      kind: 'matrix',
      stage: 'placing',
      contestants,
      rounds: [],
      divisors,
      ...rounded.value,
    };
    const seats = seatsWith(tallies, [{ cells, after: working.after }]);
    const placed = tallies.map((tally, district) => ({ ...tally, seats: at(seats, district) }));
    return ok({ workings: [working], found: { tallies: placed } });
  },
};
