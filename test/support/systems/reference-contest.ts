// The parts that every system shares, as the rules read and with no thought for speed. Nothing is taken from core/.

export type Fraction = [bigint, bigint];

export const whole = (value: number): Fraction => [BigInt(value), 1n];
export const plus = ([a, b]: Fraction, [c, d]: Fraction): Fraction => (b === d ? [a + c, b] : [a * d + c * b, b * d]);
export const times = ([a, b]: Fraction, [c, d]: Fraction): Fraction => [a * c, b * d];
export const over = ([a, b]: Fraction, [c, d]: Fraction): Fraction => [a * d, b * c];
export const cmp = ([a, b]: Fraction, [c, d]: Fraction) => Math.sign(Number(a * d - c * b));
export const floorOf = ([a, b]: Fraction) => Number(a / b);
export const total = (all: Fraction[]) => all.reduce(plus, whole(0));
export const sum = (all: number[]) => all.reduce((a, b) => a + b, 0);

export function fractionOf(value: number | string): Fraction {
  const text = String(value);
  if (text.endsWith('%')) return over(fractionOf(text.slice(0, -1)), whole(100));
  const [above, below] = text.split('/');
  if (below) return [BigInt(above), BigInt(below)];
  const [units, decimals = ''] = text.split('.');
  return [BigInt(units + decimals), 10n ** BigInt(decimals.length)];
}

/** Thrown when the count is refused, with the cause. */
export class Refused extends Error {}

/** Thrown at a tie that no decision settles. `choices` holds every set of winners that a decision could name. */
export class Halted extends Error {
  constructor(
    readonly tie,
    readonly choices,
  ) {
    super('An open tie');
  }
}

/** A list, a link or a cell in a contest. `name` is what a decision calls it, and `order` its place in the file. */
export interface Runner {
  name: string | { district: string; list: string };
  votes: Fraction;
  order: number;
  seats: number;
  cap?: number;
}

/** Where a contest is held, with the count's tie rules and the decisions that are still unused. */
export interface Venue {
  stage: string;
  district?: string;
  rules: string[];
  unused: object[];
}

const textOf = (names) =>
  names
    .map((name) => (typeof name === 'string' ? name : `${name.district}/${name.list}`))
    .toSorted()
    .join();

export function subsets<T>(items: T[], size: number): T[][] {
  if (size === 0) return [[]];
  return items.flatMap((item, index) => subsets(items.slice(index + 1), size - 1).map((rest) => [item, ...rest]));
}

/** Uses up the next decision of this stage and district, which must name one of the choices. */
export function decide<T extends { name: unknown }>(venue: Venue, tied: T[], choices: T[][]): T[] {
  const { stage, district, unused } = venue;
  const namesOf = (runners: T[]) => runners.map(({ name }) => name);
  const index = unused.findIndex((each) => (each.stage ?? 'district') === stage && each.district === district);
  if (index < 0) {
    const tie = { stage, ...(district && { district }), among: namesOf(tied), seats: choices[0].length };
    throw new Halted(tie, choices.map(namesOf));
  }
  const [{ winners, among }] = unused.splice(index, 1);
  const chosen = choices.find((choice) => textOf(namesOf(choice)) === textOf(winners));
  if (!chosen || (among && textOf(among) !== textOf(namesOf(tied)))) throw new Refused('decision-does-not-fit');
  return chosen;
}

/** All the items that none outranks. */
export const best = <T>(items: T[], rank: (a: T, b: T) => number) =>
  items.filter((item) => items.every((other) => rank(item, other) >= 0));

const PREFERENCES = {
  'most-votes': (a, b) => cmp(a.votes, b.votes),
  'fewest-votes': (a, b) => cmp(b.votes, a.votes),
  'seatless-first': (a, b) => Number(a.seats === 0) - Number(b.seats === 0),
  'first-listed': (a, b) => b.order - a.order,
  'last-listed': (a, b) => a.order - b.order,
};

/** Which of the equal runners get the seats: all if the seats suffice, then by the tie rules, then by a decision. */
export function settle<T extends Runner>(venue: Venue, equal: T[], seats: number): T[] {
  const byRules = (a, b) => venue.rules.map((rule) => PREFERENCES[rule](a, b)).find(Boolean) ?? 0;
  const winners: T[] = [];
  let waiting = equal;
  while (winners.length < seats && waiting.length > 0) {
    const preferred = best(waiting, byRules);
    const open = seats - winners.length;
    winners.push(...(preferred.length <= open ? preferred : decide(venue, preferred, subsets(preferred, open))));
    waiting = waiting.filter((runner) => !preferred.includes(runner));
  }
  return winners;
}

/** By the seats held: the divisor raised to a power, and that power. */
const DIVISORS = {
  dhondt: (s) => [whole(s + 1)],
  'sainte-lague': (s) => [whole(2 * s + 1)],
  'modified-sainte-lague': (s, { firstDivisor = '1.4' }) => [s === 0 ? fractionOf(firstDivisor) : whole(2 * s + 1)],
  danish: (s) => [whole(3 * s + 1)],
  imperiali: (s) => [whole(s + 2)],
  estonia: (s) => [[BigInt(s + 1) ** 9n, 1n], 10n],
  macau: (s) => [whole(2 ** s)],
  custom: (s, { divisors, step }) => {
    const last = Math.min(s, divisors.length - 1);
    return [plus(fractionOf(divisors[last]), times(fractionOf(step), whole(s - last)))];
  },
  adams: (s) => [whole(s)],
  dean: (s) => [over(whole(2 * s * (s + 1)), whole(2 * s + 1))],
  'huntington-hill': (s) => [whole(s * (s + 1)), 2n],
  stationary: (s, { d }) => [plus(whole(s), fractionOf(d))],
};

/** Stands for a zero divisor: no generated count has a quotient that comes near. */
const VAST: Fraction = [10n ** 100n, 1n];

export type Claim = (runner: Runner) => Fraction;

export function quotientUnder(method): Claim {
  return ({ votes, seats }) => {
    const [divisor, power = 1n] = DIVISORS[method.name](seats, method);
    return divisor[0] === 0n ? times(votes, VAST) : over([votes[0] ** power, votes[1] ** power], divisor);
  };
}

/** Gives the runners this many more seats. Returns the seats that nobody could take, and the measure of a claim. */
export function contest(venue: Venue, method, runners: Runner[], seats: number) {
  let left = seats;
  let claim = quotientUnder(method);
  if (method.name === 'hamilton' && runners.length > 0 && seats > 0) {
    const quota = over(total(runners.map(({ votes }) => votes)), whole(seats));
    for (const runner of runners) runner.seats = floorOf(over(runner.votes, quota));
    left -= sum(runners.map((runner) => runner.seats));
    claim = (runner) => plus(runner.votes, times(quota, whole(-runner.seats)));
  }
  while (left > 0) {
    const withRoom = runners.filter((runner) => runner.seats < (runner.cap ?? Infinity));
    if (withRoom.length === 0) break;
    const highest = best(withRoom, (a, b) => cmp(claim(a), claim(b)));
    const winners = settle(venue, highest, left);
    for (const winner of winners) winner.seats += 1;
    left -= winners.length;
  }
  return { unfilled: left, claim };
}

/** Takes this many seats from the runners, the weakest first. At a tie the winners keep theirs. */
export function surrender(venue: Venue, claim: Claim, runners: Runner[], seats: number) {
  let left = Math.min(seats, sum(runners.map((runner) => runner.seats)));
  while (left > 0) {
    const holders = runners.filter((runner) => runner.seats > 0);
    const lastSeats = holders.map((runner) => ({ ...runner, seats: runner.seats - 1, runner }));
    const weakest = best(lastSeats, (a, b) => cmp(claim(b), claim(a)));
    const keepers = settle(venue, weakest, Math.max(0, weakest.length - left));
    const losers = weakest.filter((seat) => !keepers.includes(seat));
    for (const { runner } of losers) runner.seats -= 1;
    left -= losers.length;
  }
}
