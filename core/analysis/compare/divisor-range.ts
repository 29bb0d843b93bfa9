import { mayWinAnother } from '../../contest/contestants.ts';
import { at } from '../../at.ts';
import { unitsPerVote } from '../../count/votes.ts';
import { compareQuotients, quotientOf, type Quotient } from '../../methods/quotient.ts';
import { sequenceOf, type DivisorMethod, type Sequence } from '../../methods/sequences.ts';
import { roundestBetween } from '../../numbers/decimal.ts';
import { over, whole, type Ratio } from '../../numbers/ratio.ts';
import { compareRoots, plain, type Root } from '../../numbers/root.ts';
import type { Outcome } from './outcomes.ts';

/** Divide each list's votes by any number in the range: it has a seat for each signpost that the answer reaches. */
export interface DivisorRange {
  readonly above: Root;
  /** Null when there is no upper end. */
  readonly upTo: Root | null;
  /** The roundest number inside the range. */
  readonly example: { readonly value: Ratio; readonly text: string };
}

const STEPS: Partial<Record<DivisorMethod['name'], bigint>> = {
  'sainte-lague': 2n,
  'modified-sainte-lague': 2n,
  danish: 3n,
};

/** The method's divisors, scaled to rise by one a seat, so that the number to divide by is about the votes per seat. */
export function signpostsOf(method: DivisorMethod): Sequence {
  const { power, divisorPower } = sequenceOf(method);
  return {
    power,
    divisorPower(held) {
      const divisor = divisorPower(held);
      return divisor && over(divisor, whole(STEPS[method.name] ?? 1n));
    },
  };
}

/** Null where no divisor gives the seats: after a tie, or with too few seats for a method that starts from zero. */
export function divisorRange(
  method: DivisorMethod,
  { entrants, totals }: Outcome,
  decimals: number,
): DivisorRange | null {
  const signposts = signpostsOf(method);
  /** Each list's quotient for its last seat (-1) or for its next (0), the weakest first. */
  function quotientsFor(offset: 0 | -1): Quotient[] {
    const quotients: Quotient[] = [];
    for (const [list, entrant] of entrants.entries()) {
      const held = at(totals.seats, list) + offset;
      if (held < entrant.startSeats || !mayWinAnother(entrant, held)) continue;
      const quotient = quotientOf(signposts, entrant.votes, held);
      if (quotient) quotients.push(quotient);
    }
    return quotients.toSorted(compareQuotients);
  }
  const weakestIn = quotientsFor(-1)[0];
  const strongestOut = quotientsFor(0).at(-1);
  if (totals.tie || !weakestIn || strongestOut?.den === 0n) return null;

  const { power } = signposts;
  const inVotes = ({ num, den }: Quotient): Root => ({
    power,
    radicand: { num, den: den * unitsPerVote(decimals) ** power },
  });
  const above = strongestOut ? inVotes(strongestOut) : plain(whole(0));
  const upTo = weakestIn.den === 0n ? null : inVotes(weakestIn);
  if (upTo && compareRoots(above, upTo) >= 0) return null;
  return { above, upTo, example: roundestBetween(above, upTo) };
}
