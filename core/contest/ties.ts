import { nameKey } from '../count/names.ts';
import type { Decision, TieRule } from '../count/schema.ts';
import { ok, refuse, type Checked } from '../problem.ts';
import type { TieStep } from '../result/result.ts';
import { compareIntegers } from '../numbers/ratio.ts';
import { at } from '../at.ts';

export interface TiedList {
  readonly list: number;
  readonly name: string;
  readonly votes: bigint;
  readonly held: number;
}

/** Under each rule, the higher score goes first. */
const SCORES: Readonly<Record<TieRule, (tied: TiedList) => bigint>> = {
  'most-votes': ({ votes }) => votes,
  'fewest-votes': ({ votes }) => -votes,
  'seatless-first': ({ held }) => (held === 0 ? 1n : 0n),
  'first-listed': ({ list }) => BigInt(-list),
  'last-listed': ({ list }) => BigInt(list),
};

const indexes = (tied: readonly TiedList[]): number[] => tied.map(({ list }) => list);

/** Those clearly in win, those clearly out lose, and those level across the last seat stay tied. */
function applyRule(rule: TieRule, tied: readonly TiedList[], seats: number): TieStep {
  const score = SCORES[rule];
  const scores = tied.map(score).toSorted((a, b) => compareIntegers(b, a));
  const lastIn = at(scores, seats - 1);
  const firstOut = at(scores, seats);
  return {
    by: rule,
    winners: indexes(tied.filter((each) => score(each) > firstOut)),
    losers: indexes(tied.filter((each) => score(each) < lastIn)),
  };
}

/** Each rule in turn, on those whom the last could not separate. What is left is still `tied` for `open` seats. */
export function applyRules(
  rules: readonly TieRule[],
  lists: readonly TiedList[],
  seats: number,
): { steps: TieStep[]; tied: readonly TiedList[]; open: number } {
  const steps: TieStep[] = [];
  let [tied, open] = [lists, seats];
  for (const rule of rules) {
    if (open === 0) break;
    const step = applyRule(rule, tied, open);
    const separated = new Set([...step.winners, ...step.losers]);
    tied = tied.filter(({ list }) => !separated.has(list));
    open -= step.winners.length;
    steps.push(step);
  }
  return { steps, tied, open };
}

/** A decision must name exactly as many of the tied lists as there are open seats. */
export function applyDecision(decision: Decision, tied: readonly TiedList[], seats: number): Checked<TieStep> {
  const place = { path: ['decisions'] };
  const lists = tied.map(({ name }) => name);
  const keys = new Set(lists.map(nameKey));
  const isTied = (name: string): boolean => keys.has(nameKey(name));

  const stranger = decision.winners.find((name) => !isTied(name));
  if (stranger !== undefined) return refuse('problems:decisionNotTied', place, { name: stranger, lists });
  if (decision.winners.length !== seats) {
    return refuse('problems:decisionCount', place, { count: seats, named: decision.winners.length, lists });
  }
  const { among } = decision;
  if (among && (new Set(among.map(nameKey)).size !== keys.size || !among.every(isTied))) {
    return refuse('problems:decisionOtherTie', place, { among, lists });
  }

  const chosen = new Set(decision.winners.map(nameKey));
  const won = ({ name }: TiedList): boolean => chosen.has(nameKey(name));
  return ok({ by: decision, winners: indexes(tied.filter(won)), losers: indexes(tied.filter((each) => !won(each))) });
}
