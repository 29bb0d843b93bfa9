import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checkResult, METHOD_NAMES, resultJson, TIE_RULES, type Count, type ResultJson } from '../../core/index.ts';
import { between, methodsNamed, smallCounts, votesUpTo } from '../support/arbitraries.ts';
import { countOf, resultOf, tryAllocate } from '../support/counts.ts';
import { seeded } from '../support/seed.ts';

interface Settled {
  readonly count: Count;
  readonly result: ResultJson;
}

const codesOf = (...given: Parameters<typeof checkResult>) => checkResult(...given).map(({ code }) => code);

const severalTieRules = fc.shuffledSubarray([...TIE_RULES], { minLength: 2, maxLength: 3 });

/** Small multiples of one number, so that most counts have a tie. */
const tiedCounts = (method: object, rules: fc.Arbitrary<string[]>) =>
  fc.tuple(between(1, 16), votesUpTo(4, 6), rules).map(([seats, votes, ties]) =>
    countOf(
      method,
      seats,
      votes.map((each) => each * 600),
      { ties },
    ),
  );

/** Decides each open tie for a run of its lists that starts at `offset`. Gives nothing if the engine refuses the count. */
function settled(undecided: Count, offset: number): Settled[] {
  const open = tryAllocate(undecided);
  if (!open.ok) return [];
  const decisions = resultJson(open.value).districts.flatMap(({ name, tie }) => {
    if (!tie) return [];
    const start = offset % tie.lists.length;
    const winners = [...tie.lists, ...tie.lists].slice(start, start + tie.seats);
    return [{ district: name, winners, how: 'lot' as const, among: [...tie.lists] }];
  });
  const count = { ...undecided, decisions };
  const decided = tryAllocate(count);
  return decided.ok ? [{ count, result: resultJson(decided.value) }] : [];
}

/** Only the seats are claimed, and the totals follow them, so that nothing but the seats can give a move away. */
function withSeatMoved({ status, districts }: ResultJson, district: number, from: number, to: number) {
  const claimed = districts.map(({ name, unfilled, tie, lists }) => ({
    name,
    unfilled,
    tie,
    lists: lists.map((list) => ({ name: list.name, seats: list.seats })),
  }));
  claimed[district]!.lists[from]!.seats -= 1;
  claimed[district]!.lists[to]!.seats += 1;
  const totals = new Map<string, number>();
  for (const { name, seats } of claimed.flatMap(({ lists }) => lists))
    totals.set(name, (totals.get(name) ?? 0) + seats);
  return { status, districts: claimed, totals: Array.from(totals, ([name, seats]) => ({ name, seats })) };
}

function expectEveryMoveRejected(cases: readonly Settled[]) {
  expect(cases.length).toBeGreaterThanOrEqual(10);
  for (const { count, result } of cases) {
    expect(codesOf(count, result), JSON.stringify(count)).toEqual([]);
    for (const [district, { lists }] of result.districts.entries()) {
      const pairs = [...lists.keys()].flatMap((from) => [...lists.keys()].map((to) => [from, to] as const));
      // A seat moved from a list to itself shows that the claim is otherwise sound.
      const accepted = pairs.filter((pair) => codesOf(count, withSeatMoved(result, district, ...pair)).length === 0);
      expect(accepted, JSON.stringify(count)).toEqual(pairs.filter(([from, to]) => from === to));
    }
  }
}

describe.for(METHOD_NAMES)('under %s the check rejects', (name) => {
  const [method] = methodsNamed(name);
  const counts: Count[] = [
    ...fc.sample(smallCounts(method), seeded(100)),
    ...fc.sample(tiedCounts(method, fc.constant([])), seeded(80)),
    ...fc.sample(tiedCounts(method, severalTieRules), seeded(200)),
  ];
  const cases = counts.flatMap(settled);
  const hadTie = ({ result }: Settled) => result.districts.some(({ ties }) => ties.length > 0);
  const decided = cases.filter(({ count }) => count.decisions!.length > 0);
  const ruled = cases.filter((each) => hadTie(each) && !decided.includes(each));
  // A point falls on exactly one share, so the randomised method has no ties.
  const hasTies = name !== 'randomised';

  test('a seat moved between any two lists, where there was no tie', () => {
    expectEveryMoveRejected(cases.filter((each) => !hadTie(each)).slice(0, 100));
  });

  test.runIf(hasTies)('a seat moved between any two lists, where the rules settled a tie', () => {
    expectEveryMoveRejected(ruled);
  });

  test.runIf(hasTies)('a seat moved between any two lists, where a decision settled a tie', () => {
    expectEveryMoveRejected(decided);
  });

  test.runIf(hasTies)('a seat moved between any two lists, where the decision does not say who was tied', () => {
    const withoutAmong = decided.map(({ count, result }) => ({
      count: { ...count, decisions: count.decisions!.map((decision) => ({ ...decision, among: undefined })) },
      result,
    }));
    expectEveryMoveRejected(withoutAmong);
  });

  test.runIf(hasTies)('a decision made among one list more, fewer or other than were tied, as the engine does', () => {
    expect(decided.length).toBeGreaterThanOrEqual(10);
    for (const { count, result } of decided) {
      const [decision, ...later] = count.decisions!;
      const tied = decision!.among!;
      const onBallot = count.districts.find((district) => district.name === decision!.district)!.lists;
      const others = [...onBallot.map((list) => list.name), 'Stranger'].filter((list) => !tied.includes(list));
      const wrongGroups = [
        [],
        ...others.map((other) => [...tied, other]),
        ...tied.map((_, index) => tied.toSpliced(index, 1)),
        ...tied.map((_, index) => tied.with(index, others[0]!)),
      ];
      for (const among of wrongGroups) {
        const edited = { ...count, decisions: [{ ...decision!, among }, ...later] };
        expect(codesOf(edited, result), JSON.stringify(edited)).toEqual(['check:tie']);
        expect(tryAllocate(edited).ok).toBe(false);
      }
    }
  });

  test('a decision where there was no tie', () => {
    const count = countOf(method, 13, [4721, 2633, 1409]);
    const decisions = [{ district: 'North', winners: ['A'], how: 'lot' as const, among: ['A', 'B'] }];
    expect(codesOf({ ...count, decisions }, resultJson(resultOf(count)))).toEqual(['check:tie']);
  });
});

test.for(['dhondt', 'hamilton', 'still', 'hilbert'])(
  'under %s a decision may name the tied lists in any order and any spelling of their names',
  (method) => {
    const lists = [{ name: 'Été', votes: 500 }, 500];
    const decomposed = 'Été'.normalize('NFD');
    const decisions = [{ district: ' North', winners: [decomposed], how: 'lot', among: ['B ', decomposed, 'B'] }];
    const count = countOf(method, 3, lists, { decisions });
    expect(codesOf(count, resultJson(resultOf(count)))).toEqual([]);
  },
);

test('a carry-over result that states no balances is checked on its seats alone', () => {
  const count = countOf('carry-over', 1, [70, { votes: 30, balance: '1/2' }]);
  const result = resultJson(resultOf(count));
  expect(codesOf(count, withSeatMoved(result, 0, 0, 0))).toEqual([]);
  expect(codesOf(count, withSeatMoved(result, 0, 1, 0))).toEqual(['check:beaten']);
});
