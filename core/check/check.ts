import { nameKey } from '../count/names.ts';
import type { Count, Decision, District } from '../count/schema.ts';
import { problem, type Problem } from '../problem.ts';
import type { ClaimedResult } from './claimed.ts';
import { checkHilbert } from './hilbert.ts';
import { checkRanked, type Case } from './ranked.ts';
import { rankingOf } from './ranking.ts';
import { rowReader } from './rows.ts';
import { checkBalances, checkRandomised } from './shares.ts';
import { checkStepwise } from './stepwise.ts';

type Named = readonly { readonly name: string }[];

const sameNames = (a: Named, b: Named): boolean =>
  a.length === b.length && a.every(({ name }, index) => name === b[index]?.name);

function checkMethod({ name, seats }: District, claim: Case): Problem[] {
  const { rows, claimed, decisions } = claim;
  const { method } = claim.rules;
  const contender = rows.find((row) => row.qualifies);
  switch (method.name) {
    case 'balinski-young':
    case 'still':
    case 'hilbert':
    case 'randomised':
      if (!contender && decisions.length > 0) return [problem('check:tie')];
      if (!contender) return claimed.rounds?.length ? [problem('check:rounds')] : [];
      if (claimed.unfilled > 0) return [problem('check:couldFill', { list: contender.name })];
      if (method.name === 'randomised') return checkRandomised(claim, seats, method.seed, name);
      return method.name === 'hilbert' ? checkHilbert(claim, seats) : checkStepwise(claim, seats);
    default:
      return checkRanked(rankingOf(method, rows, seats), claim);
  }
}

function checkDistrict(district: District, claim: Case): Problem[] {
  const { rows, claimed } = claim;
  if (!sameNames(district.lists, claimed.lists)) return [problem('check:shape')];
  const amounts = [claimed.unfilled, ...rows.map((row) => row.seats)];
  const given = amounts.reduce((total, seats) => total + seats, 0);
  if (given !== district.seats || !amounts.every((seats) => Number.isInteger(seats) && seats >= 0)) {
    return [problem('check:sum', {}, { given, seats: district.seats })];
  }
  const intruder = rows.find((row) => !row.qualifies && row.seats > row.least);
  if (intruder) return [problem('check:notQualified', { list: intruder.name })];
  return [...checkMethod(district, claim), ...checkBalances(claim, district.seats)];
}

function totalsHold({ districts, totals }: ClaimedResult): boolean {
  const sums = new Map<string, number>();
  for (const { name, seats } of districts.flatMap((district) => district.lists)) {
    sums.set(nameKey(name), (sums.get(nameKey(name)) ?? 0) + seats);
  }
  return (
    totals.length === sums.size &&
    totals.every(({ name, seats }) => sums.get(nameKey(name)) === seats && sums.delete(nameKey(name)))
  );
}

/**
 * The independent check. It confirms a complete result from the count alone, sharing no allocation logic and no
 * arithmetic with the engine. No problems means that the result is the only one that the rules allow.
 */
export function checkResult(count: Count, result: ClaimedResult): Problem[] {
  if (result.status !== 'complete' || result.districts.some(({ tie }) => tie)) return [problem('check:incomplete')];
  if (!sameNames(count.districts, result.districts)) return [problem('check:shape')];

  const decided = new Map<string, Decision[]>(count.districts.map(({ name }) => [nameKey(name), []]));
  for (const decision of count.decisions ?? []) decided.get(nameKey(decision.district))?.push(decision);
  const readRows = rowReader(count);
  const problems = count.districts.flatMap((district, index): Problem[] => {
    const claimed = result.districts[index];
    if (!claimed) return [problem('check:shape')];
    const decisions = decided.get(nameKey(district.name)) ?? [];
    const found = checkDistrict(district, {
      rows: readRows(district, claimed),
      claimed,
      rules: count.rules,
      decisions,
    });
    return found.map(({ code, place, values }) => problem(code, { district: district.name, ...place }, values));
  });
  return totalsHold(result) ? problems : [...problems, problem('check:totals')];
}
