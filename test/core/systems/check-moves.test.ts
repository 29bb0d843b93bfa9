import { beforeAll, describe, expect, test } from 'vitest';
import { checkResult } from '../../../core/index.ts';
import { stagedEdgeCases } from '../../support/shared.ts';
import { diceFor, generateCount, SYSTEMS } from '../../support/systems/generate.ts';
import { oneSeatMoves, seatsAtEveryStage, withVotesOf } from '../../support/systems/moves.ts';
import { referenceCount } from '../../support/systems/reference.ts';
import { decidedAtRandom, engineCount, withDecision } from '../../support/systems/trial.ts';

/** `SEATWISE_SYSTEM_COUNTS` makes a longer search, with that many counts for each system. */
const COUNTS = Number(process.env['SEATWISE_SYSTEM_COUNTS'] ?? 40);

/** For each system, the kinds of stage in which a seat must have been moved. */
const KINDS = {
  links: ['district', 'link'],
  levelling: ['district', 'due', 'levelling', 'by-quotient', 'one-per-district'],
  return: ['due', 'return', 'refill'],
  'top-down': ['national', 'add-seats', 'placing'],
  overhang: ['district', 'overhang'],
  biproportional: ['national', 'winner', 'matrix'],
  bonus: ['bonus', 'district'],
  'last-seat': ['district', 'last-seat', 'freed'],
  'add-seats': ['district', 'add-seats'],
};

const isAccepted = (count, json) => checkResult(count, json).length === 0;

describe.for(SYSTEMS)('%s', (system) => {
  let complete;
  beforeAll(() => {
    const dice = diceFor(1);
    const outcomes = Array.from({ length: COUNTS }, () => decidedAtRandom(generateCount(system, dice), dice));
    complete = outcomes.filter(({ json }) => json);
  });

  test('moving one seat at any stage, in the final seats or through all of them is rejected', () => {
    const kindsMoved = new Set<string>();
    for (const [index, { count, json: right }] of complete.entries()) {
      // Every move is tried in one count of twenty, and in the others only at a kind of stage that has had none.
      const kindsToSkip = new Set(index % 20 === 0 ? [] : kindsMoved);
      for (const { kind, label, json } of oneSeatMoves(right, kindsToSkip)) {
        if (isAccepted(count, json)) expect.fail(`${label} was accepted for ${JSON.stringify(count)}`);
        kindsMoved.add(kind);
      }
    }
    expect([...KINDS[system], 'final'].filter((kind) => !kindsMoved.has(kind))).toEqual([]);
  });

  test('the seats of a count with other votes are rejected, although all their stages agree', () => {
    const dice = diceFor(2);
    let tried = 0;
    for (const { count, json: right } of complete) {
      for (const change of [-5, 1, 20]) {
        const other = structuredClone(count);
        const list = dice.pick(dice.pick(other.districts).lists);
        list.votes = Math.max(1, Math.floor(Number(list.votes)) + change);
        const { json } = engineCount(other);
        if (json?.status !== 'complete' || seatsAtEveryStage(json) === seatsAtEveryStage(right)) continue;
        expect(isAccepted(count, withVotesOf(right, json)), JSON.stringify([count, other])).toBe(false);
        tried += 1;
      }
    }
    expect(tried).toBeGreaterThan(5);
  });

  test('a decision that is missing, spare, for other winners or among others is rejected', () => {
    const decided = complete.filter(({ count }) => count.decisions);
    for (const { count, json } of decided) {
      const last = count.decisions.at(-1);
      const before = { ...count, decisions: count.decisions.slice(0, -1) };
      const { tie, choices } = referenceCount(before).halts[0];
      const isChosen = (name) => JSON.stringify(last.winners).includes(JSON.stringify(name));
      const otherWinners = choices.find((winners) => !winners.every(isChosen));
      const wrongCounts = {
        missing: before,
        spare: withDecision(count, tie, last.winners),
        otherWinners: withDecision(before, tie, otherWinners, { how: last.how }),
        amongOthers: withDecision(before, tie, last.winners, { how: last.how, among: last.winners }),
        otherWay: withDecision(before, tie, last.winners, { how: last.how === 'lot' ? 'ruling' : 'lot' }),
      };
      for (const [fault, wrong] of Object.entries(wrongCounts)) {
        expect(
          checkResult(wrong, json).map(({ code }) => code),
          fault,
        ).toEqual(['check:tie']);
      }
    }
    expect(decided.length).toBeGreaterThan(0);
  });
});

test('moving one seat in any complete edge case is rejected', () => {
  const outcomes = stagedEdgeCases.map(({ count }) => ({ count, ...engineCount(count) }));
  const complete = outcomes.filter(({ json }) => json?.status === 'complete');
  const accepted = complete.flatMap(({ count, json: right }) =>
    [...oneSeatMoves(right)].filter(({ json }) => isAccepted(count, json)),
  );
  expect(complete).toHaveLength(12);
  expect(accepted.map(({ label }) => label)).toEqual([]);
});
