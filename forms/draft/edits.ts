import { at } from '../../core/at.ts';
import { LIMITS } from '../../core/count/limits.ts';
import { nameKey } from '../../core/count/names.ts';
import type { List } from '../../core/count/schema.ts';
import { isEmpty } from './cells.ts';
import { isEmptyRow } from './read-district.ts';
import type { Draft, DraftDistrict, DraftList } from './schema.ts';

// These change the draft that they are given.

/** The list in a row, adding empty rows up to it. */
export function rowOf({ lists }: DraftDistrict, row: number): DraftList {
  while (lists.length <= row) lists.push({ name: '', votes: '' });
  return at(lists, row);
}

export function moveRow({ lists }: DraftDistrict, from: number, to: number): void {
  if (from >= lists.length || to < 0 || to >= lists.length) return;
  const moved = lists.splice(from, 1);
  lists.splice(to, 0, ...moved);
}

/** A list looks the same in every district, so its short name and colour are set in all of them. */
export function restyle(draft: Draft, list: DraftList, style: Pick<DraftList, 'shortName' | 'colour'>): void {
  const key = nameKey(list.name);
  const everyList = draft.districts.flatMap(({ lists }) => lists);
  const namesakes = key === '' ? [] : everyList.filter(({ name }) => nameKey(name) === key);
  for (const each of [list, ...namesakes]) Object.assign(each, style);
}

/** Keeps what belongs to a list everywhere, and none of its figures. */
function listInNewDistrict(list: DraftList): DraftList {
  return {
    name: list.name,
    votes: '',
    shortName: list.shortName,
    colour: list.colour,
    threshold: list.threshold,
    excluded: list.excluded,
    priorSeats: undefined,
    maxSeats: undefined,
    balance: undefined,
    link: undefined,
    subLink: undefined,
    constituencyWins: undefined,
  } satisfies Record<keyof List, unknown>;
}

/** A new district has the lists of the district at position `like`, and the first numbered name that is free. */
export function addDistrict(draft: Draft, like: number, nameFor: (position: number) => string): void {
  const taken = new Set(draft.districts.map(({ name }) => nameKey(name)));
  let position = draft.districts.length + 1;
  while (taken.has(nameFor(position))) position += 1;
  const filledRows = at(draft.districts, like).lists.filter((list) => !isEmptyRow(list));
  draft.districts.push({ name: nameFor(position), seats: '', lists: filledRows.map(listInNewDistrict) });
}

/** A list's fields that are typed, and so can be pasted into. */
export type TextColumn = Exclude<keyof List, 'excluded' | 'colour'>;

export type Block = readonly (readonly string[])[];

/** A third column beside names and votes is as likely a percentage as a short name, so a paste stops at the votes. */
export const pasteColumns = (from: TextColumn): TextColumn[] => (from === 'name' ? ['name', 'votes'] : [from]);

export const fitsDistrict = (row: number, block: Block): boolean => row + block.length <= LIMITS.listsPerDistrict;

/** Ballot order differs between districts, so a list's own rules and style go to the row where its name is pasted. */
function followNames(district: DraftDistrict, row: number, block: Block): void {
  const { lists } = district;
  const pastedKeys = block.map(([name = '']) => nameKey(name));
  const named = lists.filter(({ name }) => !isEmpty(name));
  const listsByKey = new Map(named.map((list) => [nameKey(list.name), list]));
  const movingLists = new Set(pastedKeys.map((key) => listsByKey.get(key)));
  for (const [down, key] of pastedKeys.entries()) {
    const occupant = rowOf(district, row + down);
    // A new name renames the list in its row, unless that list is moving to another row with its rules.
    const listForNewName = movingLists.has(occupant) ? { name: '' } : occupant;
    const list = listsByKey.get(key) ?? listForNewName;
    lists[row + down] = { ...list, votes: occupant.votes };
  }
}

export function pasteBlock(district: DraftDistrict, row: number, from: TextColumn, block: Block): void {
  if (from === 'name') followNames(district, row, block);
  for (const [down, cells] of block.entries()) {
    const list = rowOf(district, row + down);
    for (const [across, column] of pasteColumns(from).entries()) {
      const text = cells[across];
      if (text !== undefined) list[column] = text.replaceAll(/[\r\n]+/g, ' ').trim();
    }
  }
}
