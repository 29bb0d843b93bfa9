import fc from 'fast-check';
import { expect, test } from 'vitest';
import { allocateStages } from '../../core/allocate.ts';
import { Contest } from '../../core/contest/contest.ts';
import { identify } from '../../core/count/identify.ts';
import { seatTotals } from '../../core/index.ts';
import { takeHeadStart } from '../../core/methods/head-start.ts';
import { sequenceOf } from '../../core/methods/sequences.ts';
import { between, DIVISORS, named, nearTies, smallCounts, tieRules, votesUpTo } from '../support/arbitraries.ts';
import { countOf, problemsOf, resultOf, tryAllocate, valueOf } from '../support/counts.ts';
import { seeded } from '../support/seed.ts';

const totalsOf = ({ lists, tie, unfilled }) => ({ seats: lists.map(({ seats }) => seats), tie, unfilled });

test.for(named(DIVISORS))('%s: the quick totals are those of the rounds, ties included', ([, method]) => {
  const anyVotes = fc.oneof(nearTies, votesUpTo(12, 6, 0), votesUpTo(1e9, 20));
  const property = fc.property(anyVotes, between(1, 150), tieRules, (votes, seats, ties) => {
    const [district] = resultOf(countOf(method, seats, votes, { ties })).districts;
    expect(valueOf(seatTotals(votes, seats, method, ties))).toEqual(totalsOf(district));
  });
  fc.assert(property, seeded(150));
});

test.for(named(DIVISORS))('%s: a recount respects thresholds, prior seats and limits', ([, method]) => {
  const property = fc.property(smallCounts(method, 40, 60), (count) => {
    const result = tryAllocate(count);
    fc.pre(result.ok);
    const [district] = result.value.districts;
    const [quick] = allocateStages(identify(result.value.count), 'seats-only').districts;
    expect(totalsOf(valueOf(quick))).toEqual(totalsOf(district));
  });
  fc.assert(property, seeded(60));
});

test.for(named(DIVISORS))('%s: the head start leaves no more rounds than there are lists', ([, method]) => {
  const contestants = resultOf(countOf(method, 1, [912_345, 404_321, 77_777, 1_234])).districts[0]!.lists;
  const contest = new Contest({ name: '', seats: 10_000, contestants, tieRules: [], decisions: [] });
  takeHeadStart(contest, sequenceOf(method));
  expect(contest.seatsLeft).toBeLessThanOrEqual(4);
});

test('a sequence that runs out is refused here too', () => {
  const method = { name: 'custom', divisors: ['1', '2', '3'] } as const;
  expect(problemsOf(seatTotals([900, 10], 5, method))).toEqual([expect.stringContaining('needs divisor 4')]);
});

test('votes or seats that are not whole numbers from zero up are a bug', () => {
  for (const [votes, seats] of [
    [[1.5], 1],
    [[-1], 1],
    [[1], 0.5],
  ] as const) {
    expect(() => seatTotals(votes, seats, { name: 'dhondt' })).toThrow(RangeError);
  }
});
