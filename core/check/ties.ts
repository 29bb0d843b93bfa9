import type { TieRule } from '../count/schema.ts';
import type { DistrictToCheck, ListToCheck } from './district.ts';
import { compare } from './fraction.ts';
import type { IdentifiedDecision, ContestantId } from './identity.ts';

/** A list's claim to one seat. */
export interface SeatClaim {
  readonly list: ListToCheck;
  /** Which of the list's seats this would be, counted from 1. */
  readonly seat: number;
}

/** Positive when the rule prefers `a`, negative when it prefers `b`, and zero when it cannot separate them. */
export function preference(rule: TieRule, a: SeatClaim, b: SeatClaim): number {
  switch (rule) {
    // Spain: LOREG, article 163.
    case 'most-votes':
      return compare(a.list.votes, b.list.votes);
    // Portugal: Lei 14/79, article 16.
    case 'fewest-votes':
      return compare(b.list.votes, a.list.votes);
    // Macau prefers a list that has no seat yet, which is one that claims its first.
    case 'seatless-first':
      return Number(a.seat === 1) - Number(b.seat === 1);
    case 'first-listed':
      return b.list.position - a.list.position;
    case 'last-listed':
      return a.list.position - b.list.position;
  }
}

/** The preference of the first rule that separates the two claims, or zero if none does. */
export function preferenceUnder(rules: readonly TieRule[], a: SeatClaim, b: SeatClaim): number {
  for (const rule of rules) {
    const preferred = preference(rule, a, b);
    if (preferred !== 0) return preferred;
  }
  return 0;
}

export const namesExactly = (named: ReadonlySet<ContestantId>, lists: readonly ListToCheck[]): boolean =>
  named.size === lists.length && lists.every(({ id }) => named.has(id));

/**
 * A tie that the rules leave open needs exactly one decision, which names exactly its winners. A decision that says
 * `among` whom it was made must name all the tied lists there and no other, or else it was made for another tie.
 * The losers are asked for only then, because finding them can be slow.
 */
export function isDecidedFor(
  decisions: readonly IdentifiedDecision[],
  winners: readonly ListToCheck[],
  findLosers: () => readonly ListToCheck[],
): boolean {
  const [decision] = decisions;
  if (!decision || decisions.length > 1) return false;
  if (!namesExactly(decision.winners, winners)) return false;
  if (decision.among === null) return true;
  const tied = new Set([...winners, ...findLosers()]);
  return namesExactly(decision.among, [...tied]);
}

/**
 * Whether claims that the method holds equal were split into `won` and `lost` as the tie rules demand, and after them
 * the decision. A decision for which there is no need is a fault too.
 */
export function tieHolds(
  won: readonly SeatClaim[],
  lost: readonly SeatClaim[],
  { rules, decisions }: DistrictToCheck,
): boolean {
  const byRules = (a: SeatClaim, b: SeatClaim): number => preferenceUnder(rules.ties ?? [], a, b);
  const weakestWon = won.toSorted(byRules).at(0);
  const strongestLost = lost.toSorted(byRules).at(-1);
  if (!weakestWon || !strongestLost) return decisions.length === 0;

  const winnersLead = byRules(weakestWon, strongestLost);
  if (winnersLead > 0) return decisions.length === 0;
  if (winnersLead < 0) return false;

  // The rules have settled every claim but those that are level with the weakest winner.
  const stillTied = (claims: readonly SeatClaim[]): ListToCheck[] =>
    claims.filter((claim) => byRules(claim, weakestWon) === 0).map(({ list }) => list);
  return isDecidedFor(decisions, stillTied(won), () => stillTied(lost));
}
