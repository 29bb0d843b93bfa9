import { allocateStages } from '../../allocate.ts';
import { at } from '../../at.ts';
import { identify, withoutDecisions, type IdentifiedCount } from '../../count/identify.ts';
import type { Id } from '../../count/names.ts';
import { problemsReported } from '../../count/report.ts';
import { METHOD_NAMES, type Count, type District, type Method, type MethodName } from '../../count/schema.ts';
import { checkSystem } from '../../count/system-consistency.ts';
import { joinsDistricts } from '../../count/system.ts';
import { isDivisorMethod } from '../../methods/sequences.ts';
import { allOf, ok, refuse, refuseAll, type Checked, type Refusal } from '../../problem.ts';
import type { Entrant } from '../../result/result.ts';
import { entrantsOf } from '../../stages/qualifying.ts';
import { settledAlone, settledTogether, type Settled } from './settled.ts';

/** A district with its lists as they enter the allocation, which is the same under every method. */
export interface EnteredDistrict {
  readonly id: Id;
  readonly name: string;
  /** Its own seats, before any stage adds to them. */
  readonly seats: number;
  readonly entrants: readonly Entrant[];
  readonly written: District;
}

export type Outcome = EnteredDistrict & Settled;

/** The districts of a count that a comparison looks at. A threshold for the whole election still counts the others. */
export interface InView {
  readonly whole: Count;
  /** What is recounted: the districts in view, or all of them where the system joins districts. */
  readonly count: IdentifiedCount;
  readonly recounted: readonly EnteredDistrict[];
  /** Those of them that are in view. */
  readonly districts: readonly EnteredDistrict[];
}

export function inViewOf(whole: Count, isWanted: (district: Id) => boolean): InView {
  const identified = identify(whole);
  const isNeeded = (id: Id): boolean => joinsDistricts(identified.system) || isWanted(id);
  const count = { ...identified, districts: identified.districts.filter(({ id }) => isNeeded(id)) };
  const entrants = entrantsOf(count);
  const recounted = count.districts.map(({ id, seats, written }, index) => ({
    id,
    name: written.name,
    seats,
    entrants: at(entrants, index),
    written,
  }));
  return { whole, count, recounted, districts: recounted.filter(({ id }) => isWanted(id)) };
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

/** The count's system refuses the method as it would in a count file, but there is no field to point to. */
function refuseOutsideSystem(method: Method, { whole, count }: InView): Refusal | null {
  if (count.system === 'one-stage') return null;
  const underMethod = { ...whole, rules: { ...whole.rules, method } };
  const [first] = problemsReported(underMethod, (report) => checkSystem(underMethod, report));
  return first ? refuseAll([{ ...first, place: {} }]) : null;
}

function refuseInapplicable(method: Method, inView: InView): Refusal | null {
  const { count, recounted } = inView;
  if (method === count.rules.method) return null;
  const hasLimits = count.rules.minSeats || recounted.some(({ entrants }) => entrants.some(hasSeatLimits));
  if (hasLimits && !isDivisorMethod(method)) return refuse('compare:problem.seatLimits');
  const outsideSystem = refuseOutsideSystem(method, inView);
  if (outsideSystem) return outsideSystem;
  const isSeatBySeat = method.name === 'balinski-young' || method.name === 'still';
  const steps = recounted.reduce((total, { seats, entrants }) => total + seats * entrants.length, 0);
  return isSeatBySeat && steps > MOST_STEPS ? refuse('compare:problem.tooLarge') : null;
}

/** Recorded decisions count under the count's own method, and under no other. */
function countUnder(method: Method, count: IdentifiedCount): IdentifiedCount {
  const isOwnMethod = JSON.stringify(method) === JSON.stringify(count.rules.method);
  if (isOwnMethod) return count;
  const districts = count.districts.map(withoutDecisions);
  return { ...count, rules: { ...count.rules, method }, districts, decisions: [] };
}

/** The districts in view after every stage. Refuses where the method cannot allocate all that is recounted. */
export function outcomesUnder(method: Method, inView: InView): Checked<Outcome[]> {
  const inapplicable = refuseInapplicable(method, inView);
  if (inapplicable) return inapplicable;
  const { system } = inView.count;
  const allocation = allocateStages(countUnder(method, inView.count), 'seats-only');
  const results = allOf(allocation.districts);
  if (!results.ok) return results;
  if (allocation.problems.length > 0) return refuseAll(allocation.problems);

  const settled = joinsDistricts(system)
    ? settledTogether(results.value, allocation.workings)
    : results.value.map((district) => settledAlone(district, system));
  const outcomes = inView.recounted.map((district, index) => ({ ...district, ...at(settled, index) }));
  const idsInView = new Set(inView.districts.map(({ id }) => id));
  return ok(outcomes.filter(({ id }) => idsInView.has(id)));
}
