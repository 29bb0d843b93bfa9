import { at } from '../at.ts';
import { Contest } from '../contest/contest.ts';
import type { IdentifiedDecision } from '../count/identify.ts';
import type { Method, TieRule } from '../count/schema.ts';
import { Heap } from '../methods/heap.ts';
import { compareQuotients, quotientOf, type Quotient } from '../methods/quotient.ts';
import { isDivisorMethod, sequenceOf } from '../methods/sequences.ts';
import { minus, times, whole, type Ratio } from '../numbers/ratio.ts';
import { sumOfSeats } from '../numbers/seats.ts';
import { ok, type Checked } from '../problem.ts';
import type { Claim, Contestant, Round } from '../result/result.ts';
import type { ContestStage, SurrenderStage } from '../result/stages.ts';

// Seats are given up in the reverse of the order in which they were won: the weakest first.

export interface SurrenderTerms {
  /** Each starts with the seats that it holds. */
  readonly contestants: readonly Contestant[];
  /** By contestant, the seats that it keeps whatever happens. */
  readonly safeSeats: readonly number[];
  /** How many seats are to be given up, if that many are not safe. */
  readonly seats: number;
  /** What the seats were won by. */
  readonly method: Method;
  readonly quota: Ratio | null;
  readonly tieRules: readonly TieRule[];
  readonly decisions: readonly IdentifiedDecision[];
}

type Surrendered = Pick<SurrenderStage, 'contestants' | 'after' | 'rounds' | 'ties' | 'tie' | 'method' | 'quota'>;

interface LastSeat extends Claim {
  readonly strength: Quotient;
}

export const quotaOf = ({ working }: ContestStage): Ratio | null =>
  working.kind === 'remainder' ? working.quota : null;

/** What won a seat for a contestant that held `held`: its quotient, or its votes beyond that many quotas. */
export function winningStrength(votes: bigint, held: number, method: Method, quota: Ratio | null): Quotient {
  if (quota) return minus(whole(votes), times(quota, whole(held)));
  const quotient = isDivisorMethod(method) ? quotientOf(sequenceOf(method), votes, held) : null;
  if (!quotient) throw new TypeError(`No seat was won by ${method.name} with ${held} held`);
  return quotient;
}

/**
 * Takes the weakest seats, one after another. Where more are equally weak than must go, they are tied, and the winners
 * of the tie are those who keep their seats. While that tie is open, none of its seats is counted as kept.
 */
export function surrenderWeakest(terms: SurrenderTerms): Checked<Surrendered> {
  const { contestants, safeSeats, method, quota, tieRules, decisions } = terms;
  const seatsHeld = sumOfSeats(contestants.map(({ startSeats }) => startSeats));
  const contest = new Contest({ name: '', seats: seatsHeld, contestants, tieRules, decisions });
  const { held, rounds } = contest;

  const weakestFirst = new Heap<LastSeat>((a, b) => compareQuotients(b.strength, a.strength));
  function offerLastSeat(list: number): void {
    const before = at(held, list) - 1;
    if (before < at(safeSeats, list)) return;
    const strength = winningStrength(at(contestants, list).votes, before, method, quota);
    weakestFirst.add({ list, held: before, strength });
  }
  function take(list: number, nextWeakest: Claim | undefined, won: Round['won']): void {
    contest.grant(list, -1);
    const runnerUp = nextWeakest ? { list: nextWeakest.list, held: nextWeakest.held } : null;
    rounds.push({ list, held: at(held, list), runnerUp, won });
  }
  for (const list of contestants.keys()) offerLastSeat(list);

  while (rounds.length < terms.seats && weakestFirst.top) {
    const weakest = weakestFirst.takeGreatest().toSorted((a, b) => a.list - b.list);
    const lists = weakest.map(({ list }) => list);
    const seatsKept = weakest.length - (terms.seats - rounds.length);
    if (seatsKept <= 0) {
      const won = weakest.length === 1 ? 'outright' : 'equal';
      for (const list of lists) take(list, weakestFirst.top, won);
      lists.forEach(offerLastSeat);
      continue;
    }

    // A tie rule sees each contestant as it stood before it won the seat at stake.
    const heldBefore = held.map((seats) => seats - 1);
    const steps = contest.settle(contest.tiedAmong(lists, heldBefore), seatsKept, tieRules);
    if (!steps.ok) return steps;
    const winners = new Set(steps.value.flatMap((step) => step.winners));
    const firstWinner = weakest.find(({ list }) => winners.has(list));
    for (const loser of steps.value.flatMap((step) => step.losers)) take(loser, firstWinner, 'tie');
    for (const undecided of contest.openTie?.lists ?? []) contest.grant(undecided, -1);
    break;
  }
  return ok({ contestants, after: held, rounds, ties: contest.ties, tie: contest.openTie, method, quota });
}
