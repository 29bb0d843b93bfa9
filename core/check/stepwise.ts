import { problem, type Problem } from '../problem.ts';
import type { DistrictToCheck, ListToCheck } from './district.ts';
import {
  areEqual,
  ceiling,
  compare,
  divide,
  floor,
  isPositive,
  multiply,
  subtract,
  whole,
  type Fraction,
} from './fraction.ts';
import { isDecidedFor, preferenceUnder, type SeatClaim } from './ties.ts';

// Balinski and Young's method and Still's give out one seat at a time. The *house* is the number of the seat that is
// being given, and only a list that holds less than its exact share of that house may take it. Equal claims on the way
// need a decision only if their order changes the seats at the end.

/** The seats that each list holds so far, by its position on the ballot. */
type Held = readonly number[];

/** A list's claim to its next seat. */
interface NextClaim extends SeatClaim {
  /** The list's part of the qualifying votes, from 0 to 1. */
  readonly voteShare: Fraction;
}

/** Gives the claims that the method and the tie rules leave level for the next seat. Mostly there is only one. */
type FindLeaders = (held: Held) => readonly SeatClaim[];

/** Of level claims, the one with the highest priority goes first. */
type Priority = (claim: SeatClaim) => number;

/** What comes of giving out all the seats under one priority. */
interface Replay {
  /** There may be several under Still's method, where more than one order is followed. */
  readonly endings: readonly Held[];
  /** For each list, which of its seats it claimed level with another list. */
  readonly levelSeats: ReadonlyMap<ListToCheck, ReadonlySet<number>>;
}

const seatsOf = (list: ListToCheck, held: Held): number => held[list.position] ?? 0;

const shareOfHouse = (voteShare: Fraction, house: number): Fraction => multiply(voteShare, whole(house));

const shortfallOf = ({ voteShare, seat }: NextClaim, house: number): Fraction =>
  subtract(shareOfHouse(voteShare, house), whole(seat - 1));

/**
 * Still's look-ahead. It finds the first house, from the present one on, at which the seats owed would take up every
 * seat until then. If there is one, only the lists that are owed a seat there may take the present seat.
 */
function lookAhead(
  voteShares: readonly Fraction[],
): (claims: readonly NextClaim[], house: number) => readonly NextClaim[] {
  const knownWholeShares: number[] = [];
  function sumOfWholeShares(house: number): number {
    const known = knownWholeShares[house];
    if (known !== undefined) return known;
    let seats = 0;
    for (const voteShare of voteShares) seats += Number(floor(shareOfHouse(voteShare, house)));
    knownWholeShares[house] = seats;
    return seats;
  }

  return (claims, house) => {
    // A list holds its last seat early until the house at which its share reaches the seats that it holds.
    const dueHouses = claims.map(({ seat, voteShare }) => Number(ceiling(divide(whole(seat - 1), voteShare))));
    const earlyUntil = dueHouses.filter((due) => due > house).toSorted((a, b) => b - a);
    const seatsGiven = house - 1;
    for (let later = house; earlyUntil.length > 0; later += 1) {
      while ((earlyUntil.at(-1) ?? Infinity) <= later) earlyUntil.pop();
      // A seat that is still early is not among the whole shares, so giving it did not lessen what is owed.
      const seatsOwed = sumOfWholeShares(later) - (seatsGiven - earlyUntil.length);
      const seatsToGive = later - seatsGiven;
      if (seatsOwed < seatsToGive) continue;
      return claims.filter(({ seat, voteShare }) => floor(shareOfHouse(voteShare, later)) >= seat);
    }
    return claims;
  };
}

/** All the items that none outranks. */
function highestOf<Item>(items: readonly Item[], rank: (a: Item, b: Item) => number): Item[] {
  const highest = items.reduce((a, b) => (rank(a, b) >= 0 ? a : b));
  return items.filter((item) => rank(item, highest) === 0);
}

/**
 * Under Balinski and Young the highest d'Hondt quotient leads. Under Still the list furthest short of its share does.
 */
function leaderFinder({ lists, qualifyingVotes, rules }: DistrictToCheck): FindLeaders {
  const isStill = rules.method.name === 'still';
  const qualifying = lists.filter((list) => list.qualifies);
  const contestants = qualifying.map((list) => ({ list, voteShare: divide(list.votes, qualifyingVotes) }));
  const owedFirst = lookAhead(contestants.map(({ voteShare }) => voteShare));

  function leadersAt(held: Held): readonly SeatClaim[] {
    const house = held.reduce((given, seats) => given + seats, 0) + 1;
    const claims = contestants.map(({ list, voteShare }) => ({ list, voteShare, seat: seatsOf(list, held) + 1 }));
    const admitted = isStill ? owedFirst(claims, house) : claims;
    const eligible = admitted.flatMap((claim) => {
      const { list, seat } = claim;
      const shortfall = shortfallOf(claim, house);
      if (!isPositive(shortfall)) return [];
      const strength = isStill ? shortfall : divide(list.votes, whole(seat));
      return [{ list, seat, strength }];
    });
    return highestOf(eligible, (a, b) => compare(a.strength, b.strength) || preferenceUnder(rules.ties ?? [], a, b));
  }

  // The count is replayed several times, and mostly passes through the same seats.
  const knownLeaders = new Map<string, readonly SeatClaim[]>();
  return (held) => {
    const key = held.join();
    const leaders = knownLeaders.get(key) ?? leadersAt(held);
    knownLeaders.set(key, leaders);
    return leaders;
  };
}

/**
 * The order that leads to the claimed seats if any does: a seat that the result gives goes before one that it does not.
 */
const claimedFirst: Priority = ({ list, seat }) => (seat <= list.claimedSeats ? 1 : 0);

/** The same order, but the last seat of one list goes after every other. */
const holdingBack =
  (heldBack: ListToCheck): Priority =>
  (claim) =>
    claim.list === heldBack && claim.seat === heldBack.claimedSeats ? -1 : claimedFirst(claim);

/** The same order, but one list goes before every other. */
const favouring =
  (favoured: ListToCheck): Priority =>
  (claim) =>
    claim.list === favoured ? 2 : claimedFirst(claim);

/**
 * Under Balinski and Young a list that waits keeps its quotient, so it is enough to follow the first leader. Under
 * Still, which of two lists with different votes goes first changes what follows, so one leader of each size is
 * followed.
 */
function leadersToFollow(leaders: readonly SeatClaim[], priority: Priority, isStill: boolean): SeatClaim[] {
  const followed: SeatClaim[] = [];
  for (const claim of leaders.toSorted((a, b) => priority(b) - priority(a))) {
    const isCovered = followed.some((other) => !isStill || areEqual(other.list.votes, claim.list.votes));
    if (!isCovered) followed.push(claim);
  }
  return followed;
}

function withoutRepeats(states: readonly Held[]): readonly Held[] {
  if (states.length === 1) return states;
  const bySeats = new Map(states.map((held) => [held.join(), held]));
  return [...bySeats.values()];
}

function replay(district: DistrictToCheck, findLeaders: FindLeaders, priority: Priority): Replay {
  const isStill = district.rules.method.name === 'still';
  const levelSeats = new Map(district.lists.map((list) => [list, new Set<number>()]));
  let states: readonly Held[] = [district.lists.map(() => 0)];
  for (let house = 1; house <= district.seats; house += 1) {
    const nextStates: Held[] = [];
    for (const held of states) {
      const leaders = findLeaders(held);
      if (leaders.length > 1) {
        for (const { list, seat } of leaders) levelSeats.get(list)?.add(seat);
      }
      for (const { list, seat } of leadersToFollow(leaders, priority, isStill)) {
        nextStates.push(held.with(list.position, seat));
      }
    }
    states = withoutRepeats(nextStates);
  }
  return { endings: states, levelSeats };
}

/** One way in which another order of equal claims might change a list's seats. */
interface Change {
  /** The seat that the list would lose or gain. */
  readonly seatAtStake: (list: ListToCheck) => number;
  /** The order that is most likely to bring the change about. */
  readonly priorityFor: (list: ListToCheck) => Priority;
  readonly showsIn: (ending: Held, list: ListToCheck) => boolean;
}

const LOSING_A_SEAT: Change = {
  seatAtStake: (list) => list.claimedSeats,
  priorityFor: holdingBack,
  showsIn: (ending, list) => seatsOf(list, ending) < list.claimedSeats,
};

const GAINING_A_SEAT: Change = {
  seatAtStake: (list) => list.claimedSeats + 1,
  priorityFor: favouring,
  showsIn: (ending, list) => seatsOf(list, ending) > list.claimedSeats,
};

/** The lists whose seats some other order of equal claims would change in this way. */
function listsOpenTo(
  change: Change,
  district: DistrictToCheck,
  findLeaders: FindLeaders,
  asClaimed: Replay,
): ListToCheck[] {
  const changes = (list: ListToCheck, { endings }: Replay): boolean =>
    endings.some((ending) => change.showsIn(ending, list));

  // Lists with the same votes and seats fare alike, so one replay answers for all of them.
  const knownAnswers = new Map<string, boolean>();
  const found: ListToCheck[] = [];
  for (const list of district.lists) {
    if (changes(list, asClaimed)) {
      found.push(list);
      continue;
    }
    const wasLevel = asClaimed.levelSeats.get(list)?.has(change.seatAtStake(list));
    if (!wasLevel) continue;

    const key = [list.votes.numerator, list.votes.denominator, list.claimedSeats].join();
    const isOpen = knownAnswers.get(key) ?? changes(list, replay(district, findLeaders, change.priorityFor(list)));
    knownAnswers.set(key, isOpen);
    if (isOpen) found.push(list);
  }
  return found;
}

/**
 * A list that another order would cost a seat has won a tie, and one that another order would give a seat has lost it.
 */
function decisionHolds(district: DistrictToCheck, findLeaders: FindLeaders, asClaimed: Replay): boolean {
  const winners = listsOpenTo(LOSING_A_SEAT, district, findLeaders, asClaimed);
  if (winners.length === 0) return district.decisions.length === 0;
  const findLosers = (): ListToCheck[] => listsOpenTo(GAINING_A_SEAT, district, findLeaders, asClaimed);
  return isDecidedFor(district.decisions, winners, findLosers);
}

const isAsClaimed = (held: Held, { lists }: DistrictToCheck): boolean =>
  lists.every((list) => seatsOf(list, held) === list.claimedSeats);

/** Each round must go to one of the leaders at that point, and the last must end at the claimed seats. */
function roundsHold(district: DistrictToCheck, findLeaders: FindLeaders): boolean {
  const { rounds } = district.claimed;
  if (!rounds) return true;
  let held: Held = district.lists.map(() => 0);
  for (const round of rounds) {
    const winner = findLeaders(held).find(({ list, seat }) => list.name === round.list && seat === round.seat);
    if (!winner) return false;
    held = held.with(winner.list.position, winner.seat);
  }
  return isAsClaimed(held, district);
}

/**
 * The claimed seats must be reachable seat by seat, and a decision must name just the lists that the order favoured.
 */
export function checkStepwise(district: DistrictToCheck): Problem[] {
  const findLeaders = leaderFinder(district);
  const asClaimed = replay(district, findLeaders, claimedFirst);
  const isReachable = asClaimed.endings.some((ending) => isAsClaimed(ending, district));
  if (!isReachable) return [problem('check:unreachable')];
  if (!decisionHolds(district, findLeaders, asClaimed)) return [problem('check:tie')];
  return roundsHold(district, findLeaders) ? [] : [problem('check:rounds')];
}
