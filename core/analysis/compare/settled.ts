import { at } from '../../at.ts';
import { cellId } from '../../count/names.ts';
import type { SystemName } from '../../count/system.ts';
import { isMajorityOf } from '../../numbers/seats.ts';
import type { DistrictResult, Tie } from '../../result/result.ts';
import type { StageResult } from '../../result/stages.ts';
import { seatTotalsOf, type SeatTotals } from '../../seat-totals.ts';

/** A district's seats after every stage that could be counted. A count of one stage has only the totals. */
export interface Settled {
  readonly totals: SeatTotals;
  /** An open tie has halted the stages, so any qualifying list may end with more seats than it shows. */
  readonly isPending?: true;
  /** The last-seat rule has taken a seat from one list for another. */
  readonly isMovedByMajority?: true;
}

/** Whether the last-seat rule is sure to do nothing, so that a tie in the district's contest is only that. */
function isMajorityRuleIdle({ lists, ballots, seats, stages = [] }: DistrictResult): boolean {
  const majorityList = lists.findIndex(({ standing, votes }) => standing === 'qualified' && 2n * votes > ballots.valid);
  if (majorityList < 0) return true;
  const contest = at(stages, 0);
  // Caps apply in the contest only where the list is known to win a majority without them.
  const isCapped = contest.contestants.some(({ maxSeats }) => maxSeats !== null);
  return isCapped || isMajorityOf(at(contest.after, majorityList), seats);
}

/** The district's lists that an open tie across districts is among, as national lists or as cells. */
function partInTieAcross(district: DistrictResult, across: readonly StageResult[]): Tie | null {
  for (const { tie, contestants, district: place } of across) {
    if (!tie || (place !== undefined && place !== district.name)) continue;
    const tiedIds = new Set(tie.lists.map((position) => at(contestants, position).id));
    const lists = district.lists.flatMap(({ id, standing }, list) => {
      const isTied = tiedIds.has(id) || tiedIds.has(cellId(district.id, id));
      return isTied && standing === 'qualified' ? [list] : [];
    });
    if (lists.length > 0) return { lists, seats: tie.seats };
  }
  return null;
}

/** For a system that is counted district by district. */
export function settledAlone(district: DistrictResult, system: SystemName): Settled {
  const { tie, stages = [] } = district;
  const isOnlyOneContest = system === 'one-stage' || (system === 'last-seat' && isMajorityRuleIdle(district));
  return {
    totals: seatTotalsOf(district),
    ...(tie !== null && !isOnlyOneContest && { isPending: true }),
    ...(stages.some(({ kind }) => kind === 'last-seat') && { isMovedByMajority: true }),
  };
}

/** For a system that joins districts, where a tie anywhere halts them all. `across` is the working that joins them. */
export function settledTogether(districts: readonly DistrictResult[], across: readonly StageResult[]): Settled[] {
  const tiedAcross = across.filter(({ tie }) => tie !== null);
  const isHalted = tiedAcross.length > 0 || districts.some(({ tie }) => tie !== null);
  return districts.map((district) => {
    const tie = district.tie ?? partInTieAcross(district, tiedAcross);
    return { totals: { ...seatTotalsOf(district), tie }, ...(isHalted && { isPending: true }) };
  });
}

/** The most seats that a list may have once the open ties are decided. */
export function mostSeats({ totals: { seats, tie }, isPending }: Settled, list: number): number {
  if (isPending) return Infinity;
  const isTied = tie?.lists.includes(list) ?? false;
  return isTied ? at(seats, list) + 1 : at(seats, list);
}
