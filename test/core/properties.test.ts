import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checkResult, resultJson } from '../../core/index.ts';
import { between, DIVISORS, METHODS, methodsNamed, named, smallCounts, votesUpTo } from '../support/arbitraries.ts';
import { countOf, resultOf, seatsOf, tryAllocate } from '../support/counts.ts';
import { sum } from '../support/reference.ts';
import { seeded } from '../support/seed.ts';

const anyVotes = fc.oneof(votesUpTo(15), votesUpTo(100_000, 6));
const anySeats = between(6, 40);
const FIRST = { ties: ['first-listed'] };
const settled = (method, seats, votes) => seatsOf(countOf(method, seats, votes, FIRST));
const floors = (votes, seats) => votes.map((own) => Math.floor((own * seats) / sum(votes)));
const ceilings = (votes, seats) => votes.map((own) => Math.ceil((own * seats) / sum(votes)));
const holds = (runs, ...parts) => fc.assert(fc.property(...parts), seeded(runs));

/** The seats, unless the count has a tie: then the case is skipped. */
function untied(method, seats, votes) {
  const [district] = resultOf(countOf(method, seats, votes)).districts;
  fc.pre(district!.tie === null);
  return district!.lists.map((list) => list.seats);
}

function expectNoneBelow(seats, least) {
  expect(seats.map((held, list) => Math.max(held, least[list]))).toEqual(seats);
}

describe('every method', () => {
  test.for(named(METHODS))('%s: the seats add up, and the check confirms them, whatever the options', ([, method]) => {
    holds(60, smallCounts(method), (count) => {
      const result = tryAllocate(count);
      fc.pre(result.ok);
      const json = resultJson(result.value);
      for (const { seats, lists, unfilled, tie } of json.districts) {
        expect(sum(lists.map((list) => list.seats)) + unfilled + (tie?.seats ?? 0)).toBe(seats);
      }
      expect(checkResult(count, json).map(({ code }) => code)).toEqual(
        json.status === 'tie' ? ['check:incomplete'] : [],
      );
    });
  });

  test.for(named(METHODS.filter(({ name }) => name !== 'randomised')))(
    '%s: list order changes nothing',
    ([, method]) => {
      const orders = anyVotes.chain((votes) =>
        fc.tuple(fc.constant(votes), fc.shuffledSubarray([...votes.keys()], { minLength: votes.length })),
      );
      const rules = fc.subarray(['seatless-first', 'most-votes', 'fewest-votes']);
      holds(50, orders, anySeats, rules, ([votes, order], seats, ties) => {
        const before = seatsOf(countOf(method, seats, votes, { ties }));
        const reordered = order.map((list) => votes[list]);
        expect(seatsOf(countOf(method, seats, reordered, { ties }))).toEqual(order.map((list) => before[list]));
      });
    },
  );
});

describe('divisor methods', () => {
  test.for(named(DIVISORS))('%s: scaling the votes changes nothing', ([, method]) => {
    holds(40, anyVotes, anySeats, between(2, 9_999_999), (votes, seats, times) => {
      const scaled = votes.map((own) => own * times);
      expect(seatsOf(countOf(method, seats, scaled))).toEqual(seatsOf(countOf(method, seats, votes)));
    });
  });

  test.for([
    ['dhondt', 1, 1],
    ['sainte-lague', 1, 2],
    ['danish', 1, 3],
    ['imperiali', 2, 1],
  ] as const)('%s: scaling the sequence changes nothing', ([name, first, step]) => {
    holds(40, anyVotes, anySeats, between(1, 999), between(1, 999), (votes, seats, above, below) => {
      const scaled = { name: 'custom', divisors: [`${first * above}/${below}`], step: `${step * above}/${below}` };
      expect(seatsOf(countOf(scaled, seats, votes))).toEqual(seatsOf(countOf(name, seats, votes)));
    });
  });

  test.for([
    ['0', 'adams'],
    ['1/2', 'sainte-lague'],
    ['1', 'dhondt'],
  ])('stationary with d = %s is %s', ([d, name]) => {
    holds(40, anyVotes, between(1, 40), (votes, seats) => {
      expect(seatsOf(countOf({ name: 'stationary', d }, seats, votes))).toEqual(seatsOf(countOf(name, seats, votes)));
    });
  });

  test.for(named(DIVISORS))('%s: a list never loses a seat to one that grew more slowly', ([, method]) => {
    const changes = fc.array(fc.tuple(between(100, 9000), between(-90, 900)), { minLength: 3, maxLength: 6 });
    holds(60, changes, anySeats, (lists, seats) => {
      const [old, now] = [lists.map(([votes]) => votes), lists.map(([votes, more]) => votes + more)];
      const [before, after] = [settled(method, seats, old), settled(method, seats, now)];
      for (const loser of [...old.keys()].filter((list) => after[list]! < before[list]!)) {
        for (const gainer of [...old.keys()].filter((list) => after[list]! > before[list]!)) {
          expect(now[loser] * old[gainer]).toBeLessThanOrEqual(now[gainer] * old[loser]);
        }
      }
    });
  });

  test.for(named(DIVISORS))('%s: any subset of lists re-divides its own seats the same way', ([, method]) => {
    holds(40, anyVotes, anySeats, between(1, 63), (votes, seats, mask) => {
      const chosen = (values) => values.filter((_, list) => mask & (1 << list));
      const own = chosen(settled(method, seats, votes));
      fc.pre(sum(own) > 0);
      expect(settled(method, sum(own), chosen(votes))).toEqual(own);
    });
  });

  test('d’Hondt never goes under the floor of a share, and Adams never over its ceiling', () => {
    holds(200, anyVotes, between(1, 40), (votes, seats) => {
      expectNoneBelow(settled('dhondt', seats, votes), floors(votes, seats));
      expectNoneBelow(ceilings(votes, seats), settled('adams', seats, votes));
    });
  });

  test('under d’Hondt merged lists never lose, and under Adams split lists never lose', () => {
    holds(200, anyVotes, anySeats, ([first, second, ...rest], seats) => {
      const together = (name) => untied(name, seats, [first + second, ...rest])[0];
      const apart = (name) => sum(untied(name, seats, [first, second, ...rest]).slice(0, 2));
      expect(together('dhondt')).toBeGreaterThanOrEqual(apart('dhondt'));
      expect(apart('adams')).toBeGreaterThanOrEqual(together('adams'));
    });
  });
});

test.for(named([...DIVISORS, ...methodsNamed('balinski-young', 'still')]))(
  '%s: one more seat costs no list a seat',
  ([, method]) => {
    holds(60, anyVotes, between(1, 40), (votes, seats) => {
      expectNoneBelow(settled(method, seats + 1, votes), settled(method, seats, votes));
    });
  },
);

test.for(named(methodsNamed('hamilton', 'balinski-young', 'still', 'randomised', 'carry-over')))(
  '%s stays between the floor and the ceiling of every share',
  ([name, method]) => {
    holds(200, fc.oneof(anyVotes, votesUpTo(1000, 14)), between(1, 40), between(-9, 9), (votes, seats, debt) => {
      const balanceOf = (list) => (name === 'carry-over' ? `${(debt * (list - 1)) % 7}/3` : undefined);
      const lists = votes.map((own, list) => ({ votes: own, balance: balanceOf(list) }));
      expectNoneBelow(settled(method, seats, lists), floors(votes, seats));
      expectNoneBelow(ceilings(votes, seats), settled(method, seats, lists));
    });
  },
);

describe('worked examples', () => {
  test.for([
    ['the Alabama paradox, before', 'hamilton', 4, [5, 3, 1], [2, 1, 1]],
    ['the Alabama paradox, after', 'hamilton', 5, [5, 3, 1], [3, 2, 0]],
    ['the population paradox, before', 'hamilton', 10, [554, 290, 156], [5, 3, 2]],
    ['the population paradox, after', 'hamilton', 10, [566, 270, 164], [6, 3, 1]],
    ['a share of 13.125 broken by Sainte-Laguë', 'sainte-lague', 18, [13, 13, 13, 105], [2, 2, 2, 12]],
    ['a share of 13.125 broken by Huntington-Hill', 'huntington-hill', 18, [13, 13, 13, 105], [2, 2, 2, 12]],
    ['the list that shrank most gains', 'hamilton', 18, [123, 160, 160, 997], [2, 2, 2, 12]],
    ['Still seats the smallest list', 'still', 10, [4720, 2630, 1410, 790, 450], [5, 2, 1, 1, 1]],
    ['Hilbert is not Huntington-Hill', 'hilbert', 5, [83, 44, 2], [2, 2, 1]],
    ['Huntington-Hill is not Hilbert', 'huntington-hill', 5, [83, 44, 2], [3, 1, 1]],
  ])('%s', ([, method, seats, votes, expected]) => expect(seatsOf(countOf(method, seats, votes))).toEqual(expected));

  test('the first of three equal lists loses the lot', () => {
    const decisions = [{ district: 'North', winners: ['B', 'C'], how: 'lot' }];
    expect(seatsOf(countOf('hamilton', 18, [130, 130, 130, 1050], { decisions }))).toEqual([1, 2, 2, 13]);
  });

  test.for([
    ['balinski-young', 17, 58, [60, 8, 16, 32, 17]],
    ['still', 10, 43, [7, 47, 62]],
  ] as const)(
    'under %s one vote more can cost a seat, which is why it has no margins',
    ([method, seats, own, others]) => {
      expect(settled(method, seats, [own + 1, ...others])[0]).toBeLessThan(
        settled(method, seats, [own, ...others])[0]!,
      );
    },
  );
});
