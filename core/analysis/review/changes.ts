import { nameKey } from '../../count/names.ts';
import type { Count } from '../../count/schema.ts';
import { decimalsOf } from '../../count/votes.ts';
import { pointed } from '../../numbers/decimal.ts';
import type { DistrictResult, Result } from '../../result/result.ts';

/** Votes are a decimal string. Either is null where it does not apply. */
export interface Figures {
  readonly votes: string | null;
  readonly seats: number | null;
}

interface Item {
  readonly district: string;
  readonly kind: 'list' | 'blank' | 'invalid' | 'seats';
  /** The list's name, for a list. */
  readonly name: string;
}

/** A side is null where that count does not have the list or the district. */
export interface Change extends Item {
  readonly before: Figures | null;
  readonly after: Figures | null;
}

export interface Changes {
  readonly figures: readonly Change[];
  /** What else differs. */
  readonly parts: readonly ('rules' | 'election' | 'decisions' | 'declared' | 'lists')[];
}

function itemsOf({ name: district, lists, ballots, seats }: DistrictResult, decimals: number): [Item, Figures][] {
  const spelt = (units: bigint): string => pointed(units, decimals).replace(/\.0*$|(\.\d*[1-9])0+$/, '$1');
  const total = (kind: Item['kind'], figures: Figures): [Item, Figures] => [{ district, kind, name: '' }, figures];
  return [
    ...lists.map(({ name, votes, seats }): [Item, Figures] => [
      { district, kind: 'list', name },
      { votes: spelt(votes), seats },
    ]),
    total('blank', { votes: spelt(ballots.blank), seats: null }),
    total('invalid', { votes: spelt(ballots.invalid), seats: null }),
    total('seats', { votes: null, seats }),
  ];
}

function figureChanges(before: Result, after: Result): Change[] {
  const districts = new Map<string, Map<string, Change>>();
  for (const [side, result] of [['after', after] as const, ['before', before] as const]) {
    for (const district of result.districts) {
      const rows = districts.get(nameKey(district.name)) ?? new Map<string, Change>();
      districts.set(nameKey(district.name), rows);
      for (const [item, figures] of itemsOf(district, decimalsOf(result.count.rules))) {
        const key = `${item.kind} ${nameKey(item.name)}`;
        rows.set(key, { ...item, before: null, after: null, ...rows.get(key), [side]: figures });
      }
    }
  }
  return [...districts.values()]
    .flatMap((rows) => [...rows.values()])
    .filter((row) => row.before?.votes !== row.after?.votes || row.before?.seats !== row.after?.seats);
}

/** Both counts have been through `parseCount`, which gives their fields one order. */
const PARTS: readonly (readonly [Changes['parts'][number], (count: Count) => unknown])[] = [
  ['rules', ({ rules }) => rules],
  ['election', ({ election }) => election],
  ['decisions', ({ decisions = [] }) => decisions],
  ['declared', ({ districts }) => districts.flatMap(({ name, declared }) => (declared ? [name, declared] : []))],
  ['lists', ({ districts }) => districts.map(({ lists }) => lists.map((list) => ({ ...list, votes: 0 })))],
];

/** What a correction changed. Districts and lists are matched by name. */
export const changesBetween = (before: Result, after: Result): Changes => ({
  figures: figureChanges(before, after),
  parts: PARTS.filter(([, of]) => JSON.stringify(of(before.count)) !== JSON.stringify(of(after.count))).map(
    ([part]) => part,
  ),
});
