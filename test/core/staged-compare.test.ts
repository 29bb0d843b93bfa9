import { describe, expect, test } from 'vitest';
import { comparisonCsv } from '../../app/export/comparison-csv.ts';
import { comparisonJson } from '../../core/analysis/compare/comparison-json.ts';
import { compareMethods, METHOD_NAMES, parseCount, type Result } from '../../core/index.ts';
import { joinedCell, scopeSentences, seatsColumns, seatsNotes } from '../../locales/phrases/compare-seats.ts';
import { allSections } from '../../locales/phrases/compare.ts';
import { problemText } from '../../locales/phrases/problems.ts';
import { countOf, english, problemsOf, resultOf, tryAllocate, valueOf } from '../support/counts.ts';
import { readElection, stagedEdgeCases, stagedElectionNames } from '../support/shared.ts';
import { DISTRICT_SYSTEMS, everyEnding, smallStagedCount } from '../support/staged-counts.ts';

const compared = (count, whatIf = {}, against = null) => valueOf(compareMethods(count, whatIf, against));
const jsonOf = (count, whatIf = {}, against = null) =>
  JSON.parse(
    JSON.stringify(comparisonJson(compared(count, whatIf, against), (problem) => problemText(problem, english))),
  );
const methodIn = (json, name) => json.methods.find((method) => method.name === name);
const election = (name: string) => readElection(name).count;
const firstColumn = (comparison) => seatsColumns(comparison, english)[0]!.cells.map(joinedCell);
const seatsByName = (lists) => Object.fromEntries(lists.map(({ name, seats }) => [name, seats]));

/** The lists that are tied themselves, in one of their districts, or through a link. */
function listsInOpenTies({ count, stages = [] }: Result) {
  const tied = stages.flatMap(({ tie, contestants, district }) => {
    const lists = count.districts.find(({ name }) => name === district)?.lists ?? [];
    return (tie?.lists ?? []).flatMap((position) => {
      const { name, cell, members } = contestants[position]!;
      return members?.map((list) => lists[list]!.name) ?? cell?.list ?? name;
    });
  });
  return new Set(tied);
}

/** Holds each method against a count file that names it. `district` is the position of the one in view. */
function expectEveryMethodRecounted(count, district?: number) {
  const json = jsonOf(count, district === undefined ? {} : { district: count.districts[district].name });
  expect(json.methods.map(({ name }) => name).toSorted()).toEqual(METHOD_NAMES.toSorted());
  for (const { name, status, lists } of json.methods) {
    const isOwn = name === count.rules.method.name;
    const result = tryAllocate(
      isOwn ? count : { ...count, rules: { ...count.rules, method: { name } }, decisions: [] },
    );
    expect([name, status]).toEqual([name, result.ok ? result.value.status : 'inapplicable']);
    if (!result.ok) continue;
    const expected = district === undefined ? result.value.totals : result.value.districts[district]!.lists;
    expect(seatsByName(lists)).toEqual(seatsByName(expected));
    if (district !== undefined) continue;
    const markedAsTied = lists.filter(({ tied }) => tied > 0).map((list) => list.name);
    expect(new Set(markedAsTied)).toEqual(listsInOpenTies(result.value));
  }
}

describe('each method has the seats and the ties of a count that names it, or cannot apply', () => {
  const quick = stagedElectionNames.filter((name) => name !== 'fr-municipal-2026-a' && name !== 'ch-nationalrat-2019');
  test.for(quick)('%s', (name) => expectEveryMethodRecounted(election(name)));

  test('the edge cases, with their ties and decisions at every stage', () => {
    const valid = stagedEdgeCases.filter(({ count }) => parseCount(count).ok);
    expect(valid.length).toBeGreaterThanOrEqual(20);
    for (const { count } of valid) expectEveryMethodRecounted(count);
  });

  test.for(['no-storting-2021', 'de-bundestag-2025', 'ch-zug-2018'])('one district of %s', (name) =>
    expectEveryMethodRecounted(election(name), 2),
  );
});

test.for(DISTRICT_SYSTEMS)('under %s, no way to decide a tie leaves what a cell allows', (system) => {
  let tiedCounts = 0;
  for (let seed = 0; seed < 30; seed += 1) {
    const count = smallStagedCount(system, seed);
    const result = tryAllocate(count);
    if (!result.ok || !result.value.districts[0]!.tie) continue;
    tiedCounts += 1;
    const { lists, chosen } = compared(count, { district: 'North' });
    expect(chosen!.tiedIn).toEqual(['North']);
    for (const ending of everyEnding(count).filter((seats) => seats !== null)) {
      chosen!.cells.forEach(({ seats, tied, isPending }, row) => {
        const final = ending[count.districts[0].lists.findIndex(({ name }) => name === lists[row]!.name)]!;
        expect(final).toBeGreaterThanOrEqual(seats);
        if (!isPending) expect(final).toBeLessThanOrEqual(seats + tied);
      });
    }
  }
  expect(tiedCounts).toBeGreaterThan(0);
});

function twoDistricts(rules: object, north: object[], south: object[], seats?: number) {
  const count = countOf('sainte-lague', seats!, north, rules);
  const [other] = countOf('sainte-lague', seats!, south).districts;
  return valueOf(parseCount({ ...count, districts: [...count.districts, { ...other, name: 'South' }] }));
}
const votes = (...all: number[]) => all.map((each) => ({ votes: each }));

describe('a tie that halts the stages across districts', () => {
  const count = twoDistricts({ topDown: { seats: 3 } }, votes(60, 10), votes(40, 90));

  test('shows in a district’s view, with no difference and no measure', () => {
    const comparison = compared(count, { district: 'South' });
    expect(firstColumn(comparison)).toEqual(['0 ? …', '0 ? …']);
    expect(seatsNotes(comparison, english).join()).toContain('every district waits for it');
    const { status, measures, lists } = methodIn(jsonOf(count, { district: 'South' }), 'dhondt');
    expect([status, measures, lists[0]]).toMatchObject(['tie', null, { pending: true, difference: null }]);
  });

  test('is settled by its decision under the count’s own method only', () => {
    const json = jsonOf({ ...count, decisions: [{ stage: 'national', winners: ['A'], how: 'lot' }] });
    expect(['sainte-lague', 'dhondt'].map((name) => methodIn(json, name).status)).toEqual(['complete', 'tie']);
  });

  test('shows in one district when it lies in another', () => {
    const levelling = { seats: 2, placing: 'by-quotient' };
    const tiedInNorth = twoDistricts({ levelling }, votes(50, 50), votes(70, 20), 1);
    expect(firstColumn(compared(tiedInNorth, { district: 'South' }))).toEqual(['1 …', '0 …']);
  });
});

describe('the Dutch majority rule', () => {
  const majority = { rule: 'last-seat' };
  const withRule = (count) => ({ ...count, rules: { ...count.rules, majority } });
  const house = election('nl-tweede-kamer-2023');
  const [district] = house.districts;
  const capped = { ...district, lists: district.lists.with(0, { ...district.lists[0], maxSeats: 20 }) };

  test.for([
    ['the House', house],
    ['the House with a list short of candidates', { ...house, districts: [capped] }],
    ['a tie', countOf('dhondt', 4, [100, 100, 100])],
  ])('leaves the comparison of %s as it was, but for the methods that it cannot work with', ([, count]) => {
    const before = jsonOf(count, {}, count);
    const after = jsonOf(withRule(count), {}, count);
    expect({ ...after, methods: [] }).toEqual({ ...before, methods: [] });
    const unworkable = ['droop', 'balinski-young', 'still', 'hilbert', 'randomised', 'carry-over'];
    for (const method of before.methods) {
      const isLost = unworkable.includes(method.name) && method.status !== 'inapplicable';
      const reason = 'This way of sharing the seats needs a divisor method or Hamilton’s.';
      const expected = isLost ? { name: method.name, status: 'inapplicable', reason } : method;
      expect(methodIn(after, method.name)).toEqual(expected);
    }
  });

  test('claims no divisor and no optimum for seats that it has moved', () => {
    const json = jsonOf(countOf('dhondt', 4, [1001, 500, 500], { majority }));
    const { lists, divisors, quantity } = methodIn(json, 'sainte-lague');
    expect([lists[0].seats, divisors[0].range, quantity.own]).toEqual([3, null, null]);
    expect(json.leftOut).toEqual([{ part: 'aimsAfterMajority', reason: expect.stringContaining('majority rule') }]);
  });
});

test('what would be a one-stage answer is left out, and the JSON, the sections and the CSV say why', () => {
  const count = election('no-storting-2021');
  const json = jsonOf(count);
  expect(json.methods[0]).toMatchObject({
    divisors: null,
    houseParadoxes: null,
    quantity: { own: null, chosen: null },
    measures: { lean: null, gallagher: expect.any(Number) },
  });
  expect(json.methods[0].lists[0]).toMatchObject({ underShare: null, overShare: null });
  expect(json.leftOut.map(({ part }) => part)).toEqual(['shareMarks', 'divisors', 'aims', 'houseParadoxes']);
  const comparison = compared(count);
  const sentences = allSections(comparison, english).flatMap((section) => section.sentences);
  expect(sentences).toEqual(expect.arrayContaining(json.leftOut.map(({ reason }) => reason)));
  expect(firstColumn(comparison).join()).not.toMatch(/[▲▼]/);
  expect(comparisonCsv(comparison, english)).toMatch(/the lean, are left out.*Levelling seats need/s);
});

test.for([
  ['no-storting-2021', 169],
  ['de-bundestag-2025', 630],
])('the exact shares of %s add up to its whole house', ([name, seats]) => {
  const { lists } = compared(election(name as string));
  expect(lists.reduce((total, { share }) => total + share, 0)).toBeCloseTo(seats as number);
});

describe('a larger house', () => {
  test('is found to cost a seat under Hamilton’s method inside a link', () => {
    const lists = [60, 60, 20].map((each) => ({ votes: each, link: 'Left' }));
    const { chosen } = compared(countOf('dhondt', 10, lists, { links: { within: { name: 'hamilton' } } }));
    expect(chosen!.houseParadoxes).toContainEqual({ district: 'North', list: 'C', house: 10, before: 2, after: 1 });
  });

  test.for(DISTRICT_SYSTEMS)('never costs a seat under %s with divisor methods, so it need not be tried', (system) => {
    for (let seed = 0; seed < 40; seed += 1) {
      const drawn = smallStagedCount(system, seed);
      const method = { name: seed % 2 ? 'dhondt' : 'adams' };
      const rules = { ...drawn.rules, method, links: undefined, ties: ['first-listed'] };
      const [district] = drawn.districts;
      const seatsWith = (more: number) =>
        everyEnding({ ...drawn, rules, districts: [{ ...district, seats: district.seats + more }] })[0]!;
      const larger = seatsWith(1);
      expect(seatsWith(0).filter((seats, list) => seats > larger[list]!)).toEqual([]);
    }
  });
});

describe('a what-if', () => {
  test('of seats resizes the house under top-down', () => {
    const count = election('de-bundestag-2025');
    const json = jsonOf(count, { seats: 598 });
    const resized = resultOf({ ...count, rules: { ...count.rules, topDown: { seats: 598 } } });
    expect(seatsByName(json.methods[0].lists)).toEqual(seatsByName(resized.totals));
    expect(json.lists.reduce((total, { actualSeats }) => total + actualSeats, 0)).toBe(630);
    expect(scopeSentences(compared(count, { seats: 598 }), english)).toContain('What if: a house of 598 seats.');
  });

  test('of a threshold replaces each threshold that the count has', () => {
    const rulesOf = (count) => compared(count, { threshold: '3%' }).count.rules;
    const norway = rulesOf(election('no-storting-2021'));
    expect([norway.threshold, norway.levelling!.threshold]).toEqual([undefined, '3%']);
    const levelling = { seats: 2, placing: 'by-quotient', threshold: '4%' };
    const both = rulesOf(twoDistricts({ levelling, threshold: { share: '4%' } }, votes(60, 10), votes(45, 90), 2));
    expect([both.threshold!.share, both.levelling!.threshold]).toEqual(['3%', '3%']);
    const topDown = rulesOf(twoDistricts({ topDown: { seats: 3 } }, votes(60, 10), votes(45, 90)));
    expect(topDown.threshold).toEqual({ share: '3%', scope: 'election' });
  });

  test('of a threshold is refused where there is a quorum instead', () => {
    expect(problemsOf(compareMethods(election('ch-zug-2018'), { threshold: '3%' }))[0]).toContain('has a quorum');
  });

  const linked = countOf('dhondt', 9, [
    { votes: 50, link: 'Left', subLink: 'Greens' },
    { votes: 41, link: 'Left', subLink: 'Greens' },
    { votes: 33, link: 'Left' },
    { votes: 62, link: 'Right' },
    { votes: 27, link: 'Right' },
    { votes: 13 },
  ]);
  const mergedIn = (count, ...merge: string[]) =>
    compared(count, { merge }).count.districts[0]!.lists.find(({ name }) => name.includes('+'))!;

  test.for([
    ['A', 'B', 'Left', undefined],
    ['A', 'C', 'Left', 'Greens'],
    ['F', 'D', 'Right', undefined],
    ['D', 'E', undefined, undefined],
  ])('that merges %s and %s keeps the alliances that still have other members', ([one, other, link, subLink]) => {
    const merged = mergedIn(linked, one!, other!);
    expect([merged.link, merged.subLink]).toEqual([link, subLink]);
  });

  test('that merges lists of different links is refused', () => {
    expect(problemsOf(compareMethods(linked, { merge: ['A', 'D'] }))[0]).toMatch(/North.*different links/);
  });

  test('that merges lists adds up their wins', () => {
    const lists = [{ votes: 10, constituencyWins: 2 }, { votes: 5, constituencyWins: 1 }, 900];
    const { chosen } = compared(countOf('sainte-lague', 5, lists, { overhang: 'grow' }), { merge: ['A', 'B'] });
    expect(chosen!.cells.map(({ seats }) => seats)).toEqual([5, 3]);
  });
});

describe('an earlier count', () => {
  test('goes through its own stages', () => {
    const earlier = countOf('dhondt', 10, [100, 90, 60], { majority: { rule: 'bonus', share: '50%' } });
    const { chosen } = compared(countOf('dhondt', 10, [104, 91, 63]), {}, earlier as never);
    expect(chosen!.growthParadoxes).toMatchObject([{ loser: { name: 'A' }, gainer: { name: 'B' } }]);
  });

  test('is refused if either count joins its districts', () => {
    const joined = twoDistricts({ topDown: { seats: 3 } }, votes(60, 10), votes(45, 90));
    const plain = countOf('dhondt', 3, [60, 10]);
    expect(problemsOf(compareMethods(joined, {}, plain))[0]).toContain('district by district');
    expect(problemsOf(compareMethods(plain, {}, joined))[0]).toContain('district by district');
  });
});
