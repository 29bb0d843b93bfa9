import { nameKey } from '../count/names.ts';
import { problem, type Problem } from '../problem.ts';
import { order } from './fraction.ts';
import type { Case } from './ranked.ts';
import type { Row } from './rows.ts';
import type { Seat } from './ties.ts';
import { turnFinder, type Held } from './turns.ts';

type Turns = ReturnType<typeof turnFinder>;

const seatsOf = (held: Held, row: Row): number => held[row.position] ?? 0;

/**
 * Where the count can end, when equal claims go to the seats that are claimed, and the last seat of `heldBack` waits.
 * Under Still, which of two unlike lists goes first changes what follows, so both orders are tried.
 */
function endings({ rows, rules }: Case, seats: number, turns: Turns, heldBack?: Row): Held[] {
  const eagerness = ({ row, n }: Seat): number => (row === heldBack && n === row.seats ? -1 : Number(n <= row.seats));
  const areAlike = (a: Seat, b: Seat): boolean =>
    rules.method.name !== 'still' || order(a.row.votes, b.row.votes) === 0;
  let reached: Held[] = [rows.map(() => 0)];
  for (let given = 0; given < seats; given += 1) {
    const next = reached.flatMap((held) =>
      turns(held)
        .toSorted((a, b) => eagerness(b) - eagerness(a))
        .filter((seat, _, all) => all.find((other) => areAlike(other, seat)) === seat)
        .map(({ row, n }) => held.with(row.position, n)),
    );
    reached = next.length === 1 ? next : [...new Map(next.map((held) => [held.join(), held])).values()];
  }
  return reached;
}

/** The lists that would have a seat fewer under some other order of equal claims. */
function luckyLists(district: Case, seats: number, turns: Turns, ends: readonly Held[], level: Set<Row>): Row[] {
  const endsLower = (row: Row, all: readonly Held[]): boolean => all.some((held) => seatsOf(held, row) < row.seats);
  const twins = new Map<string, boolean>();
  return district.rows.filter((row) => {
    if (endsLower(row, ends)) return true;
    if (!level.has(row)) return false;
    const key = [...row.votes, row.seats].join();
    const isLucky = twins.get(key) ?? endsLower(row, endings(district, seats, turns, row));
    twins.set(key, isLucky);
    return isLucky;
  });
}

function roundsHold({ rows, claimed }: Case, turns: Turns): boolean {
  if (!claimed.rounds) return true;
  let held: Held = rows.map(() => 0);
  for (const { list, seat } of claimed.rounds) {
    const taken = turns(held).find(({ row, n }) => row.name === list && n === seat);
    if (!taken) return false;
    held = held.with(taken.row.position, seat);
  }
  return rows.every((row) => seatsOf(held, row) === row.seats);
}

/** The claimed seats must be reachable seat by seat, and a decision must name just those lists that luck favoured. */
export function checkStepwise(district: Case, seats: number): Problem[] {
  const { rows, rules, decisions } = district;
  const turns = turnFinder(rows, rules);
  const levelForLastSeat = new Set<Row>();
  const ends = endings(district, seats, (held) => {
    const level = turns(held);
    if (level.length > 1) for (const { row, n } of level) if (n === row.seats) levelForLastSeat.add(row);
    return level;
  });
  if (!ends.some((held) => rows.every((row) => seatsOf(held, row) === row.seats)))
    return [problem('check:unreachable')];

  const lucky = luckyLists(district, seats, turns, ends, levelForLastSeat).map(({ name }) => nameKey(name));
  const named = new Set(decisions.flatMap(({ winners }) => winners.map(nameKey)));
  if (decisions.length > 1 || lucky.length !== named.size || !lucky.every((name) => named.has(name))) {
    return [problem('check:tie')];
  }
  return roundsHold(district, turns) ? [] : [problem('check:rounds')];
}
