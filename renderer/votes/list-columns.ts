import type { List } from '../../core/count/schema.ts';
import { isEmpty } from '../../forms/draft/cells.ts';
import type { TextColumn } from '../../forms/draft/edits.ts';
import { namesIn } from '../../forms/draft/fields.ts';
import type { DraftList } from '../../forms/draft/schema.ts';

/** `entry` comes before the seats. The others follow them, `carryOver` and `rules` only when they are in use. */
type Group = 'entry' | 'carryOver' | 'rules' | 'style';

interface Column {
  readonly group: Group;
  readonly isFigure: boolean;
  readonly headingClass?: string;
}

/** Every field of a list has a column, in this order. */
export const LIST_COLUMNS: Readonly<Record<keyof List, Column>> = {
  name: { group: 'entry', isFigure: false, headingClass: 'name' },
  votes: { group: 'entry', isFigure: true, headingClass: 'number votes' },
  balance: { group: 'carryOver', isFigure: true, headingClass: 'number rule' },
  threshold: { group: 'rules', isFigure: true, headingClass: 'number rule' },
  priorSeats: { group: 'rules', isFigure: true, headingClass: 'number rule' },
  maxSeats: { group: 'rules', isFigure: true, headingClass: 'number rule' },
  excluded: { group: 'rules', isFigure: false, headingClass: 'number rule' },
  shortName: { group: 'style', isFigure: false, headingClass: 'short-name' },
  colour: { group: 'style', isFigure: false },
};

const columnsIn = (group: Group): (keyof List)[] =>
  namesIn(LIST_COLUMNS).filter((column) => LIST_COLUMNS[column].group === group);

export const ENTRY_COLUMNS = columnsIn('entry');
const CARRY_OVER_COLUMNS = columnsIn('carryOver');
const RULE_COLUMNS = columnsIn('rules');
const STYLE_COLUMNS = columnsIn('style');

export const columnsAfterSeats = (showsBalance: boolean, showsRules: boolean): (keyof List)[] => [
  ...(showsBalance ? CARRY_OVER_COLUMNS : []),
  ...(showsRules ? RULE_COLUMNS : []),
  ...STYLE_COLUMNS,
];

export const TEXT_COLUMNS: readonly TextColumn[] = namesIn(LIST_COLUMNS).filter(
  (column) => column !== 'excluded' && column !== 'colour',
);

const isSet = (value: DraftList[keyof List]): boolean => (typeof value === 'boolean' ? value : !isEmpty(value));

export const hasBalance = (list: DraftList): boolean => CARRY_OVER_COLUMNS.some((column) => isSet(list[column]));

export const hasOwnRules = (list: DraftList): boolean =>
  hasBalance(list) || RULE_COLUMNS.some((column) => isSet(list[column]));
