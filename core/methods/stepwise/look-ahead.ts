import { at } from '../../at.ts';
import { sum } from '../../numbers/ratio.ts';

/**
 * Finds the first house size, from the present one, at which the seats owed take up every seat until then.
 *
 * A house has *spare* seats: those left when every list has the whole part of its share. A list that holds a seat
 * before it is owed has used one of them. So the seats owed fill the house just when no spare seat is left unused.
 */
export function lookAhead(votes: readonly bigint[]): (held: readonly number[], house: number) => number | null {
  const total = sum(votes);
  const owedFrom = (own: bigint, seat: number): number => Number((BigInt(seat) * total + own - 1n) / own);

  let spare = new Int32Array(0);
  function countSpareSeats(length: number): void {
    spare = new Int32Array(length);
    for (const own of votes.filter((each) => each > 0n)) {
      for (let seat = 1, house = owedFrom(own, 1); house < length; house = owedFrom(own, (seat += 1))) {
        spare[house] = (spare[house] ?? 0) - 1;
      }
    }
    for (let house = 1; house < length; house += 1) spare[house] = (spare[house] ?? 0) + (spare[house - 1] ?? 0) + 1;
  }

  return (held, house) => {
    const early = held.map((seats, list) => (seats === 0 ? 0 : owedFrom(at(votes, list), seats)));
    const ends = Float64Array.from(early.filter((owed) => owed > house)).toSorted();
    const furthest = ends.at(-1) ?? house;
    if (furthest > spare.length) countSpareSeats(2 * furthest);
    let later = house;
    for (const [passed, end] of ends.entries()) {
      for (const used = ends.length - passed; later < end; later += 1) if ((spare[later] ?? 0) <= used) return later;
    }
    return null;
  };
}
