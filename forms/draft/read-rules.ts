import { parseCount } from '../../core/count/parse.ts';
import { COUNT_FORMAT, type Count, type Rules } from '../../core/count/schema.ts';
import { ok, refuseAll, type Checked } from '../../core/problem.ts';
import { Cells, filledIn, ratioCell, shareCell, trimmed } from './cells.ts';
import type { Draft, DraftRules } from './schema.ts';

/** The least that is a valid count. Each part of a draft is tried in it, and so meets the count file's own checks. */
export const BARE_COUNT: Count = {
  format: COUNT_FORMAT,
  election: { title: '-' },
  rules: { method: { name: 'dhondt' } },
  districts: [{ name: '-', seats: 1, lists: [{ name: '-', votes: 0 }] }],
};

function methodOptions(rules: DraftRules): object {
  switch (rules.method) {
    case 'modified-sainte-lague':
      return { firstDivisor: ratioCell(rules.firstDivisor) };
    case 'custom':
      return { divisors: (rules.divisors ?? ['']).map(ratioCell), step: ratioCell(rules.step) };
    case 'stationary':
      return { d: ratioCell(rules.d) };
    case 'randomised':
      return { seed: trimmed(rules.seed) };
    default:
      return {};
  }
}

export function readRules(rules: DraftRules): Checked<Rules> {
  const cells = new Cells();
  const { scope, base, strict } = rules;
  const share = shareCell(rules.share);
  const orDistrictShare = shareCell(rules.orDistrictShare);
  const hasThreshold = share !== undefined || orDistrictShare !== undefined;
  const count = parseCount({
    ...BARE_COUNT,
    rules: filledIn({
      method: rules.method && filledIn({ name: rules.method, ...methodOptions(rules) }),
      threshold: hasThreshold ? filledIn({ share, scope, base, strict, orDistrictShare }) : undefined,
      ties: rules.ties,
      minSeats: cells.number(rules.minSeats, ['rules', 'minSeats']),
      voteDecimals: cells.number(rules.voteDecimals, ['rules', 'voteDecimals']) || undefined,
    }),
  });
  if (count.ok && cells.problems.length === 0) return ok(count.value.rules);
  return refuseAll([...cells.problems, ...(count.ok ? [] : count.problems)]);
}

export function readElection(election: Draft['election']): Checked<Count['election']> {
  const fields = Object.entries(election).map(([field, text]) => [field, trimmed(text)]);
  const count = parseCount({ ...BARE_COUNT, election: filledIn(Object.fromEntries(fields)) });
  return count.ok ? ok(count.value.election) : count;
}
