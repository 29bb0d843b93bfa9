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

type Value = string | number | readonly string[];
export type Values = Readonly<Record<string, Value>>;

/**
 * By code, the names of the values that its sentence needs. locales/placeholders.d.ts fills this in from the English
 * sentences, so that a problem without a sentence, or without one of its values, does not compile.
 */
export interface Placeholders {}

/** The `namespace:key` of a sentence. The library ships no sentences, so to its users a code is any text. */
export type Code = [keyof Placeholders] extends [never] ? string : keyof Placeholders;

/** The rest of each code that starts with this prefix. */
export type KeyAfter<Prefix extends string, Each = Code> = string extends Each
  ? string
  : Each extends `${Prefix}${infer Key}`
    ? Key
    : never;

type NamesIn<Of> = Of extends keyof Placeholders ? Placeholders[Of] : never;

export type NamedValues<Of> = Readonly<Record<NamesIn<Of>, Value>>;
export type ValuesFor<Of> = Values & NamedValues<Of>;

/** The last argument of a function that takes a code. It may be left out only if the sentence needs no values. */
export type ValuesArgument<Of> = [NamesIn<Of>] extends [never] ? [values?: Values] : [values: ValuesFor<Of>];

type PlaceAndValues<Of> = [NamesIn<Of>] extends [never]
  ? [place?: Place, values?: Values]
  : [place: Place, values: ValuesFor<Of>];

/** An expected failure. It becomes a sentence only at the edge. */
export interface Problem {
  readonly code: Code;
  readonly place: Place;
  readonly values: Values;
}

export interface Refusal {
  readonly ok: false;
  readonly problems: readonly Problem[];
}

export type Checked<T> = { readonly ok: true; readonly value: T } | Refusal;

export function problem<Of extends Code>(code: Of, ...rest: PlaceAndValues<Of>): Problem {
  const [place = {}, values = {}] = rest;
  return { code, place, values };
}

export const ok = <T>(value: T): Checked<T> => ({ ok: true, value });

export const refuseAll = (problems: readonly Problem[]): Refusal => ({ ok: false, problems });

export const refuse = <Of extends Code>(code: Of, ...rest: PlaceAndValues<Of>): Refusal =>
  refuseAll([problem(code, ...rest)]);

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
