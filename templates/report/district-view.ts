import { at } from '../../core/at.ts';
import type { District, Rules } from '../../core/count/schema.ts';
import type { DistrictResult } from '../../core/result.ts';
import { shortened } from '../page/measure.ts';
import { SIZE, type Sheet } from '../page/sheet.ts';
import type { Detail } from './detail.ts';

/** One district, with all that its tables are made from. */
export interface DistrictView {
  readonly district: DistrictResult;
  /** The district as it was entered. */
  readonly entered: District;
  readonly rules: Rules;
  readonly isAlone: boolean;
  readonly detail: Detail;
  readonly sheet: Sheet;
}

/** A table that runs on to another page still says which district it belongs to. */
export function captionOf(title: string, { district, isAlone, sheet }: DistrictView): string {
  if (isAlone) return title;
  return sheet.w.t('report:caption', { district: shortened(district.name, sheet.width / 2, SIZE.caption), title });
}

/** A list's short name or name, cut to a width. Its number leads to the whole name in the table of votes. */
export function listLabel(list: number, width: number, { entered, sheet }: DistrictView): string {
  const { name, shortName = name } = at(entered.lists, list);
  return shortened(sheet.w.t('report:numberedList', { number: list + 1, name: shortName }), width, SIZE.table);
}
