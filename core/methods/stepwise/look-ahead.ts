import { at } from '../../at.ts';
import { sum } from '../../numbers/ratio.ts';

// A house has *spare* seats: those that are left when every list has the whole part of its share. A list that holds a
// seat before it is owed has used one of them. So the seats owed fill a house just when no spare seat is left unused.

/** The smallest house in which a list's share reaches this many seats. */
function houseThatOwes(seats: number, own: bigint, total: bigint): number {
  const roundedUp = (BigInt(seats) * total + own - 1n) / own;
  return Number(roundedUp);
}

/** By house, from none up to `houses`, its spare seats. */
function spareSeatsUpTo(houses: number, votes: readonly bigint[], total: bigint): Int32Array {
  const newlyOwed = new Int32Array(houses);
  for (const own of votes.filter((each) => each > 0n)) {
    let seats = 1;
    let house = houseThatOwes(seats, own, total);
    while (house < houses) {
      newlyOwed[house] = (newlyOwed[house] ?? 0) + 1;
      seats += 1;
      house = houseThatOwes(seats, own, total);
    }
  }
  const spare = new Int32Array(houses);
  for (let house = 1; house < houses; house += 1) {
    const spareBefore = spare[house - 1] ?? 0;
    spare[house] = spareBefore + 1 - (newlyOwed[house] ?? 0);
  }
  return spare;
}

/** Finds the first house, from the present one, at which the seats owed take up every seat until then. */
export function lookAhead(votes: readonly bigint[]): (held: readonly number[], house: number) => number | null {
  const total = sum(votes);
  let spare: Int32Array = new Int32Array(0);

  return (held, presentHouse) => {
    // For each list that holds a seat early, the house at which that seat will be owed.
    const lastSeatsOwedAt = held.map((seats, list) => (seats === 0 ? 0 : houseThatOwes(seats, at(votes, list), total)));
    const earlyUntil = Float64Array.from(lastSeatsOwedAt.filter((house) => house > presentHouse)).toSorted();
    const furthestHouse = earlyUntil.at(-1) ?? presentHouse;
    if (furthestHouse > spare.length) spare = spareSeatsUpTo(2 * furthestHouse, votes, total);

    let house = presentHouse;
    let heldEarly = earlyUntil.length;
    for (const owedAt of earlyUntil) {
      while (house < owedAt) {
        const hasUnusedSpareSeat = (spare[house] ?? 0) > heldEarly;
        if (!hasUnusedSpareSeat) return house;
        house += 1;
      }
      heldEarly -= 1;
    }
    return null;
  };
}
