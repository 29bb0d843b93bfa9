import assert from 'node:assert/strict';
import { allocate, checkResult, parseCount, resultJson } from '../../../core/index.ts';
import type { Dice } from './generate.ts';
import { cmp, fractionOf, over, times } from './reference-contest.ts';
import { referenceCount } from './reference.ts';

// Holds the engine against the reference count, from a count's first tie to its complete result.

const CAUSES = {
  'problems:system.cannotPlace': 'seat-cannot-be-placed',
  'problems:system.cannotRefill': 'seat-cannot-be-placed',
  'problems:system.noListEligible': 'seat-cannot-be-placed',
  'problems:system.noListQualifies': 'no-list-qualifies',
  'problems:system.noMatrix': 'no-matrix',
  'problems:system.noMatrixInDistrict': 'no-matrix',
  'problems:system.noMatrixForWinner': 'no-matrix',
};

const causeOf = ({ code }) => CAUSES[code] ?? (code.startsWith('problems:decision') ? 'decision-does-not-fit' : code);

/** The engine's answer: the cause for which it refuses, or its result as JSON. */
export function engineCount(data) {
  const count = parseCount(data);
  const result = count.ok ? allocate(count.value) : count;
  return result.ok ? { json: resultJson(result.value) } : { refused: causeOf(result.problems[0]) };
}

export function withDecision(count, { stage, district }, winners, more = {}) {
  const decision = { stage, ...(district && { district }), winners, how: 'lot', ...more };
  return { ...count, decisions: [...(count.decisions ?? []), decision] };
}

/** The reference's complete results under every run of later decisions. */
function* completions(count) {
  const { halts, districts } = referenceCount(count);
  if (districts) yield districts;
  for (const winners of halts?.[0].choices ?? []) yield* completions(withDecision(count, halts[0].tie, winners));
}

/** A few counts have thousands of completions, and only this many of them are followed. */
const MOST_COMPLETIONS = 40;

function assertShownSeatsAreSure(count, json) {
  let followed = 0;
  for (const districts of completions(count)) {
    for (const [index, { name, lists }] of json.districts.entries()) {
      const lost = lists.find(({ seats }, position) => seats > districts[index].lists[position].seats);
      assert.equal(lost, undefined, `A later decision takes a seat that is shown in ${name}`);
    }
    followed += 1;
    if (followed === MOST_COMPLETIONS) return;
  }
}

function assertSameSeats(count, json, { districts, addedSeats }) {
  const isTopDown = count.rules.topDown !== undefined;
  const marked = {};
  for (const { name, extraSeats } of json.districts.flatMap(({ lists }) => lists)) {
    if (extraSeats?.majority) marked[name] = (marked[name] ?? 0) + extraSeats.majority;
  }
  if (isTopDown) assert.deepEqual(marked, addedSeats);

  const found = json.districts.map(({ seats, unfilled, lists }) => ({
    seats,
    unfilled,
    lists: lists.map((list) => ({ seats: list.seats, extraSeats: (!isTopDown && list.extraSeats) || {} })),
  }));
  assert.deepEqual(found, districts);
}

/** A cell that is lifted to its minimum is not rounded, so its quotient may lie anywhere below. */
function assertOnlyTiedCellsAreOnHalves({ stages, divisors }) {
  const { contestants, ties } = stages.at(-1);
  for (const { district, list, votes, before } of contestants) {
    const divisor = times(fractionOf(divisors.districts[district]), fractionOf(divisors.lists[list]));
    const quotient = over(fractionOf(votes), divisor);
    const isOnHalf = (2n * quotient[0]) % quotient[1] === 0n && quotient[0] % quotient[1] !== 0n;
    const isLifted = cmp(quotient, fractionOf(before)) < 0;
    const wasTied = ties.some(({ among }) => among.some((cell) => cell.district === district && cell.list === list));
    assert.equal(isOnHalf && !isLifted, wasTied, `${list} in ${district} is on a half exactly if it was tied`);
  }
}

/** Returns the engine's answer and the reference's open ties, once the two counts are seen to agree. */
function countBothWays(count) {
  const { json, refused } = engineCount(count);
  const reference = referenceCount(count);
  try {
    assert.equal(refused, reference.refused);
    if (refused) return { refused };
    assert.deepEqual(json.openTies, reference.halts?.map(({ tie }) => tie) ?? []);
    if (reference.halts) {
      assertShownSeatsAreSure(count, json);
      assert.notDeepEqual(checkResult(count, json), []);
      return { json, halts: reference.halts };
    }
    assertSameSeats(count, json, reference);
    if (count.rules.biproportional) assertOnlyTiedCellsAreOnHalves(json);
    assert.deepEqual(checkResult(count, json), []);
    return { json };
  } catch (error) {
    throw new Error(`${error.message}\nThe count: ${JSON.stringify(count)}`, { cause: error });
  }
}

/** Decisions that may not fit: any of the tied as winners, and one that was made among too few. */
function tryDoubtfulDecisions(count, { tie, choices }, dice: Dice) {
  const anyWinners = dice.shuffled(tie.among).slice(0, tie.seats + dice.between(0, 1));
  countBothWays(withDecision(count, tie, anyWinners));
  countBothWays(withDecision(count, tie, choices[0], { among: choices[0] }));
}

/** Decides the open ties at random until the count is complete or refused. Throws where the two counts differ. */
export function trial(start, dice: Dice) {
  let count = start;
  for (;;) {
    const { json, refused, halts } = countBothWays(count);
    if (!halts) return { count, json, refused };
    const halt = dice.pick(halts);
    if (dice.chance(0.2)) tryDoubtfulDecisions(count, halt, dice);
    const more = {
      ...dice.maybe(0.5, { among: dice.shuffled(halt.tie.among) }),
      ...dice.maybe(0.3, { how: 'ruling' }),
    };
    count = withDecision(count, halt.tie, dice.shuffled(dice.pick(halt.choices)), more);
  }
}

/** The same decisions at random, for tests that need complete results and not the comparison. */
export function decidedAtRandom(count, dice: Dice) {
  const [halt] = referenceCount(count).halts ?? [];
  if (!halt) return { count, ...engineCount(count) };
  return decidedAtRandom(withDecision(count, halt.tie, dice.pick(halt.choices)), dice);
}
