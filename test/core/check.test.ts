import { describe, expect, test } from 'vitest';
import { checkResult, resultJson } from '../../core/index.ts';
import { DIVISORS, METHODS, named } from '../support/arbitraries.ts';
import { countOf, resultOf } from '../support/counts.ts';

const VOTES = [4720, 2630, 1410, 790, 450];
const jsonOf = (count) => structuredClone(resultJson(resultOf(count)));
const codesOf = (count, result) => checkResult(count, result).map(({ code }) => code);

/** A right result with one fault made in its district. The totals follow, so that only the fault can give it away. */
function spoilt(count, spoil, { withRounds = false } = {}) {
  const result = jsonOf(count);
  const [district] = result.districts;
  if (!withRounds) delete district.rounds;
  for (const list of district.lists) delete list.newBalance;
  spoil(district);
  return { ...result, totals: district.lists };
}

describe.for(named(METHODS))('under %s the check rejects', ([name, method]) => {
  const count = countOf(method, 13, VOTES);

  test('nothing in a right result', () => {
    expect(codesOf(count, jsonOf(count))).toEqual([]);
    expect(
      codesOf(
        count,
        spoilt(count, () => {}),
      ),
    ).toEqual([]);
  });

  test('any seat moved, added or left unfilled', () => {
    const faults = [...VOTES.keys()].flatMap((from) => [
      ...[...VOTES.keys()]
        .filter((to) => to !== from)
        .map((to) => ({ lists }) => [lists[from].seats--, lists[to].seats++]),
      ({ lists }) => lists[from].seats++,
      (district) => [district.lists[from].seats--, district.unfilled++],
      ({ lists }) => [(lists[from].seats -= 0.5), (lists[(from + 1) % 5].seats += 0.5)],
    ]);
    for (const fault of faults) expect(codesOf(count, spoilt(count, fault))).not.toEqual([]);
  });

  test('a threshold or an exclusion ignored, and a threshold made up', () => {
    const barred = countOf(method, 13, VOTES, { threshold: { share: '14.1%', strict: true } });
    const reached = countOf(method, 13, VOTES, { threshold: { share: '14.1%' } });
    const excluded = countOf(method, 13, VOTES.with(1, { votes: VOTES[1], excluded: true }));
    expect(codesOf(barred, jsonOf(reached))).toEqual(['check:notQualified']);
    expect(codesOf(excluded, jsonOf(count))).toEqual(['check:notQualified']);
    expect(codesOf(reached, jsonOf(barred))).not.toEqual([]);
  });

  test.skipIf(name === 'randomised')('the wrong winner of a tie, and a tie settled by nobody', () => {
    const tied = (more) => countOf(method, 3, [500, 500], more);
    const lot = (winner) => tied({ decisions: [{ district: 'North', winners: [winner], how: 'lot' }] });
    const first = spoilt(tied({ ties: ['first-listed'] }), () => {});
    expect(codesOf(lot('A'), first)).toEqual([]);
    for (const other of [tied({ ties: ['last-listed'] }), lot('B'), tied({ ties: ['most-votes'] })]) {
      expect(codesOf(other, first)).not.toEqual([]);
    }
    expect(codesOf(tied({}), jsonOf(tied({})))).toEqual(['check:incomplete']);
  });

  test('rounds in the wrong order, missing or made up', () => {
    const faults = [
      ({ rounds }) => rounds.push({ list: 'A', seat: 1 }),
      ...(name === 'hilbert' ? [] : [({ rounds }) => rounds.reverse(), ({ rounds }) => rounds.pop()]),
    ];
    for (const fault of faults)
      expect(codesOf(count, spoilt(count, fault, { withRounds: true }))).toEqual(['check:rounds']);
  });

  test('wrong totals, and lists or districts that are not the count’s', () => {
    const right = jsonOf(count);
    const [first, second, ...rest] = right.totals;
    for (const totals of [
      [{ ...first, seats: first.seats + 1 }, second, ...rest],
      [first, ...rest],
      [first, first, ...rest],
    ]) {
      expect(codesOf(count, { ...right, totals })).toEqual(['check:totals']);
    }
    expect(
      codesOf(
        count,
        spoilt(count, ({ lists }) => lists.reverse()),
      ),
    ).toEqual(['check:shape']);
    expect(codesOf(count, { ...right, districts: [] })).toEqual(['check:shape']);
  });
});

test.for(named(DIVISORS))('under %s the check rejects prior, minimum or most seats ignored', ([, method]) => {
  const plain = jsonOf(countOf(method, 9, [9000, 100]));
  for (const count of [
    countOf(method, 9, [{ votes: 9000, maxSeats: 2 }, 100]),
    countOf(method, 9, [9000, { votes: 100, priorSeats: 4 }]),
    countOf(method, 9, [9000, 100], { minSeats: 4 }),
  ]) {
    expect(codesOf(count, plain)).toEqual(['check:outOfBounds']);
  }
});

test('the check rejects a wrong new balance, and a balance ignored', () => {
  const count = countOf('carry-over', 1, [70, { votes: 30, balance: '1/2' }]);
  for (const wrong of ['1/5', '1/0', 'none', undefined]) {
    const result = jsonOf(count);
    result.districts[0].lists[0].newBalance = wrong;
    expect(codesOf(count, result)).toEqual(['check:balance']);
  }
  expect(codesOf(count, jsonOf(countOf('hamilton', 1, [70, 30])))).toEqual(['check:beaten']);
});

test('a decision holds only between the lists that it was made for', () => {
  const decided = (among) => ({ decisions: [{ district: 'North', winners: ['A'], how: 'lot', among }] });
  for (const method of ['dhondt', 'hamilton', 'still']) {
    const count = countOf(method, 1, [5, 5, 5], decided(['A', 'B', 'C']));
    expect(codesOf(count, jsonOf(count))).toEqual([]);
    expect(() => resultOf(countOf(method, 1, [5, 5, 5], decided(['A', 'B'])))).toThrow(
      'the tie is now between A, B and C',
    );
  }
});
