import { recount, type SeatTotals } from '../../seat-totals.ts';
import { at } from '../../at.ts';
import { LIMITS } from '../../count/limits.ts';
import { nameKey } from '../../count/names.ts';
import type { Rules } from '../../count/schema.ts';
import { unitsPerVote } from '../../count/votes.ts';
import { isDivisorMethod } from '../../methods/sequences.ts';
import { compare, ratio, type Ratio } from '../../numbers/ratio.ts';
import type { Field, Outcome } from './outcomes.ts';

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

const mostSeats = ({ seats, tie }: SeatTotals, list: number): number =>
  at(seats, list) + Number(tie?.lists.includes(list) ?? false);

function inDistrict(field: Field, rules: Rules): HouseParadox[] {
  const found: HouseParadox[] = [];
  let smaller: SeatTotals | null = null;
  const last = Math.min(LIMITS.seatsPerDistrict, field.seats + NEARBY);
  for (let seats = Math.max(1, field.seats - NEARBY); seats <= last; seats += 1) {
    const larger = recount({ ...field, seats }, rules);
    for (const [list, before] of smaller?.seats.entries() ?? []) {
      const after = larger.ok ? mostSeats(larger.value, list) : before;
      if (after >= before) continue;
      found.push({ district: field.name, list: at(field.entrants, list).name, house: seats - 1, before, after });
    }
    smaller = larger.ok ? larger.value : null;
  }
  return found;
}

/** These give seats one at a time, so a larger house only adds to a smaller one. */
export const neverTakesBack = ({ method }: Pick<Rules, 'method'>): boolean =>
  isDivisorMethod(method) || method.name === 'balinski-young' || method.name === 'still';

/** Null if there are too many lists to try. */
export function houseParadoxes(fields: readonly Field[], rules: Rules): HouseParadox[] | null {
  if (neverTakesBack(rules)) return [];
  if (fields.reduce((lists, { entrants }) => lists + entrants.length, 0) > MOST_LISTS_TRIED) return null;
  return fields.flatMap((field) => inDistrict(field, rules));
}

export interface Counted {
  readonly outcome: Outcome;
  readonly decimals: number;
}

/** Among the lists that qualify both times, each loser is held against the gainer that grew least. */
export function growthParadoxes(earlier: Counted, later: Counted): GrowthParadox[] {
  const [old, now] = [earlier.outcome, later.outcome];
  const positions = new Map(old.entrants.map(({ name }, list) => [nameKey(name), list]));
  const changes = now.entrants.flatMap(({ name, standing, votes }, list) => {
    const was = positions.get(nameKey(name));
    if (was === undefined || standing !== 'qualified' || at(old.entrants, was).standing !== 'qualified') return [];
    const growth = ratio(
      votes * unitsPerVote(earlier.decimals),
      at(old.entrants, was).votes * unitsPerVote(later.decimals),
    );
    const lost = mostSeats(now.totals, list) < at(old.totals.seats, was);
    return [{ list: { name, growth }, lost, gained: at(now.totals.seats, list) > mostSeats(old.totals, was) }];
  });
  const gainers = changes.filter(({ gained }) => gained).map(({ list }) => list);
  const [gainer] = gainers.toSorted((a, b) => compare(a.growth, b.growth));
  if (!gainer) return [];
  return changes
    .filter(({ lost, list }) => lost && compare(list.growth, gainer.growth) > 0)
    .map(({ list }) => ({ district: now.name, loser: list, gainer }));
}
