import { describe, expect, test } from 'vitest';
import { checkResult, resultJson } from '../../core/index.ts';
import { problemsOf, resultOf, tryAllocate } from '../support/counts.ts';
import { edgeCases, electionNames, readElection } from '../support/shared.ts';

const byName = (lists) => Object.fromEntries(lists.map(({ name, seats }) => [name, seats]));

describe('real elections', () => {
  test('all 27 are present', () => expect(electionNames).toHaveLength(27));

  test.for(electionNames)('%s gives its published seats, and the check confirms them', (name) => {
    const { count, expected } = readElection(name);
    const result = resultJson(resultOf(count));
    const seats = result.districts.map((district) => [
      district.name,
      byName(district.lists.filter((l) => l.seats > 0)),
    ]);
    expect(Object.fromEntries(seats)).toEqual(expected.seats);
    expect(checkResult(count, result)).toEqual([]);
  });

  test('Estonia’s 26 published quotients match, in order', () => {
    const { count, expected } = readElection('ee-riigikogu-2023');
    const { rounds } = resultJson(resultOf(count)).districts[0]!;
    expect(expected.quotients).toHaveLength(26);
    expect(rounds.map(({ list, quotient }) => `${list} ${quotient}`)).toEqual(expected.quotients);
  });
});

/** What a user must be told, for each cause that the edge cases give. */
const REFUSALS = {
  'C is not one of the tied lists': /District “District”.*C is not one of the tied lists, which are A and B/,
  'the district has no tie to decide': /District “District”.*the district has no tie to decide/,
  'votes of B': /list “B”, votes: (Votes cannot be negative: -1|2\.5 is not a whole number)/,
  seats: /District “District”, seats: This must be at least 1/,
  'the limit on seats': /seats: 1000000000 is over the limit of 10,000 seats/,
  'A appears twice': /“A” appears twice/,
  'unknown field maxSeat': /list “B”: Unknown field “maxSeat”/,
  'seats already won exceed the seats': /seats already won \(3\) exceed the seats \(2\)/,
  'divisor 3 must be above divisor 2': /Divisor 3 must be above divisor 2/,
  'the sequence needs more divisors or a step': /needs more divisors or a step: A needs divisor 3/,
};

describe('edge cases', () => {
  const titled = (all) => all.map((each) => [each.count.election.title, each]);

  test('all 53 are present', () => expect(edgeCases).toHaveLength(53));

  test.for(titled(edgeCases.filter((each) => each.expected)))('%s', ([, { count, expected }]) => {
    const result = resultJson(resultOf(count));
    const { lists, unfilled, tie } = result.districts[0]!;
    expect({ seats: byName(lists), unfilled, tie }).toEqual(expected);
    expect(checkResult(count, result).map(({ code }) => code)).toEqual(tie ? ['check:incomplete'] : []);
  });

  test.for(titled(edgeCases.filter((each) => each.refused)))('refused: %s', ([, { count, refused }]) => {
    expect(problemsOf(tryAllocate(count))).toEqual([expect.stringMatching(REFUSALS[refused])]);
  });
});
