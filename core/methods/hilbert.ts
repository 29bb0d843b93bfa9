import { Contest } from '../contest/contest.ts';
import { at } from '../at.ts';
import { compare, over, plus, ratio, whole, type Ratio } from '../numbers/ratio.ts';
import { ok, refuse, type Checked } from '../problem.ts';
import type { Entrant, HilbertWorking } from '../result/result.ts';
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

function leewayUnder(name: 'dhondt' | 'huntington-hill', entrants: readonly Entrant[], seats: number): Leeway {
  const contest = new Contest({ name, seats, entrants, tieRules: [], decisions: [] });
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
function narrowestBands(entrants: readonly Entrant[], seats: number): Band[] {
  const costliest = new Heap<Ratio>(compare);
  const { most } = leewayUnder('dhondt', entrants, seats);
  const perSeat = entrants.flatMap(({ standing, votes }, list) =>
    standing === 'qualified' ? [ratio(votes, BigInt(Math.max(1, at(most, list))))] : [],
  );
  let floor = perSeat.reduce(lesser);
  for (const { standing, votes } of entrants) if (standing === 'qualified') costliest.add(whole(votes));

  let bands: Band[] = [];
  for (let given = perSeat.length; given <= seats;) {
    const raised = costliest.takeGreatest();
    const band = { floor, ceiling: at(raised, 0) };
    const order = bands[0] ? compare(spreadOf(band), spreadOf(bands[0])) : -1;
    if (order <= 0) bands = order < 0 ? [band] : [...bands, band];
    for (const { num: votes, den: held } of raised) {
      costliest.add(ratio(votes, held + 1n));
      floor = lesser(floor, ratio(votes, held + 1n));
    }
    given += raised.length;
  }
  return bands;
}

/** Within a band, Huntington-Hill gives the least sum of votes² ÷ seats. */
function bestWithin({ floor, ceiling }: Band, entrants: readonly Entrant[], seats: number): Leeway {
  const bounded = entrants.map((entrant) => {
    if (entrant.standing !== 'qualified') return entrant;
    const startSeats = Number((entrant.votes * ceiling.den + ceiling.num - 1n) / ceiling.num);
    return { ...entrant, startSeats, maxSeats: Number((entrant.votes * floor.den) / floor.num) };
  });
  return leewayUnder('huntington-hill', bounded, seats);
}

function costOf(leeway: Leeway, entrants: readonly Entrant[], seats: number): Ratio {
  const tie = tieWithin(leeway, seats);
  return withOneMore(leeway.least, tie?.lists.slice(0, tie.seats) ?? [])
    .flatMap((held, list) => (held === 0 ? [] : [ratio(at(entrants, list).votes ** 2n, BigInt(held))]))
    .reduce(plus);
}

function optimaOf(bands: readonly Band[], entrants: readonly Entrant[], seats: number): Leeway[] {
  const found = bands.map((band) => bestWithin(band, entrants, seats));
  const costs = found.map((leeway) => costOf(leeway, entrants, seats));
  const lowest = costs.reduce(lesser);
  return found.filter((_, index) => compare(at(costs, index), lowest) === 0);
}

/** At least one seat each, with votes per seat as even as they can be. */
export function runHilbert(contest: Contest): Checked<HilbertWorking> {
  const { entrants, seatsLeft: seats } = contest;
  const needed = entrants.filter(({ standing }) => standing === 'qualified').length;
  if (needed === 0) return ok({ kind: 'hilbert', spread: null });
  if (needed > seats) return refuse('problems:seatForEach', { path: ['seats'] }, { needed, seats });

  const bands = narrowestBands(entrants, seats);
  const optima = optimaOf(bands, entrants, seats);
  const leeway = optima.reduce(widen);
  if (leeway.most.some((most, list) => most > at(leeway.least, list) + 1)) return refuse('problems:tangledTie');
  leeway.least.forEach((least, list) => contest.grant(list, least));
  const awarded = contest.award(tieWithin(leeway, seats)?.lists ?? [], null);
  if (!awarded.ok) return awarded;
  if (!contest.openTie && !optima.some((optimum) => isWithin(contest.held, optimum))) {
    return refuse('problems:tieOutcomeImpossible', { path: ['decisions'] });
  }
  return ok({ kind: 'hilbert', spread: spreadOf(at(bands, 0)) });
}
