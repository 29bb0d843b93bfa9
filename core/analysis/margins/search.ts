import { allocateStages } from '../../allocate.ts';
import { at } from '../../at.ts';
import { qualifyingVotes } from '../../contest/contestants.ts';
import { decimalsOf, unitsPerVote } from '../../count/votes.ts';
import { sum } from '../../numbers/ratio.ts';
import { firstInSpan, type Span } from '../../numbers/search.ts';
import type { Checked } from '../../problem.ts';
import type { DistrictResult, Entrant } from '../../result/result.ts';
import { entrantsOf } from '../../stages/qualifying.ts';
import { guessesFor } from './guess.ts';
import { countAfter, steadySpans, type Shift } from './shift.ts';

export interface Margin {
  /** In units of votes. */
  readonly votes: bigint;
  /** A list that the seat would come from or go to. */
  readonly rival: number | null;
  /** Whether the list would be left in an open tie with the rival. */
  readonly tie: boolean;
}

/** The lists that may still be recounted. A search spends from it, so that no count can take long. */
export interface Effort {
  left: number;
}

type Test = (amount: bigint) => boolean;

/**
 * Droop's quota rises in whole votes, and each rise can take back a seat just won. So the search is first for the run
 * of amounts with one quota, judged by its far end, and then within that run.
 */
function firstUnderDroop(shift: Shift, entrants: readonly Entrant[], [from, to]: Span, changes: Test): bigint | null {
  const runLength = BigInt(shift.district.seats + 1) * unitsPerVote(decimalsOf(shift.count.rules));
  const intoFirstRun = sum(qualifyingVotes(entrants)) % runLength;
  const restOfFirstRun = shift.direction > 0n ? runLength - 1n - intoFirstRun : intoFirstRun;
  const firstEnd = from + restOfFirstRun;
  function endOf(run: bigint): bigint {
    const end = firstEnd + run * runLength;
    return end < to ? end : to;
  }

  const lastRun = (to - firstEnd + runLength - 1n) / runLength;
  const likelyRuns = guessesFor(shift).map((amount) => amount / runLength);
  const run = firstInSpan([0n, lastRun - 1n], (each) => changes(endOf(each)), likelyRuns) ?? lastRun;
  const start = run === 0n ? from : endOf(run - 1n) + 1n;
  return firstInSpan([start, endOf(run)], changes);
}

/** The seats that a list has gained if the shift is a rise, or lost if it is a fall. */
function seatsMoved({ district, direction }: Shift, after: DistrictResult, list: number): number {
  const gained = at(after.lists, list).seats - at(district.lists, list).seats;
  return direction > 0n ? gained : -gained;
}

function marginFrom(shift: Shift, votes: bigint, after: DistrictResult): Margin {
  const tied = after.tie?.lists ?? [];
  const fallsIntoTie = shift.direction < 0n && tied.includes(shift.list);
  const tiedWith = fallsIntoTie ? tied.find((other) => other !== shift.list) : undefined;
  if (tiedWith !== undefined) return { votes, rival: tiedWith, tie: true };
  const movedOtherWay = after.lists.findIndex((_, other) => seatsMoved(shift, after, other) < 0);
  return { votes, rival: movedOtherWay < 0 ? null : movedOtherWay, tie: false };
}

function canChange({ district, list, direction }: Shift): boolean {
  const { seats, priorSeats, maxSeats, standing } = at(district.lists, list);
  if (direction < 0n) return seats > priorSeats;
  const mostSeats = Math.min(maxSeats ?? Infinity, district.seats);
  return standing !== 'excluded' && seats < mostSeats;
}

/** Recounts the district after any amount of the shift, and never the same amount twice. */
function recounter(shift: Shift, effort: Effort): (amount: bigint) => Checked<DistrictResult> {
  const recounted = new Map<bigint, Checked<DistrictResult>>();
  return (amount) => {
    const known = recounted.get(amount);
    if (known) return known;
    effort.left -= shift.district.lists.length;
    const outcome = at(allocateStages(countAfter(shift, amount), 'seats-only').districts, 0);
    recounted.set(amount, outcome);
    return outcome;
  };
}

/**
 * The least shift after which a recount moves the list's seats the same way as its votes. A list crossing the threshold
 * can undo a change, so the spans are tried in order. Within one, more votes never mean fewer seats.
 */
export function findMargin(shift: Shift, effort: Effort): Margin | null {
  if (!canChange(shift)) return null;
  const guesses = guessesFor(shift);
  const recountAfter = recounter(shift, effort);
  // The search also ends where the rules can no longer allocate the district, as when a sequence runs out.
  function changes(amount: bigint): boolean {
    const after = recountAfter(amount);
    return !after.ok || seatsMoved(shift, after.value, shift.list) > 0;
  }

  for (const span of steadySpans(shift)) {
    const [from] = span;
    effort.left -= shift.district.lists.length;
    const entrants = at(entrantsOf(countAfter(shift, from)), 0);
    const mayWin = at(entrants, shift.list).standing === 'qualified';
    if (shift.direction > 0n && !mayWin) continue;
    const amount =
      shift.count.rules.method.name === 'droop'
        ? firstUnderDroop(shift, entrants, span, changes)
        : firstInSpan(span, changes, [from, ...guesses]);
    if (amount === null) continue;
    const after = recountAfter(amount);
    return after.ok ? marginFrom(shift, amount, after.value) : null;
  }
  return null;
}
