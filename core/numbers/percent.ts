import { fixedOf } from './decimal.ts';
import { compare, ratio, type Ratio } from './ratio.ts';
import { plain } from './root.ts';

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
