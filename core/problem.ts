/** Where a problem lies. Every part is optional; the wording names those that are given. */
export interface Place {
  readonly file?: string;
  readonly sheet?: string;
  /** Lines, rows and columns are counted from 1. */
  readonly line?: number;
  readonly row?: number;
  readonly column?: number | string;
  /** A district or list by name, or by its position from 1 when it has no usable name. */
  readonly district?: string | number;
  readonly list?: string | number;
  /** The field in the count file, such as `['districts', 0, 'seats']`. */
  readonly path?: readonly (string | number)[];
}

export type Values = Readonly<Record<string, string | number | readonly string[]>>;

/** An expected failure. Its code is the `namespace:key` of the sentence that explains it. */
export interface Problem {
  readonly code: string;
  readonly place: Place;
  readonly values: Values;
}

export interface Refusal {
  readonly ok: false;
  readonly problems: readonly Problem[];
}

export type Checked<T> = { readonly ok: true; readonly value: T } | Refusal;

export const problem = (code: string, place: Place = {}, values: Values = {}): Problem => ({ code, place, values });

export const ok = <T>(value: T): Checked<T> => ({ ok: true, value });

export const refuseAll = (problems: readonly Problem[]): Refusal => ({ ok: false, problems });

export const refuse = (code: string, place: Place = {}, values: Values = {}): Refusal =>
  refuseAll([problem(code, place, values)]);

/** Every value, or else every problem. */
export function allOf<T>(outcomes: readonly Checked<T>[]): Checked<T[]> {
  const values: T[] = [];
  const problems: Problem[] = [];
  for (const outcome of outcomes) {
    if (outcome.ok) values.push(outcome.value);
    else problems.push(...outcome.problems);
  }
  return problems.length > 0 ? refuseAll(problems) : ok(values);
}

/** Adds the outer part of a place, such as the file or the district, to whatever was refused inside it. */
export function within<T>(outer: Place, checked: Checked<T>): Checked<T> {
  if (checked.ok) return checked;
  return refuseAll(checked.problems.map((inner) => ({ ...inner, place: { ...outer, ...inner.place } })));
}
