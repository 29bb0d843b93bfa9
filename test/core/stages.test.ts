import { describe, expect, test } from 'vitest';
import { allocate, allocateStages } from '../../core/allocate.ts';
import { identify, identifyUnaltered } from '../../core/count/identify.ts';
import type { Count } from '../../core/index.ts';
import { districtStage } from '../../core/stages/district.ts';
import { ok } from '../../core/problem.ts';
import type { CountStage } from '../../core/stages/stage.ts';
import { countOf, problemsOf, valueOf } from '../support/counts.ts';

const district = (name: string, seats: number, a: number, b: number) => ({
  name,
  seats,
  lists: [
    { name: 'A', votes: a },
    { name: 'B', votes: b },
  ],
});

const countWith = (districts: object[], rules = {}) => ({ ...countOf('dhondt', 1, [], rules), districts }) as Count;
const seatsIn = (outcomes) => outcomes.map((outcome) => valueOf<never>(outcome)['lists'].map(({ seats }) => seats));

describe('a later stage', () => {
  const oneMoreForB: CountStage = {
    run: ({ tallies }) =>
      ok({
        workings: [],
        found: { tallies: tallies.map((tally) => ({ ...tally, seats: tally.seats.with(1, tally.seats[1]! + 1) })) },
      }),
  };
  const system = { inEachDistrict: [districtStage], acrossDistricts: [oneMoreForB] };
  const counted = (count: Count) => allocateStages(identify(count), 'every-round', { system }).districts;

  test('builds on the seats so far, and has the last word', () => {
    expect(seatsIn(counted(countWith([district('North', 3, 500, 310)])))).toEqual([[2, 2]]);
  });

  test('waits while a tie is open anywhere, though the other districts finish their own contests', () => {
    const count = countWith([district('North', 1, 10, 10), district('South', 3, 500, 310)]);
    expect(seatsIn(counted(count))).toEqual([
      [0, 0],
      [2, 1],
    ]);
  });
});

test('a fault in one district names it, and leaves the others readable', () => {
  const count = countWith([district('North', 1, 10, 7), district('South', 3, 500, 310)], { minSeats: 1 });
  const [north, south] = allocateStages(identify(count), 'every-round').districts;
  expect(problemsOf(north!)).toEqual([expect.stringContaining('North')]);
  expect(seatsIn([south])).toEqual([[2, 1]]);
});

describe('counting a draft again', () => {
  const counted = (count: Count) => allocateStages(identifyUnaltered(count), 'every-round').districts.map(valueOf);
  const north = district('North', 5, 500, 310);

  test('reuses the districts that did not change', () => {
    const count = countWith([north, district('South', 3, 40, 90)]);
    const before = counted(count);
    const after = counted({ ...count, districts: [north, district('South', 3, 90, 40)] });
    expect(after[0]).toBe(before[0]);
    expect(after[1]!.lists.map(({ seats }) => seats)).toEqual([2, 1]);
  });

  test('under a threshold for the whole election, reuses a contest only while the same lists qualify', () => {
    const count = countWith([north, district('South', 3, 40, 90)], { threshold: { share: '30%', scope: 'election' } });
    const northWith = (votes: number) => counted({ ...count, districts: [north, district('South', 3, votes, 90)] })[0]!;
    const [before, slightly, greatly] = [northWith(40), northWith(41), northWith(4000)];
    expect(slightly.rounds).toBe(before.rounds);
    expect(slightly.lists[0]!.thresholdTests[0]!.votes).toBe(541n);
    expect(greatly.lists.map(({ seats }) => seats)).toEqual([5, 0]);
  });

  test('follows a change of the rules or of a decision', () => {
    const count = countWith([district('North', 1, 10, 10)]);
    const seatsWith = (change: object) => counted({ ...count, ...change })[0]!.lists.map(({ seats }) => seats);
    const decided = (winner: string) => ({ decisions: [{ district: 'North', winners: [winner], how: 'lot' }] });
    expect(seatsWith({})).toEqual([0, 0]);
    expect(seatsWith(decided('A'))).toEqual([1, 0]);
    expect(seatsWith(decided('B'))).toEqual([0, 1]);
    expect(seatsWith({})).toEqual([0, 0]);
    expect(seatsWith({ rules: { ...count.rules, ties: ['last-listed'] } })).toEqual([0, 1]);
  });
});

test('the library counts afresh a count that its caller has altered', () => {
  const north = district('North', 3, 500, 310);
  const count = countWith([north]);
  const seats = () => valueOf(allocate(count)).totals.map((total) => total.seats);
  expect(seats()).toEqual([2, 1]);
  north.lists[1]!.votes = 5000;
  expect(seats()).toEqual([0, 3]);
});
