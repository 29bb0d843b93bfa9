import { problem, type Problem } from '../problem.ts';
import type { DistrictToCheck, ListToCheck } from './district.ts';
import {
  areEqual,
  ceiling,
  compare,
  divide,
  floor,
  greatest,
  least,
  multiply,
  raise,
  sum,
  whole,
  type Fraction,
} from './fraction.ts';
import { tieHolds, type SeatClaim } from './ties.ts';

// Hilbert's method gives every qualifying list at least one seat, and seeks the least *spread*: the largest votes per
// seat over the smallest. Among allocations of equal spread it seeks the least *cost*: the sum of votes² ÷ seats.

/** The seats that a list may have. */
interface SeatRange {
  readonly list: ListToCheck;
  readonly fewest: number;
  readonly most: number;
}

interface Cheapest {
  readonly cost: Fraction;
  /** The seats that each list has in one or another of the allocations with that cost. */
  readonly ranges: readonly SeatRange[];
}

const costOf = (list: ListToCheck, seats: number): Fraction => divide(raise(list.votes, 2n), whole(seats));

const sumOfSeats = (seats: readonly number[]): number => seats.reduce((total, each) => total + each, 0);

/** Whether some allocation of all the seats keeps every list within its range. */
function canHold(ranges: readonly SeatRange[], seats: number): boolean {
  if (ranges.some(({ fewest, most }) => fewest > most)) return false;
  const fewestInAll = sumOfSeats(ranges.map(({ fewest }) => fewest));
  const mostInAll = sumOfSeats(ranges.map(({ most }) => most));
  return fewestInAll <= seats && seats <= mostInAll;
}

/**
 * Every value that could be the smallest votes per seat of an allocation with no more than this spread, in rising
 * order. The smallest is no more than the average, nor than any list's votes, since each list has a seat. The largest
 * is no less than the average, so the smallest is no less than the average over the spread.
 */
function possibleSmallest(lists: readonly ListToCheck[], district: DistrictToCheck, spread: Fraction): Fraction[] {
  const average = divide(district.qualifyingVotes, whole(district.seats));
  const upperLimit = least([average, ...lists.map(({ votes }) => votes)]);
  const lowerLimit = divide(average, spread);

  const values: Fraction[] = [];
  for (const { votes } of lists) {
    const fewest = Number(ceiling(divide(votes, upperLimit)));
    const most = Math.min(district.seats, Number(floor(divide(votes, lowerLimit))));
    for (let seats = fewest; seats <= most; seats += 1) values.push(divide(votes, whole(seats)));
  }

  const rising = values.toSorted(compare);
  return rising.filter((value, index) => {
    const previous = rising[index - 1];
    return previous === undefined || !areEqual(value, previous);
  });
}

/** The seats that keep a list's votes per seat from `smallest` up to `largest`, with both limits allowed. */
function rangeWithin(list: ListToCheck, smallest: Fraction, largest: Fraction): SeatRange {
  const fewest = Number(ceiling(divide(list.votes, largest)));
  const most = Number(floor(divide(list.votes, smallest)));
  return { list, fewest, most };
}

/** The seats that keep a list's votes per seat at `smallest` or more, but strictly below `largest`. */
function rangeBelow(list: ListToCheck, smallest: Fraction, largest: Fraction): SeatRange {
  const fewest = Number(floor(divide(list.votes, largest))) + 1;
  const most = Number(floor(divide(list.votes, smallest)));
  return { list, fewest, most };
}

/** What each further seat takes off a list's cost. Going from s seats to s + 1 saves votes² ÷ (s × (s + 1)). */
function savingsOf({ list, fewest, most }: SeatRange, spareSeats: number): Fraction[] {
  const limit = Math.min(most, fewest + spareSeats);
  const savings: Fraction[] = [];
  for (let held = fewest; held < limit; held += 1) savings.push(costOf(list, held * (held + 1)));
  return savings;
}

/** Each list starts from its fewest seats, and the spare seats go where they save the most. */
function cheapestWithin(ranges: readonly SeatRange[], seats: number): Cheapest {
  const spareSeats = seats - sumOfSeats(ranges.map(({ fewest }) => fewest));
  const tallies = ranges.map((range) => ({ range, held: range.fewest, savings: savingsOf(range, spareSeats) }));
  const offers = tallies.flatMap((tally) => tally.savings.map((saving) => ({ tally, saving })));
  const bestFirst = offers.toSorted((a, b) => compare(b.saving, a.saving));
  for (const { tally } of bestFirst.slice(0, spareSeats)) tally.held += 1;
  const cost = sum(tallies.map(({ range, held }) => costOf(range.list, held)));

  // Where the last saving taken equals the first one left, either may be taken at the same cost.
  const lastTaken = bestFirst[spareSeats - 1]?.saving;
  const firstLeft = bestFirst[spareSeats]?.saving;
  const isAlwaysTaken = (saving: Fraction): boolean => firstLeft === undefined || compare(saving, firstLeft) > 0;
  const mayBeTaken = (saving: Fraction): boolean => lastTaken !== undefined && compare(saving, lastTaken) >= 0;
  const cheapestRanges = tallies.map(({ range, savings }) => ({
    list: range.list,
    fewest: range.fewest + savings.filter(isAlwaysTaken).length,
    most: range.fewest + savings.filter(mayBeTaken).length,
  }));
  return { cost, ranges: cheapestRanges };
}

/** The seats of each list in the allocations that are as even as the claimed one, or null if one is more even. */
function equallyEvenRanges(lists: readonly ListToCheck[], district: DistrictToCheck): SeatRange[] | null {
  const votesPerSeat = lists.map(({ votes, claimedSeats }) => divide(votes, whole(claimedSeats)));
  const claimedSpread = divide(greatest(votesPerSeat), least(votesPerSeat));
  const claimedCost = sum(lists.map((list) => costOf(list, list.claimedSeats)));

  const equallyEven: SeatRange[] = [];
  for (const smallest of possibleSmallest(lists, district, claimedSpread)) {
    const largest = multiply(smallest, claimedSpread);
    const sameSpread = lists.map((list) => rangeWithin(list, smallest, largest));
    if (!canHold(sameSpread, district.seats)) continue;

    const smallerSpread = lists.map((list) => rangeBelow(list, smallest, largest));
    if (canHold(smallerSpread, district.seats)) return null;

    const cheapest = cheapestWithin(sameSpread, district.seats);
    if (compare(cheapest.cost, claimedCost) < 0) return null;
    if (areEqual(cheapest.cost, claimedCost)) equallyEven.push(...cheapest.ranges);
  }
  return equallyEven;
}

const listsOf = (ranges: readonly SeatRange[]): ListToCheck[] => [...new Set(ranges.map(({ list }) => list))];

/** This method gives its seats all at once, so only a seat that was won in a tie has a round. */
function roundsHold({ claimed: { rounds } }: DistrictToCheck, wonInTie: readonly SeatClaim[]): boolean {
  if (!rounds) return true;
  const hasRound = ({ list, seat }: SeatClaim): boolean =>
    rounds.some((round) => round.list === list.name && round.seat === seat);
  return rounds.length === wonInTie.length && wonInTie.every(hasRound);
}

/** Starts from the claimed spread, and looks for an allocation with a smaller one, or an equal one and a lower cost. */
export function checkHilbert(district: DistrictToCheck): Problem[] {
  const lists = district.lists.filter((list) => list.qualifies);
  const seatless = lists.find((list) => list.claimedSeats === 0);
  if (seatless) return [problem('check:outOfBounds', { list: seatless.name }, { seats: 0 })];

  const ranges = equallyEvenRanges(lists, district);
  if (!ranges) return [problem('check:uneven')];

  const couldHaveFewer = listsOf(ranges.filter(({ list, fewest }) => fewest < list.claimedSeats));
  const couldHaveMore = listsOf(ranges.filter(({ list, most }) => most > list.claimedSeats));
  const won = couldHaveFewer.map((list) => ({ list, seat: list.claimedSeats }));
  const lost = couldHaveMore.map((list) => ({ list, seat: list.claimedSeats + 1 }));
  if (!tieHolds(won, lost, district)) return [problem('check:tie')];

  return roundsHold(district, won) ? [] : [problem('check:rounds')];
}
