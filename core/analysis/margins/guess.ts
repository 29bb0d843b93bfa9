import { mayWinAnother } from '../../contest/contestants.ts';
import { at } from '../../at.ts';
import { compareQuotients, quotientOf, type Quotient } from '../../methods/quotient.ts';
import { isDivisorMethod, sequenceOf, type Sequence } from '../../methods/sequences.ts';
import { integerRoot } from '../../numbers/root.ts';
import type { Shift } from './shift.ts';

/** The weakest quotient with which another list won, or the strongest with which one lost. */
function quotientToMeet({ district, list, direction }: Shift, sequence: Sequence): Quotient | null {
  let found: Quotient | null = null;
  for (const [other, entrant] of district.lists.entries()) {
    const held = direction > 0n ? entrant.seats - 1 : entrant.seats;
    if (other === list || held < entrant.startSeats || !mayWinAnother(entrant, held)) continue;
    const quotient = quotientOf(sequence, entrant.votes, held);
    if (quotient && (!found || compareQuotients(found, quotient) === Number(direction))) found = quotient;
  }
  return found;
}

/** Amounts near which the margin usually lies. They only shorten the search. */
export function guessesFor(shift: Shift): bigint[] {
  const { rules, district, list, direction } = shift;
  const twoSeatsWorth = (2n * district.ballots.valid) / BigInt(district.seats);
  if (!isDivisorMethod(rules.method)) return [twoSeatsWorth];
  const sequence = sequenceOf(rules.method);
  const { votes, seats } = at(district.lists, list);
  const rival = quotientToMeet(shift, sequence);
  const perVote = quotientOf(sequence, 1n, direction > 0n ? seats : seats - 1);
  if (!rival || !perVote || (rival.den === 0n) !== (perVote.den === 0n)) return [twoSeatsWorth];
  const power = rival.den === 0n ? rival.num : (rival.num * perVote.den) / (rival.den * perVote.num);
  const level = direction * (integerRoot(power, sequence.power) - votes);
  return [level, level + 1n, level - 1n, level + 2n, twoSeatsWorth];
}
