import { at } from '../../at.ts';
import { compareIntegers, sum } from '../../numbers/ratio.ts';
import { lookAhead } from './look-ahead.ts';

// Two methods that keep every list within its exact share, and never take a seat back as the house grows.

/** Who may take one seat, and whose claim to it is best. */
export interface Turn {
  /** The lists with the best claim, in ballot order. */
  readonly leaders: readonly number[];
  readonly nextBest: number | null;
  /** How many lists may take the seat. */
  readonly contenders: number;
  readonly owedAt: number | null;
}

/** A method that gives out seat number 1, 2, 3 and so on. That number is called the house. */
export interface StepwiseMethod {
  readonly turnAt: (held: readonly number[], house: number) => Turn;
  /** Leaders with the same key can change places with no effect on any other list. */
  readonly swapKey: (list: number) => bigint;
}

type CompareClaims = (one: number, other: number) => number;

function turnAmong(contenders: readonly number[], owedAt: number | null, compareClaims: CompareClaims): Turn {
  let leaders: number[] = [];
  let nextBest: number | null = null;
  for (const list of contenders) {
    const [leader] = leaders;
    const lead = leader === undefined ? 1 : compareClaims(list, leader);
    if (lead > 0) {
      nextBest = leader ?? null;
      leaders = [list];
    } else if (lead === 0) {
      leaders.push(list);
    } else if (nextBest === null || compareClaims(list, nextBest) > 0) {
      nextBest = list;
    }
  }
  return { leaders, nextBest, contenders: contenders.length, owedAt };
}

/** By list, its share of a house less its seats. All are multiplied by the total of the votes, to keep them whole. */
function shortfallsIn(house: number, votes: readonly bigint[], total: bigint, held: readonly number[]): bigint[] {
  return votes.map((own, list) => own * BigInt(house) - BigInt(at(held, list)) * total);
}

/**
 * Balinski and Young's method. Of the lists that are short of their share, the one with the highest d'Hondt quotient
 * wins. A list that waits keeps its quotient, so any two leaders can change places.
 */
export function balinskiYoung(votes: readonly bigint[]): StepwiseMethod {
  const total = sum(votes);
  const lists = [...votes.keys()];
  return {
    swapKey: () => 0n,
    turnAt(held, house) {
      const shortfalls = shortfallsIn(house, votes, total, held);
      const contenders = lists.filter((list) => at(shortfalls, list) > 0n);
      const divisorOf = (list: number): bigint => BigInt(at(held, list) + 1);
      return turnAmong(contenders, null, (one, other) =>
        compareIntegers(at(votes, one) * divisorOf(other), at(votes, other) * divisorOf(one)),
      );
    },
  };
}

/** Still's method. The list furthest short of its share wins, unless the seat is needed for one that will be owed it. */
export function still(votes: readonly bigint[]): StepwiseMethod {
  const total = sum(votes);
  const lists = [...votes.keys()];
  const firstFullHouse = lookAhead(votes);
  return {
    swapKey: (list) => at(votes, list),
    turnAt(held, house) {
      const shortfalls = shortfallsIn(house, votes, total, held);
      const owedAt = firstFullHouse(held, house);
      const shortfallsThen = owedAt === null ? null : shortfallsIn(owedAt, votes, total, held);
      const isOwedSeatThen = (list: number): boolean => !shortfallsThen || at(shortfallsThen, list) >= total;
      const contenders = lists.filter((list) => at(shortfalls, list) > 0n && isOwedSeatThen(list));
      return turnAmong(contenders, owedAt, (one, other) => compareIntegers(at(shortfalls, one), at(shortfalls, other)));
    },
  };
}
