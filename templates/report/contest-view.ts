import { at } from '../../core/at.ts';
import type { List, Rules } from '../../core/count/schema.ts';
import type { PlayedContest } from '../../core/result/result.ts';
import { shortened, widthOf } from '../page/measure.ts';
import { SIZE, type Sheet } from '../page/sheet.ts';
import type { Detail } from './detail.ts';

/** One contest, with all that its tables are made from. */
export interface ContestView {
  readonly contest: PlayedContest;
  /** By contestant. */
  readonly names: readonly Pick<List, 'name' | 'shortName'>[];
  /** What its tables are about, such as the district. Null where the report has nothing else. */
  readonly subject: string | null;
  /** Where the contestants are not lists: their heading, and the sentence on the last round. */
  readonly heading?: string;
  readonly lastRound?: string;
  /** With the contest's own method. */
  readonly rules: Rules;
  readonly detail: Detail;
  readonly sheet: Sheet;
}

/** A table that runs on to another page still says what it belongs to. */
export function captionOf(title: string, { subject, sheet }: Pick<ContestView, 'subject' | 'sheet'>): string {
  if (subject === null) return title;
  return sheet.w.t('report:caption', { district: shortened(subject, sheet.width / 2, SIZE.caption), title });
}

/** A name that fits a width stands as it is. One that is cut gets a number, which leads to where it stands whole. */
export function labelOf(name: string, number: number, width: number, { w }: Sheet): string {
  if (widthOf(name, SIZE.table) <= width) return name;
  return shortened(w.t('report:numberedList', { number, name }), width, SIZE.table);
}

/** A list's short name, unless it has none or another list answers to it too. */
export function listLabel(list: number, width: number, { names, sheet }: ContestView): string {
  const { name, shortName } = at(names, list);
  const isClear =
    shortName !== undefined &&
    names.every((other, index) => index === list || (other.shortName ?? other.name) !== shortName);
  return labelOf(isClear ? shortName : name, list + 1, width, sheet);
}
