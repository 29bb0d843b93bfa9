import { nameKey } from '../count/names.ts';
import type { Decision, TieRule } from '../count/schema.ts';
import { order } from './fraction.ts';
import type { Row } from './rows.ts';

/** A list's claim to its `n`th seat. */
export interface Seat {
  readonly row: Row;
  readonly n: number;
}

/** Positive when the rule prefers `a`. */
function preference(rule: TieRule, a: Seat, b: Seat): number {
  switch (rule) {
    case 'most-votes':
      return order(a.row.votes, b.row.votes);
    case 'fewest-votes':
      return order(b.row.votes, a.row.votes);
    case 'seatless-first':
      return Number(a.n === 1) - Number(b.n === 1);
    case 'first-listed':
      return b.row.position - a.row.position;
    case 'last-listed':
      return a.row.position - b.row.position;
  }
}

/** Positive when the first rule that tells them apart prefers `a`. */
export const preferenceUnder = (rules: readonly TieRule[], a: Seat, b: Seat): number =>
  rules.reduce((found, rule) => found || preference(rule, a, b), 0);

type TieVerdict = 'by-rules' | 'by-decision' | 'wrong';

/** Whether equal claims were split into `won` and `lost` as the tie rules, and after them the decision, demand. */
function judgeTie(
  won: readonly Seat[],
  lost: readonly Seat[],
  rules: readonly TieRule[],
  decision: Decision | undefined,
): TieVerdict {
  const prefer = (a: Seat, b: Seat): number => preferenceUnder(rules, a, b);
  const [weakestWon] = won.toSorted(prefer);
  const strongestLost = lost.toSorted(prefer).at(-1);
  if (!weakestWon || !strongestLost || prefer(weakestWon, strongestLost) > 0) return 'by-rules';
  if (prefer(weakestWon, strongestLost) < 0 || !decision) return 'wrong';

  const decided = won.filter((seat) => prefer(seat, weakestWon) === 0).map(({ row }) => nameKey(row.name));
  const named = new Set(decision.winners.map(nameKey));
  return decided.length === named.size && decided.every((name) => named.has(name)) ? 'by-decision' : 'wrong';
}

/** Whether the tie, if there was one, was settled rightly, with no decision to spare. */
export function tieHolds(
  won: readonly Seat[],
  lost: readonly Seat[],
  rules: readonly TieRule[],
  decisions: readonly Decision[],
): boolean {
  const verdict = judgeTie(won, lost, rules, decisions[0]);
  return verdict !== 'wrong' && decisions.length === Number(verdict === 'by-decision');
}
