import { LIMITS } from '../../core/count/limits.ts';
import { draftFromCount } from '../../forms/draft/from-count.ts';
import { BARE_COUNT } from '../../forms/draft/read-rules.ts';
import type { Draft } from '../../forms/draft/schema.ts';
import { votesDigest } from '../../forms/draft/table-origin.ts';
import { readNumber } from '../../forms/typed-numbers.ts';
import { ok, refuse, type Checked } from '../../core/problem.ts';
import type { Imported } from './import-state.ts';

/** Seats as the official typed them, by district. They overrule those in the files. */
export type TypedSeats = ReadonlyMap<string, string>;

export const seatsText = ({ name, seats }: Imported['districts'][number], typed: TypedSeats): string =>
  typed.get(name) ?? String(seats ?? '');

export function readSeats(text: string): Checked<number> {
  const plain = readNumber(text, 0);
  if (!plain.ok) return plain;
  const value = Number(plain.value);
  if (value < 1) return refuse('problems:atLeast', {}, { value, limit: 1 });
  return value > LIMITS.seatsPerDistrict
    ? refuse('problems:seatsLimit', {}, { value, limit: LIMITS.seatsPerDistrict })
    : ok(value);
}

/** The typed seats that can be read, as a mapping holds them. */
export function seatsToSave({ districts }: Imported, typed: TypedSeats): Record<string, number> {
  const pairs = districts.flatMap(({ name }) => {
    const seats = readSeats(typed.get(name) ?? '');
    return seats.ok ? [[name, seats.value] as const] : [];
  });
  return Object.fromEntries(pairs);
}

/** The method, and any seats that are still missing, are left empty in the draft, which asks for them. */
export function draftOf({ election, districts, voteDecimals, record }: Imported, typed: TypedSeats): Draft {
  const rules = { ...BARE_COUNT.rules, voteDecimals };
  const draft = draftFromCount({
    ...BARE_COUNT,
    election,
    rules,
    districts: districts.map((district) => ({ ...district, seats: 1 })),
  });
  const seats = districts.map((district) => seatsText(district, typed));
  return {
    ...draft,
    table: { ...record, votesDigest: votesDigest(districts) },
    rules: { ...draft.rules, method: undefined },
    districts: draft.districts.map((district, index) => ({ ...district, seats: seats[index] ?? '' })),
  };
}
