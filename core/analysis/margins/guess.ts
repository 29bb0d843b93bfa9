import { at } from '../../at.ts';
import { mayWinAnother } from '../../contest/contestants.ts';
import { compareQuotients, quotientOf, type Quotient } from '../../methods/quotient.ts';
import { isDivisorMethod, sequenceOf, type Sequence } from '../../methods/sequences.ts';
import { integerRoot } from '../../numbers/root.ts';
import type { Shift } from './shift.ts';

/** For a rise, the weakest quotient with which another list won. For a fall, the strongest with which one lost. */
function quotientToMeet({ district, list, direction }: Shift, sequence: Sequence): Quotient | null {
  const isRise = direction > 0n;
  let nearest: Quotient | null = null;
  for (const [other, entrant] of district.lists.entries()) {
    const held = isRise ? entrant.seats - 1 : entrant.seats;
    if (other === list || held < entrant.startSeats || !mayWinAnother(entrant, held)) continue;
    const quotient = quotientOf(sequence, entrant.votes, held);
    if (!quotient) continue;
    const isNearer: boolean = !nearest || compareQuotients(quotient, nearest) === (isRise ? -1 : 1);
    if (isNearer) nearest = quotient;
  }
  return nearest;
}

/** The amount that brings the list's quotient level with its rival's. Null if there is no such rival. */
function amountToDrawLevel(shift: Shift, sequence: Sequence): bigint | null {
  const { district, list, direction } = shift;
  const { votes, seats } = at(district.lists, list);
  const rival = quotientToMeet(shift, sequence);
  const quotientOfOneVote = quotientOf(sequence, 1n, direction > 0n ? seats : seats - 1);
  if (!rival || !quotientOfOneVote) return null;
  const hasZeroDivisor = rival.den === 0n;
  if (hasZeroDivisor !== (quotientOfOneVote.den === 0n)) return null;
  const votesPower = hasZeroDivisor
    ? rival.num
    : (rival.num * quotientOfOneVote.den) / (rival.den * quotientOfOneVote.num);
  const levelVotes = integerRoot(votesPower, sequence.power);
  return direction * (levelVotes - votes);
}

/** Amounts near which the margin usually lies. They only shorten the search. */
export function guessesFor(shift: Shift): bigint[] {
  const { ballots, seats } = shift.district;
  const { method } = shift.count.rules;
  const twoSeatsWorth = (2n * ballots.valid) / BigInt(seats);
  const level = isDivisorMethod(method) ? amountToDrawLevel(shift, sequenceOf(method)) : null;
  return level === null ? [twoSeatsWorth] : [level, level + 1n, level - 1n, level + 2n, twoSeatsWorth];
}
