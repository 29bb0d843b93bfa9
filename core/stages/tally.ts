import { at } from '../at.ts';
import { sumOfSeats } from '../numbers/seats.ts';
import type { Entrant } from '../result/result.ts';
import type { ExtraSeats } from '../result/stages.ts';

/** A district's seats so far. */
export interface Tally {
  /** The district's seats, whether or not they are settled. Some stages add to them. */
  readonly size: number;
  /** By list, its settled seats. */
  readonly seats: readonly number[];
  /** By list. */
  readonly extraSeats: readonly ExtraSeats[];
  /** The seats that no list could take. */
  readonly unfilled: number;
}

export const NO_EXTRA_SEATS: ExtraSeats = {};

export function openingTally(size: number, entrants: readonly Entrant[]): Tally {
  const seats = entrants.map(({ startSeats }) => startSeats);
  return { size, seats, extraSeats: entrants.map(() => NO_EXTRA_SEATS), unfilled: 0 };
}

/** The tally with these seats, where what each list has gained or lost is of the kind named. */
export function withSeatsMarked(tally: Tally, seats: readonly number[], kind: keyof ExtraSeats): Tally {
  const extraSeats = tally.extraSeats.map((extra, list) => {
    const change = at(seats, list) - at(tally.seats, list);
    return change === 0 ? extra : { ...extra, [kind]: change };
  });
  return { ...tally, seats, extraSeats };
}

/** The same, where the seats gained are new ones, so that the district grows by them. */
export function withSeatsAdded(tally: Tally, seats: readonly number[], kind: keyof ExtraSeats): Tally {
  const added = sumOfSeats(seats) - sumOfSeats(tally.seats);
  return { ...withSeatsMarked(tally, seats, kind), size: tally.size + added };
}

/** The seats that have been given up, or not given out yet. */
export const vacanciesIn = ({ size, seats, unfilled }: Tally): number => size - unfilled - sumOfSeats(seats);
