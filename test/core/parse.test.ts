import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LIMITS, parseCount } from '../../core/index.ts';
import { countOf, listName, problemsOf, seatsOf, tryAllocate, valueOf } from '../support/counts.ts';
import { seeded } from '../support/seed.ts';

const base = countOf('dhondt', 3, [10, 5]);
const withList = (list, more = {}, method = 'dhondt') => countOf(method, 3, [{ votes: 10, ...list }, 5], more);
const withMethod = (method) => countOf(method, 3, [10, 5]);
const withThreshold = (threshold) => countOf('dhondt', 3, [10, 5], { threshold });
const withDistricts = (length, seats, lists) => {
  const same = Array.from({ length: lists }, (_, list) => ({ name: listName(list), votes: 1 }));
  return { ...base, districts: Array.from({ length }, (_, index) => ({ name: `D${index}`, seats, lists: same })) };
};

test.for([
  ['another format', { ...base, format: 'seatwise.count/2' }, /reads count files in the format seatwise.count\/1/],
  ['no title', { ...base, election: {} }, /Title: This is required/],
  ['a day that does not exist', { ...base, election: { title: 'T', date: '2027-02-30' } }, /is not a date/],
  ['no districts', { ...base, districts: [] }, /At least one/],
  ['a misspelt field', { ...base, rule: {} }, /Unknown field “rule”/],
  ['an unknown method', withMethod('hondt'), /“hondt” is not one of: dhondt, /],
  ['another method’s option', withMethod({ name: 'dhondt', d: '1' }), /dhondt does not support “d”/],
  ['no seed', withMethod('randomised'), /Seed: This is required/],
  ['a seed of two lines', withMethod({ name: 'randomised', seed: 'a\nb' }), /Seed: .*control character/],
  ['an offset above 1', withMethod({ name: 'stationary', d: '3/2' }), /not between 0 and 1/],
  [
    'a ratio as a number',
    withMethod({ name: 'modified-sainte-lague', firstDivisor: 1.4 }),
    /not a ratio written as text/,
  ],
  ['a first divisor of 3', withMethod({ name: 'modified-sainte-lague', firstDivisor: '3' }), /below the second/],
  ['a divisor of 0', withMethod({ name: 'custom', divisors: ['0', '1'] }), /Divisor 1: This must be above 0/],
  ['equal divisors', withMethod({ name: 'custom', divisors: ['1', '2/2'] }), /Divisor 2 must be above divisor 1/],
  ['a share without its sign', withThreshold({ share: '5' }), /For five per cent, write 5%/],
  ['a share over zero', withThreshold({ share: '1/0' }), /not a ratio/],
  ['an unknown base', withThreshold({ share: '5%', base: 'all' }), /not one of: valid, valid\+blank, cast/],
  ['a repeated tie rule', withList({}, { ties: ['most-votes', 'most-votes'] }), /appears twice/],
  ['votes with a separator', withList({ votes: '1,000' }), /list “A”, votes: “1,000” is not a number of votes/],
  ['votes that are null', withList({ votes: null }), /list “A”, votes: .*not a number of votes/],
  ['a fraction as a number', withList({ votes: 1.5 }, { voteDecimals: 2 }), /as text/],
  ['too many decimals', withList({ votes: '1.505' }, { voteDecimals: 2 }), /more decimal places than the 2/],
  ['a name of spaces', withList({ name: ' \u200b' }), /list 1, name: This must not be empty/],
  ['a name that turns text round', withList({ name: 'A\u202e' }), /control character/],
  [
    'one name in two encodings',
    countOf('dhondt', 1, [
      { name: 'é', votes: 1 },
      { name: 'e\u0301 ', votes: 1 },
    ]),
    /appears twice/,
  ],
  ['more prior than most seats', withList({ priorSeats: 2, maxSeats: 1 }), /exceed this list’s most seats/],
  ['a minimum that cannot be met', withList({}, { minSeats: 2 }), /come to 4, but the district has 3/],
  ['a balance under another method', withList({ balance: '1/2' }), /dhondt does not support “balance”/],
  ['a balance that is no ratio', withList({ balance: 'half' }, {}, 'carry-over'), /balance: half is not a ratio/],
  ['too few seats for Hilbert', countOf('hilbert', 1, [2, 1]), /2 lists qualify and the district has 1/],
  [
    'a decision elsewhere',
    withList({}, { decisions: [{ district: 'East', winners: ['A'], how: 'lot' }] }),
    /no district “East”/,
  ],
  ['too many seats', countOf('dhondt', 10_001, [1]), /limit of 10,000 seats a district/],
  ['too many votes', withList({ votes: 1e12 }), /votes must be below 1,000,000,000,000/],
  ['too many votes, as text', withList({ votes: '1000000000000' }), /votes must be below/],
  ['too long a name', withList({ name: 'x'.repeat(201) }), /limit of 200 characters/],
  ['too many lists', withDistricts(1, 1, 2001), /District “D0”: .*limit of 2,000 lists/],
  ['too many districts', withDistricts(10_001, 1, 1), /limit of 10,000 districts/],
  ['too many seats in all', withDistricts(101, 10_000, 1), /limit of 1,000,000 seats/],
  ['too many list entries', withDistricts(251, 1, 2000), /limit of 500,000 list entries/],
])('%s is refused with its place and cause', ([, data, message]) => {
  expect(problemsOf(tryAllocate(data))).toEqual([expect.stringMatching(message)]);
});

test.for(['hamilton', 'droop', 'balinski-young', 'still', 'hilbert', 'carry-over'])(
  '%s refuses by name the options that it does not support',
  (name) => {
    expect(problemsOf(parseCount(withList({ priorSeats: 1, maxSeats: 2 }, { minSeats: 1 }, name)))).toEqual(
      ['minSeats', 'priorSeats', 'maxSeats'].map((option) =>
        expect.stringContaining(`${name} does not support “${option}”`),
      ),
    );
  },
);

test('a count exactly at the limits is accepted', () => {
  const lists = [{ name: '𠀀'.repeat(LIMITS.nameLength), votes: LIMITS.votes - 1 }, LIMITS.votes - 2];
  expect(seatsOf(countOf('sainte-lague', LIMITS.seatsPerDistrict - 1, lists))).toEqual([5000, 4999]);
  expect(parseCount(withDistricts(100, LIMITS.seatsPerDistrict, 1)).ok).toBe(true);
  expect(parseCount(withDistricts(1, 1, LIMITS.listsPerDistrict)).ok).toBe(true);
});

test('parsing adds no defaults, so that the fingerprint is that of the file', () => {
  expect(valueOf(parseCount(base))).toStrictEqual(base);
});

test('any value in any field gives a result or a sentence, and never a crash', () => {
  const full = countOf(
    { name: 'custom', divisors: ['1'], step: '1' },
    1,
    [{ votes: 5, threshold: '1%', maxSeats: 2 }, 5],
    {
      threshold: { share: '5%', scope: 'election' },
      ties: ['most-votes'],
      district: { blank: 1, declared: { valid: 10 } },
      decisions: [{ district: 'North', winners: ['A'], how: 'lot' }],
    },
  );
  const pathsIn = (value, path = []) => [
    path,
    ...(typeof value === 'object' ? Object.keys(value).flatMap((key) => pathsIn(value[key], [...path, key])) : []),
  ];
  const replaced = (value, [key, ...rest], by) =>
    key === undefined ? by : Object.assign(structuredClone(value), { [key]: replaced(value[key], rest, by) });
  const odd = fc.oneof(
    fc.jsonValue({ maxDepth: 1 }),
    fc.constantFrom(undefined, -0, 1e21, 1e-7, Infinity, '-0', '1e3', '', '007'),
  );
  const property = fc.property(fc.constantFrom(...pathsIn(full)), odd, (path, value) => {
    const outcome = tryAllocate(replaced(full, path, value));
    expect(problemsOf(outcome).length > 0).toBe(!outcome.ok);
  });
  fc.assert(property, seeded(1500));
});

test('a very large count with a fault in every list is refused by its first faulty district alone', () => {
  const lists = (fields: object) => Array.from({ length: 20 }, (_, list) => ({ name: `L${list}`, ...fields }));
  const [sound, faulty] = [lists({ votes: 1 }), lists({ votes: -1 })];
  const districts = Array.from({ length: 6000 }, (_, index) => ({
    name: `D${index}`,
    seats: 1,
    lists: index < 3 ? sound : faulty,
  }));
  const problems = problemsOf(parseCount({ ...countOf('dhondt', 1, [1]), districts }));
  expect(problems).toEqual(Array(20).fill(expect.stringContaining('“D3”')));
});
