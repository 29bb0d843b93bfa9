import type { Decision, Rules } from '../count/schema.ts';
import { problem, type Problem } from '../problem.ts';
import type { ClaimedDistrict } from './claimed.ts';
import { order } from './fraction.ts';
import type { Ranking, Strength } from './ranking.ts';
import type { Row } from './rows.ts';
import { tieHolds, type Seat } from './ties.ts';

/** One district's claimed seats, with all that the count says about them. */
export interface Case {
  readonly rows: readonly Row[];
  readonly claimed: ClaimedDistrict;
  readonly rules: Rules;
  readonly decisions: readonly Decision[];
}

type RankedSeat = Seat & { readonly strength: Strength };

const rank = ({ strength: a }: RankedSeat, { strength: b }: RankedSeat): number =>
  a.tier - b.tier || order(a.value, b.value);

function ranked(ranking: Ranking, row: Row, n: number): RankedSeat[] {
  const strength = ranking.strength(row, n);
  return strength ? [{ row, n, strength }] : [];
}

/** The rounds give each list's seats once each, from the strongest claim down. */
function roundsHold(ranking: Ranking, { rows, claimed }: Case): boolean {
  if (!claimed.rounds) return true;
  const tallies = new Map(rows.map((row) => [row.name, { row, held: ranking.bounds(row)[0] }]));
  let previous: RankedSeat | undefined;
  for (const round of claimed.rounds) {
    const tally = tallies.get(round.list);
    if (!tally || round.seat !== tally.held + 1) return false;
    tally.held += 1;
    const [seat] = ranked(ranking, tally.row, round.seat);
    if (!seat || (previous && rank(previous, seat) < 0)) return false;
    previous = seat;
  }
  return [...tallies.values()].every(({ row, held }) => held === row.seats);
}

/** Nothing is allocated here: the last seat that each list won is held against the first that each did not. */
export function checkRanked(ranking: Ranking, district: Case): Problem[] {
  const { rows, claimed, rules, decisions } = district;
  const lastWon: RankedSeat[] = [];
  const firstLost: RankedSeat[] = [];
  for (const row of rows) {
    const [least, most] = ranking.bounds(row);
    const wonAny = row.seats > least;
    if (row.seats < least || row.seats > most || (wonAny && !ranking.strength(row, row.seats))) {
      return [problem('check:outOfBounds', { list: row.name }, { seats: row.seats })];
    }
    if (row.seats < most && claimed.unfilled > 0) return [problem('check:couldFill', { list: row.name })];
    if (wonAny) lastWon.push(...ranked(ranking, row, row.seats));
    if (row.seats < most) firstLost.push(...ranked(ranking, row, row.seats + 1));
  }

  const [weakest] = lastWon.toSorted(rank);
  const strongest = firstLost.toSorted(rank).at(-1);
  if (weakest && strongest && rank(strongest, weakest) > 0) {
    return [problem('check:beaten', {}, { winner: weakest.row.name, loser: strongest.row.name })];
  }

  const atTheEdge = (seat: RankedSeat): boolean => weakest !== undefined && rank(seat, weakest) === 0;
  if (!tieHolds(lastWon.filter(atTheEdge), firstLost.filter(atTheEdge), rules.ties ?? [], decisions)) {
    return [problem('check:tie')];
  }
  return roundsHold(ranking, district) ? [] : [problem('check:rounds')];
}
