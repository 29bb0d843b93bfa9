import { expect, test } from 'vitest';
import { review } from '../../core/index.ts';
import { problemText } from '../../locales/phrases/problems.ts';
import { countOf, english, resultOf } from '../support/counts.ts';

const said = (count, kind) => review(resultOf(count))[kind].map((problem) => problemText(problem, english));
const withDistrict = (district) => countOf('dhondt', 2, [61, 29], { district });
const withNames = (...names) =>
  countOf(
    'dhondt',
    1,
    names.map((name, list) => ({ name, votes: 9 - list })),
  );

test('an ordinary count has nothing to review', () => {
  const count = withDistrict({ blank: 3, invalid: 7, declared: { valid: 90, cast: 100, electorate: 100 } });
  expect(review(resultOf(count))).toEqual({ ties: [], mismatches: [], warnings: [] });
});

test.for([
  [{ valid: 99 }, /add up to 90, but the paper record declares 99: a difference of 9/],
  [{ cast: 90 }, /add up to 92, but the paper record declares 90 cast: a difference of 2/],
  [{ electorate: 91 }, /1 more than the electorate of 91/],
])('a sum that differs from the declared %o is a mismatch', ([declared, message]) => {
  expect(said(withDistrict({ blank: 2, declared }), 'mismatches')).toEqual([expect.stringMatching(message)]);
});

test('an open tie is named', () => {
  expect(said(countOf('dhondt', 2, [5, 5, 5]), 'ties')).toEqual([
    expect.stringContaining('A, B and C are tied for 2 seats'),
  ]);
});

test.for([
  ['many invalid ballots', withDistrict({ invalid: 11 }), /10.89% of the ballots are invalid/],
  ['many blank ballots', withDistrict({ blank: 90 }), /50.00% of the ballots are blank/],
  ['a list without votes', countOf('dhondt', 1, [5, 0]), /B has no votes at all/],
  ['an unfilled seat', countOf('dhondt', 2, [{ votes: 5, maxSeats: 1 }]), /1 seat is unfilled/],
  ['names apart by case and accent', withNames('Unión', 'union'), /nearly the same/],
  ['names apart by two swapped letters', withNames('Harbour List', 'Habrour List'), /nearly the same/],
  ['numbered names apart by a letter', withNames('3 Harbour List', '3 Arbour List'), /nearly the same/],
  ['names apart by a dropped letter', withNames('Harbour List', 'Harbor List'), /nearly the same/],
])('%s is a warning', ([, count, message]) => {
  expect(said(count, 'warnings')).toEqual([expect.stringMatching(message)]);
});

test('a district without votes is a warning, as are its seats', () => {
  expect(said(countOf('dhondt', 2, [0, 0]), 'warnings')).toEqual([
    expect.stringContaining('No list has any votes'),
    expect.stringContaining('2 seats are unfilled'),
  ]);
});

test.for([
  ['SPD', 'SDP'],
  ['Independent list 1', 'Independent list 2'],
  ['Independent list A', 'Independent list B'],
  ['Citizens’ group II', 'Citizens’ group III'],
  ['3 Harbour List', '3a Harbour List'],
  ['3a. Harbour List', '3b. Harbour List'],
])('%s and %s differ on purpose', (names) => expect(said(withNames(...names), 'warnings')).toEqual([]));

test('an independent who won a constituency has no votes on purpose', () => {
  const withWins = (constituencyWins) =>
    countOf('dhondt', 3, [9, { votes: 0, constituencyWins }], { overhang: 'grow' });
  expect(said(withWins(1), 'warnings')).toEqual([]);
  expect(said(withWins(0), 'warnings')).toHaveLength(1);
});

test('a list’s own threshold that is missing in one district is a warning', () => {
  const count = countOf('dhondt', 1, [{ votes: 9, threshold: '8%' }], {
    threshold: { share: '5%', scope: 'election' },
  });
  const districts = [...count.districts, { name: 'South', seats: 1, lists: [{ name: 'A', votes: 9 }] }];
  expect(said({ ...count, districts }, 'warnings')).toEqual([
    expect.stringContaining('not the same in every district'),
  ]);
});
