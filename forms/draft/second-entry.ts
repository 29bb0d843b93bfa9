import { at } from '../../core/at.ts';
import { readNumber } from '../typed-numbers.ts';
import { isEmpty } from './cells.ts';
import { isEmptyRow } from './read-district.ts';
import type { Draft, DraftDistrict } from './schema.ts';

/** A figure that is typed twice: one of the district's own, or the votes in a row. */
export type FigureKey = 'seats' | 'blank' | 'invalid' | number;

export interface Figure {
  readonly district: number;
  readonly key: FigureKey;
  readonly first: string;
  readonly second: string;
}

export interface Difference extends Figure {
  /** The row whose two entries are these two the other way round. */
  readonly swappedWith: number | null;
}

/** In the order of a paper record. */
export function figuresIn(draft: DraftDistrict, district: number): Figure[] {
  const own = (key: 'seats' | 'blank' | 'invalid'): Figure => ({
    district,
    key,
    first: draft[key] ?? '',
    second: draft.second?.[key] ?? '',
  });
  const votes = draft.lists.flatMap((list, key) =>
    isEmptyRow(list) ? [] : [{ district, key, first: list.votes, second: list.secondVotes ?? '' }],
  );
  return [own('seats'), ...votes, own('blank'), own('invalid')];
}

/** What an entry means, however it is spelt. Null if it cannot be read; no blank or invalid ballots is 0. */
export function meaningOf(text: string, key: FigureKey, decimals: number): string | null {
  if (isEmpty(text)) return key === 'blank' || key === 'invalid' ? '0' : null;
  const read = readNumber(text, key === 'seats' ? 0 : decimals);
  return read.ok ? read.value : null;
}

export function differencesIn(draft: Draft, decimals: number): Difference[] {
  return draft.districts.flatMap((district, index) => {
    const differing = figuresIn(district, index)
      .map((figure) => ({
        figure,
        first: meaningOf(figure.first, figure.key, decimals),
        second: meaningOf(figure.second, figure.key, decimals),
      }))
      .filter(({ first, second }) => first === null || first !== second);
    const rows = new Map(differing.map(({ figure, first, second }) => [`${first} ${second}`, figure.key]));
    return differing.map(({ figure, first, second }) => {
      const other = first !== null && second !== null ? rows.get(`${second} ${first}`) : undefined;
      return { ...figure, swappedWith: typeof other === 'number' ? other : null };
    });
  });
}

// These change the draft that they are given.

export function typeSecond(draft: Draft, { district, key }: Figure, text: string): void {
  const target = at(draft.districts, district);
  if (typeof key === 'number') at(target.lists, key).secondVotes = text;
  else target.second = { ...target.second, [key]: text };
}

/** Makes both entries the figure that the paper record shows. */
export function settle(draft: Draft, figure: Figure, text: string): void {
  const target = at(draft.districts, figure.district);
  if (typeof figure.key === 'number') at(target.lists, figure.key).votes = text;
  else target[figure.key] = text;
  typeSecond(draft, figure, text);
  if (draft.secondEntry) draft.secondEntry.settled += 1;
}

export function discardSecondEntry(draft: Draft): void {
  delete draft.secondEntry;
  for (const district of draft.districts) {
    delete district.second;
    for (const list of district.lists) delete list.secondVotes;
  }
}
