import { at } from '../at.ts';
import type { Tie } from '../result/result.ts';

/** By list, the fewest and the most seats that it has in a set of equally right allocations. */
export interface Leeway {
  readonly least: readonly number[];
  readonly most: readonly number[];
}

export const widen = (a: Leeway, b: Leeway): Leeway => ({
  least: a.least.map((seats, list) => Math.min(seats, at(b.least, list))),
  most: a.most.map((seats, list) => Math.max(seats, at(b.most, list))),
});

/** The lists whose seats are in doubt and the seats at stake among them, or null if the allocation is the only one. */
export function tieWithin({ least, most }: Leeway, seats: number): Tie | null {
  const lists = [...least.keys()].filter((list) => at(least, list) < at(most, list));
  if (lists.length === 0) return null;
  const sureSeats = least.reduce((total, each) => total + each, 0);
  return { lists, seats: seats - sureSeats };
}

export const isWithin = (seats: readonly number[], { least, most }: Leeway): boolean =>
  seats.every((each, list) => each >= at(least, list) && each <= at(most, list));

export function withOneMore(seats: readonly number[], lists: readonly number[]): number[] {
  const raised = new Set(lists);
  return seats.map((each, list) => each + Number(raised.has(list)));
}
