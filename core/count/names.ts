import type { ContestantName } from './schema.ts';

/** Two names are the same when they differ only in outer spaces or in how their accents are encoded. */
export const nameKey = (name: string): string => name.normalize('NFC').trim();

/**
 * Says which list or district is meant. It comes from the name alone, so a list has one id in every district and in
 * every count. The mark lets the compiler refuse a name where an id is due.
 */
export type Id = string & { readonly isId: true };

export const idOf = (name: string): Id => nameKey(name) as Id;

/** No name holds a line break, so a cell's id is never that of a list or of another cell. */
export const cellId = (district: Id, list: Id): Id => `${district}\n${list}` as Id;

export function contestantId(name: ContestantName): Id {
  return typeof name === 'string' ? idOf(name) : cellId(idOf(name.district), idOf(name.list));
}

/** A name as it stands, and a cell as `Valley List (North)`. */
export function contestantLabel(name: ContestantName): string {
  return typeof name === 'string' ? name : `${name.list} (${name.district})`;
}
