import { sha256 } from '@noble/hashes/sha2.js';
import { problem, type Problem } from '../problem.ts';
import { exactShare, type DistrictToCheck } from './district.ts';
import { add, ceiling, compare, floor, fraction, subtract, ZERO, type Fraction } from './fraction.ts';
import { drawText } from './identity.ts';

/** A point from 0 up to 1: the SHA-256 of the seed and the district's name, read as the digits after the point. */
function firstPointOf(seed: string, district: string): Fraction {
  const digest = sha256(new TextEncoder().encode(drawText(seed, district)));
  let digits = 0n;
  for (const byte of digest) digits = digits * 256n + BigInt(byte);
  return fraction(digits, 256n ** BigInt(digest.length));
}

/** How many of the points `firstPoint`, `firstPoint` + 1 and so on lie below `end`. */
function pointsBelow(end: Fraction, firstPoint: Fraction): bigint {
  if (compare(end, firstPoint) <= 0) return 0n;
  return ceiling(subtract(end, firstPoint));
}

/** There is one round for each list whose share was rounded up, in ballot order. */
function roundsHold(district: DistrictToCheck): boolean {
  const { rounds } = district.claimed;
  if (!rounds) return true;
  const roundedUp = district.lists.filter((list) => BigInt(list.claimedSeats) > floor(exactShare(list, district)));
  if (rounds.length !== roundedUp.length) return false;
  return roundedUp.every(({ name, claimedSeats }, index) => {
    const round = rounds[index];
    return round?.list === name && round.seat === claimedSeats;
  });
}

/**
 * The engine lays only the fractional parts of the shares end to end. The check lays the entire shares end to end and
 * counts the points that fall on each, which must come to the same seats.
 */
export function checkRandomised(district: DistrictToCheck, seed: string): Problem[] {
  const firstPoint = firstPointOf(seed, district.name);
  let start = ZERO;
  for (const list of district.lists) {
    const end = add(start, exactShare(list, district));
    const points = pointsBelow(end, firstPoint) - pointsBelow(start, firstPoint);
    if (points !== BigInt(list.claimedSeats)) {
      return [problem('check:outOfBounds', { list: list.name }, { seats: list.claimedSeats })];
    }
    start = end;
  }

  // A point falls on exactly one share, so this method never has a tie to decide.
  if (district.decisions.length > 0) return [problem('check:tie')];
  return roundsHold(district) ? [] : [problem('check:rounds')];
}
