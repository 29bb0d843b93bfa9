import { compareIntegers } from '../numbers/ratio.ts';
import type { Sequence } from './sequences.ts';

/** Votes over a divisor, raised to the sequence's power. A zero divisor leaves `den` zero and `num` the votes' power. */
export interface Quotient {
  readonly num: bigint;
  readonly den: bigint;
}

/** Null where a custom sequence has run out. */
export function quotientOf(sequence: Sequence, votes: bigint, held: number): Quotient | null {
  const divisor = sequence.divisorPower(BigInt(held));
  if (divisor === null) return null;
  const votesPower = votes ** sequence.power;
  return divisor.num === 0n ? { num: votesPower, den: 0n } : { num: votesPower * divisor.den, den: divisor.num };
}

/** A zero divisor outranks every other quotient, and lists that have one rank among themselves by votes. */
export function compareQuotients(a: Quotient, b: Quotient): number {
  if (a.den === 0n && b.den === 0n) return compareIntegers(a.num, b.num);
  return compareIntegers(a.num * b.den, b.num * a.den);
}
