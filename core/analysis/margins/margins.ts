import { at } from '../../at.ts';
import type { Decision, District, Rules } from '../../count/schema.ts';
import type { DistrictResult, Result } from '../../result/result.ts';
import { reasonInRules, type MarginsLeftOut } from './left-out.ts';
import { worstOutcomeFor, type Effort } from './recount.ts';
import { findMargin, type Margin } from './search.ts';
import { countAround } from './shift.ts';

// A margin changes one list's votes in one district and compares that list's settled seats there. A seat left in an
// open tie is not settled: it has not been won, and it has been lost. Tie rules apply; recorded decisions do not.
// In a count of several stages, the seats compared are those after the last stage.

export type { Margin, MarginsLeftOut };

/** Null where no number of votes would do it. */
export interface ListMargins {
  /** The fewest extra votes that win another seat. */
  readonly toWin: Margin | null;
  /** The fewest lost votes that cost a seat. */
  readonly toLose: Margin | null;
}

export interface DistrictMargins {
  readonly leftOut: MarginsLeftOut | null;
  /** In ballot order. Empty when left out. */
  readonly lists: readonly ListMargins[];
}

/** The smallest margin of a count. Among equals it is the first, and a win before a loss. */
export interface ClosestSeat extends Margin {
  readonly district: number;
  readonly list: number;
  readonly change: keyof ListMargins;
}

export interface CountMargins {
  readonly leftOut: MarginsLeftOut | null;
  /** By district, then by list. Empty when left out. */
  readonly districts: readonly (readonly ListMargins[])[];
  readonly closest: ClosestSeat | null;
}

/** Counted in lists recounted, not in time, so that the same count has margins on every computer. */
const MOST_EFFORT = 1_500_000;

/** A list's two margins seldom take fewer recounts, which tells a hopeless size at once. */
const USUAL_RECOUNTS = 8;

function reasonToLeaveOut(
  rules: Rules,
  written: readonly District[],
  districts: readonly DistrictResult[],
): MarginsLeftOut | null {
  const effort = districts.reduce((total, { lists }) => total + USUAL_RECOUNTS * lists.length ** 2, 0);
  return reasonInRules(rules, written) ?? (effort > MOST_EFFORT ? 'size' : null);
}

function decisionsUsedIn({ stages = [] }: DistrictResult): Decision[] {
  const steps = stages.flatMap(({ ties }) => ties).flatMap((tie) => tie.steps);
  return steps.map(({ by }) => by).filter((by) => typeof by !== 'string');
}

/** Whether an open tie keeps a list from showing a seat that it is sure of. Its margins would start from too few. */
function holdsBackSureSeats(effort: Effort, rules: Rules, written: District, district: DistrictResult): boolean {
  if (!district.stages || !district.tie) return false;
  const count = countAround(rules, written, district, decisionsUsedIn(district));
  return district.lists.some(({ seats }, list) => {
    const worst = worstOutcomeFor(list, count, district, effort);
    return !worst.ok || at(worst.value.lists, list).seats > seats;
  });
}

function marginsWithin(effort: Effort, rules: Rules, written: District, district: DistrictResult): DistrictMargins {
  if (holdsBackSureSeats(effort, rules, written, district)) return { leftOut: 'tie', lists: [] };
  const count = countAround(rules, written, district);
  const lists: ListMargins[] = [];
  for (const list of district.lists.keys()) {
    if (effort.left < 0) return { leftOut: 'size', lists: [] };
    lists.push({
      toWin: findMargin({ count, district, list, direction: 1n }, effort),
      toLose: findMargin({ count, district, list, direction: -1n }, effort),
    });
  }
  // In several stages, the last list's search may have been cut short while it was trying the ways to decide a tie.
  const mayBeCutShort = district.stages !== undefined && effort.left < 0;
  return mayBeCutShort ? { leftOut: 'size', lists: [] } : { leftOut: null, lists };
}

/** The margins of one district: `written` is its part of the count, and `district` its result. */
export function districtMargins(rules: Rules, written: District, district: DistrictResult): DistrictMargins {
  const leftOut = reasonToLeaveOut(rules, [written], [district]);
  return leftOut ? { leftOut, lists: [] } : marginsWithin({ left: MOST_EFFORT }, rules, written, district);
}

export function closestSeat(districts: CountMargins['districts']): ClosestSeat | null {
  let closest: ClosestSeat | null = null;
  for (const change of ['toWin', 'toLose'] as const) {
    for (const [district, lists] of districts.entries()) {
      for (const [list, margins] of lists.entries()) {
        const margin = margins[change];
        if (!margin) continue;
        if (!closest || margin.votes < closest.votes) closest = { ...margin, district, list, change };
      }
    }
  }
  return closest;
}

/** The margins of every district, or of none. */
export function countMargins({ count, districts }: Result): CountMargins {
  const leftOut = reasonToLeaveOut(count.rules, count.districts, districts);
  if (leftOut) return { leftOut, districts: [], closest: null };
  const effort = { left: MOST_EFFORT };
  const all: (readonly ListMargins[])[] = [];
  for (const [index, district] of districts.entries()) {
    const margins = marginsWithin(effort, count.rules, at(count.districts, index), district);
    if (margins.leftOut) return { leftOut: margins.leftOut, districts: [], closest: null };
    all.push(margins.lists);
  }
  return { leftOut: null, districts: all, closest: closestSeat(all) };
}
