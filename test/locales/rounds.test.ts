import fc from 'fast-check';
import { expect, test } from 'vitest';
import { figuresOf } from '../../display/figures.ts';
import { isDivisorMethod } from '../../core/methods/sequences.ts';
import { standingText, voteShareText } from '../../locales/phrases/lists.ts';
import { roundSentence, tieSentences } from '../../locales/phrases/rounds.ts';
import { rulesInWords } from '../../locales/phrases/rules.ts';
import { workingText } from '../../locales/phrases/working.ts';
import { METHODS, named, smallCounts } from '../support/arbitraries.ts';
import { countOf, english, resultOf, tryAllocate } from '../support/counts.ts';
import { seeded } from '../support/seed.ts';

function told(count) {
  const district = resultOf(count).districts[0]!;
  const telling = { contest: district, rules: count.rules, figures: figuresOf(district, count.rules) };
  return {
    rounds: district.rounds.map((_, index) => roundSentence(telling, index, english)),
    ties: district.ties.flatMap((tie) => tieSentences(district, tie, english)),
    working: workingText(telling, english),
  };
}

const lot = (...winners) => ({ decisions: [{ district: 'North', winners, how: 'lot', note: 'Drawn in public' }] });

test.for([
  [countOf('dhondt', 2, [4500, 2000]), 'Round 2: A takes the seat with 4,500 ÷ 2 = 2,250, ahead of B with 2,000.'],
  [countOf('sainte-lague', 2, [1000, 300]), 'Round 2: A takes the seat with 1,000 ÷ 3 ≈ 333.33, ahead of B with 300.'],
  [
    countOf('adams', 1, [10, 7]),
    'Round 1: A takes the seat with 10 votes and a divisor of 0, ahead of B with 7 votes.',
  ],
  [countOf('dhondt', 1, [10]), 'Round 1: A takes the seat with 10 ÷ 1 = 10, as the only list left.'],
  [countOf('dhondt', 1, [5, 5], lot('B')), 'Round 1: B takes the seat with 5 ÷ 1 = 5, tied with A and chosen by lot.'],
  [countOf('hamilton', 2, [70, 30]), 'Round 1: B takes the seat with a remainder of 30, ahead of A with 20.'],
  [countOf('still', 2, [70, 30]), 'Round 2: B takes the seat with a shortfall of 0.6, ahead of A with 0.4.'],
  [countOf('balinski-young', 2, [70, 30]), 'Round 2: A takes the seat with 70 ÷ 2 = 35, ahead of B with 30.'],
  [
    countOf('hilbert', 3, [5, 5], lot('B')),
    'Round 1: B takes the seat with the most even votes per seat, tied with A and chosen by lot.',
  ],
  [
    countOf('still', 3, [5, 5], lot('B')),
    'Round 3: B takes the seat with a shortfall of 0.5, tied with A and chosen by lot.',
  ],
])('the last round is told plainly (case %#)', ([count, sentence]) => expect(told(count).rounds.at(-1)).toBe(sentence));

test('equal quotients with seats for all are noted, and are no tie', () => {
  const { rounds, ties } = told(countOf('dhondt', 2, [5, 5, 1]));
  expect(rounds[0]).toContain('equal to B. There are seats for all who are equal.');
  expect(ties).toEqual([]);
});

test('a tie says what each rule and decision did', () => {
  const count = countOf('dhondt', 3, [20, 10, 10], { ties: ['seatless-first', 'most-votes'], ...lot('C') });
  expect(told({ ...count, districts: [{ ...count.districts[0], seats: 2 }] }).ties).toEqual([
    'In round 2, A, B and C were tied for 1 seat.',
    'A dropped out by the rule “lists without a seat first”.',
    'The lists could not be separated by the rule “most votes”.',
    'C took a seat by lot.',
    'Note: Drawn in public',
  ]);
});

test('a list just under the threshold is shown to be under it, whatever the base and the scope', () => {
  for (const scope of ['district', 'election']) {
    const district = resultOf(countOf('dhondt', 1, [950_001, 49_999], { threshold: { share: '5%', scope } }))
      .districts[0]!;
    expect(standingText(district.lists[1]!, english)).toContain('4.9999% against 5%');
    expect(voteShareText(district.lists[1]!, district, english)).toBe('4.9999%');
  }
});

test('carry-over shows each step from share to new balance', () => {
  const { columns, rows } = told(countOf('carry-over', 3, [70, { votes: 30, balance: '-0.85' }])).working!;
  expect([columns.map(({ heading }) => heading), ...rows]).toEqual([
    ['List', 'Votes', 'Exact share', 'Balance', 'Remainder + balance', 'Seats', 'New balance'],
    ['A', '70', '2.1000', '0.0000', '0.1000', '3', '−0.9000'],
    ['B', '30', '0.9000', '−0.8500', '0.0500', '0', '0.0500'],
  ]);
});

test('the sums that decide a carry-over seat never look equal', () => {
  const { rows } = told(
    countOf('carry-over', 1, [
      { votes: 1, balance: '-0.374999' },
      { votes: 1, balance: '-0.375001' },
    ]),
  ).working!;
  expect(rows.map((row) => row[4])).toEqual(['0.125001', '0.124999']);
});

test.for(named(METHODS))('%s: any result can be put into words, with a cell under every heading', ([, method]) => {
  const property = fc.property(smallCounts(method, 8), (count) => {
    fc.pre(tryAllocate(count).ok);
    const { rounds, ties, working } = told(count);
    expect(working === null).toBe(isDivisorMethod(method));
    for (const row of working?.rows ?? []) expect(row).toHaveLength(working!.columns.length);
    const text = JSON.stringify([rounds, ties, working, rulesInWords(count, english)]);
    expect(text).not.toMatch(/NaN|undefined|\{\{|chosen \.|with ,|∞/);
  });
  fc.assert(property, seeded(isDivisorMethod(method) ? 15 : 100));
});
