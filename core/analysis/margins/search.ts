import { qualifyingVotes } from '../../contest/contestants.ts';
import { recount, type SeatTotals } from '../../seat-totals.ts';
import { at } from '../../at.ts';
import { decimalsOf, unitsPerVote } from '../../count/votes.ts';
import { sum } from '../../numbers/ratio.ts';
import { firstInSpan, type Span } from '../../numbers/search.ts';
import type { Checked } from '../../problem.ts';
import type { Entrant } from '../../result/result.ts';
import { guessesFor } from './guess.ts';
import { entrantsAfter, steadySpans, type Shift } from './shift.ts';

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

/**
 * Droop's quota rises in whole votes, and each rise can take back a seat just won. So the search is first for the run
 * of amounts with one quota, judged by its far end, and then within that run.
 */
function firstUnderDroop(shift: Shift, entrants: readonly Entrant[], [from, to]: Span, changes: Test): bigint | null {
  const length = BigInt(shift.district.seats + 1) * unitsPerVote(decimalsOf(shift.rules));
  const into = sum(qualifyingVotes(entrants)) % length;
  const firstEnd = from + (shift.direction > 0n ? length - 1n - into : into);
  const endOf = (run: bigint): bigint => (firstEnd + run * length < to ? firstEnd + run * length : to);
  const lastRun = (to - firstEnd + length - 1n) / length;
  const guesses = guessesFor(shift).map((amount) => amount / length);
  const run = firstInSpan([0n, lastRun - 1n], (each) => changes(endOf(each)), guesses) ?? lastRun;
  return firstInSpan([run === 0n ? from : endOf(run - 1n) + 1n, endOf(run)], changes);
}

type Test = (amount: bigint) => boolean;

function marginFrom({ district, list, direction }: Shift, votes: bigint, { seats, tie }: SeatTotals): Margin {
  const tiedWith = direction < 0n && tie?.lists.includes(list) ? tie.lists.find((other) => other !== list) : undefined;
  const moved = district.lists.findIndex((before, other) => (before.seats - at(seats, other)) * Number(direction) > 0);
  return { votes, rival: tiedWith ?? (moved < 0 ? null : moved), tie: tiedWith !== undefined };
}

function canChange({ district, written, list, direction }: Shift): boolean {
  const { seats, priorSeats, maxSeats } = at(district.lists, list);
  if (direction < 0n) return seats > priorSeats;
  return !at(written.lists, list).excluded && seats < Math.min(maxSeats ?? Infinity, district.seats);
}

/**
 * The least shift after which a recount moves the list's seats the same way as its votes. A list crossing the threshold
 * can undo a change, so the spans are tried in order. Within one, more votes never mean fewer seats.
 */
export function findMargin(shift: Shift, effort: Effort): Margin | null {
  if (!canChange(shift)) return null;
  const { district, rules, list, direction } = shift;
  const { votes, seats } = at(district.lists, list);
  const guesses = guessesFor(shift);

  for (const span of steadySpans(shift)) {
    effort.left -= district.lists.length;
    const entrants = entrantsAfter(shift, span[0]);
    const own = at(entrants, list);
    if (direction > 0n && own.standing !== 'qualified') continue;
    const outcomes = new Map<bigint, Checked<SeatTotals>>();
    const outcomeAt = (amount: bigint): Checked<SeatTotals> => {
      const known = outcomes.get(amount);
      if (known) return known;
      effort.left -= entrants.length;
      const shifted = entrants.with(list, { ...own, votes: votes + direction * amount });
      const outcome = recount({ name: district.name, seats: district.seats, entrants: shifted }, rules);
      outcomes.set(amount, outcome);
      return outcome;
    };
    // The search also ends where the rules can no longer allocate the district, as when a sequence runs out.
    const changes: Test = (amount) => {
      const outcome = outcomeAt(amount);
      return !outcome.ok || (at(outcome.value.seats, list) - seats) * Number(direction) > 0;
    };
    const amount =
      rules.method.name === 'droop'
        ? firstUnderDroop(shift, entrants, span, changes)
        : firstInSpan(span, changes, [span[0], ...guesses]);
    if (amount === null) continue;
    const outcome = outcomeAt(amount);
    return outcome.ok ? marginFrom(shift, amount, outcome.value) : null;
  }
  return null;
}
