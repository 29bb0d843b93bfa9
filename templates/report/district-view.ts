import type { ListMargins } from '../../core/analysis/margins/margins.ts';
import type { District } from '../../core/count/schema.ts';
import type { DistrictResult } from '../../core/result/result.ts';
import type { ContestView } from './contest-view.ts';

/** One district, with all that its tables are made from. In a count of one stage it is its own contest. */
export interface DistrictView extends ContestView {
  readonly district: DistrictResult;
  /** The district as it was entered. */
  readonly entered: District;
  /** By list. Empty where they are left out. */
  readonly margins: readonly ListMargins[];
}
