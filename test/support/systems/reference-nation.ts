import { allAllocations } from '../reference.ts';
import {
  best,
  cmp,
  contest,
  decide,
  over,
  quotientUnder,
  Refused,
  settle,
  sum,
  surrender,
  times,
  total,
  whole,
} from './reference-contest.ts';
import { hasOverHalf, leadersOf } from './reference-districts.ts';
import { across, qualified, reaches, reseat, seatsOf, votersOf, votesOf } from './reference-election.ts';

// The systems that join the districts.

const SAINTE_LAGUE = { name: 'sainte-lague' };

const holding = (list) => ({ ...list, seats: seatsOf(list.cells) });

/** Shares more seats among a list's qualifying cells, going on from what they hold. */
function place({ venue }, method, list, seats: number, kind?: string) {
  const runners = qualified(list.cells).map(across);
  contest(venue('placing'), method, runners, seats);
  for (const { cell, seats: won } of runners) reseat(cell, won, kind);
}

/** Seats the highest cell whose district and list both have room, until no district has any. */
function fill(venue, cells, roomIn: Map<object, number>, owed: Map<string, number>, claim, kind: string) {
  while (sum([...roomIn.values()]) > 0) {
    const open = qualified(cells).filter(({ district, list }) => roomIn.get(district) > 0 && owed.get(list) > 0);
    if (open.length === 0) throw new Refused('seat-cannot-be-placed');
    const equal = best(open.map(across), (a, b) => cmp(claim(a), claim(b)));
    const sharing = (cell, field) => equal.filter((other) => other.cell[field] === cell[field]).length;
    const fits = ({ cell }) =>
      sharing(cell, 'district') <= roomIn.get(cell.district) && sharing(cell, 'list') <= owed.get(cell.list);
    const { cell } = equal.find(fits) ?? settle(venue, equal, 1)[0];
    reseat(cell, cell.seats + 1, kind);
    roomIn.set(cell.district, roomIn.get(cell.district) - 1);
    owed.set(cell.list, owed.get(cell.list) - 1);
  }
}

const owedTo = (due) => new Map(due.map(({ name, seats, cells }) => [name, seats - seatsOf(cells)]));

function returnAndRefill({ rules, venue, districts, cells }, eligible) {
  const due = eligible.map((list) => ({ ...list, seats: 0 }));
  contest(venue('national'), rules.method, due, seatsOf(eligible.map(holding)) + rules.levelling.seats);
  const vacancies = new Map(districts.map((district) => [district, 0]));
  for (const list of due) {
    const runners = list.cells.filter(({ district }) => district.seats >= 3).map(across);
    surrender(venue('return'), quotientUnder(rules.method), runners, seatsOf(list.cells) - list.seats);
    for (const { cell, seats } of runners) {
      vacancies.set(cell.district, vacancies.get(cell.district) + cell.seats - seats);
      reseat(cell, seats, 'returned');
    }
  }
  fill(venue('refill'), cells, vacancies, owedTo(due), quotientUnder(rules.method), 'refilled');
  return due;
}

/** Goes on from the districts' own contests. */
export function levelling(election) {
  const { rules, venue, districts, cells, lists } = election;
  const { seats, placing, threshold = '0', surplus } = rules.levelling;
  const eligible = lists.filter((list) => reaches(list.votes, votesOf(cells), threshold));
  if (eligible.length === 0 && seats > 0) throw new Refused('seat-cannot-be-placed');

  let due = surplus === 'return' ? returnAndRefill(election, eligible) : null;
  if (!due || due.some((list) => seatsOf(list.cells) > list.seats)) {
    due = eligible.map(holding);
    contest(venue('national'), rules.method, due, seats);
  }

  if (placing === 'by-quotient') {
    for (const list of due) place(election, SAINTE_LAGUE, list, list.seats - seatsOf(list.cells), 'levelling');
    return;
  }
  const votesPerSeat = ({ district }) => over(votesOf(district.cells), whole(district.seats));
  const figure = (runner) => over(quotientUnder(SAINTE_LAGUE)(runner), votesPerSeat(runner.cell));
  const oneEach = new Map(districts.map((district) => [district, 1]));
  fill(venue('placing'), cells, oneEach, owedTo(due), figure, 'levelling');
}

/** Returns the seats that were added for a majority, by list, because equal seats may be marked either way. */
export function topDown(election) {
  const { rules, venue, cells, lists } = election;
  const due = lists.map(holding);
  const { unfilled } = contest(venue('national'), rules.method, due, rules.topDown.seats - seatsOf(cells));
  if (unfilled > 0) throw new Refused('no-list-qualifies');

  const leader = rules.majority && due.find((list) => hasOverHalf(list, votesOf(lists)));
  const added = leader ? Math.max(0, rules.topDown.seats - 2 * leader.seats + 1) : 0;
  if (leader) leader.seats += added;
  for (const list of due) place(election, rules.method, list, list.seats - seatsOf(list.cells));
  return added > 0 ? { [leader.name]: added } : {};
}

/** Every way to seat the districts that gives each list its due and each cell its minimum, as seats by cell. */
function matrices([district, ...later], due: Map<string, number>, minimums: Set<object>) {
  if (!district) return [...due.values()].every((seats) => seats === 0) ? [[]] : [];
  const cells = qualified(district.cells);
  if (cells.length === 0) return [];
  return allAllocations(cells.length, district.seats).flatMap((row) => {
    const fits = cells.every((cell, at) => row[at] >= Number(minimums.has(cell)) && row[at] <= due.get(cell.list));
    if (!fits) return [];
    const left = new Map(due);
    cells.forEach(({ list }, at) => left.set(list, left.get(list) - row[at]));
    return matrices(later, left, minimums).map((rest) => [...row, ...rest]);
  });
}

/** The product of votes ÷ (seat − ½) over all the seats. */
function productOf(cells, matrix: number[]) {
  const quotients = cells.flatMap(({ votes }, at) =>
    Array.from({ length: matrix[at] }, (_, held) => over(votes, [BigInt(2 * held + 1), 2n])),
  );
  return quotients.reduce(times, whole(1));
}

/** `untilTie` runs a step, notes the tie at which it halts, and then gives nothing. */
export function biproportional(election, untilTie) {
  const { rules, venue, districts, lists } = election;
  const votersIn = (list) => total(qualified(list.cells).map((cell) => votersOf(cell, rules.biproportional)));
  const due = lists.map((list) => ({ ...list, votes: votersIn(list), seats: 0 }));
  const withVoters = due.filter(({ votes }) => votes[0] > 0n);
  if (withVoters.length === 0) throw new Refused('no-list-qualifies');
  contest(venue('national'), SAINTE_LAGUE, withVoters, sum(districts.map(({ seats }) => seats)));

  const withWinners = rules.biproportional.winnerTakesOne ? districts : [];
  const leaders = withWinners.map((district) => untilTie(() => leadersOf(election, district, district.seats)));
  if (leaders.includes(undefined)) return;
  const minimums = new Set(leaders.flat());

  const cells = qualified(election.cells);
  const fitting = matrices(districts, new Map(due.map(({ name, seats }) => [name, seats])), minimums);
  if (fitting.length === 0) throw new Refused('no-matrix');
  const products = fitting.map((matrix) => productOf(cells, matrix));
  const greatest = products.reduce((a, b) => (cmp(a, b) >= 0 ? a : b));
  const optima = fitting.filter((_, index) => cmp(products[index], greatest) === 0);

  const runners = cells.map((cell, at) => ({
    ...across(cell),
    at,
    seats: Math.min(...optima.map((matrix) => matrix[at])),
  }));
  const choices = optima.map((matrix) => runners.filter(({ at, seats }) => matrix[at] > seats));
  const tied = runners.filter((runner) => choices.some((choice) => choice.includes(runner)));
  const winners = tied.length > 0 ? decide(venue('placing'), tied, choices) : [];
  for (const runner of runners) runner.cell.seats = runner.seats + Number(winners.includes(runner));
}
