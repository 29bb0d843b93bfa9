import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import type { Contest } from '../contest/contest.ts';
import { nameKey } from '../count/names.ts';
import { compare, plus, ratio, whole } from '../numbers/ratio.ts';
import type { RandomisedWorking } from '../result/result.ts';
import { grantWholeShares } from './shares.ts';

/**
 * Lays the fractions of the shares end to end, and seats the lists under the points u, u + 1 and so on. Here u is the
 * SHA-256 of the seed, a line feed and the district's name, over 2^256. Neither of the two can hold a line feed.
 */
export function runRandomised(contest: Contest, seed: string): RandomisedWorking {
  const digest = bytesToHex(sha256(utf8ToBytes(`${nameKey(seed)}\n${nameKey(contest.name)}`)));
  const point = ratio(BigInt(`0x${digest}`), 1n << 256n);
  let laid = 0n;
  const shares = grantWholeShares(contest).map((share, list) => {
    if (!share) return null;
    const from = ratio(laid, share.fraction.den);
    laid += share.fraction.num;
    const nextPoint = plus(point, whole(contest.rounds.length));
    if (compare(nextPoint, ratio(laid, from.den)) < 0) {
      contest.play({ list, held: share.wholeSeats, runnerUp: null, won: 'outright' });
    }
    return { ...share, from };
  });
  return { kind: 'randomised', digest, point, shares };
}
