import { describe, expect, test } from 'vitest';
import { countMargins, districtMargins, resultJson } from '../../core/index.ts';
import { openTiesOf } from '../../core/result/open-ties.ts';
import { marginsSummary } from '../../locales/phrases/margins.ts';
import { countOf, english, resultOf, tryAllocate } from '../support/counts.ts';
import { readElection } from '../support/shared.ts';
import { DISTRICT_SYSTEMS, everyEnding, smallStagedCount } from '../support/staged-counts.ts';

const COUNTS_PER_SYSTEM = Number(process.env['SEATWISE_MARGIN_COUNTS'] ?? 25);
const FURTHEST = 60;

/** The seats that a list of the first district is sure of once its votes have changed. Null if that count is refused. */
function sureSeatsAfter(count, list: number, change: number) {
  const [district] = count.districts;
  const lists = district.lists.with(list, { ...district.lists[list], votes: district.lists[list].votes + change });
  const endings = everyEnding({ ...count, decisions: [], districts: count.districts.with(0, { ...district, lists }) });
  return endings.includes(null) ? null : Math.min(...endings.map((seats) => seats![list]!));
}

function byTryingEveryNumber(count, list: number, seats: number, direction: number, most: number) {
  for (let amount = 1; amount <= most; amount += 1) {
    const after = sureSeatsAfter(count, list, direction * amount);
    if (after === null) return null;
    if ((after - seats) * direction > 0) return amount;
  }
  return null;
}

/** The count with its first open tie decided, if it has one. */
function withOneDecision(count) {
  const result = tryAllocate(count);
  const [tie] = result.ok ? openTiesOf(result.value) : [];
  if (!tie) return count;
  const winners = tie.among.slice(0, tie.seats);
  return { ...count, decisions: [{ stage: tie.stage, district: tie.district, winners, how: 'lot' }] };
}

function marginsOf(count) {
  const result = resultOf(count);
  return resultJson(result, countMargins(result)).districts[0]!.lists.map(({ margins }) => margins);
}

function summaryOf(count) {
  const result = resultOf(count);
  return marginsSummary(result, countMargins(result), english)[0];
}

const near = (margin) => (margin && margin.votes <= FURTHEST ? Number(margin.votes) : null);

describe('a margin is the first number of votes at which the sure seats differ after every stage', () => {
  test.for(DISTRICT_SYSTEMS)('%s', { timeout: 600_000 }, (system) => {
    let held = 0;
    for (let seed = 0; seed < COUNTS_PER_SYSTEM; seed += 1) {
      const drawn = smallStagedCount(system, seed);
      const count = seed % 2 === 0 ? drawn : withOneDecision(drawn);
      const result = tryAllocate(count);
      if (!result.ok) continue;
      const district = result.value.districts[0]!;
      const { leftOut, lists } = districtMargins(count.rules, count.districts[0], district);
      if (leftOut) continue;
      held += 1;
      const expected = district.lists.map(({ seats, votes }, list) => [
        byTryingEveryNumber(count, list, seats, 1, FURTHEST),
        byTryingEveryNumber(count, list, seats, -1, Math.min(FURTHEST, Number(votes))),
      ]);
      const found = lists.map(({ toWin, toLose }) => [near(toWin), near(toLose)]);
      expect({ seed, margins: found }).toEqual({ seed, margins: expected });
    }
    expect(held).toBeGreaterThan(COUNTS_PER_SYSTEM / 2);
  });
});

test.for([
  'il-knesset-24',
  'nl-tweede-kamer-2017',
  'nl-municipal-2022-majority',
  'fr-municipal-2026-a',
  'nz-house-2014',
])('in %s, each margin moves a seat and one vote less does not', (name) => {
  const { count } = readElection(name);
  const district = resultOf(count).districts[0]!;
  const { leftOut, lists } = districtMargins(count.rules, count.districts[0], district);
  expect(leftOut).toBeNull();
  lists.forEach(({ toWin, toLose }, list) => {
    const { seats } = district.lists[list]!;
    const after = (change: bigint) => sureSeatsAfter(count, list, Number(change));
    if (toWin) expect(after(toWin.votes)).toBeGreaterThan(seats);
    if (toWin && toWin.votes > 1n) expect(after(toWin.votes - 1n)).toBeLessThanOrEqual(seats);
    if (toLose) expect(after(-toLose.votes)).toBeLessThan(seats);
    if (toLose && toLose.votes > 1n) expect(after(1n - toLose.votes)).toBeGreaterThanOrEqual(seats);
  });
});

test.for(['no-storting-2021', 'de-bundestag-2025', 'ch-zug-2018'])('%s joins districts, and has no margins', (name) => {
  const { count } = readElection(name);
  const result = resultOf(count);
  expect(resultJson(result, countMargins(result))).toMatchObject({ marginsLeftOut: 'joined', closestSeat: null });
  expect(districtMargins(count.rules, count.districts[0], result.districts[0]!).leftOut).toBe('joined');
  expect(summaryOf(count)).toContain('can move a seat in another');
});

describe('the Dutch majority rule', () => {
  const majority = { rule: 'last-seat' };

  test('leaves the margins of the House as they were without it, also with few candidates', () => {
    const { count } = readElection('nl-tweede-kamer-2023');
    const [district] = count.districts;
    const lists = district.lists.with(0, { ...district.lists[0], maxSeats: 20 });
    for (const plain of [count, { ...count, districts: [{ ...district, lists }] }]) {
      const withRule = { ...plain, rules: { ...plain.rules, majority } };
      expect(countMargins(resultOf(withRule))).toEqual({ ...countMargins(resultOf(plain)), leftOut: null });
    }
  });

  test('leaves them as they were during a tie that it has no bearing on', () => {
    const votes = Array.from({ length: 24 }, () => 100);
    const plain = countMargins(resultOf(countOf('dhondt', 36, votes)));
    expect(countMargins(resultOf(countOf('dhondt', 36, votes, { majority })))).toEqual({ ...plain, leftOut: null });
  });

  test('wins a seat with the vote that passes half', () => {
    expect(marginsOf(countOf('dhondt', 4, [995, 500, 500], { majority }))[0]!.toWin).toBe(6);
  });
});

test('a tie for the bonus does not cost a third list the seat that it is sure of', () => {
  const majority = { rule: 'bonus', share: '50%' };
  expect(marginsOf(countOf('dhondt', 10, [100, 90, 60], { majority }))[0]!.toLose).toBe(10);
  const decisions = [{ stage: 'leader', district: 'North', winners: ['A'], how: 'ruling' }];
  expect(marginsOf(countOf('dhondt', 10, [100, 100, 60], { majority, decisions }))[2]!.toLose).toBe(27);
});

test('margins wait while an open tie holds back seats that are sure', () => {
  const count = countOf('dhondt', 10, [100, 100, 60], { majority: { rule: 'bonus', share: '50%' } });
  expect(countMargins(resultOf(count)).leftOut).toBe('tie');
  expect(summaryOf(count)).toContain('until the tie is decided');
});

test('a list with added seats loses one at the first of the numbers that cost it, though later ones give it back', () => {
  const dipping = countOf('adams', 9, [200, 20, 11, 11], { majority: { rule: 'add-seats' } });
  expect([0, -100, -157].map((change) => sureSeatsAfter(dipping, 0, change))).toEqual([6, 5, 6]);
  expect(marginsOf(dipping)[0]!.toLose).toBe(100);
});

test('Hamilton’s method inside a link of three has no margins, since a seat more for the link can cost a member one', () => {
  const lists = [...[60, 60, 20].map((votes) => ({ votes, link: 'Left' })), 47];
  const count = countOf('dhondt', 13, lists, { links: { within: { name: 'hamilton' } } });
  expect(countMargins(resultOf(count)).leftOut).toBe('stages');
  expect(countMargins(resultOf(countOf('dhondt', 13, lists))).leftOut).toBeNull();
});

test('a list that falls into a tie between links is tied with the member that would gain', () => {
  const lists = [
    { votes: 25, link: 'Left' },
    { votes: 76, link: 'Left' },
    { votes: 20, link: 'Right' },
    { votes: 80, link: 'Right' },
  ];
  const [, second] = countMargins(resultOf(countOf('dhondt', 1, lists))).districts[0]!;
  expect(second!.toLose).toEqual({ votes: 1n, rival: 3, tie: true });
});

test('a tie with too many ways to decide it leaves the margins out, and never guesses at them', () => {
  const equals = Array.from({ length: 24 }, () => 100);
  const lists = [{ votes: 1500, threshold: '40%', link: 'Left' }, { votes: 0, link: 'Left' }, ...equals];
  expect(countMargins(resultOf(countOf('dhondt', 24, lists))).leftOut).toBe('size');
});

test('a sequence that may run out has no margins in several stages', () => {
  const method = { name: 'custom', divisors: ['1', '2', '4'] };
  const leftOutWith = (seats: number) =>
    countMargins(resultOf(countOf(method, seats, [7, 5, 4], { overhang: 'grow' }))).leftOut;
  expect([leftOutWith(3), leftOutWith(5)]).toEqual([null, 'stages']);
});
