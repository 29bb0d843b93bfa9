import { expect, test } from 'vitest';
import { Contest } from '../../core/contest/contest.ts';
import { runStepwise } from '../../core/methods/stepwise/run.ts';
import { countOf, problemsOf, resultOf, seatsOf, tryAllocate } from '../support/counts.ts';

test.each([
  // The fifth seat goes to A or B, and the sixth to C or D.
  ['balinski-young', 6, [1, 1, 4, 4], ['C', 'D'], ['A', 'C'], [1, 0, 3, 2]],
  // Shares of 7.5, 7.5, 2.5 and 2.5.
  ['still', 20, [3, 3, 1, 1], ['A', 'B'], ['A', 'C'], [8, 7, 3, 2]],
])('%s refuses winners that no order of equal claims seats together', (method, seats, votes, never, possible, won) => {
  const decided = (winners: string[]) =>
    countOf(method, seats, votes, { decisions: [{ district: 'North', winners, how: 'lot' }] });
  expect(problemsOf(tryAllocate(decided(never)))).toEqual([expect.stringContaining('to these lists together')]);
  expect(seatsOf(decided(possible))).toEqual(won);
});

test('hilbert chooses nothing between optima that are two seats apart', () => {
  expect(problemsOf(tryAllocate(countOf('hilbert', 30, [36, 3, 3, 12, 9])))).toEqual([
    expect.stringContaining('differ by more than one seat'),
  ]);
});

test('equal claims that branch without end are refused, and a tie rule settles them', () => {
  const { lists: contestants } = resultOf(countOf('still', 10, Array(20).fill(1))).districts[0]!;
  const leaders = [...contestants.keys()];
  const alwaysLevel = { swapKey: BigInt, turnAt: () => ({ leaders, nextBest: null, contenders: 20, owedAt: null }) };
  const run = (tieRules: 'first-listed'[]) =>
    problemsOf(
      runStepwise(new Contest({ name: 'North', seats: 10, contestants, tieRules, decisions: [] }), alwaysLevel),
    );
  expect(run([])).toEqual([expect.stringContaining('Add a tie rule')]);
  expect(run(['first-listed'])).toEqual([]);
});
