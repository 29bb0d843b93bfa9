import type { Contest } from '../contest/contest.ts';
import { mayWinAnother } from '../contest/contestants.ts';
import { at } from '../at.ts';
import type { Entrant } from '../result/result.ts';
import { estimateSeats } from './estimate.ts';
import { compareQuotients, quotientOf, type Quotient } from './quotient.ts';
import type { Sequence } from './sequences.ts';

/** Whether the rounds pass through these seats: every quotient among them beats every quotient outside them. */
function isOnTheWay(entrants: readonly Entrant[], seats: readonly number[], sequence: Sequence): boolean {
  let weakestIn: Quotient | null = null;
  let strongestOut: Quotient | null = null;
  for (const [list, entrant] of entrants.entries()) {
    const held = at(seats, list);
    if (held > entrant.startSeats) {
      const last = mayWinAnother(entrant, held - 1) && quotientOf(sequence, entrant.votes, held - 1);
      if (!last) return false;
      if (!weakestIn || compareQuotients(last, weakestIn) < 0) weakestIn = last;
    }
    if (mayWinAnother(entrant, held)) {
      const next = quotientOf(sequence, entrant.votes, held);
      if (!next) return false;
      if (!strongestOut || compareQuotients(next, strongestOut) > 0) strongestOut = next;
    }
  }
  return !weakestIn || !strongestOut || compareQuotients(weakestIn, strongestOut) > 0;
}

/** Skips most rounds of a fresh contest, if an estimate of them proves exactly right. The last seat is never skipped. */
export function takeHeadStart(contest: Contest, sequence: Sequence): void {
  const { entrants, held, seatsLeft } = contest;
  if (seatsLeft <= entrants.length) return;
  const seats = held.reduce((total, each) => total + each, seatsLeft);
  const estimate = estimateSeats(entrants, seats, sequence);
  const isShort = estimate.reduce((total, each) => total + each, 0) < seats;
  if (!isShort || !isOnTheWay(entrants, estimate, sequence)) return;
  estimate.forEach((each, list) => contest.grant(list, Math.max(0, each - at(held, list))));
}
