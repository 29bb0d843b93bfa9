import { Contest } from '../contest/contest.ts';
import { at } from '../at.ts';
import { compare, over, plus, ratio, whole, type Ratio } from '../numbers/ratio.ts';
import { ok, refuse, type Checked } from '../problem.ts';
import type { Contestant, HilbertWorking } from '../result/result.ts';
import { runDivisorMethod } from './divisor.ts';
import { takeHeadStart } from './head-start.ts';
import { Heap } from './heap.ts';
import { isWithin, tieWithin, widen, withOneMore, type Leeway } from './leeway.ts';
import { sequenceOf } from './sequences.ts';

/** Limits on the votes per seat of every list. */
interface Band {
  readonly floor: Ratio;
  readonly ceiling: Ratio;
}

const spreadOf = ({ floor, ceiling }: Band): Ratio => over(ceiling, floor);
const lesser = (a: Ratio, b: Ratio): Ratio => (compare(a, b) <= 0 ? a : b);

function leewayUnder(name: 'dhondt' | 'huntington-hill', contestants: readonly Contestant[], seats: number): Leeway {
  const contest = new Contest({ name, seats, contestants, tieRules: [], decisions: [] });
  const sequence = sequenceOf({ name });
  takeHeadStart(contest, sequence);
  runDivisorMethod(contest, sequence);
  return { least: contest.held, most: withOneMore(contest.held, contest.openTie?.lists ?? []) };
}

/**
 * The narrowest bands that an allocation fits in. The ceiling is lowered step by step, each time by a seat for the
 * lists that have the most votes per seat. The floor can be no higher than those seats allow, nor than d'Hondt's,
 * which is the highest that any allocation has; and with the lesser of the two, the other seats can always be placed.
 */
function narrowestBands(contestants: readonly Contestant[], seats: number): Band[] {
  const { most: dhondtSeats } = leewayUnder('dhondt', contestants, seats);
  // Each list's votes per seat, as votes over seats. Every list starts with one seat.
  const votesPerSeat = new Heap<Ratio>(compare);
  const underDhondt: Ratio[] = [];
  for (const [list, { standing, votes }] of contestants.entries()) {
    if (standing !== 'qualified') continue;
    votesPerSeat.add(whole(votes));
    const dhondtSeatsOrOne = Math.max(1, at(dhondtSeats, list));
    underDhondt.push(ratio(votes, BigInt(dhondtSeatsOrOne)));
  }

  let floor = underDhondt.reduce(lesser);
  let narrowest: Band[] = [];
  let seatsGiven = underDhondt.length;
  while (seatsGiven <= seats) {
    const highest = votesPerSeat.takeGreatest();
    const band = { floor, ceiling: at(highest, 0) };
    const order = narrowest[0] ? compare(spreadOf(band), spreadOf(narrowest[0])) : -1;
    if (order < 0) narrowest = [band];
    else if (order === 0) narrowest.push(band);
    for (const { num: votes, den: held } of highest) {
      const withOneSeatMore = ratio(votes, held + 1n);
      votesPerSeat.add(withOneSeatMore);
      floor = lesser(floor, withOneSeatMore);
    }
    seatsGiven += highest.length;
  }
  return narrowest;
}

/** Within a band, Huntington-Hill gives the least sum of votes² ÷ seats. */
function bestWithin({ floor, ceiling }: Band, contestants: readonly Contestant[], seats: number): Leeway {
  const bounded = contestants.map((contestant) => {
    if (contestant.standing !== 'qualified') return contestant;
    // Votes over the ceiling, rounded up, and votes over the floor, rounded down.
    const fewestSeats = (contestant.votes * ceiling.den + ceiling.num - 1n) / ceiling.num;
    const mostSeats = (contestant.votes * floor.den) / floor.num;
    return { ...contestant, startSeats: Number(fewestSeats), maxSeats: Number(mostSeats) };
  });
  return leewayUnder('huntington-hill', bounded, seats);
}

/** The sum of votes² ÷ seats, which is the same however a tie within the leeway falls. */
function costOf(leeway: Leeway, contestants: readonly Contestant[], seats: number): Ratio {
  const tie = tieWithin(leeway, seats);
  const anyWinners = tie?.lists.slice(0, tie.seats) ?? [];
  let cost = whole(0);
  for (const [list, held] of withOneMore(leeway.least, anyWinners).entries()) {
    if (held > 0) cost = plus(cost, ratio(at(contestants, list).votes ** 2n, BigInt(held)));
  }
  return cost;
}

function optimaOf(bands: readonly Band[], contestants: readonly Contestant[], seats: number): Leeway[] {
  const found = bands.map((band) => bestWithin(band, contestants, seats));
  const costs = found.map((leeway) => costOf(leeway, contestants, seats));
  const lowest = costs.reduce(lesser);
  return found.filter((_, index) => compare(at(costs, index), lowest) === 0);
}

/** At least one seat each, with votes per seat as even as they can be. */
export function runHilbert(contest: Contest): Checked<HilbertWorking> {
  const { contestants, seatsLeft: seats } = contest;
  const needed = contestants.filter(({ standing }) => standing === 'qualified').length;
  if (needed === 0) return ok({ kind: 'hilbert', spread: null });
  if (needed > seats) return refuse('problems:seatForEach', { path: ['seats'] }, { needed, seats });

  const bands = narrowestBands(contestants, seats);
  const optima = optimaOf(bands, contestants, seats);
  const leeway = optima.reduce(widen);
  const isTangled = leeway.most.some((most, list) => most > at(leeway.least, list) + 1);
  if (isTangled) return refuse('problems:tangledTie');
  for (const [list, sureSeats] of leeway.least.entries()) contest.grant(list, sureSeats);

  const inDoubt = tieWithin(leeway, seats)?.lists ?? [];
  const awarded = contest.award(inDoubt, null);
  if (!awarded.ok) return awarded;
  const isAnOptimum = optima.some((optimum) => isWithin(contest.held, optimum));
  if (!contest.openTie && !isAnOptimum) return refuse('problems:tieOutcomeImpossible', { path: ['decisions'] });
  return ok({ kind: 'hilbert', spread: spreadOf(at(bands, 0)) });
}
