import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkResult, resultJson } from '../../core/index.ts';
import { between, METHODS, named, nearTies, tieRules, votesUpTo } from '../support/arbitraries.ts';
import { countOf, listName, resultOf, tryAllocate } from '../support/counts.ts';
import { allAllocations, referenceOutcomes, sum } from '../support/reference.ts';
import { seeded } from '../support/seed.ts';

const methods = named(METHODS.filter(({ name }) => name !== 'randomised'));
const runsFor = (name) => (['balinski-young', 'still', 'hilbert'].includes(name) ? 600 : 80);
const anyRules = fc.oneof(fc.constant([]), tieRules);

const claimOf = (seats, unfilled) => {
  const lists = seats.map((held, list) => ({ name: listName(list), seats: held }));
  return { status: 'complete', districts: [{ name: 'North', unfilled, lists, tie: null }], totals: lists };
};

test.for(methods)('%s agrees with its plain definition on ties and near-ties', ([name, method]) => {
  const property = fc.property(fc.oneof(nearTies, votesUpTo(12, 6)), between(1, 14), anyRules, (votes, seats, ties) => {
    fc.pre(name !== 'hilbert' || seats >= votes.length);
    const outcomes = referenceOutcomes(name, votes, seats, ties);
    const least = votes.map((_, list) => Math.min(...outcomes.map((held) => held[list]!)));
    const tied = [...votes.keys()].filter((list) => outcomes.some((held) => held[list]! > least[list]!));
    const { lists, tie } = resultOf(countOf(method, seats, votes, { ties })).districts[0]!;
    expect(lists.map((list) => list.seats)).toEqual(least);
    expect(tie).toEqual(outcomes.length > 1 ? { lists: tied, seats: seats - sum(least) } : null);
  });
  fc.assert(property, seeded(runsFor(name)));
});

test.for(methods)('%s: a decision gives its outcome, and the check accepts no other allocation', ([name, method]) => {
  const property = fc.property(votesUpTo(9, 4), between(1, 8), anyRules, fc.nat(), (votes, seats, ties, pick) => {
    fc.pre(name !== 'hilbert' || seats >= votes.length);
    const outcomes = referenceOutcomes(name, votes, seats, ties);
    const chosen = outcomes[pick % outcomes.length]!;
    const winners = [...votes.keys()].filter((list) => outcomes.some((held) => held[list]! < chosen[list]!));
    const decisions =
      winners.length > 0 ? [{ district: 'North', winners: winners.map(listName), how: 'lot' }] : undefined;
    const count = countOf(method, seats, votes, { ties, decisions });
    const result = resultJson(resultOf(count));
    expect(result.districts[0]!.lists.map((list) => list.seats)).toEqual(chosen);
    expect(checkResult(count, result)).toEqual([]);

    const accepted = (from) =>
      allAllocations(votes.length, sum(chosen)).filter(
        (held) => checkResult(from, claimOf(held, seats - sum(chosen))).length === 0,
      );
    expect(accepted(count)).toEqual([chosen]);
    if (decisions) expect(accepted({ ...count, decisions: [] })).toEqual([]);
  });
  fc.assert(property, seeded(runsFor(name) / 4));
});

test.for(named(METHODS))('%s refuses a decision when nothing is tied', ([, method]) => {
  const decisions = [{ district: 'North', winners: ['A'], how: 'lot' }];
  const count = countOf(method, 5, [701, 299], { decisions });
  expect(tryAllocate(count)).toMatchObject({ problems: [{ code: 'problems:decisionNoTie' }] });
  const result = resultJson(resultOf({ ...count, decisions: [] }));
  expect(checkResult(count, result)).toMatchObject([{ code: 'check:tie' }]);
});

test('Still’s look-ahead agrees with its plain definition where it overrules the greatest shortfall', () => {
  let overruled = 0;
  // It seldom does, so the votes lie near counts in which the greatest shortfall alone leaves a list a whole seat short.
  const known = fc.constantFrom(
    [3, 84, 84, 35, 4],
    [10, 4, 42, 54, 42, 4],
    [1, 12, 1, 1, 15],
    [101, 101, 30, 30, 14, 9],
    [5, 1, 1, 27, 3, 27, 1, 4],
  );
  const nudges = fc.array(between(-1, 1), { minLength: 8, maxLength: 8 });
  const property = fc.property(known, nudges, between(15, 45), (near, nudge, seats) => {
    const votes = near.map((own, list) => 50 * own + nudge[list]!);
    const count = countOf('still', seats, votes, { ties: ['first-listed'] });
    const result = resultOf(count);
    const { lists, rounds } = result.districts[0]!;
    expect([lists.map((list) => list.seats)]).toEqual(referenceOutcomes('still', votes, seats, ['first-listed']));
    expect(checkResult(count, resultJson(result))).toEqual([]);

    const held = votes.map(() => 0);
    rounds.forEach(({ list }, index) => {
      const shortfalls = votes.map((own, each) => own * (index + 1) - held[each]! * sum(votes));
      if (shortfalls[list]! < Math.max(...shortfalls)) overruled += 1;
      held[list] += 1;
    });
  });
  fc.assert(property, seeded(100));
  expect(overruled).toBeGreaterThan(10);
});

test('the check rejects a Still result that did not look ahead', () => {
  const count = countOf('still', 16, [101, 101, 30, 30, 14, 9], { ties: ['first-listed'] });
  const greedy = [0, 0, 0, 0, 0, 0];
  for (let house = 1; house <= 16; house += 1) {
    const shortfalls = count.districts[0]!.lists.map(({ votes }, list) => Number(votes) * house - greedy[list]! * 285);
    greedy[shortfalls.indexOf(Math.max(...shortfalls))] += 1;
  }
  expect(checkResult(count, claimOf(greedy, 0))).toMatchObject([{ code: 'check:unreachable' }]);
});
