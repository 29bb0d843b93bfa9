import type { Contest } from '../contest/contest.ts';
import { mayWinAnother } from '../contest/contestants.ts';
import { at } from '../at.ts';
import type { Contestant } from '../result/result.ts';
import { estimateSeats } from './estimate.ts';
import { compareQuotients, quotientOf, type Quotient } from './quotient.ts';
import type { Sequence } from './sequences.ts';

/** Whether the rounds pass through these seats: every quotient among them beats every quotient outside them. */
function isOnTheWay(contestants: readonly Contestant[], seats: readonly number[], sequence: Sequence): boolean {
  let weakestIn: Quotient | null = null;
  let strongestOut: Quotient | null = null;
  for (const [list, contestant] of contestants.entries()) {
    const held = at(seats, list);
    if (held > contestant.startSeats) {
      if (!mayWinAnother(contestant, held - 1)) return false;
      const last = quotientOf(sequence, contestant.votes, held - 1);
      if (!last) return false;
      if (!weakestIn || compareQuotients(last, weakestIn) < 0) weakestIn = last;
    }
    if (mayWinAnother(contestant, held)) {
      const next = quotientOf(sequence, contestant.votes, held);
      if (!next) return false;
      if (!strongestOut || compareQuotients(next, strongestOut) > 0) strongestOut = next;
    }
  }
  return !weakestIn || !strongestOut || compareQuotients(weakestIn, strongestOut) > 0;
}

/** Skips most rounds of a fresh contest, if an estimate of them proves exactly right. The last seat is never skipped. */
export function takeHeadStart(contest: Contest, sequence: Sequence): void {
  const { contestants, held, seatsLeft } = contest;
  if (seatsLeft <= contestants.length) return;
  const seats = held.reduce((total, each) => total + each, seatsLeft);
  const estimate = estimateSeats(contestants, seats, sequence);
  const leavesLastSeat = estimate.reduce((total, each) => total + each, 0) < seats;
  if (!leavesLastSeat || !isOnTheWay(contestants, estimate, sequence)) return;
  for (const [list, estimated] of estimate.entries()) {
    const skipped = estimated - at(held, list);
    if (skipped > 0) contest.grant(list, skipped);
  }
}
