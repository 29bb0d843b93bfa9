import { allocateStages } from '../../allocate.ts';
import { at } from '../../at.ts';
import type { IdentifiedCount, IdentifiedDistrict } from '../../count/identify.ts';
import { LIMITS } from '../../count/limits.ts';
import type { Method, Rules } from '../../count/schema.ts';
import { joinsDistricts } from '../../count/system.ts';
import { unitsPerVote } from '../../count/votes.ts';
import { isDivisorMethod } from '../../methods/sequences.ts';
import { compare, ratio, type Ratio } from '../../numbers/ratio.ts';
import { sumOfSeats } from '../../numbers/seats.ts';
import type { Outcome } from './outcomes.ts';
import { mostSeats, settledAlone, type Settled } from './settled.ts';

// A paradox is reported only if it happens however an open tie is settled.

/** A list that has fewer seats in a house of `house + 1` than in one of `house`. */
export interface HouseParadox {
  readonly district: string;
  readonly list: string;
  readonly house: number;
  readonly before: number;
  readonly after: number;
}

/** A list that lost a seat, while one whose votes grew more slowly gained. Growth is the new votes over the old. */
export interface GrowthParadox {
  readonly district: string;
  readonly loser: { readonly name: string; readonly growth: Ratio };
  readonly gainer: { readonly name: string; readonly growth: Ratio };
}

/** House sizes are tried this far to either side. */
export const NEARBY = 10;

const MOST_LISTS_TRIED = 5_000;

/** Null if the district cannot be allocated with so many seats. */
function settledInHouseOf(seats: number, district: IdentifiedDistrict, count: IdentifiedCount): Settled | null {
  const wins = sumOfSeats(district.written.lists.map(({ constituencyWins = 0 }) => constituencyWins));
  if (wins > seats) return null;
  const resized = { ...district, seats, decisions: [] };
  const result = at(allocateStages({ ...count, districts: [resized] }, 'seats-only').districts, 0);
  return result.ok ? settledAlone(result.value, count.system) : null;
}

function houseParadoxesIn(district: IdentifiedDistrict, count: IdentifiedCount): HouseParadox[] {
  const smallestHouse = Math.max(1, district.seats - NEARBY);
  const largestHouse = Math.min(LIMITS.seatsPerDistrict, district.seats + NEARBY);
  const found: HouseParadox[] = [];
  let smaller = settledInHouseOf(smallestHouse, district, count);
  for (let house = smallestHouse; house < largestHouse; house += 1) {
    const larger = settledInHouseOf(house + 1, district, count);
    for (const [list, { name }] of district.written.lists.entries()) {
      if (!smaller || !larger) break;
      const before = at(smaller.totals.seats, list);
      const after = mostSeats(larger, list);
      if (after < before) found.push({ district: district.written.name, list: name, house, before, after });
    }
    smaller = larger;
  }
  return found;
}

const givesOneAtATime = (method: Method): boolean =>
  isDivisorMethod(method) || method.name === 'balinski-young' || method.name === 'still';

/**
 * Where every contest gives seats one at a time, a larger house only adds to a smaller one. No stage that is counted
 * district by district undoes that: a bonus or a majority grows by at most the seat that the house has grown by.
 */
export const neverTakesBack = (method: Method, { links }: Rules): boolean =>
  givesOneAtATime(method) && givesOneAtATime(links?.within ?? method);

/** Null if there are too many lists to try, or if no district can be resized and recounted alone. */
export function houseParadoxes(count: IdentifiedCount, method: Method): HouseParadox[] | null {
  if (joinsDistricts(count.system)) return null;
  if (neverTakesBack(method, count.rules)) return [];
  const listsToTry = count.districts.reduce((total, { lists }) => total + lists.length, 0);
  if (listsToTry > MOST_LISTS_TRIED) return null;
  const underMethod = { ...count, rules: { ...count.rules, method } };
  return count.districts.flatMap((district) => houseParadoxesIn(district, underMethod));
}

export interface Counted {
  readonly outcome: Outcome;
  readonly decimals: number;
}

interface ListChange {
  readonly list: GrowthParadox['loser'];
  readonly hasLost: boolean;
  readonly hasGained: boolean;
}

/** How each list that qualifies both times has fared. */
function listChanges(earlier: Counted, later: Counted): ListChange[] {
  const old = earlier.outcome;
  const now = later.outcome;
  const oldPositions = new Map(old.entrants.map(({ id }, position) => [id, position]));
  const changes: ListChange[] = [];
  for (const [position, { id, name, standing, votes }] of now.entrants.entries()) {
    const oldPosition = oldPositions.get(id);
    if (oldPosition === undefined) continue;
    const before = at(old.entrants, oldPosition);
    if (standing !== 'qualified' || before.standing !== 'qualified') continue;
    const growth = ratio(votes * unitsPerVote(earlier.decimals), before.votes * unitsPerVote(later.decimals));
    const hasLost = mostSeats(now, position) < at(old.totals.seats, oldPosition);
    const hasGained = at(now.totals.seats, position) > mostSeats(old, oldPosition);
    changes.push({ list: { name, growth }, hasLost, hasGained });
  }
  return changes;
}

/** Each list that lost a seat is held against the gainer that grew least. */
export function growthParadoxes(earlier: Counted, later: Counted): GrowthParadox[] {
  const changes = listChanges(earlier, later);
  const gainers = changes.filter(({ hasGained }) => hasGained).map(({ list }) => list);
  const losers = changes.filter(({ hasLost }) => hasLost).map(({ list }) => list);
  const [gainer] = gainers.toSorted((a, b) => compare(a.growth, b.growth));
  if (!gainer) return [];
  const fasterLosers = losers.filter(({ growth }) => compare(growth, gainer.growth) > 0);
  return fasterLosers.map((loser) => ({ district: later.outcome.name, loser, gainer }));
}
