import { fixedOf } from '../numbers/decimal.ts';
import { compare, ratio, type Ratio } from '../numbers/ratio.ts';
import { plain } from '../numbers/root.ts';

/** `part` as a percentage of `total`. Given a threshold, it has the digits to show on which side of it the part lies. */
export function percentOf(part: bigint, total: bigint, threshold?: Ratio): string {
  const share = total === 0n ? ratio(0n, 1n) : ratio(part, total);
  const spell = ({ num, den }: Ratio, digits: number): string =>
    fixedOf(plain(ratio(100n * num, den)), { digits, mode: 'round' }).text;
  let digits = 2;
  if (threshold && compare(share, threshold) !== 0) {
    while (spell(share, digits) === spell(threshold, digits)) digits += 1;
  }
  return spell(share, digits);
}
