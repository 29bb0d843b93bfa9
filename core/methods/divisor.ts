import type { Contest } from '../contest/contest.ts';
import { mayWinAnother } from '../contest/contestants.ts';
import { at } from '../at.ts';
import { ok, refuse, type Checked } from '../problem.ts';
import type { DivisorWorking } from '../result/result.ts';
import { Heap } from './heap.ts';
import { compareQuotients, quotientOf, type Quotient } from './quotient.ts';
import type { Sequence } from './sequences.ts';

interface Bid {
  readonly list: number;
  readonly quotient: Quotient;
}

/** Each round gives one seat to the list with the highest quotient. */
export function runDivisorMethod(contest: Contest, sequence: Sequence): Checked<DivisorWorking> {
  const bids = new Heap<Bid>((a, b) => compareQuotients(a.quotient, b.quotient));
  // Every list bids in the first round; after that, only those that have just won have a new quotient.
  let bidders = contest.contestants.map((_, list) => list);

  while (contest.isOpen) {
    for (const list of bidders) {
      const contestant = at(contest.contestants, list);
      const held = at(contest.held, list);
      if (!mayWinAnother(contestant, held)) continue;
      const quotient = quotientOf(sequence, contestant.votes, held);
      if (quotient === null) {
        const values = { name: contestant.name, position: held + 1 };
        return refuse('problems:sequenceRunsOut', { path: ['rules', 'method', 'divisors'] }, values);
      }
      bids.add({ list, quotient });
    }

    const highestBids = bids.takeGreatest();
    if (highestBids.length === 0) break;
    const leaders = highestBids.map(({ list }) => list).toSorted((a, b) => a - b);
    const awarded = contest.award(leaders, bids.top?.list ?? null);
    if (!awarded.ok) return awarded;
    bidders = leaders;
  }
  return ok({ kind: 'divisor' });
}
