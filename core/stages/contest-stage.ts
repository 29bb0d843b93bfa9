import type { IdentifiedDecision } from '../count/identify.ts';
import type { Method, Rules } from '../count/schema.ts';
import { decimalsOf } from '../count/votes.ts';
import { playContest, type Detail } from '../methods/play.ts';
import { ok, type Checked } from '../problem.ts';
import type { ContestStage, StageContestant, StagePlace } from '../result/stages.ts';

export interface StageTerms {
  readonly kind: ContestStage['kind'];
  readonly place: StagePlace;
  /** All its seats, including those that the contestants start with. */
  readonly seats: number;
  readonly contestants: readonly StageContestant[];
  readonly method: Method;
  readonly decisions: readonly IdentifiedDecision[];
}

/** Plays one contest under the count's tie rules, and gives it as a stage's working. */
export function playStage(terms: StageTerms, rules: Rules, detail: Detail): Checked<ContestStage> {
  const { kind, place, seats, contestants, method, decisions } = terms;
  const { stage, district, link, list } = place;
  const tieRules = rules.ties ?? [];
  const decimals = decimalsOf(rules);
  const contest = playContest(
    { name: district ?? '', seats, contestants, method, decimals, tieRules, decisions },
    detail,
  );
  if (!contest.ok) return contest;
  const { seats: after, working, rounds, ties, tie, unfilled } = contest.value;
  // Written out, because spreading an object takes many times as long, and margins recount thousands of times.
  return ok({ kind, stage, district, link, list, method, contestants, after, working, rounds, ties, tie, unfilled });
}
