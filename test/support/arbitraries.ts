import fc from 'fast-check';
import { METHOD_NAMES, TIE_RULES } from '../../core/index.ts';
import { isDivisorMethod } from '../../core/methods/sequences.ts';
import { countOf, listName } from './counts.ts';

const PARAMETERS = {
  custom: { divisors: ['1', '2.5', '3'], step: '3/2' },
  stationary: { d: '1/3' },
  randomised: { seed: 'drawn in public' },
};

/** Every method, with whatever it needs. */
export const METHODS = METHOD_NAMES.map((name) => ({ name, ...PARAMETERS[name] }));
export const DIVISORS = METHODS.filter(isDivisorMethod);

/** For `test.for`: each method under its name. */
export const named = (methods) => methods.map((method) => [method.name, method] as const);
export const methodsNamed = (...names: string[]) => METHODS.filter(({ name }) => names.includes(name));

export const between = (min: number, max: number) => fc.integer({ min, max });
export const votesUpTo = (most: number, mostLists = 5, least = 1) =>
  fc.array(between(least, most), { minLength: 2, maxLength: mostLists });
export const tieRules = fc.shuffledSubarray([...TIE_RULES], { maxLength: 2 });

/** Small multiples of one large number, each off by at most a vote: ties and near-ties that a double cannot tell apart. */
export const nearTies = fc
  .tuple(
    between(1, 2_000_000_000),
    fc.array(fc.tuple(between(1, 12), fc.constantFrom(0, 0, 0, 1, -1)), { minLength: 2, maxLength: 6 }),
  )
  .map(([unit, lists]) => lists.map(([times, off]) => unit * 35 * times + off));

const rarely = <T>(value: fc.Arbitrary<T>) => fc.oneof({ weight: 4, arbitrary: fc.constant(undefined) }, value);
const share = fc.constantFrom('0%', '5%', '10%', '1/6', '20%', '30%');

/** A small count of two districts that uses every option which the method supports. It may be one that is refused. */
export function smallCounts(method, mostVotes = 40, mostSeats = 7) {
  const forDivisors = (value) => (isDivisorMethod(method) ? rarely(value) : fc.constant(undefined));
  const list = fc.record({
    votes: between(0, mostVotes),
    threshold: rarely(share),
    excluded: rarely(fc.boolean()),
    priorSeats: forDivisors(between(0, 1)),
    maxSeats: forDivisors(between(1, 4)),
    balance: method.name === 'carry-over' ? fc.constantFrom('0', '1/2', '-0.25', '-3/2', '1') : fc.constant(undefined),
  });
  const district = fc.record({
    seats: between(1, mostSeats),
    blank: between(0, 9),
    invalid: between(0, 9),
    lists: fc.array(list, { minLength: 1, maxLength: 5 }),
  });
  const threshold = fc.record({
    share,
    scope: fc.constantFrom('district', 'election'),
    base: fc.constantFrom('valid', 'valid+blank', 'cast'),
    strict: fc.boolean(),
    orDistrictShare: rarely(share),
  });
  const rules = fc.record({
    threshold: fc.option(threshold, { nil: undefined }),
    ties: tieRules,
    minSeats: forDivisors(fc.constant(1)),
  });
  return fc.tuple(rules, district, district).map(([more, ...districts]) =>
    JSON.parse(
      JSON.stringify({
        ...countOf(method, 1, [], more),
        districts: districts.map((each, index) => ({
          ...each,
          name: ['North', 'South'][index],
          lists: each.lists.map((own, position) => ({ ...own, name: listName(position) })),
        })),
      }),
    ),
  );
}
