import { at } from '../at.ts';
import type { Cell, ContestantName, Rules, StageName, TieRule } from '../count/schema.ts';
import { decimalsOf, unitsPerVote, votesValue } from '../count/votes.ts';
import { isDivisorMethod, sequenceOf } from '../methods/sequences.ts';
import { decimalOf, exactText, shortest, type Precision } from '../numbers/decimal.ts';
import { ratio, ratioText } from '../numbers/ratio.ts';
import { divisorAt, inVotes } from './claims.ts';
import { nameInDecision } from './open-ties.ts';
import type { Round, Standing } from './result.ts';
import { decidingClaimsOfStage } from './stage-claims.ts';
import { isContest, type Divisor, type StageContestant, type StageResult } from './stages.ts';

export const JSON_PRECISION: Precision = { digits: 4, mode: 'round' };

/** A list or a link has a `name`, and a cell has a `district` and a `list`. */
export interface ContestantJson extends Partial<Cell> {
  readonly name?: string;
  /** Exact voter numbers may be a fraction, such as `"20/3"`. */
  readonly votes: number | string;
  readonly standing: Standing;
  readonly before: number;
  readonly after: number;
}

/** Divisors and quotients are decimals for reading; the seats were decided on the exact values. */
export interface RoundJson {
  readonly round: number;
  /** Given where the contestant is a cell. */
  readonly district?: string;
  readonly list: string;
  /** Which of the contestant's seats this is. */
  readonly seat: number;
  readonly won: Round['won'];
  readonly divisor?: string;
  /** Null for a zero divisor. */
  readonly quotient?: string | null;
}

export interface StageTieJson {
  readonly among: readonly ContestantName[];
  readonly seats: number;
  readonly round: number;
  readonly steps: readonly { readonly by: TieRule | 'lot' | 'ruling'; readonly winners: readonly ContestantName[] }[];
}

export interface StageJson {
  readonly stage: StageName;
  readonly kind: StageResult['kind'];
  readonly district?: string;
  readonly link?: string;
  readonly list?: string;
  readonly quota?: string;
  readonly contestants: readonly ContestantJson[];
  /** Under `return` and `last-seat`, each is a seat given up. */
  readonly rounds: readonly RoundJson[];
  readonly ties: readonly StageTieJson[];
}

/** By name, exact ratios. */
export interface DivisorsJson {
  readonly districts: Readonly<Record<string, string>>;
  readonly lists: Readonly<Record<string, string>>;
}

function votesJson({ votes }: StageContestant, scale: bigint, rules: Rules): number | string {
  const decimals = decimalsOf(rules);
  if (votes % scale === 0n) return votesValue(votes / scale, decimals);
  return ratioText(ratio(votes, scale * unitsPerVote(decimals)));
}

function contestantsJson(stage: StageResult, rules: Rules): ContestantJson[] {
  const scale = (isContest(stage) ? stage.scale : undefined) ?? 1n;
  return stage.contestants.map((contestant, position) => {
    const { name, cell, standing, startSeats: before } = contestant;
    const votes = votesJson(contestant, scale, rules);
    const after = at(stage.after, position);
    if (cell) return { district: cell.district, list: cell.list, votes, standing, before, after };
    return { name, votes, standing, before, after };
  });
}

function roundsJson(stage: StageResult, rules: Rules): RoundJson[] {
  if (stage.rounds.length === 0) return [];
  const sequence = 'method' in stage && isDivisorMethod(stage.method) ? sequenceOf(stage.method) : null;
  const { measure, precision } = decidingClaimsOfStage(stage, rules, JSON_PRECISION);
  return stage.rounds.map((played, index) => {
    const { name, cell } = at(stage.contestants, played.list);
    const round = { round: index + 1, district: cell?.district, list: cell?.list ?? name };
    if (!sequence) return { ...round, seat: played.held + 1, won: played.won };
    const divisor = divisorAt(sequence, played.held);
    const quotient = measure.strength(played);
    return Object.assign(round, {
      seat: played.held + 1,
      won: played.won,
      divisor: divisor ? shortest(decimalOf(divisor, JSON_PRECISION)) : undefined,
      quotient: quotient && decimalOf(quotient, precision).text,
    });
  });
}

function tiesJson({ contestants, ties }: StageResult): StageTieJson[] {
  const names = (positions: readonly number[]): ContestantName[] =>
    positions.map((position) => nameInDecision(at(contestants, position)));
  return ties.map(({ lists, seats, round, steps }) => ({
    among: names(lists),
    seats,
    round,
    steps: steps.map(({ by, winners }) => ({ by: typeof by === 'string' ? by : by.how, winners: names(winners) })),
  }));
}

export function stageJson(stage: StageResult, rules: Rules): StageJson {
  const { district, link, list } = stage;
  const quota = isContest(stage) && stage.working.kind === 'remainder' ? stage.working.quota : null;
  return {
    stage: stage.stage,
    kind: stage.kind,
    ...(district !== undefined && { district }),
    ...(link !== undefined && { link }),
    ...(list !== undefined && { list }),
    ...(quota && { quota: ratioText(inVotes(quota, rules).radicand) }),
    contestants: contestantsJson(stage, rules),
    rounds: roundsJson(stage, rules),
    ties: tiesJson(stage),
  };
}

const byName = (divisors: readonly Divisor[]): Record<string, string> =>
  Object.fromEntries(divisors.map(({ name, value }) => [name, exactText(value)]));

export function divisorsJson(stages: readonly StageResult[]): DivisorsJson | undefined {
  const divisors = stages.find((stage) => stage.kind === 'matrix')?.divisors;
  return divisors && { districts: byName(divisors.districts), lists: byName(divisors.lists) };
}
