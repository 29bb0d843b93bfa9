import type { Count } from '../count/schema.ts';
import { fixedOf } from '../numbers/decimal.ts';
import { compare, ratio, ratioOf, type Ratio } from '../numbers/ratio.ts';
import { plain } from '../numbers/root.ts';
import type { Result } from '../result.ts';

/** `part` as a percentage of `total`. It has the digits to show on which side of each threshold the part lies. */
export function percentOf(part: bigint, total: bigint, ...thresholds: readonly Ratio[]): string {
  const share = total === 0n ? ratio(0n, 1n) : ratio(part, total);
  const spell = ({ num, den }: Ratio, digits: number): string =>
    fixedOf(plain(ratio(100n * num, den)), { digits, mode: 'round' }).text;
  let digits = 2;
  const others = thresholds.filter((threshold) => compare(share, threshold) !== 0);
  while (others.some((threshold) => spell(share, digits) === spell(threshold, digits))) digits += 1;
  return spell(share, digits);
}

/** More thresholds than any law has, so that a count with one for every list stays quick to show. */
const MOST_THRESHOLDS = 20;

const thresholdsIn = new WeakMap<Count, readonly Ratio[]>();

function thresholdsOf(count: Count): readonly Ratio[] {
  const known = thresholdsIn.get(count);
  if (known) return known;
  const own = count.districts.flatMap(({ lists }) => lists.flatMap(({ threshold }) => threshold ?? []));
  const general = count.rules.threshold ? [count.rules.threshold.share] : [];
  const shares = [...new Set([...general, ...own])].slice(0, MOST_THRESHOLDS).map(ratioOf);
  thresholdsIn.set(count, shares);
  return shares;
}

/** Votes as a percentage of all the valid votes of a count. It never looks like a threshold that it is not. */
export const percentOfAll = (votes: bigint, { count, ballots }: Result): string =>
  percentOf(votes, ballots.valid, ...thresholdsOf(count));
