import { isDivisorMethod } from '../methods/sequences.ts';
import { compare, ratioOf } from '../numbers/ratio.ts';
import type { Problem } from '../problem.ts';
import { checkDecisions } from './decision-consistency.ts';
import { LIMITS } from './limits.ts';
import type { Path } from './place.ts';
import { checkRepeats, problemsReported, type Report } from './report.ts';
import type { Count, District, List, Method, Rules } from './schema.ts';
import { checkSystem, checkSystemAsWhole } from './system-consistency.ts';
import { decimalsOf } from './votes.ts';

function checkVotes(votes: number | string | undefined, path: Path, rules: Rules, report: Report): void {
  if (votes === undefined || Number.isInteger(votes)) return;
  const limit = decimalsOf(rules);
  const value = String(votes);
  const [, fraction = ''] = value.split('.');
  // A JSON number with decimals has already been rounded to binary by whoever read it.
  const decimals = typeof votes === 'number' ? Infinity : fraction.replace(/0+$/, '').length;
  if (decimals <= limit) return;
  if (limit === 0) report('notWhole', path, { value, limit });
  else if (typeof votes === 'number') report('fractionAsText', path, { value, limit });
  else report('tooManyDecimals', path, { value, limit });
}

function checkMethod(method: Method | undefined, path: Path, report: Report): void {
  if (method?.name !== 'custom') return;
  const divisors = method.divisors.map(ratioOf);
  for (const [index, divisor] of divisors.entries()) {
    const before = divisors[index - 1];
    const isRising = before === undefined || compare(divisor, before) > 0;
    if (!isRising) report('notRising', [...path, 'divisors', index], { position: index + 1, before: index });
  }
}

function checkRules({ method, links, minSeats, ties = [] }: Rules, report: Report): void {
  checkRepeats(ties, (index) => ['rules', 'ties', index], report);
  if (minSeats && !isDivisorMethod(method)) {
    report('unsupportedOption', ['rules', 'minSeats'], { option: 'minSeats', method: method.name });
  }
  checkMethod(method, ['rules', 'method'], report);
  checkMethod(links?.within, ['rules', 'links', 'within'], report);
}

function checkList(list: List, path: Path, rules: Rules, report: Report): void {
  const { method } = rules;
  const { priorSeats = 0, maxSeats } = list;
  const unsupported = (option: keyof List): void =>
    report('unsupportedOption', [...path, option], { option, method: method.name });
  checkVotes(list.votes, [...path, 'votes'], rules, report);
  if (priorSeats > 0 && !isDivisorMethod(method)) unsupported('priorSeats');
  if (maxSeats !== undefined && !isDivisorMethod(method)) unsupported('maxSeats');
  if (list.balance !== undefined && method.name !== 'carry-over') unsupported('balance');
  if (maxSeats !== undefined && priorSeats > maxSeats) report('priorOverMax', [...path, 'priorSeats'], { maxSeats });
}

function checkDistrict(district: District, path: Path, rules: Rules, report: Report): void {
  const { lists, seats, declared = {} } = district;
  checkRepeats(
    lists.map((list) => list.name),
    (index) => [...path, 'lists', index, 'name'],
    report,
  );
  lists.forEach((list, index) => checkList(list, [...path, 'lists', index], rules, report));
  checkVotes(district.blank, [...path, 'blank'], rules, report);
  checkVotes(district.invalid, [...path, 'invalid'], rules, report);
  for (const [key, votes] of Object.entries(declared)) checkVotes(votes, [...path, 'declared', key], rules, report);
  const prior = lists.reduce((total, list) => total + (list.priorSeats ?? 0), 0);
  if (seats !== undefined && prior > seats) report('priorOverSeats', [...path, 'seats'], { prior, seats });
}

/**
 * What no single field can show: repeated names, sums, and options that do not go together. Whatever is found here
 * would also be wrong in a count with more districts.
 */
export function inconsistenciesOf(count: Count): Problem[] {
  const { districts, rules } = count;
  const names = districts.map((district) => district.name);
  return problemsReported(count, (report) => {
    checkRules(rules, report);
    checkRepeats(names, (index) => ['districts', index, 'name'], report);
    districts.forEach((district, index) => checkDistrict(district, ['districts', index], rules, report));
    checkSystem(count, report);
    checkDecisions(count, report);
  });
}

/** What shows only when every district is there. */
export function inconsistenciesOfWhole(count: Count): Problem[] {
  const allSeats = count.districts.reduce((total, { seats = 0 }) => total + seats, 0);
  return problemsReported(count, (report) => {
    if (allSeats > LIMITS.seatsPerCount) report('countSeatsLimit', ['districts'], { limit: LIMITS.seatsPerCount });
    checkSystemAsWhole(count, allSeats, report);
  });
}
