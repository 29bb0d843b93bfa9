import { describe, expect, test } from 'vitest';
import { resultJson } from '../../../core/index.ts';
import { problemsOf, resultOf, tryAllocate } from '../../support/counts.ts';
import { readElection, stagedEdgeCases, stagedElectionNames } from '../../support/shared.ts';

function seatsByDistrict({ districts }) {
  const winners = (lists) => lists.filter(({ seats }) => seats > 0).map(({ name, seats }) => [name, seats]);
  return Object.fromEntries(districts.map(({ name, lists }) => [name, Object.fromEntries(winners(lists))]));
}

describe('real elections in several stages', () => {
  test('all 13 are present', () => expect(stagedElectionNames).toHaveLength(13));

  test.for(stagedElectionNames)('%s gives its published seats', (name) => {
    const { count, expected } = readElection(name);
    const result = resultJson(resultOf(count));
    expect(result.status).toBe('complete');
    expect(seatsByDistrict(result)).toEqual(expected.seats);
    for (const { seats, lists } of result.districts)
      expect(seats).toBe(lists.reduce((sum, list) => sum + list.seats, 0));
  });
});

/** What a user must be told, for each cause that the edge cases give. */
const REFUSALS = {
  'bad-link': /District “North”, list “[BC]”, link: Only this list names “Left?”/,
  'seat-cannot-be-placed': /District “South”: The levelling seat cannot be placed/,
  'no-matrix': /No allocation meets both .* The districts in which B stood/,
  'systems-combined': /District “North”, list “[BC]”, link: A count uses one system/,
};

describe('edge cases in several stages', () => {
  const titled = (all) => all.map((each) => [each.count.election.title, each]);

  test('all 22 are present', () => expect(stagedEdgeCases).toHaveLength(22));

  test.for(titled(stagedEdgeCases.filter((each) => each.expected)))('%s', ([, { count, expected }]) => {
    const result = resultJson(resultOf(count));
    expect(result.openTies).toEqual(expected.tie ? [expected.tie] : []);
    expect(result.status).toBe(expected.status ?? 'complete');
    if (expected.seats) expect(seatsByDistrict(result)).toEqual(expected.seats);
  });

  test.for(titled(stagedEdgeCases.filter((each) => each.refused)))('refused: %s', ([, { count, refused }]) => {
    const problems = problemsOf(tryAllocate(count));
    expect(problems).not.toEqual([]);
    for (const problem of problems) expect(problem).toMatch(REFUSALS[refused]);
  });
});
