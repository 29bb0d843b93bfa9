import fc from 'fast-check';
import { produce } from 'immer';
import { describe, expect, test } from 'vitest';
import { addDistrict, pasteBlock } from '../../forms/draft/edits.ts';
import { draftFromCount, emptyDraft } from '../../forms/draft/from-count.ts';
import { draftFromData } from '../../forms/draft/from-data.ts';
import { readDraft } from '../../forms/draft/read.ts';
import { draftSchema } from '../../forms/draft/schema.ts';
import { differencesIn, figuresIn, settle, typeSecond } from '../../forms/draft/second-entry.ts';
import { resultJson } from '../../core/index.ts';
import { problemText } from '../../locales/phrases/problems.ts';
import { blockOf } from '../../renderer/votes/clipboard.ts';
import { countOf, english, problemsOf, resultOf, valueOf } from '../support/counts.ts';
import { seeded } from '../support/seed.ts';
import { edgeCases, electionNames, readElection } from '../support/shared.ts';

const stored = (count) => draftSchema.parse(JSON.parse(JSON.stringify(draftFromCount(count))));
const edited = (count, change) => produce(draftFromCount(count), (draft) => void change(draft));
const told = (draft) =>
  readDraft(draft).districts.flatMap(({ problems }) => problems.map((each) => problemText(each, english)));
const seats = (draft) => readDraft(draft).districts.map(({ result }) => result?.lists.map((list) => list.seats));

describe('a count opened as a draft', () => {
  test.for(electionNames)('%s gives the same result', (name) => {
    const { count } = readElection(name);
    const reading = readDraft(stored(count));
    expect(resultJson(reading.result!)).toEqual(resultJson(resultOf(count)));
    if (!count.rules.voteDecimals) expect(reading.count).toEqual(count);
  });

  test('every edge case comes back as the same count', () => {
    for (const { count } of edgeCases.filter((each) => each.expected)) {
      expect(readDraft(stored(count)).count).toEqual(count);
    }
  });
});

test('every optional field survives a draft', () => {
  const count = countOf(
    { name: 'custom', divisors: ['1.4', '3'], step: '2' },
    9,
    [
      { votes: 500, shortName: 'a', colour: '#123456', threshold: '8%', priorSeats: 1, maxSeats: 6 },
      { votes: 300, excluded: true },
      200,
    ],
    {
      threshold: { share: '1/150', scope: 'election', base: 'cast', strict: true, orDistrictShare: '12%' },
      ties: ['seatless-first', 'most-votes'],
      minSeats: 1,
      district: { blank: 3, invalid: 4, declared: { valid: 1000, cast: 1007, electorate: 2000 } },
    },
  );
  expect(readDraft(stored(count)).count).toEqual(count);
  for (const other of [
    countOf({ name: 'randomised', seed: 'drawn 7' }, 3, [5, 4]),
    countOf('carry-over', 3, [{ votes: 5, balance: '-1/3' }, 4]),
  ]) {
    expect(readDraft(stored(other)).count).toEqual(other);
  }
});

test('fractional votes come back the same, also where they look like thousands', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 6 }), fc.nat(2_000), fc.nat(999_999), (decimals, units, fraction) => {
      const votes = `${units}.${String(fraction).padStart(6, '0').slice(0, decimals)}`;
      const count = countOf('dhondt', 2, [{ votes }], { voteDecimals: decimals });
      expect(readDraft(stored(count)).count?.districts[0]?.lists[0]?.votes).toBe(votes);
    }),
    seeded(),
  );
});

test('a share typed bare means per cent, and one from a file keeps its value', () => {
  const shareOf = (draft) => readDraft(draft).count?.rules.threshold?.share;
  expect(shareOf(edited(countOf('dhondt', 2, [5]), ({ rules }) => (rules.share = '3,5')))).toBe('3.5%');
  expect(shareOf(stored(countOf('dhondt', 2, [5], { threshold: { share: '0.05' } })))).toBe('5%');
});

test('votes not typed yet give provisional seats, but no result', () => {
  const draft = edited(countOf('dhondt', 2, [10, 30]), ({ districts }) => (districts[0].lists[1].votes = ''));
  expect(seats(draft)).toEqual([[2, 0]]);
  expect(readDraft(draft)).toMatchObject({ result: null, count: null });
  expect(told(draft)).toEqual(['District “North”, list “B”, votes: This is required.']);
});

test('empty rows are skipped, and problems name the row on screen', () => {
  const draft = edited(countOf('dhondt', 2, [10]), ({ districts }) =>
    districts[0].lists.push({ name: '', votes: ' ' }, { name: '', votes: '5' }),
  );
  expect(told(draft)).toEqual(['District “North”, list 3, name: This is required.']);
  expect(readDraft(draft).districts[0]?.problems[0]?.place.path).toEqual(['lists', 2, 'name']);
});

test('a repeated district name is named, and a new district never repeats one', () => {
  const twice = edited(countOf('dhondt', 2, [10]), ({ districts }) => districts.push({ ...districts[0] }));
  expect(told(twice)).toEqual(['District “North”, name: “North” appears twice.']);
  const draft = emptyDraft('District 2');
  addDistrict(draft, 0, (n) => `District ${n}`);
  expect(draft.districts.map(({ name }) => name)).toEqual(['District 2', 'District 3']);
});

test('under a threshold for the whole election, typing in one district changes the seats of another', () => {
  const count = countOf('dhondt', 4, [70, 30], { threshold: { share: '20%', scope: 'election' } });
  const before = edited(count, ({ districts }) =>
    districts.push({ name: 'South', seats: '1', lists: [{ name: 'A', votes: '50' }] }),
  );
  const after = produce(before, ({ districts }) => void (districts[1]!.lists[0]!.votes = '51'));
  expect([seats(before)[0], seats(after)[0]]).toEqual([
    [3, 1],
    [4, 0],
  ]);
});

test('a second entry differs only where the meaning does, and an edit afterwards opens a difference again', () => {
  const draft = {
    ...draftFromCount(countOf('dhondt', 2, [1200, 30, 40])),
    secondEntry: { by: 'Clerk', stage: 'comparing' as const, settled: 0 },
  };
  const typed = ['2', '1.200', '40', '30', '0', ''];
  figuresIn(draft, 0).forEach((figure, index) => typeSecond(draft, figure, typed[index]!));
  const differences = differencesIn(draft, 0);
  expect(differences).toMatchObject([
    { key: 1, swappedWith: 2 },
    { key: 2, swappedWith: 1 },
  ]);
  for (const difference of differences) settle(draft, difference, difference.second);
  expect(differencesIn(draft, 0)).toEqual([]);
  expect(draft.secondEntry.settled).toBe(2);
  draft.districts[0]!.seats = '3';
  expect(differencesIn(draft, 0)).toMatchObject([{ key: 'seats', first: '3', second: '2' }]);
});

test('a pasted block keeps its rows in place, through empty cells, quotation marks and line breaks', () => {
  const [district] = emptyDraft('North').districts;
  pasteBlock(district!, 0, 'name', blockOf('"Harbour\nList"\t10\r\nHill\t\r\n')!);
  pasteBlock(district!, 1, 'votes', blockOf('5\n\n7\n')!);
  expect(district!.lists.map(({ name, votes }) => `${name}=${votes}`)).toEqual([
    'Harbour List=10',
    'Hill=5',
    '=',
    '=7',
  ]);
  expect(blockOf('"Yes" List\t3')).toEqual([['"Yes" List', '3']]);
  expect(blockOf('12 345\r\n')).toBeNull();
});

test('a file imported without a method or seats opens with those left for the official', () => {
  const unfinished = {
    ...countOf('dhondt', 1, []),
    rules: {},
    districts: [{ name: 'North', lists: [{ name: 'A', votes: 5 }] }],
  };
  const draft = valueOf(draftFromData(unfinished));
  expect(problemsOf(readDraft(draft).rules)).toEqual(['Method: This is required.']);
  expect(told(draft)).toEqual(['District “North”, seats: This is required.']);
  expect(problemsOf(draftFromData({ ...unfinished, rules: { metod: 1 } }))).toEqual([
    expect.stringContaining('“metod”'),
  ]);
});
