import { fixedOf, shortest } from '../../core/numbers/decimal.ts';
import { ratioText, times, whole, type Ratio } from '../../core/numbers/ratio.ts';
import { plain } from '../../core/numbers/root.ts';
import type { Wording } from '../wording.ts';

/** Exactly: as a percentage where that ends, such as 5%, and otherwise as a fraction, such as 1/150. */
export function shareText(share: Ratio, w: Wording): string {
  const percent = fixedOf(plain(times(share, whole(100))), { digits: 6, mode: 'cut' });
  return percent.exact ? w.percent(shortest(percent)) : ratioText(share);
}
