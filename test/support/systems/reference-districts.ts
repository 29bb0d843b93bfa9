import { best, cmp, contest, fractionOf, Halted, settle, sum, surrender, times, whole } from './reference-contest.ts';
import { local, qualified, reseat, seatsOf, votesOf } from './reference-election.ts';

// The systems that count each district alone.

const freshRunners = (district) => qualified(district.cells).map((cell) => local(cell));

export const hasOverHalf = ({ votes }, all) => cmp(times(votes, whole(2)), all) > 0;

/** Shares these seats from zero, on top of what the lists hold. */
export function plainContest({ rules, venue }, district, seats = district.seats, runners = freshRunners(district)) {
  const { unfilled, claim } = contest(venue('district', district), rules.method, runners, seats);
  for (const runner of runners) runner.cell.seats += runner.seats;
  district.unfilled = unfilled;
  return claim;
}

export function leadersOf({ venue }, district, places: number) {
  const strongest = best(freshRunners(district), (a, b) => cmp(a.votes, b.votes));
  return settle(venue('leader', district), strongest, places).map(({ cell }) => cell);
}

export function links({ rules, venue }, district) {
  function share(cells, [field, ...innerFields]: string[], seats: number, stage: string, method) {
    const nameOf = (cell) => cell[field] ?? cell.list;
    const runners = [...new Set(cells.map(nameOf))].map((name, order) => {
      const members = cells.filter((cell) => nameOf(cell) === name);
      return { name, order, members, votes: votesOf(members), seats: 0 };
    });
    const { unfilled } = contest(venue(stage, district), method, runners, seats);
    for (const { name, members, seats: won } of runners) {
      if (name === members[0].list) members[0].seats = won;
      else share(members, innerFields, won, 'link', rules.links?.within ?? rules.method);
    }
    return unfilled;
  }
  district.unfilled = share(qualified(district.cells), ['link', 'subLink'], district.seats, 'district', rules.method);
}

export function overhang(election, district) {
  const outside = district.cells.filter((cell) => !cell.qualifies);
  for (const cell of outside) cell.seats = cell.wins;
  plainContest(election, district, district.seats - seatsOf(outside));
  for (const cell of qualified(district.cells)) reseat(cell, Math.max(cell.seats, cell.wins), 'overhang');
}

export function bonus(election, district) {
  const [above, below] = times(fractionOf(election.rules.majority.share), whole(district.seats));
  const seats = Math.ceil(Number(above) / Number(below));
  for (const leader of seats > 0 ? leadersOf(election, district, 1) : []) reseat(leader, seats, 'bonus');
  plainContest(election, district, district.seats - seatsOf(district.cells));
}

export function addSeats(election, district) {
  plainContest(election, district);
  const cells = qualified(district.cells);
  const leader = cells.find((cell) => hasOverHalf(cell, votesOf(cells)));
  if (leader) reseat(leader, Math.max(leader.seats, seatsOf(cells) - leader.seats + 1), 'majority');
}

/** The leader's seats in an uncapped contest, if any tie that the rules leave open goes against it. */
function sureSeats({ rules, venue }, district, leader) {
  const runners = freshRunners(district);
  const own = runners.find(({ cell }) => cell === leader);
  const undecided = { ...venue('district', district), unused: [] };
  try {
    contest(undecided, rules.method, runners, district.seats);
    return own.seats;
  } catch (error) {
    if (!(error instanceof Halted)) throw error;
    const winners = error.choices.find((choice) => !choice.includes(leader.list));
    const again = freshRunners(district);
    contest({ ...undecided, unused: [{ district: district.name, winners }] }, rules.method, again, district.seats);
    return again.find(({ cell }) => cell === leader).seats;
  }
}

export function lastSeat(election, district) {
  const { rules, venue } = election;
  const cells = qualified(district.cells);
  const capped = (cell, seats) => ({ ...local(cell, seats), cap: cell.maxSeats });
  const leader = cells.find((cell) => hasOverHalf(cell, votesOf(district.cells)));
  if (!leader || 2 * sureSeats(election, district, leader) > district.seats) {
    plainContest(
      election,
      district,
      district.seats,
      cells.map((cell) => capped(cell, 0)),
    );
    return;
  }

  const claim = plainContest(election, district);
  if (2 * leader.seats <= district.seats) {
    const others = cells.filter((cell) => cell !== leader).map((cell) => local(cell, cell.seats));
    surrender(venue('majority', district), claim, others, 1);
    for (const { cell, seats } of others) reseat(cell, seats, 'majority');
    reseat(leader, leader.seats + 1, 'majority');
  }

  const cut = cells.map((cell) => capped(cell, Math.min(cell.seats, cell.maxSeats ?? Infinity)));
  const freed = district.seats - sum(cut.map(({ seats }) => seats));
  if (freed > 0) district.unfilled = contest(venue('district', district), rules.method, cut, freed).unfilled;
  for (const { cell, seats } of cut) reseat(cell, seats);
}
