import { districtAllocator } from '../../allocate.ts';
import { entrantOf } from '../../contest/contestants.ts';
import { thresholdTester } from '../../stages/threshold.ts';
import { recount, type SeatTotals } from '../../seat-totals.ts';
import { nameKey } from '../../count/names.ts';
import { METHOD_NAMES, type Count, type District, type Method, type MethodName } from '../../count/schema.ts';
import { ballotsOf, decimalsOf } from '../../count/votes.ts';
import { isDivisorMethod } from '../../methods/sequences.ts';
import { ok, refuse, within, type Checked } from '../../problem.ts';
import type { Entrant } from '../../result/result.ts';

/** A district with its lists as they enter the allocation, which is the same under every method. */
export interface Field {
  readonly name: string;
  readonly seats: number;
  readonly entrants: readonly Entrant[];
  readonly written: District;
}

export type Outcome = Field & { readonly totals: SeatTotals };

/** A threshold for the whole election still looks at the districts that are out of view. */
export function fieldsOf(count: Count, isInView: (name: string) => boolean): Field[] {
  const { rules } = count;
  const testThreshold = thresholdTester(count);
  return count.districts
    .filter(({ name }) => isInView(name))
    .map((written) => {
      const ballots = ballotsOf(written, decimalsOf(rules));
      const entrants = written.lists.map((list) => entrantOf(list, rules, testThreshold(list, ballots)));
      return { name: written.name, seats: written.seats, entrants, written };
    });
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

function obstacle(method: Method, { rules }: Count, fields: readonly Field[]): string | null {
  if (isDivisorMethod(method) || method === rules.method) return null;
  const isBound = ({ priorSeats, maxSeats }: Entrant): boolean => priorSeats > 0 || maxSeats !== null;
  if (rules.minSeats || fields.some(({ entrants }) => entrants.some(isBound))) return 'seatLimits';
  const steps = fields.reduce((total, { seats, entrants }) => total + seats * entrants.length, 0);
  return (method.name === 'balinski-young' || method.name === 'still') && steps > MOST_STEPS ? 'tooLarge' : null;
}

/** Recorded decisions count under the count's own method, and under no other. */
export function outcomesUnder(method: Method, count: Count, fields: readonly Field[]): Checked<Outcome[]> {
  const code = obstacle(method, count, fields);
  if (code) return refuse(`compare:problem.${code}`);
  const isOwn = JSON.stringify(method) === JSON.stringify(count.rules.method);
  const decided = new Set(isOwn ? count.decisions?.map(({ district }) => nameKey(district)) : []);
  const allocateInFull = decided.size > 0 ? districtAllocator(count) : null;

  function totalsOf(field: Field): Checked<SeatTotals> {
    if (!allocateInFull || !decided.has(nameKey(field.name))) return recount(field, { ...count.rules, method });
    const full = allocateInFull(field.written);
    if (!full.ok) return full;
    const { lists, tie, unfilled } = full.value;
    return ok({ seats: lists.map(({ seats }) => seats), tie, unfilled });
  }

  const outcomes: Outcome[] = [];
  for (const field of fields) {
    const totals = within({ district: field.name }, totalsOf(field));
    if (!totals.ok) return totals;
    outcomes.push({ ...field, totals: totals.value });
  }
  return ok(outcomes);
}
