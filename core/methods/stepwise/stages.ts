import { at } from '../../at.ts';
import { compareIntegers, sum } from '../../numbers/ratio.ts';
import { lookAhead } from './look-ahead.ts';

/** The contest for one seat. */
export interface Stage {
  /** The lists with the best claim, in ballot order. */
  readonly leaders: readonly number[];
  readonly nextBest: number | null;
  /** How many lists may take the seat. */
  readonly contenders: number;
  readonly owedAt: number | null;
}

/** A method that gives out seat number 1, 2, 3 and so on, and never takes one back. */
export interface StepwiseMethod {
  readonly stageAt: (held: readonly number[], house: number) => Stage;
  /** Leaders with the same key can change places with no effect on any other list. */
  readonly swapKey: (list: number) => bigint;
}

function stageAmong(lists: readonly number[], owedAt: number | null, order: (a: number, b: number) => number): Stage {
  let leaders: number[] = [];
  let nextBest: number | null = null;
  for (const list of lists) {
    const [leader] = leaders;
    const lead = leader === undefined ? 1 : order(list, leader);
    if (lead > 0) [leaders, nextBest] = [[list], leader ?? null];
    else if (lead === 0) leaders.push(list);
    else if (nextBest === null || order(list, nextBest) > 0) nextBest = list;
  }
  return { leaders, nextBest, contenders: lists.length, owedAt };
}

/** By list, its share of a house less its seats, times the total of the votes. */
const shortfalls = (votes: readonly bigint[], total: bigint, held: readonly number[], house: number): bigint[] =>
  votes.map((own, list) => own * BigInt(house) - BigInt(at(held, list)) * total);

const listsWhere = (values: readonly bigint[], holds: (value: bigint, list: number) => boolean): number[] =>
  values.map((_, list) => list).filter((list) => holds(at(values, list), list));

/** Of the lists short of their share, the highest d'Hondt quotient wins. A list that waits keeps its quotient. */
export function balinskiYoung(votes: readonly bigint[]): StepwiseMethod {
  const total = sum(votes);
  return {
    swapKey: () => 0n,
    stageAt: (held, house) =>
      stageAmong(
        listsWhere(shortfalls(votes, total, held, house), (shortfall) => shortfall > 0n),
        null,
        (a, b) => compareIntegers(at(votes, a) * BigInt(at(held, b) + 1), at(votes, b) * BigInt(at(held, a) + 1)),
      ),
  };
}

/** The list furthest short of its share wins, unless the seat is needed for lists that will soon be owed one. */
export function still(votes: readonly bigint[]): StepwiseMethod {
  const total = sum(votes);
  const firstFullHouse = lookAhead(votes);
  return {
    swapKey: (list) => at(votes, list),
    stageAt(held, house) {
      const owedAt = firstFullHouse(held, house);
      const now = shortfalls(votes, total, held, house);
      const then = owedAt === null ? null : shortfalls(votes, total, held, owedAt);
      const contenders = listsWhere(now, (shortfall, list) => shortfall > 0n && (!then || at(then, list) >= total));
      return stageAmong(contenders, owedAt, (a, b) => compareIntegers(at(now, a), at(now, b)));
    },
  };
}
