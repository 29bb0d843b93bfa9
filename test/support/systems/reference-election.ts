import { cmp, floorOf, fractionOf, over, plus, sum, times, total, whole, type Fraction } from './reference-contest.ts';

// Who qualifies, and the cells on which the reference count keeps its seats.

export const votesOf = (cells) => total(cells.map(({ votes }) => votes));
export const seatsOf = (cells) => sum(cells.map(({ seats }) => seats));
export const qualified = (cells) => cells.filter(({ qualifies }) => qualifies);
export const reaches = (part: Fraction, all: Fraction, share: string) => cmp(part, times(all, fractionOf(share))) >= 0;

export function votersOf({ votes, district }, { voterNumbers }): Fraction {
  if (!voterNumbers) return votes;
  const exact = over(votes, whole(district.seats));
  return voterNumbers === 'exact' ? exact : whole(floorOf(plus(exact, [1n, 2n])));
}

function passesThreshold(cell, cells, districts, threshold = {}) {
  const share = cell.threshold ?? threshold.share;
  if (share === undefined) return true;
  const baseOf = (district) => {
    const blank = ['valid+blank', 'cast'].includes(threshold.base) ? (district.blank ?? 0) : 0;
    const invalid = threshold.base === 'cast' ? (district.invalid ?? 0) : 0;
    return plus(votesOf(district.cells), whole(blank + invalid));
  };
  const passes = (votes, base, needed) => cmp(votes, times(base, fractionOf(needed))) >= (threshold.strict ? 1 : 0);

  const isNational = threshold.scope === 'election';
  const own = isNational ? cells.filter(({ list }) => list === cell.list) : [cell];
  const base = total((isNational ? districts : [cell.district]).map(baseOf));
  if (passes(votesOf(own), base, share)) return true;
  if (threshold.orDistrictShare && passes(cell.votes, baseOf(cell.district), threshold.orDistrictShare)) return true;
  return sum(own.map(({ wins }) => wins)) >= (threshold.orWins ?? Infinity);
}

function reachesQuorum(cell, cells, rules) {
  const own = cells.filter(({ list }) => list === cell.list);
  const voters = (some) => total(some.map((each) => votersOf(each, rules)));
  const TESTS = {
    anyDistrict: (share) => own.some(({ votes, district }) => reaches(votes, votesOf(district.cells), share)),
    votes: (share) => reaches(votesOf(own), votesOf(cells), share),
    voters: (share) => reaches(voters(own), voters(cells), share),
  };
  const shares = Object.entries(rules.quorum ?? {});
  return shares.length === 0 || shares.some(([kind, share]) => TESTS[kind](share));
}

export function electionOf(count) {
  const { rules } = count;
  const districts = count.districts.map((district) => ({ ...district, unfilled: 0 }));
  for (const district of districts) {
    district.cells = district.lists.map(({ name, votes, constituencyWins = 0, priorSeats = 0, ...rest }) => ({
      ...rest,
      list: name,
      district,
      votes: fractionOf(votes),
      wins: constituencyWins,
      seats: priorSeats,
      extraSeats: {},
    }));
  }
  const cells = districts.flatMap((district) => district.cells);
  for (const [order, cell] of cells.entries()) {
    const isAdmitted = rules.biproportional
      ? reachesQuorum(cell, cells, rules.biproportional)
      : passesThreshold(cell, cells, districts, rules.threshold);
    cell.order = order;
    cell.qualifies = isAdmitted && !cell.excluded && cell.votes[0] > 0n;
  }

  const names = new Set(qualified(cells).map(({ list }) => list));
  const lists = [...names].map((name, order) => {
    const own = cells.filter(({ list }) => list === name);
    return { name, order, cells: own, votes: votesOf(qualified(own)) };
  });
  const unused = [...(count.decisions ?? [])];
  const venue = (stage: string, district?) => ({ stage, district: district?.name, rules: rules.ties ?? [], unused });
  return { rules, districts, cells, lists, unused, venue };
}

/** A cell as a runner inside its district, and as one among the cells of other districts. */
export const local = (cell, seats = 0) => ({ name: cell.list, votes: cell.votes, order: cell.order, seats, cell });
export const across = (cell) => ({
  ...local(cell, cell.seats),
  name: { district: cell.district.name, list: cell.list },
});

/** Gives a cell its new number of seats, and notes the difference under this kind. */
export function reseat(cell, seats: number, kind?: string) {
  if (kind && seats !== cell.seats) cell.extraSeats[kind] = (cell.extraSeats[kind] ?? 0) + seats - cell.seats;
  cell.seats = seats;
}
