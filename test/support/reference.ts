// The methods as their definitions read, with no thought for speed. Each gives every allocation that it allows.

type Fraction = [bigint, bigint];
export const cmp = ([a, b]: Fraction, [c, d]: Fraction) => Math.sign(Number(a * d - c * b));
export const add = ([a, b]: Fraction, [c, d]: Fraction): Fraction => [a * d + c * b, b * d];
export const largest = (all: Fraction[]) => all.reduce((a, b) => (cmp(a, b) >= 0 ? a : b));
export const smallest = (all: Fraction[]) => all.reduce((a, b) => (cmp(a, b) <= 0 ? a : b));
export const sum = (all: number[]) => all.reduce((a, b) => a + b, 0);
const big = BigInt;

/** Every way to give the seats to the lists. */
export function allAllocations(lists: number, seats: number, least = 0): number[][] {
  if (lists === 1) return seats >= least ? [[seats]] : [];
  return Array.from({ length: Math.max(0, seats - least + 1) }, (_, more) => least + more).flatMap((first) =>
    allAllocations(lists - 1, seats - first, least).map((rest) => [first, ...rest]),
  );
}

export function minimising<T>(all: T[], cost: (each: T) => Fraction) {
  const costs = all.map(cost);
  const least = smallest(costs);
  return all.filter((_, index) => cmp(costs[index]!, least) === 0);
}

/** Gives the seats one at a time, following every leader. `bids` has null for a list that may not take the seat. */
function seatBySeat(votes, seats, bids, ties, start = votes.map(() => 0)): number[][] {
  const SCORES = {
    'most-votes': (list) => -votes[list],
    'fewest-votes': (list) => votes[list],
    'seatless-first': (list, held) => Math.sign(held[list]),
    'first-listed': (list) => list,
    'last-listed': (list) => -list,
  };
  let states = [start];
  for (let house = sum(start) + 1; house <= seats; house += 1) {
    const next = states.flatMap((held) => {
      const values = bids(held, house);
      const bidders = [...votes.keys()].filter((list) => values[list]);
      if (bidders.length === 0) return [held];
      let leaders = minimising(bidders, (list) => [-values[list][0], values[list][1]]);
      for (const rule of ties) leaders = minimising(leaders, (list) => [big(SCORES[rule](list, held)), 1n]);
      return leaders.map((list) => held.with(list, held[list] + 1));
    });
    states = [...new Map(next.map((held) => [held.join(), held])).values()];
  }
  return states;
}

/** Votes and seats held give the quotient, raised to a power where the divisor is a root. */
const QUOTIENTS = {
  dhondt: (v, s) => [v, s + 1n],
  'sainte-lague': (v, s) => [v, 2n * s + 1n],
  'modified-sainte-lague': (v, s) => (s === 0n ? [10n * v, 14n] : [v, 2n * s + 1n]),
  danish: (v, s) => [v, 3n * s + 1n],
  imperiali: (v, s) => [v, s + 2n],
  estonia: (v, s) => [v ** 10n, (s + 1n) ** 9n],
  macau: (v, s) => [v, 2n ** s],
  custom: (v, s) => [2n * v, [2n, 5n][Number(s)] ?? 3n * s],
  adams: (v, s) => [v, s],
  dean: (v, s) => [v * (2n * s + 1n), 2n * s * (s + 1n)],
  'huntington-hill': (v, s) => [v * v, s * (s + 1n)],
  stationary: (v, s) => [3n * v, 3n * s + 1n],
};

function stillBids(votes, held, house) {
  const total = sum(votes);
  const owed = (a) =>
    votes.map((v, list) => Math.max(0, Number((big(v) * big(house - 1 + a)) / big(total)) - held[list]));
  const furthest = Math.max(...votes.map((v, list) => Math.ceil((held[list] * total) / v))) - house + 1;
  let a = 1;
  while (a <= furthest && sum(owed(a)) < a) a += 1;
  return votes.map((v, list) => {
    const shortfall = big(v) * big(house) - big(held[list]) * big(total);
    return shortfall > 0n && (a > furthest || owed(a)[list] > 0) ? [shortfall, 1n] : null;
  });
}

function hilbert(votes, seats, ties) {
  const evenest = minimising(allAllocations(votes.length, seats, 1), (held) => {
    const perSeat = votes.map((v, list) => [big(v), big(held[list])]);
    const [[a, b], [c, d]] = [largest(perSeat), smallest(perSeat)];
    return [a * d, b * c];
  });
  const optima = minimising(evenest, (held) => votes.map((v, list) => [big(v) ** 2n, big(held[list])]).reduce(add));
  const least = votes.map((_, list) => Math.min(...optima.map((held) => held[list]!)));
  const bids = (held) => held.map((own, list) => (optima.some((each) => each[list]! > own) ? [1n, 1n] : null));
  return ties.length > 0 ? seatBySeat(votes, seats, bids, ties, least) : optima;
}

/** For lists that all have votes, under the parameters in arbitraries.ts. Not for randomised. */
export function referenceOutcomes(name: string, votes: number[], seats: number, ties: string[] = []): number[][] {
  const total = big(sum(votes));
  if (name === 'hilbert') return hilbert(votes, seats, ties);
  if (name === 'still') return seatBySeat(votes, seats, (held, house) => stillBids(votes, held, house), ties);
  if (name === 'balinski-young') {
    const bids = (held, house) =>
      votes.map((v, list) => (big(held[list]) * total < big(v) * big(house) ? [big(v), big(held[list] + 1)] : null));
    return seatBySeat(votes, seats, bids, ties);
  }
  if (name in QUOTIENTS) {
    const bid = (v, s) => {
      const quotient = QUOTIENTS[name](big(v), big(s));
      return quotient[1] === 0n ? [big(v) * 10n ** 200n, 1n] : quotient;
    };
    return seatBySeat(votes, seats, (held) => votes.map((v, list) => bid(v, held[list])), ties);
  }
  const [quota, per] = name === 'droop' ? [total / big(seats + 1) + 1n, 1n] : [total, big(seats)];
  const whole = votes.map((v) => Number((big(v) * per) / quota));
  const bids = (held) => votes.map((v, list) => (held[list] > whole[list]! ? null : [(big(v) * per) % quota, 1n]));
  return seatBySeat(votes, seats, bids, ties, whole);
}
