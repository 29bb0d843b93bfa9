import { at } from '../../at.ts';
import { mayWinAnother } from '../../contest/contestants.ts';
import type { Method } from '../../count/schema.ts';
import { compareQuotients, quotientOf, type Quotient } from '../../methods/quotient.ts';
import { isDivisorMethod, sequenceOf, type Sequence } from '../../methods/sequences.ts';
import { integerRoot } from '../../numbers/root.ts';
import type { PlayedContest } from '../../result/result.ts';
import { isContest, playedContestOf } from '../../result/stages.ts';
import { standsFor } from './recount.ts';
import type { Shift } from './shift.ts';

/** A shift as one contest sees it. `list` is the contestant whose votes move. */
interface ShiftInContest {
  readonly contest: PlayedContest;
  readonly method: Method;
  readonly list: number;
  readonly direction: Shift['direction'];
}

/** Each contest in which the list stands, alone or through a link. */
function contestsMovedBy({ count, district, list, direction }: Shift): ShiftInContest[] {
  if (!district.stages) return [{ contest: district, method: count.rules.method, list, direction }];
  return district.stages.filter(isContest).flatMap((stage) => {
    const position = stage.contestants.findIndex((contestant) => standsFor(contestant, list, district));
    return position < 0 ? [] : [{ contest: playedContestOf(stage), method: stage.method, list: position, direction }];
  });
}

/** For a rise, the weakest quotient with which another list won. For a fall, the strongest with which one lost. */
function quotientToMeet({ contest, list, direction }: ShiftInContest, sequence: Sequence): Quotient | null {
  const isRise = direction > 0n;
  let nearest: Quotient | null = null;
  for (const [other, entrant] of contest.lists.entries()) {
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
function amountToDrawLevel(shift: ShiftInContest): bigint | null {
  const { contest, method, list, direction } = shift;
  const { votes, seats } = at(contest.lists, list);
  if (!isDivisorMethod(method) || (direction < 0n && seats === 0)) return null;
  const sequence = sequenceOf(method);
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
  const twoSeatsWorth = (2n * ballots.valid) / BigInt(seats);
  const levels = contestsMovedBy(shift).flatMap((inContest) => amountToDrawLevel(inContest) ?? []);
  const aroundLevels = levels.flatMap((level) => [level, level + 1n, level - 1n, level + 2n]);
  return [...aroundLevels, twoSeatsWorth];
}
