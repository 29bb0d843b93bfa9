import { at } from '../../at.ts';
import { qualifyingVotes } from '../../contest/contestants.ts';
import { decimalsOf, unitsPerVote } from '../../count/votes.ts';
import { sum } from '../../numbers/ratio.ts';
import { firstInSpan, type Span } from '../../numbers/search.ts';
import type { Checked } from '../../problem.ts';
import type { DistrictResult, Entrant } from '../../result/result.ts';
import { entrantsOf } from '../../stages/qualifying.ts';
import { spansAroundRaise } from './add-seats.ts';
import { guessesFor } from './guess.ts';
import { recount, worstOutcomeFor, type Effort } from './recount.ts';
import { countAfter, steadySpans, type Shift } from './shift.ts';

export interface Margin {
  /** In units of votes. */
  readonly votes: bigint;
  /** A list that the seat would come from or go to. */
  readonly rival: number | null;
  /** Whether the list would be left in an open tie with the rival. */
  readonly tie: boolean;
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

/** The recounts of one search. Each is made once. */
interface Recounts {
  /** The district after an amount of the shift, up to its first open tie. */
  readonly shownAfter: (amount: bigint) => Checked<DistrictResult>;
  /** The same with only the seats that one list is sure of, however the ties are decided. */
  readonly worstAfter: (amount: bigint, list: number) => Checked<DistrictResult>;
}

function recountsOf(shift: Shift, effort: Effort): Recounts {
  const recounted = new Map<bigint, Checked<DistrictResult>>();
  function shownAfter(amount: bigint): Checked<DistrictResult> {
    const outcome = recounted.get(amount) ?? recount(countAfter(shift, amount), effort);
    recounted.set(amount, outcome);
    return outcome;
  }
  function worstAfter(amount: bigint, list: number): Checked<DistrictResult> {
    const shown = shownAfter(amount);
    if (!shown.ok || !shown.value.tie) return shown;
    return worstOutcomeFor(list, countAfter(shift, amount), shown.value, effort);
  }
  return { shownAfter, worstAfter };
}

const hasTiedLink = ({ stages = [] }: DistrictResult): boolean =>
  stages.some(({ tie, contestants }) => tie?.lists.some((position) => at(contestants, position).members));

/** The list with which a falling list is left in an open tie. A tied link is named by the member that would gain. */
function tiedRival(shift: Shift, shown: DistrictResult, worst: DistrictResult): number | undefined {
  const tied = shown.tie?.lists ?? [];
  if (shift.direction > 0n || !tied.includes(shift.list)) return undefined;
  const others = tied.filter((other) => other !== shift.list);
  return hasTiedLink(shown) ? others.find((other) => seatsMoved(shift, worst, other) < 0) : others.at(0);
}

/** Null if the rules can no longer allocate the district after this amount. */
function marginAt(votes: bigint, shift: Shift, { shownAfter, worstAfter }: Recounts): Margin | null {
  const shown = shownAfter(votes);
  const worst = worstAfter(votes, shift.list);
  if (!shown.ok || !worst.ok) return null;
  const tiedWith = tiedRival(shift, shown.value, worst.value);
  if (tiedWith !== undefined) return { votes, rival: tiedWith, tie: true };

  const movedOtherWay = shift.district.lists.findIndex((_, other) => {
    const after = worstAfter(votes, other);
    return after.ok && seatsMoved(shift, after.value, other) < 0;
  });
  return { votes, rival: movedOtherWay < 0 ? null : movedOtherWay, tie: false };
}

function canChange({ district, list, direction }: Shift): boolean {
  const { seats, priorSeats, maxSeats, standing } = at(district.lists, list);
  if (direction < 0n) return seats > priorSeats;
  const mostSeats = Math.min(maxSeats ?? Infinity, district.seats);
  return standing !== 'excluded' && seats < mostSeats;
}

/**
 * The least shift after which a recount of every stage moves the list's seats the same way as its votes. A list crossing
 * the threshold can undo a change, so the spans are tried in order. `left-out.ts` says why, within one, numbers may be
 * skipped.
 */
export function findMargin(shift: Shift, effort: Effort): Margin | null {
  if (!canChange(shift)) return null;
  const guesses = guessesFor(shift);
  const recounts = recountsOf(shift, effort);
  // The search also ends where the rules can no longer allocate the district, as when a sequence runs out.
  function changes(amount: bigint): boolean {
    const after = recounts.worstAfter(amount, shift.list);
    return !after.ok || seatsMoved(shift, after.value, shift.list) > 0;
  }

  function firstChangeIn(span: Span, entrants: readonly Entrant[]): bigint | null {
    const { rules, system } = shift.count;
    if (rules.method.name === 'droop') return firstUnderDroop(shift, entrants, span, changes);
    const parts = system === 'add-seats' ? spansAroundRaise(shift, span, entrants, recounts.shownAfter) : [span];
    for (const part of parts) {
      const [from] = part;
      const amount = firstInSpan(part, changes, [from, ...guesses]);
      if (amount !== null) return amount;
    }
    return null;
  }

  for (const span of steadySpans(shift)) {
    const [from] = span;
    effort.left -= shift.district.lists.length;
    const entrants = at(entrantsOf(countAfter(shift, from)), 0);
    const mayWin = at(entrants, shift.list).standing === 'qualified';
    if (shift.direction > 0n && !mayWin) continue;
    const amount = firstChangeIn(span, entrants);
    if (amount !== null) return marginAt(amount, shift, recounts);
  }
  return null;
}
