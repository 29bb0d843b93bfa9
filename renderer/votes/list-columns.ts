import type { List } from '../../core/count/schema.ts';
import { isEmpty } from '../../forms/draft/cells.ts';
import type { TextColumn } from '../../forms/draft/edits.ts';
import { namesIn } from '../../forms/draft/fields.ts';
import type { DraftList, DraftRules } from '../../forms/draft/schema.ts';

/** `entry` comes before the seats. The others follow them, all but `style` only when they are in use. */
type Group = 'entry' | 'links' | 'wins' | 'carryOver' | 'rules' | 'style';

interface Column {
  readonly group: Group;
  readonly isFigure: boolean;
  readonly headingClass?: string;
}

/** Every field of a list has a column, in this order. */
export const LIST_COLUMNS: Readonly<Record<keyof List, Column>> = {
  name: { group: 'entry', isFigure: false, headingClass: 'name' },
  votes: { group: 'entry', isFigure: true, headingClass: 'number votes' },
  link: { group: 'links', isFigure: false, headingClass: 'link' },
  subLink: { group: 'links', isFigure: false, headingClass: 'link' },
  constituencyWins: { group: 'wins', isFigure: true, headingClass: 'number rule' },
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

export const TEXT_COLUMNS: readonly TextColumn[] = namesIn(LIST_COLUMNS).filter(
  (column) => column !== 'excluded' && column !== 'colour',
);

const isSet = (value: DraftList[keyof List]): boolean => (typeof value === 'boolean' ? value : !isEmpty(value));

const isInUse = (group: Group, lists: readonly DraftList[]): boolean =>
  columnsIn(group).some((column) => lists.some((list) => isSet(list[column])));

export const hasOwnRules = (lists: readonly DraftList[]): boolean =>
  isInUse('carryOver', lists) || isInUse('rules', lists);

/** Which groups of columns are shown. They are plain values, so that a row is drawn again only if one changes. */
export type ShownGroups = Readonly<Record<'showsLinks' | 'showsWins' | 'showsBalance' | 'showsRules', boolean>>;

/** A column is shown where the rules read it. One that bears on the seats is never hidden once it is filled in. */
export function shownGroups(rules: DraftRules, lists: readonly DraftList[], wantsRules: boolean): ShownGroups {
  const { system, method, orWins } = rules;
  const readsWins = system === 'overhang' || (system === 'topDown' && !isEmpty(orWins));
  return {
    showsLinks: system === 'links' || isInUse('links', lists),
    showsWins: readsWins || isInUse('wins', lists),
    showsBalance: method === 'carry-over' || isInUse('carryOver', lists),
    showsRules: wantsRules || hasOwnRules(lists),
  };
}

export const columnsAfterSeats = ({ showsLinks, showsWins, showsBalance, showsRules }: ShownGroups): (keyof List)[] => [
  ...(showsLinks ? columnsIn('links') : []),
  ...(showsWins ? columnsIn('wins') : []),
  ...(showsBalance ? columnsIn('carryOver') : []),
  ...(showsRules ? columnsIn('rules') : []),
  ...columnsIn('style'),
];
