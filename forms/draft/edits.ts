import { at } from '../../core/at.ts';
import { LIMITS } from '../../core/count/limits.ts';
import { nameKey } from '../../core/count/names.ts';
import { isEmptyRow } from './read-district.ts';
import type { Draft, DraftDistrict, DraftList } from './schema.ts';

// These change the draft that they are given.

/** The list in a row, adding empty rows up to it. */
export function rowOf({ lists }: DraftDistrict, row: number): DraftList {
  while (lists.length <= row) lists.push({ name: '', votes: '' });
  return at(lists, row);
}

export function moveRow({ lists }: DraftDistrict, from: number, to: number): void {
  if (from < lists.length && to >= 0 && to < lists.length) lists.splice(to, 0, ...lists.splice(from, 1));
}

/** A list looks the same in every district, so its short name and colour are set in all of them. */
export function restyle(draft: Draft, list: DraftList, style: Pick<DraftList, 'shortName' | 'colour'>): void {
  const key = nameKey(list.name);
  const namesakes = draft.districts.flatMap(({ lists }) => lists.filter(({ name }) => key && nameKey(name) === key));
  for (const each of [list, ...namesakes]) Object.assign(each, style);
}

/** A new district has the lists of another, with what belongs to each list everywhere but none of its figures. */
export function addDistrict(draft: Draft, like: number, nameFor: (position: number) => string): void {
  const taken = new Set(draft.districts.map(({ name }) => nameKey(name)));
  let position = draft.districts.length + 1;
  while (taken.has(nameFor(position))) position += 1;
  const lists = at(draft.districts, like)
    .lists.filter((list) => !isEmptyRow(list))
    .map(({ name, shortName, colour, threshold, excluded }) => ({
      name,
      votes: '',
      shortName,
      colour,
      threshold,
      excluded,
    }));
  draft.districts.push({ name: nameFor(position), seats: '', lists });
}

export type TextColumn = 'name' | 'votes' | 'shortName' | 'threshold' | 'priorSeats' | 'maxSeats' | 'balance';

export type Block = readonly (readonly string[])[];

/** A third column beside names and votes is as likely a percentage as a short name, so a paste stops at the votes. */
export const pasteColumns = (from: TextColumn): TextColumn[] => (from === 'name' ? ['name', 'votes'] : [from]);

export const fitsDistrict = (row: number, block: Block): boolean => row + block.length <= LIMITS.listsPerDistrict;

/** Ballot order differs between districts, so a list's own rules and style go to the row where its name is pasted. */
function followNames(district: DraftDistrict, row: number, block: Block): void {
  const { lists } = district;
  const keys = block.map(([name = '']) => nameKey(name.trim()));
  const named = lists.filter(({ name }) => name.trim() !== '');
  const known = new Map(named.map((list) => [nameKey(list.name.trim()), list]));
  const moving = new Set(keys.map((key) => known.get(key)));
  keys.forEach((key, down) => {
    const there = rowOf(district, row + down);
    const list = known.get(key) ?? (moving.has(there) ? { name: '' } : there);
    lists[row + down] = { ...list, votes: there.votes };
  });
}

export function pasteBlock(district: DraftDistrict, row: number, from: TextColumn, block: Block): void {
  if (from === 'name') followNames(district, row, block);
  block.forEach((cells, down) => {
    const list = rowOf(district, row + down);
    pasteColumns(from).forEach((column, across) => {
      const text = cells[across];
      if (text !== undefined) list[column] = text.replaceAll(/[\r\n]+/g, ' ').trim();
    });
  });
}
