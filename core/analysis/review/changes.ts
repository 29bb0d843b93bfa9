import type { Id } from '../../count/names.ts';
import type { Count, District, FieldsBesides, NoneOverlooked } from '../../count/schema.ts';
import { decimalsOf } from '../../count/votes.ts';
import { pointed, shortest } from '../../numbers/decimal.ts';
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

/** One row of figures, with a key that the same row has in the other count. */
interface Row {
  readonly key: string;
  readonly item: Item;
  readonly figures: Figures;
}

function rowsOf({ name: district, lists, ballots, seats }: DistrictResult, decimals: number): Row[] {
  const spelt = (units: bigint): string => shortest({ text: pointed(units, decimals), exact: true });
  const listRows = lists.map((list): Row => ({
    key: `list ${list.id}`,
    item: { district, kind: 'list', name: list.name },
    figures: { votes: spelt(list.votes), seats: list.seats },
  }));
  const otherRow = (kind: Item['kind'], figures: Figures): Row => ({
    key: kind,
    item: { district, kind, name: '' },
    figures,
  });
  return [
    ...listRows,
    otherRow('blank', { votes: spelt(ballots.blank), seats: null }),
    otherRow('invalid', { votes: spelt(ballots.invalid), seats: null }),
    otherRow('seats', { votes: null, seats }),
  ];
}

const differs = ({ before, after }: Change): boolean =>
  before?.votes !== after?.votes || before?.seats !== after?.seats;

function figureChanges(before: Result, after: Result): Change[] {
  const byDistrict = new Map<Id, Map<string, Change>>();
  function enter(side: 'before' | 'after', { districts, count }: Result): void {
    for (const district of districts) {
      const changes = byDistrict.get(district.id) ?? new Map<string, Change>();
      byDistrict.set(district.id, changes);
      for (const { key, item, figures } of rowsOf(district, decimalsOf(count.rules))) {
        const soFar = changes.get(key) ?? { ...item, before: null, after: null };
        changes.set(key, { ...soFar, [side]: figures });
      }
    }
  }
  // The corrected count comes first, so that the rows have its order and its spelling.
  enter('after', after);
  enter('before', before);
  const rows = [...byDistrict.values()].flatMap((changes) => [...changes.values()]);
  return rows.filter(differs);
}

/** Rules, lists and decisions are compared whole. A new field of a count or a district needs a row or a part. */
export type FieldsCompared = NoneOverlooked<
  [
    FieldsBesides<Count, 'format' | 'election' | 'rules' | 'districts' | 'decisions'>,
    FieldsBesides<District, 'name' | 'seats' | 'blank' | 'invalid' | 'declared' | 'lists'>,
  ]
>;

/** Both counts have been through `parseCount`, which gives their fields one order. */
const PARTS: readonly (readonly [Changes['parts'][number], (count: Count) => unknown])[] = [
  ['rules', ({ rules }) => rules],
  ['election', ({ election }) => election],
  ['decisions', ({ decisions = [] }) => decisions],
  ['declared', ({ districts }) => districts.flatMap(({ name, declared }) => (declared ? [name, declared] : []))],
  ['lists', ({ districts }) => districts.map(({ lists }) => lists.map((list) => ({ ...list, votes: 0 })))],
];

/** What a correction changed. Districts and lists are matched by name. */
export function changesBetween(before: Result, after: Result): Changes {
  const changed = PARTS.filter(
    ([, partOf]) => JSON.stringify(partOf(before.count)) !== JSON.stringify(partOf(after.count)),
  );
  return { figures: figureChanges(before, after), parts: changed.map(([part]) => part) };
}
