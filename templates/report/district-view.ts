import { at } from '../../core/at.ts';
import type { District, Rules } from '../../core/count/schema.ts';
import type { ListMargins } from '../../core/analysis/margins/margins.ts';
import type { DistrictResult } from '../../core/result/result.ts';
import { shortened, widthOf } from '../page/measure.ts';
import { SIZE, type Sheet } from '../page/sheet.ts';
import type { Detail } from './detail.ts';

/** One district, with all that its tables are made from. */
export interface DistrictView {
  readonly district: DistrictResult;
  /** The district as it was entered. */
  readonly entered: District;
  readonly rules: Rules;
  /** By list. Empty where they are left out. */
  readonly margins: readonly ListMargins[];
  readonly isAlone: boolean;
  readonly detail: Detail;
  readonly sheet: Sheet;
}

/** A table that runs on to another page still says which district it belongs to. */
export function captionOf(title: string, { district, isAlone, sheet }: DistrictView): string {
  if (isAlone) return title;
  return sheet.w.t('report:caption', { district: shortened(district.name, sheet.width / 2, SIZE.caption), title });
}

/** A name that fits a width stands as it is. One that is cut gets a number, which leads to where it stands whole. */
export function labelOf(name: string, number: number, width: number, { w }: Sheet): string {
  if (widthOf(name, SIZE.table) <= width) return name;
  return shortened(w.t('report:numberedList', { number, name }), width, SIZE.table);
}

/** A list's short name, unless it has none or another list answers to it too. */
export function listLabel(list: number, width: number, { entered, sheet }: DistrictView): string {
  const { name, shortName } = at(entered.lists, list);
  const isClear =
    shortName !== undefined &&
    entered.lists.every((other, index) => index === list || (other.shortName ?? other.name) !== shortName);
  return labelOf(isClear ? shortName : name, list + 1, width, sheet);
}
