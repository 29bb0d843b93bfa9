import { at } from '../../at.ts';
import { qualifyingVotes } from '../../contest/contestants.ts';
import { sum } from '../../numbers/ratio.ts';
import { firstInSpan, type Span } from '../../numbers/search.ts';
import { isMajorityOf } from '../../numbers/seats.ts';
import type { Checked } from '../../problem.ts';
import type { DistrictResult, Entrant } from '../../result/result.ts';
import type { Shift } from './shift.ts';

// A list that is raised to a majority has one seat more than all the others. The more it wins in the contest, the fewer
// they have, and so the fewer it ends with. While it is being raised, a shift can thus only move its seats the wrong
// way: if the first amount of such a span is no margin, no later one is.

/** The span in two, the second part starting at `cut`. It stays whole if the cut is not inside it. */
function cutAt(span: Span, cut: bigint | null): Span[] {
  const [from, to] = span;
  if (cut === null || cut <= from || cut > to) return [span];
  return [
    [from, cut - 1n],
    [cut, to],
  ];
}

/**
 * Cuts a span in which the same lists qualify wherever the list starts or stops being raised. `entrants` are the lists
 * at the span's first amount.
 */
export function spansAroundRaise(
  { count, district, list, direction }: Shift,
  span: Span,
  entrants: readonly Entrant[],
  recountAfter: (amount: bigint) => Checked<DistrictResult>,
): Span[] {
  const { votes } = at(district.lists, list);
  const othersVotes = sum(qualifyingVotes(entrants).with(list, 0n));
  const isRise = direction > 0n;
  const crossesHalfOfVotes = isRise ? othersVotes - votes + 1n : votes - othersVotes;
  const hasMajorityOfVotes = (amount: bigint): boolean => votes + direction * amount > othersVotes;

  function hasCrossedHalfOfSeats(amount: bigint): boolean {
    const after = recountAfter(amount);
    if (!after.ok) return true;
    const contest = at(after.value.stages ?? [], 0);
    const winsMajority = isMajorityOf(at(contest.after, list), at(count.districts, 0).seats);
    return winsMajority === isRise;
  }

  return cutAt(span, crossesHalfOfVotes).flatMap((part) => {
    const [from] = part;
    return hasMajorityOfVotes(from) ? cutAt(part, firstInSpan(part, hasCrossedHalfOfSeats, [from])) : [part];
  });
}
