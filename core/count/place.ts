import type { Place } from '../problem.ts';
import { nameField } from './fields.ts';

export type Path = readonly (string | number)[];

export const isObject = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** What stands at a path in data of any shape. */
export function valueAt(data: unknown, path: Path): unknown {
  return path.reduce<unknown>(
    (value, key) => (typeof value === 'object' && value !== null ? Reflect.get(value, key) : undefined),
    data,
  );
}

/** Names the district and the list that a path leads into, even in a count that is not valid. */
export function placeOf(data: unknown, path: Path): Place {
  const label = (depth: number): string | number =>
    nameField.safeParse(valueAt(data, [...path.slice(0, depth), 'name'])).data ?? Number(path[depth - 1]) + 1;
  if (path[0] !== 'districts' || path.length < 2) return { path };
  if (path[2] !== 'lists' || path.length < 4) return { district: label(2), path };
  return { district: label(2), list: label(4), path };
}
