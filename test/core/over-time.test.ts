import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { allocate, checkResult, nextCount, parseCount, resultJson } from '../../core/index.ts';
import { ratioOf } from '../../core/numbers/ratio.ts';
import { between } from '../support/arbitraries.ts';
import { countOf, resultOf, seatsOf, valueOf } from '../support/counts.ts';
import { add, allAllocations, sum } from '../support/reference.ts';
import { seeded } from '../support/seed.ts';

describe('randomised', () => {
  const drawn = (seed, seats, votes, more = {}) => countOf({ name: 'randomised', seed }, seats, votes, more);

  test.for([
    [1, [70, 30]],
    [7, [472, 263, 141, 79, 45]],
  ] as const)('is unbiased: over many seeds, %i seats average out at the exact shares', ([seats, votes]) => {
    const DRAWS = 4000;
    const draws = Array.from({ length: DRAWS }, (_, draw) => valueOf(allocate(drawn(`draw ${draw}`, seats, votes))));
    votes.forEach((own, list) => {
      const share = (own * seats) / sum(votes);
      const deviation = Math.sqrt(((share % 1) * (1 - (share % 1))) / DRAWS);
      const average = sum(draws.map(({ totals }) => totals[list]!.seats)) / DRAWS;
      expect(Math.abs(average - share)).toBeLessThan(3.5 * deviation);
    });
  });

  test('anyone can repeat the draw with SHA-256', () => {
    const digest = createHash('sha256').update('Lot of 9 May\nNorth').digest('hex');
    const [district] = resultJson(resultOf(drawn('Lot of 9 May', 1, Array(16).fill(1)))).districts;
    expect(district!.digest).toBe(digest);
    expect(district!.lists.findIndex(({ seats }) => seats === 1)).toBe(Number.parseInt(digest[0]!, 16));
  });

  test('each district has a draw of its own', () => {
    const digestOf = (name) => resultJson(resultOf(drawn('x', 1, [1, 1], { district: { name } }))).districts[0]!.digest;
    expect(digestOf('North')).not.toBe(digestOf('South'));
    expect(digestOf('Cádiz')).toBe(digestOf('Ca\u0301diz'));
  });

  test('the check accepts the drawn allocation and no other', () => {
    for (const seed of 'abcdef') {
      const count = drawn(seed, 5, [47, 26, 14, 13]);
      const accepted = allAllocations(4, 5).filter((held) => {
        const lists = held.map((seats, list) => ({ name: 'ABCD'[list]!, seats }));
        const districts = [{ name: 'North', unfilled: 0, tie: null, lists }];
        return checkResult(count, { status: 'complete', districts, totals: lists }).length === 0;
      });
      expect(accepted).toEqual([seatsOf(count)]);
    }
  });
});

describe('carry-over', () => {
  const withVotes = (count, votes) => ({
    ...count,
    districts: [
      { ...count.districts[0], lists: count.districts[0].lists.map((list, i) => ({ ...list, votes: votes[i] })) },
    ],
  });

  test('a balance outweighs a larger remainder, and the new balances say what is still owed', () => {
    const count = countOf('carry-over', 1, [
      { votes: 70, balance: '-0.3' },
      { votes: 30, balance: '3/10' },
    ]);
    expect(resultJson(resultOf(count)).districts[0]!.lists).toMatchObject([
      { seats: 0, newBalance: '2/5' },
      { seats: 1, newBalance: '-2/5' },
    ]);
  });

  test('a list with a whole share takes no seat more, whatever its balance', () => {
    expect(seatsOf(countOf('carry-over', 2, [{ votes: 50, balance: '9' }, 30, 20]))).toEqual([1, 1, 0]);
  });

  test('a list that does not qualify keeps its balance', () => {
    const next = nextCount(resultOf(countOf('carry-over', 2, [{ votes: 0, balance: '-1/3' }, 30])))!;
    expect(next.districts[0]!.lists).toEqual([
      { name: 'A', votes: 0, balance: '-1/3' },
      { name: 'B', votes: 0, balance: '0' },
    ]);
  });

  test('there is no next count while a tie is open, or under another method', () => {
    expect(nextCount(resultOf(countOf('carry-over', 1, [5, 5])))).toBeNull();
    expect(nextCount(resultOf(countOf('hamilton', 1, [6, 5])))).toBeNull();
  });

  test('balances stay bounded, and exact, over 1,000 elections', () => {
    const swings = fc.tuple(
      between(4000, 5000),
      between(2000, 3000),
      between(900, 1500),
      between(100, 700),
      between(1, 90),
    );
    let count = countOf('carry-over', 7, [0, 0, 0, 0, 0], { ties: ['first-listed'] });
    const owed = [0, 0, 0, 0, 0];
    let furthest = 0;
    for (const votes of fc.sample(swings, seeded(1000))) {
      const result = valueOf(allocate(withVotes(count, votes)));
      result.totals.forEach(({ seats }, list) => (owed[list] += (votes[list] * 7) / sum(votes) - seats));
      furthest = Math.max(furthest, ...owed.map(Math.abs));
      count = nextCount(result)!;
    }
    expect(furthest).toBeLessThan(1.5);
    const balances = valueOf(parseCount(count)).districts[0]!.lists.map(({ balance }) => ratioOf(balance!));
    expect(balances.map(({ num, den }) => Number((num * 10n ** 9n) / den) / 1e9)).toEqual(
      owed.map((each) => expect.closeTo(each, 6)),
    );
    expect(balances.map(({ num, den }) => [num, den]).reduce(add)[0]).toBe(0n);
  });
});
