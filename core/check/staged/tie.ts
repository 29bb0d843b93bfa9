import type { ContestantName, TieRule } from '../../count/schema.ts';
import { refuse } from '../../problem.ts';
import { idOf, type IdentifiedDecision } from '../identity.ts';
import { namesExactly, preference, type SeatClaim } from '../ties.ts';
import { CONFIRMED, type Audit, type Verdict } from './audit.ts';
import type { ClaimedTie } from './claimed.ts';
import { placeOf, type Stage, type StagePlace } from './stage.ts';

/** Equal claims, as the result splits them. */
export interface Tie {
  readonly won: readonly SeatClaim[];
  readonly lost: readonly SeatClaim[];
  /** The first round at stake, counted from 1. */
  readonly round: number;
}

interface Step {
  readonly by: TieRule | IdentifiedDecision['how'];
  readonly winners: readonly SeatClaim[];
}

/** What the tie rules settle, and what they leave to a decision. */
interface AfterRules {
  readonly steps: readonly Step[];
  readonly stillTied: readonly SeatClaim[];
  readonly openSeats: number;
}

const listsOf = (claims: readonly SeatClaim[]): SeatClaim['list'][] => claims.map(({ list }) => list);

/** Each rule seats those whom it puts ahead of the first claim left out, and passes on those level with that claim. */
function applyRules(rules: readonly TieRule[], tied: readonly SeatClaim[], seats: number): AfterRules {
  const steps: Step[] = [];
  let stillTied = tied;
  let openSeats = seats;
  for (const rule of rules) {
    const bestFirst = stillTied.toSorted((a, b) => preference(rule, b, a));
    const firstLeftOut = bestFirst[openSeats];
    if (openSeats === 0 || !firstLeftOut) break;
    const winners = stillTied.filter((claim) => preference(rule, claim, firstLeftOut) > 0);
    steps.push({ by: rule, winners });
    stillTied = stillTied.filter((claim) => preference(rule, claim, firstLeftOut) === 0);
    openSeats -= winners.length;
  }
  return { steps, stillTied, openSeats };
}

/** Null if the decision was made for another tie, or names another number of winners than there are open seats. */
function stepOfDecision(
  { how, winners, among }: IdentifiedDecision,
  { stillTied, openSeats }: AfterRules,
): Step | null {
  if (among && !namesExactly(among, listsOf(stillTied))) return null;
  const named = stillTied.filter(({ list }) => winners.has(list.id));
  return winners.size === openSeats && named.length === openSeats ? { by: how, winners: named } : null;
}

function namesEachOnce(names: readonly ContestantName[], claims: readonly SeatClaim[]): boolean {
  return names.length === claims.length && namesExactly(new Set(names.map(idOf)), listsOf(claims));
}

function recordHolds(record: ClaimedTie, { won, lost, round }: Tie, steps: readonly Step[]): boolean {
  if (record.seats !== won.length || record.round !== round) return false;
  if (!namesEachOnce(record.among, [...won, ...lost])) return false;
  if (record.steps.length !== steps.length) return false;
  return steps.every(({ by, winners }, index) => {
    const recorded = record.steps[index];
    return recorded?.by === by && namesEachOnce(recorded.winners, winners);
  });
}

/**
 * The winners must be those of the tie rules and then of the stage's next decision, which is used up. The result's
 * record of the tie must say the same.
 */
export function confirmTie(audit: Audit, place: StagePlace, tie: Tie, record: ClaimedTie | undefined): Verdict {
  const objection = refuse('check:tie', placeOf(place));
  // Tie rules cannot settle a matrix, because their winners need not meet its totals.
  const rules = place.kind === 'matrix' ? [] : (audit.election.rules.ties ?? []);
  const afterRules = applyRules(rules, [...tie.won, ...tie.lost], tie.won.length);

  const steps = [...afterRules.steps];
  if (afterRules.openSeats > 0) {
    const decision = audit.takeDecision(place.stage, place.district);
    const step = decision && stepOfDecision(decision, afterRules);
    if (!step) return objection;
    steps.push(step);
  }

  const rightfulWinners = new Set(steps.flatMap(({ winners }) => winners));
  if (!tie.won.every((claim) => rightfulWinners.has(claim))) return objection;
  return record && recordHolds(record, tie, steps) ? CONFIRMED : objection;
}

/** For a stage that can have one tie at most. Equal claims were tied only if some of them won and some lost. */
export function confirmOnlyTie(audit: Audit, { place, ties }: Stage, level: Tie): Verdict {
  const wasTied = level.won.length > 0 && level.lost.length > 0;
  if (ties.length !== Number(wasTied)) return refuse('check:tie', placeOf(place));
  return wasTied ? confirmTie(audit, place, level, ties[0]) : CONFIRMED;
}
