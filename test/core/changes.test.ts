import { expect, test } from 'vitest';
import { changesInWords } from '../../locales/phrases/changes.ts';
import { countOf, english, resultOf } from '../support/counts.ts';

const changes = (before: object, after: object) => changesInWords(resultOf(before), resultOf(after), english);
const first = countOf('dhondt', 5, [5000, 3100, 900]);

test('a list that only lost a seat is shown beside the list whose votes changed', () => {
  expect(changes(first, countOf('dhondt', 5, [5000, 3100, 1900], { district: { blank: 4 } }))).toMatchObject({
    rows: [
      ['North', 'B', '3,100', '3,100', '2', '1'],
      ['North', 'C', '900', '1,900', '0', '1'],
      ['North', 'Blank ballots', '0', '4', '–', '–'],
    ],
    notes: [],
    rules: [],
  });
});

test('lists are matched by name, so one that was added or dropped has an empty side', () => {
  const { rows } = changes(first, countOf('dhondt', 5, [5000, 3100, { name: 'D', votes: 900 }]));
  expect(rows).toEqual([
    ['North', 'D', '–', '900', '–', '0'],
    ['North', 'C', '900', '–', '0', '–'],
  ]);
});

test('a change that moves no figure is still named, and decimals alone are no change of votes', () => {
  const after = {
    ...countOf('dhondt', 5, [5000, 3100, 900], { voteDecimals: 2 }),
    election: { title: 'City council' },
  };
  const { rows, notes, rules } = changes(first, after);
  expect(rows).toEqual([]);
  expect(notes).toEqual(['No votes or seats changed.', 'Also changed: the election’s details.']);
  expect(rules.map(({ label }) => label)).toEqual(['Rules before', 'Rules after']);
});
