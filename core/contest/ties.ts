import { at } from '../at.ts';
import type { IdentifiedDecision } from '../count/identify.ts';
import { contestantLabel, type Id } from '../count/names.ts';
import type { TieRule } from '../count/schema.ts';
import { compareIntegers } from '../numbers/ratio.ts';
import { ok, refuse, type Checked } from '../problem.ts';
import type { TieStep } from '../result/result.ts';

/** A contestant in a tie, with all that a tie rule may look at. */
export interface Tied {
  readonly position: number;
  readonly id: Id;
  readonly name: string;
  readonly votes: bigint;
  readonly held: number;
}

/** Under each rule, the higher score goes first. */
const SCORES: Readonly<Record<TieRule, (tied: Tied) => bigint>> = {
  // Spain, LOREG article 163.
  'most-votes': ({ votes }) => votes,
  // Portugal, Lei 14/79 article 16.
  'fewest-votes': ({ votes }) => -votes,
  // Macau.
  'seatless-first': ({ held }) => (held === 0 ? 1n : 0n),
  'first-listed': ({ position }) => BigInt(-position),
  'last-listed': ({ position }) => BigInt(position),
};

export const positionsOf = (tied: readonly Tied[]): number[] => tied.map(({ position }) => position);

/** Those clearly in win, those clearly out lose, and those level across the last seat stay tied. */
function applyRule(rule: TieRule, tied: readonly Tied[], seats: number): TieStep {
  const scoreOf = SCORES[rule];
  const highestFirst = tied.map(scoreOf).toSorted((a, b) => compareIntegers(b, a));
  const lastScoreIn = at(highestFirst, seats - 1);
  const firstScoreOut = at(highestFirst, seats);
  const winners = tied.filter((each) => scoreOf(each) > firstScoreOut);
  const losers = tied.filter((each) => scoreOf(each) < lastScoreIn);
  return { by: rule, winners: positionsOf(winners), losers: positionsOf(losers) };
}

export interface AfterRules {
  readonly steps: readonly TieStep[];
  readonly stillTied: readonly Tied[];
  readonly openSeats: number;
}

/** Applies each rule in turn to those whom the rule before it could not separate. */
export function applyRules(rules: readonly TieRule[], tied: readonly Tied[], seats: number): AfterRules {
  const steps: TieStep[] = [];
  let stillTied = tied;
  let openSeats = seats;
  for (const rule of rules) {
    if (openSeats === 0) break;
    const step = applyRule(rule, stillTied, openSeats);
    const separated = new Set([...step.winners, ...step.losers]);
    stillTied = stillTied.filter(({ position }) => !separated.has(position));
    openSeats -= step.winners.length;
    steps.push(step);
  }
  return { steps, stillTied, openSeats };
}

const areSameSet = (some: readonly Id[], all: ReadonlySet<Id>): boolean =>
  new Set(some).size === all.size && some.every((id) => all.has(id));

/** A decision must name exactly as many of those tied as there are open seats. */
export function applyDecision(decision: IdentifiedDecision, tied: readonly Tied[], seats: number): Checked<TieStep> {
  const { written } = decision;
  const place = { path: ['decisions'] };
  const lists = tied.map(({ name }) => name);
  const tiedIds = new Set(tied.map(({ id }) => id));

  const stranger = decision.winners.findIndex((id) => !tiedIds.has(id));
  if (stranger >= 0) {
    return refuse('problems:decisionNotTied', place, { name: contestantLabel(at(written.winners, stranger)), lists });
  }
  if (decision.winners.length !== seats) {
    return refuse('problems:decisionCount', place, { count: seats, named: decision.winners.length, lists });
  }
  if (decision.among && !areSameSet(decision.among, tiedIds)) {
    return refuse('problems:decisionOtherTie', place, { among: written.among?.map(contestantLabel) ?? [], lists });
  }

  const chosen = new Set(decision.winners);
  const winners = tied.filter(({ id }) => chosen.has(id));
  const losers = tied.filter(({ id }) => !chosen.has(id));
  return ok({ by: written, winners: positionsOf(winners), losers: positionsOf(losers) });
}
