import { allocateStages } from '../../allocate.ts';
import { at } from '../../at.ts';
import { identify, withoutDecisions, type IdentifiedCount } from '../../count/identify.ts';
import type { Id } from '../../count/names.ts';
import { METHOD_NAMES, type Count, type District, type Method, type MethodName } from '../../count/schema.ts';
import { isDivisorMethod } from '../../methods/sequences.ts';
import { ok, refuse, type Checked, type Refusal } from '../../problem.ts';
import type { Entrant } from '../../result/result.ts';
import { seatTotalsOf, type SeatTotals } from '../../seat-totals.ts';
import { entrantsOf } from '../../stages/qualifying.ts';

/** A district with its lists as they enter the allocation, which is the same under every method. */
export interface EnteredDistrict {
  readonly id: Id;
  readonly name: string;
  readonly seats: number;
  readonly entrants: readonly Entrant[];
  readonly written: District;
}

export type Outcome = EnteredDistrict & { readonly totals: SeatTotals };

/** The districts of a count that a comparison looks at. A threshold for the whole election still counts the others. */
export interface InView {
  readonly count: IdentifiedCount;
  readonly districts: readonly EnteredDistrict[];
}

export function inViewOf(whole: Count, isWanted: (district: Id) => boolean): InView {
  const identified = identify(whole);
  const count = { ...identified, districts: identified.districts.filter(({ id }) => isWanted(id)) };
  const entrants = entrantsOf(count);
  const districts = count.districts.map(({ id, seats, written }, index) => ({
    id,
    name: written.name,
    seats,
    entrants: at(entrants, index),
    written,
  }));
  return { count, districts };
}

/** The count's own method first. */
export const namesToCompare = ({ rules }: Count): MethodName[] => [...new Set([rules.method.name, ...METHOD_NAMES])];

/** Null for a method that means nothing without figures of its own. A seed is borrowed from the election's title. */
export function methodFor(name: MethodName, { rules, election }: Count): Method | null {
  if (name === rules.method.name) return rules.method;
  if (name === 'custom' || name === 'stationary') return null;
  return name === 'randomised' ? { name, seed: election.title } : { name };
}

/** Lists times seats, past which a seat-by-seat method would keep the user waiting. */
const MOST_STEPS = 3_000_000;

const hasSeatLimits = ({ priorSeats, maxSeats }: Entrant): boolean => priorSeats > 0 || maxSeats !== null;

function refuseInapplicable(method: Method, { count: { rules }, districts }: InView): Refusal | null {
  if (isDivisorMethod(method) || method === rules.method) return null;
  if (rules.minSeats || districts.some(({ entrants }) => entrants.some(hasSeatLimits))) {
    return refuse('compare:problem.seatLimits');
  }
  const isSeatBySeat = method.name === 'balinski-young' || method.name === 'still';
  const steps = districts.reduce((total, { seats, entrants }) => total + seats * entrants.length, 0);
  return isSeatBySeat && steps > MOST_STEPS ? refuse('compare:problem.tooLarge') : null;
}

/** Recorded decisions count under the count's own method, and under no other. */
function countUnder(method: Method, count: IdentifiedCount): IdentifiedCount {
  const isOwnMethod = JSON.stringify(method) === JSON.stringify(count.rules.method);
  if (isOwnMethod) return count;
  return { ...count, rules: { ...count.rules, method }, districts: count.districts.map(withoutDecisions) };
}

/** Refuses with the first district that the method cannot allocate. */
export function outcomesUnder(method: Method, inView: InView): Checked<Outcome[]> {
  const inapplicable = refuseInapplicable(method, inView);
  if (inapplicable) return inapplicable;
  const results = allocateStages(countUnder(method, inView.count), 'seats-only').districts;
  const outcomes: Outcome[] = [];
  for (const [index, result] of results.entries()) {
    if (!result.ok) return result;
    outcomes.push({ ...at(inView.districts, index), totals: seatTotalsOf(result.value) });
  }
  return ok(outcomes);
}
