import { at } from '../../at.ts';
import type { District, Rules } from '../../count/schema.ts';
import type { DistrictResult, Result } from '../../result/result.ts';
import { findMargin, type Effort, type Margin } from './search.ts';
import { countAround } from './shift.ts';

// A margin changes one list's votes in one district and compares that list's settled seats there. A seat left in an
// open tie is not settled: it has not been won, and it has been lost. Tie rules apply; recorded decisions do not.

export type { Margin };

/** Null where no number of votes would do it. */
export interface ListMargins {
  /** The fewest extra votes that win another seat. */
  readonly toWin: Margin | null;
  /** The fewest lost votes that cost a seat. */
  readonly toLose: Margin | null;
}

/** `size`: it would take too long. `method`: the method has no exact margins short of trying every number. */
export type MarginsLeftOut = 'size' | 'method';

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

/** Nothing assures under these that a vote more never costs a seat, so no search may skip a number. */
const ERRATIC_METHODS: ReadonlySet<string> = new Set(['balinski-young', 'still', 'hilbert']);

function reasonToLeaveOut(rules: Rules, districts: readonly DistrictResult[]): MarginsLeftOut | null {
  if (ERRATIC_METHODS.has(rules.method.name)) return 'method';
  const effort = districts.reduce((total, { lists }) => total + USUAL_RECOUNTS * lists.length ** 2, 0);
  return effort > MOST_EFFORT ? 'size' : null;
}

function marginsWithin(
  effort: Effort,
  rules: Rules,
  written: District,
  district: DistrictResult,
): ListMargins[] | null {
  const count = countAround(rules, written, district);
  const margins: ListMargins[] = [];
  for (const list of district.lists.keys()) {
    if (effort.left < 0) return null;
    margins.push({
      toWin: findMargin({ count, district, list, direction: 1n }, effort),
      toLose: findMargin({ count, district, list, direction: -1n }, effort),
    });
  }
  return margins;
}

/** The margins of one district: `written` is its part of the count, and `district` its result. */
export function districtMargins(rules: Rules, written: District, district: DistrictResult): DistrictMargins {
  const leftOut = reasonToLeaveOut(rules, [district]);
  if (leftOut) return { leftOut, lists: [] };
  const lists = marginsWithin({ left: MOST_EFFORT }, rules, written, district);
  return lists ? { leftOut: null, lists } : { leftOut: 'size', lists: [] };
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
  const leftOut = reasonToLeaveOut(count.rules, districts);
  if (leftOut) return { leftOut, districts: [], closest: null };
  const effort = { left: MOST_EFFORT };
  const all: ListMargins[][] = [];
  for (const [index, district] of districts.entries()) {
    const margins = marginsWithin(effort, count.rules, at(count.districts, index), district);
    if (!margins) return { leftOut: 'size', districts: [], closest: null };
    all.push(margins);
  }
  return { leftOut: null, districts: all, closest: closestSeat(all) };
}
