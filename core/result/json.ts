import { at } from '../at.ts';
import { contestantLabel } from '../count/names.ts';
import type { Rules, TieRule } from '../count/schema.ts';
import { decimalsOf, votesValue } from '../count/votes.ts';
import { decidingClaims, divisorAt, inVotes } from './claims.ts';
import type { CountMargins, ListMargins, MarginsLeftOut } from '../analysis/margins/margins.ts';
import { newBalances } from '../methods/carry-over.ts';
import { isDivisorMethod, sequenceOf } from '../methods/sequences.ts';
import { decimalOf, shortest } from '../numbers/decimal.ts';
import { fractionText, ratioText } from '../numbers/ratio.ts';
import { openTiesOf, type OpenTie } from './open-ties.ts';
import type { DistrictResult, Result, Standing } from './result.ts';
import {
  divisorsJson,
  JSON_PRECISION,
  stageJson,
  type DivisorsJson,
  type RoundJson,
  type StageJson,
} from './stages-json.ts';
import type { ExtraSeats, StageResult } from './stages.ts';

export const RESULT_FORMAT = 'seatwise.result/1';

export interface TotalJson {
  readonly name: string;
  readonly votes: number | string;
  readonly seats: number;
}

export interface ListJson extends TotalJson {
  readonly standing: Standing;
  readonly extraSeats?: ExtraSeats;
  readonly wholeSeats?: number;
  readonly remainder?: string;
  /** Under carry-over, once the district is settled: the `balance` for the next count. */
  readonly newBalance?: string;
  /** The fewest votes more that win another seat, and the fewest less that cost one. Null if no number would. */
  readonly margins?: { readonly toWin: number | string | null; readonly toLose: number | string | null };
}

export interface TieJson {
  readonly lists: readonly string[];
  readonly seats: number;
}

export interface TieRecordJson extends TieJson {
  readonly round: number;
  readonly steps: readonly { readonly by: TieRule | 'lot' | 'ruling'; readonly winners: readonly string[] }[];
}

export interface DistrictJson {
  readonly name: string;
  readonly seats: number;
  readonly unfilled: number;
  readonly quota?: string;
  /** Under randomised: the SHA-256 from which the points come. */
  readonly digest?: string;
  /** Under hilbert: the largest votes per seat over the smallest. */
  readonly spread?: string;
  readonly lists: readonly ListJson[];
  readonly tie: TieJson | null;
  readonly ties: readonly TieRecordJson[];
  readonly rounds: readonly RoundJson[];
}

export interface ClosestSeatJson {
  readonly district: string;
  readonly list: string;
  readonly change: keyof ListMargins;
  readonly votes: number | string;
  readonly rival: string | null;
}

/** What `allocate --json` prints and a report carries. */
export interface ResultJson {
  readonly format: typeof RESULT_FORMAT;
  readonly status: Result['status'];
  readonly districts: readonly DistrictJson[];
  readonly totals: readonly TotalJson[];
  /** These two are given for a count in several stages. */
  readonly openTies?: readonly OpenTie[];
  readonly stages?: readonly StageJson[];
  readonly divisors?: DivisorsJson;
  readonly closestSeat?: ClosestSeatJson | null;
  readonly marginsLeftOut?: MarginsLeftOut;
}

function roundsJson(district: DistrictResult, rules: Rules): RoundJson[] {
  const rounds = district.rounds.map(({ list, held, won }, index) => ({
    round: index + 1,
    list: at(district.lists, list).name,
    seat: held + 1,
    won,
  }));
  if (!isDivisorMethod(rules.method)) return rounds;
  const sequence = sequenceOf(rules.method);
  const { measure, precision } = decidingClaims(district, rules, JSON_PRECISION);
  return district.rounds.map((played, index) => {
    // Written out, because a spread object takes several times the memory, and a count may have a million rounds.
    const { round, list, seat, won } = at(rounds, index);
    const divisor = divisorAt(sequence, played.held);
    const quotient = measure.strength(played);
    return {
      round,
      list,
      seat,
      won,
      divisor: divisor ? shortest(decimalOf(divisor, JSON_PRECISION)) : undefined,
      quotient: quotient && decimalOf(quotient, precision).text,
    };
  });
}

function workingJson({ working }: DistrictResult, rules: Rules): Partial<DistrictJson> {
  if (working.kind === 'remainder' && working.quota)
    return { quota: ratioText(inVotes(working.quota, rules).radicand) };
  if (working.kind === 'hilbert' && working.spread) return { spread: ratioText(working.spread) };
  return working.kind === 'randomised' ? { digest: working.digest } : {};
}

/** A remainder is in votes beside a quota, and otherwise in seats. */
function shareJson({ working }: DistrictResult, list: number, rules: Rules): Partial<ListJson> {
  const share = 'shares' in working ? working.shares[list] : null;
  if (!share) return {};
  const remainder = 'fraction' in share ? share.fraction : inVotes(share.remainder, rules).radicand;
  return { wholeSeats: share.wholeSeats, remainder: ratioText(remainder) };
}

function marginsJson({ toWin, toLose }: ListMargins, rules: Rules): ListJson['margins'] {
  const decimals = decimalsOf(rules);
  return { toWin: toWin && votesValue(toWin.votes, decimals), toLose: toLose && votesValue(toLose.votes, decimals) };
}

function closestJson({ count, districts }: Result, margins: CountMargins): Partial<ResultJson> {
  if (margins.leftOut) return { closestSeat: null, marginsLeftOut: margins.leftOut };
  if (!margins.closest) return { closestSeat: null };
  const { district, list, change, votes, rival } = margins.closest;
  const { name, lists } = at(districts, district);
  return {
    closestSeat: {
      district: name,
      list: at(lists, list).name,
      change,
      votes: votesValue(votes, decimalsOf(count.rules)),
      rival: rival === null ? null : at(lists, rival).name,
    },
  };
}

function districtJson(district: DistrictResult, rules: Rules, margins?: readonly ListMargins[]): DistrictJson {
  const { tie } = district;
  const names = (lists: readonly number[]): string[] => lists.map((list) => at(district.lists, list).name);
  const balances = newBalances(district);
  return {
    name: district.name,
    seats: district.seats,
    unfilled: district.unfilled,
    ...workingJson(district, rules),
    lists: district.lists.map(({ name, votes, seats, standing, extraSeats }, list) => ({
      name,
      votes: votesValue(votes, decimalsOf(rules)),
      seats,
      standing,
      ...(extraSeats && { extraSeats }),
      ...shareJson(district, list, rules),
      ...(balances && { newBalance: fractionText(at(balances, list)) }),
      ...(margins && { margins: marginsJson(at(margins, list), rules) }),
    })),
    tie: tie && { lists: names(tie.lists), seats: tie.seats },
    ties: district.ties.map(({ lists, seats, round, steps }) => ({
      lists: names(lists),
      seats,
      round,
      steps: steps.map(({ by, winners }) => ({ by: typeof by === 'string' ? by : by.how, winners: names(winners) })),
    })),
    rounds: roundsJson(district, rules),
  };
}

/** A district of a count in several stages also shows its first contest, and its own open tie. */
function withOwnStages(
  district: DistrictJson,
  contest: StageJson | undefined,
  open: OpenTie | undefined,
): DistrictJson {
  const ties = (contest?.ties ?? []).map(({ among, seats, round, steps }) => ({
    lists: among.map(contestantLabel),
    seats,
    round,
    steps: steps.map(({ by, winners }) => ({ by, winners: winners.map(contestantLabel) })),
  }));
  const tie = open ? { lists: open.among.map(contestantLabel), seats: open.seats } : null;
  return { ...district, ...(contest?.quota && { quota: contest.quota }), tie, ties, rounds: contest?.rounds ?? [] };
}

function stagedJson(
  result: Result,
  workings: readonly StageResult[],
  districts: readonly DistrictJson[],
): Partial<ResultJson> {
  const stages = workings.map((stage) => stageJson(stage, result.count.rules));
  const openTies = openTiesOf(result);
  const divisors = divisorsJson(workings);
  const contestIn = new Map(stages.filter(({ kind }) => kind === 'district').map((stage) => [stage.district, stage]));
  const openTieIn = new Map(openTies.map((tie) => [tie.district, tie]));
  return {
    districts: districts.map((each) => withOwnStages(each, contestIn.get(each.name), openTieIn.get(each.name))),
    openTies,
    stages,
    ...(divisors && { divisors }),
  };
}

export function resultJson(result: Result, margins?: CountMargins): ResultJson {
  const { status, totals } = result;
  const { rules } = result.count;
  const districts = result.districts.map((district, index) => districtJson(district, rules, margins?.districts[index]));
  return {
    format: RESULT_FORMAT,
    status,
    districts,
    totals: totals.map(({ name, votes, seats }) => ({ name, votes: votesValue(votes, decimalsOf(rules)), seats })),
    ...(result.stages && stagedJson(result, result.stages, districts)),
    ...(margins && closestJson(result, margins)),
  };
}
