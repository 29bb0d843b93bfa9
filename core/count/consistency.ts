import { isDivisorMethod } from '../methods/sequences.ts';
import { compare, ratioOf } from '../numbers/ratio.ts';
import type { KeyAfter, Problem, ValuesArgument } from '../problem.ts';
import { LIMITS } from './limits.ts';
import { idOf, type Id } from './names.ts';
import { placeOf, type Path } from './place.ts';
import type { Count, District, List, Rules } from './schema.ts';
import { decimalsOf } from './votes.ts';

type Report = <Key extends KeyAfter<'problems:'>>(
  key: Key,
  path: Path,
  ...values: ValuesArgument<`problems:${Key}`>
) => void;

function checkRepeats(names: readonly string[], pathOf: (index: number) => Path, report: Report): void {
  const seen = new Set<Id>();
  for (const [index, name] of names.entries()) {
    const id = idOf(name);
    if (seen.has(id)) report('repeated', pathOf(index), { name });
    seen.add(id);
  }
}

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

function checkRules({ method, minSeats, ties = [] }: Rules, report: Report): void {
  checkRepeats(ties, (index) => ['rules', 'ties', index], report);
  if (minSeats && !isDivisorMethod(method)) {
    report('unsupportedOption', ['rules', 'minSeats'], { option: 'minSeats', method: method.name });
  }
  if (method.name !== 'custom') return;
  const divisors = method.divisors.map(ratioOf);
  for (const [index, divisor] of divisors.entries()) {
    const before = divisors[index - 1];
    const isRising = before === undefined || compare(divisor, before) > 0;
    if (!isRising) report('notRising', ['rules', 'method', 'divisors', index], { position: index + 1, before: index });
  }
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
  if (prior > seats) report('priorOverSeats', [...path, 'seats'], { prior, seats });
}

/** What no single field can show: repeated names, sums, and options that do not go together. */
export function inconsistenciesOf(count: Count): Problem[] {
  const problems: Problem[] = [];
  const report: Report = (key, path, ...[values = {}]) => {
    problems.push({ code: `problems:${key}`, place: placeOf(count, path), values });
  };
  const { districts, rules, decisions = [] } = count;
  const names = districts.map((district) => district.name);

  checkRules(rules, report);
  checkRepeats(names, (index) => ['districts', index, 'name'], report);
  districts.forEach((district, index) => checkDistrict(district, ['districts', index], rules, report));
  const allSeats = districts.reduce((total, district) => total + district.seats, 0);
  if (allSeats > LIMITS.seatsPerCount) report('countSeatsLimit', ['districts'], { limit: LIMITS.seatsPerCount });

  const known = new Set(names.map(idOf));
  decisions.forEach(({ district, winners }, index) => {
    if (!known.has(idOf(district))) report('unknownDistrict', ['decisions', index, 'district'], { name: district });
    checkRepeats(winners, () => ['decisions', index, 'winners'], report);
  });
  return problems;
}
