import { at } from '../../core/at.ts';
import type { District, List } from '../../core/count/schema.ts';
import { readNumber } from '../typed-numbers.ts';
import { isEmpty } from './cells.ts';
import { isEmptyRow } from './read-district.ts';
import type { Draft, DraftList } from './schema.ts';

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

// Every field of a district or a list is typed twice, unless it is named here.
type DistrictFigure = Exclude<keyof District, 'name' | 'declared' | 'lists'>;
type ListFigure = Exclude<
  keyof List,
  | 'name'
  | 'shortName'
  | 'colour'
  | 'threshold'
  | 'excluded'
  | 'priorSeats'
  | 'maxSeats'
  | 'balance'
  | 'link'
  | 'subLink'
  | 'constituencyWins'
>;

function figuresInRow(list: DraftList, district: number, row: number): Figure[] {
  if (isEmptyRow(list)) return [];
  const figures: Record<ListFigure, Figure> = {
    votes: { district, key: row, first: list.votes, second: list.secondVotes ?? '' },
  };
  return Object.values(figures);
}

/** In the order of a paper record: the seats, each list's votes, then the ballots that went to no list. */
export function figuresIn({ rules, districts }: Draft, district: number): Figure[] {
  const draft = at(districts, district);
  const ownFigure = (key: Exclude<FigureKey, number>): Figure => ({
    district,
    key,
    first: draft[key] ?? '',
    second: draft.second?.[key] ?? '',
  });
  const { seats, ...afterLists }: Record<DistrictFigure, Figure> = {
    seats: ownFigure('seats'),
    blank: ownFigure('blank'),
    invalid: ownFigure('invalid'),
  };
  const ofLists = draft.lists.flatMap((list, row) => figuresInRow(list, district, row));
  const ownSeats = rules.system === 'topDown' ? [] : [seats];
  return [...ownSeats, ...ofLists, ...Object.values(afterLists)];
}

/** What an entry means, however it is spelt. Null if it cannot be read; no blank or invalid ballots is 0. */
export function meaningOf(text: string, key: FigureKey, decimals: number): string | null {
  if (isEmpty(text)) return key === 'blank' || key === 'invalid' ? '0' : null;
  const read = readNumber(text, key === 'seats' ? 0 : decimals);
  return read.ok ? read.value : null;
}

/** An entry that cannot be read agrees with nothing, not even with itself. */
function differencesAmong(figures: readonly Figure[], decimals: number): Difference[] {
  const meanings = figures.map((figure) => ({
    figure,
    first: meaningOf(figure.first, figure.key, decimals),
    second: meaningOf(figure.second, figure.key, decimals),
  }));
  const differing = meanings.filter(({ first, second }) => first === null || first !== second);
  const keysByEntries = new Map(differing.map(({ figure, first, second }) => [`${first} ${second}`, figure.key]));
  return differing.map(({ figure, first, second }) => {
    const areReadable = first !== null && second !== null;
    const reversed = areReadable ? keysByEntries.get(`${second} ${first}`) : undefined;
    return { ...figure, swappedWith: typeof reversed === 'number' ? reversed : null };
  });
}

export function differencesIn(draft: Draft, decimals: number): Difference[] {
  return draft.districts.flatMap((_, district) => differencesAmong(figuresIn(draft, district), decimals));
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
