import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { allocateStages } from '../../core/allocate.ts';
import { identify } from '../../core/count/identify.ts';
import { countMargins, districtMargins, resultJson } from '../../core/index.ts';
import { marginsSummary } from '../../locales/phrases/margins.ts';
import { METHODS, named, smallCounts } from '../support/arbitraries.ts';
import { countOf, english, resultOf, tryAllocate } from '../support/counts.ts';
import { seeded } from '../support/seed.ts';
import { electionNames, readElection } from '../support/shared.ts';

/** The list's seats by the round-by-round engine once its votes have changed; null if that count is refused. */
function seatsAfter(count, district, list, change) {
  const { lists } = count.districts[district];
  const decimals = count.rules.voteDecimals ?? 0;
  const votes = decimals
    ? (Number(lists[list].votes) + change / 10 ** decimals).toFixed(decimals)
    : lists[list].votes + change;
  const changed = { ...count.districts[district], lists: lists.with(list, { ...lists[list], votes }) };
  const recounted = { ...count, decisions: [], districts: count.districts.with(district, changed) };
  const outcome = allocateStages(identify(recounted), 'every-round').districts[district]!;
  return outcome.ok ? outcome.value.lists[list]!.seats : null;
}

function byBruteForce(count, list, seats, direction, most) {
  for (let amount = 1; amount <= most; amount += 1) {
    const after = seatsAfter(count, 0, list, direction * amount);
    if (after === null) return null;
    if ((after - seats) * direction > 0) return amount;
  }
  return null;
}

function marginsOf(count) {
  const result = resultOf(count);
  return resultJson(result, countMargins(result)).districts[0]!.lists.map(({ margins }) => margins);
}

function summaryOf(count) {
  const result = resultOf(count);
  return marginsSummary(result, countMargins(result), english)[0];
}

const ERRATIC = ['balinski-young', 'still', 'hilbert'];
const FURTHEST = 120;

describe('a margin is the first number of votes at which a recount differs', () => {
  const methods = [
    ...METHODS.filter(({ name }) => !ERRATIC.includes(name)),
    { name: 'custom', divisors: ['1', '2', '4'] },
  ];
  test.for(named(methods))('%s', ([name, method]) => {
    const property = fc.property(smallCounts(method, 40, name === 'droop' ? 12 : 7), (count) => {
      const result = tryAllocate(count);
      fc.pre(result.ok);
      const [district] = result.value.districts;
      districtMargins(count.rules, count.districts[0], district).lists.forEach(({ toWin, toLose }, list) => {
        const { seats, votes } = district.lists[list];
        const near = (margin) => (margin && margin.votes <= FURTHEST ? Number(margin.votes) : null);
        expect(near(toWin)).toBe(byBruteForce(count, list, seats, 1, FURTHEST));
        expect(near(toLose)).toBe(byBruteForce(count, list, seats, -1, Number(votes)));
      });
    });
    fc.assert(property, seeded(['dhondt', 'hamilton', 'droop'].includes(name) ? 150 : 25));
  });
});

test.for(electionNames)('in %s, each margin moves a seat and one vote less does not', (name) => {
  const { count } = readElection(name);
  const result = resultOf(count);
  const { districts, leftOut } = countMargins(result);
  expect(leftOut).toBeNull();
  districts.slice(0, 4).forEach((lists, district) =>
    lists.forEach(({ toWin, toLose }, list) => {
      const { seats } = result.districts[district]!.lists[list]!;
      const after = (change) => seatsAfter(count, district, list, Number(change));
      if (toWin) expect(after(toWin.votes)).toBeGreaterThan(seats);
      if (toWin && toWin.votes > 1n) expect(after(toWin.votes - 1n)).toBeLessThanOrEqual(seats);
      if (toLose) expect(after(-toLose.votes)).toBeLessThan(seats);
      if (toLose && toLose.votes > 1n) expect(after(1n - toLose.votes)).toBeGreaterThanOrEqual(seats);
    }),
  );
});

test('a seat left in an open tie is not won, and is lost', () => {
  const count = countOf('dhondt', 1, [100, 90]);
  expect(marginsOf(count)).toEqual([
    { toWin: null, toLose: 10 },
    { toWin: 11, toLose: null },
  ]);
  expect(summaryOf(count)).toBe(
    'The closest seat is in North: with 10 votes fewer, A would be tied for a seat with B.',
  );
});

test('a tie rule settles the tie that a margin leads to', () => {
  const count = countOf('dhondt', 1, [100, 90], { ties: ['last-listed'] });
  expect(summaryOf(count)).toBe('The closest seat is in North: with 10 votes more, B would take a seat from A.');
});

test('a seat decided by lot hangs on one vote', () => {
  const decisions = [{ district: 'North', winners: ['B'], how: 'lot' }];
  expect(marginsOf(countOf('dhondt', 1, [50, 50], { decisions }))).toEqual([
    { toWin: 1, toLose: null },
    { toWin: null, toLose: 1 },
  ]);
});

test('one vote more wins a seat when it pushes a rival under the threshold', () => {
  const [first] = marginsOf(countOf('sainte-lague', 20, [950, 50], { threshold: { share: '5%' } }));
  expect(first!.toWin).toBe(1);
});

test('the base grows with the votes that a list needs to reach the threshold', () => {
  const [, second] = marginsOf(countOf('sainte-lague', 20, [960, 40], { threshold: { share: '5%' } }));
  expect(second!.toWin).toBe(11);
});

test('fractional votes have margins in their last decimal place', () => {
  const count = countOf('dhondt', 1, [{ votes: '10.25' }, { votes: '9.50' }], { voteDecimals: 2 });
  expect(marginsOf(count).map((margins) => margins!.toWin ?? margins!.toLose)).toEqual(['0.75', '0.76']);
});

test('a count that is too large says that its margins are left out', () => {
  const votes = Array.from({ length: 2000 }, (_, index) => 1000 + index);
  const result = resultOf(countOf('dhondt', 10, votes));
  expect(resultJson(result, countMargins(result))).toMatchObject({ marginsLeftOut: 'size', closestSeat: null });
  expect(marginsSummary(result, countMargins(result), english)).toEqual([expect.stringContaining('left out')]);
});
