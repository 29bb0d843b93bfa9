import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import type { Contest } from '../contest/contest.ts';
import { nameKey } from '../count/names.ts';
import { compare, plus, ratio, whole, type Ratio } from '../numbers/ratio.ts';
import type { RandomisedWorking, Share } from '../result/result.ts';
import { grantWholeShares } from './remainder.ts';

/**
 * Lays the fractions of the shares end to end, and seats the lists under the points u, u + 1 and so on. Here u is the
 * SHA-256 of the seed, a line feed and the district's name, over 2^256. Neither of the two can hold a line feed.
 */
export function runRandomised(contest: Contest, seed: string): RandomisedWorking {
  const drawnFrom = `${nameKey(seed)}\n${nameKey(contest.name)}`;
  const digest = bytesToHex(sha256(utf8ToBytes(drawnFrom)));
  const point = ratio(BigInt(`0x${digest}`), 1n << 256n);

  const shares: ((Share & { from: Ratio }) | null)[] = [];
  let laidSoFar = 0n;
  for (const [list, share] of grantWholeShares(contest).entries()) {
    if (!share) {
      shares.push(null);
      continue;
    }
    const from = ratio(laidSoFar, share.fraction.den);
    laidSoFar += share.fraction.num;
    const upTo = ratio(laidSoFar, share.fraction.den);
    const nextPoint = plus(point, whole(contest.rounds.length));
    const liesUnderPoint = compare(nextPoint, upTo) < 0;
    if (liesUnderPoint) contest.playRound({ list, held: share.wholeSeats, runnerUp: null, won: 'outright' });
    shares.push({ ...share, from });
  }
  return { kind: 'randomised', digest, point, shares };
}
