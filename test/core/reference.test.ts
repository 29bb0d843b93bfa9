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
