import { z } from 'zod';
import type { Path } from '../../core/count/place.ts';
import { methodSchema, THRESHOLD_BASES, THRESHOLD_SCOPES, TIE_RULES } from '../../core/count/schema.ts';
import type { Count, District, List, Method, MethodName, Rules, Threshold } from '../../core/count/schema.ts';
import type { SystemField } from '../../core/count/system.ts';
import type { Cells } from './cells.ts';
import * as kind from './field-kinds.ts';

// Each field of a count is described here once, by its kind. What a draft stores, how it is read and how it is spelt
// all follow from these tables. Each must name every field of its part of a count, or it does not compile.

export type Election = Count['election'];
export type Declared = NonNullable<District['declared']>;

/** Any kind of field that can spell a `Value`. */
interface Field<Value = never> {
  readonly stored: z.ZodType;
  readonly read: (typed: never, cells: Cells, path: Path) => unknown;
  readonly spell: (value: Value) => unknown;
  readonly hasText: (typed: never) => boolean;
}

export type FieldsOf<Part> = { readonly [Name in keyof Required<Part>]: Field<Part[Name]> };

export const ELECTION_FIELDS = {
  title: kind.name,
  date: kind.words,
  authority: kind.words,
  source: kind.words,
} satisfies FieldsOf<Election>;

// A draft stores the next three tables side by side as its rules, so no name may be in two of them.

/** The name of an option of any method. */
export type MethodOption = { [Each in Method as Each['name']]: Exclude<keyof Each, 'name'> }[MethodName];

export const METHOD_OPTION_FIELDS = {
  firstDivisor: kind.ratio,
  divisors: kind.divisors,
  step: kind.ratio,
  d: kind.ratio,
  seed: kind.words,
} satisfies Record<MethodOption, Field>;

export const THRESHOLD_FIELDS = {
  share: kind.share,
  scope: kind.choice(z.enum(THRESHOLD_SCOPES)),
  base: kind.choice(z.enum(THRESHOLD_BASES)),
  strict: kind.choice(z.boolean()),
  orDistrictShare: kind.share,
  orWins: kind.wholeNumber,
} satisfies FieldsOf<Threshold>;

export const RULE_FIELDS = {
  ties: kind.choices(z.enum(TIE_RULES)),
  minSeats: kind.wholeNumber,
  voteDecimals: kind.decimalPlaces,
} satisfies FieldsOf<Omit<Rules, 'method' | 'threshold' | SystemField>>;

// A draft stores the next two tables side by side as a district, so no name may be in both.

export const DISTRICT_FIELDS = {
  name: kind.name,
  seats: kind.districtSeats,
  blank: kind.ballots,
  invalid: kind.ballots,
} satisfies FieldsOf<Omit<District, 'declared' | 'lists'>>;

export const DECLARED_FIELDS = {
  valid: kind.ballots,
  cast: kind.ballots,
  electorate: kind.ballots,
} satisfies FieldsOf<Declared>;

export const LIST_FIELDS = {
  name: kind.name,
  votes: kind.listVotes,
  shortName: kind.words,
  colour: kind.choice(z.string()),
  threshold: kind.share,
  excluded: kind.tick,
  priorSeats: kind.wholeNumber,
  maxSeats: kind.wholeNumber,
  balance: kind.ratio,
  link: kind.words,
  subLink: kind.words,
  constituencyWins: kind.wholeNumber,
} satisfies FieldsOf<List>;

/** The names in a table, in the order written. */
export const namesIn = <Name extends string>(table: Readonly<Record<Name, unknown>>): Name[] =>
  Object.keys(table) as Name[];

/** The options that the count's schema gives to one method. */
export function optionsOf(method: MethodName): MethodOption[] {
  const schema = methodSchema.options.find(({ shape }) => shape.name.value === method);
  return namesIn(METHOD_OPTION_FIELDS).filter((option) => schema !== undefined && option in schema.shape);
}

// The rest applies a table to a whole part, field by field.

type Table = Readonly<Record<string, Field>>;
type Shape<Fields extends Table> = { [Name in keyof Fields]: Fields[Name]['stored'] };

/** A part as a draft holds it. */
type Typed<Fields extends Table> = z.infer<z.ZodObject<Shape<Fields>>>;

/** A part as a count holds it. */
type Written<Fields extends Table> = { readonly [Name in keyof Fields]?: Parameters<Fields[Name]['spell']>[0] };

/** The compiler cannot pair a field with its value inside a loop. The signatures below have checked the pairs. */
const valueIn = (part: object, name: string): never => Reflect.get(part, name) as never;

/** Leaves out the fields that were not filled in, as a count file does. */
export function filledIn(fields: object): Record<string, unknown> {
  const filled = Object.entries(fields).filter(([, value]) => value !== undefined);
  return Object.fromEntries(filled);
}

/** The table's share of the draft's schema. */
export function storedFields<Fields extends Table>(fields: Fields): Shape<Fields> {
  const shape = Object.entries(fields).map(([name, field]) => [name, field.stored]);
  return Object.fromEntries(shape);
}

/**
 * From a draft to a count's data: every field of the table, or `only` some. `path` leads to the part, and `cells`
 * collects what cannot be read.
 */
export function readFields<Fields extends Table>(
  fields: Fields,
  typed: Typed<Fields>,
  cells: Cells,
  path: Path,
  only?: readonly (keyof Fields)[],
): Record<string, unknown> {
  const data: Record<string, unknown> = {};
  for (const [name, field] of Object.entries(fields)) {
    if (only && !only.includes(name)) continue;
    const value = field.read(valueIn(typed, name), cells, [...path, name]);
    if (value !== undefined) data[name] = value;
  }
  return data;
}

/** From a count to a draft. */
export function spellFields<Fields extends Table>(fields: Fields, written: Written<Fields>): Typed<Fields> {
  const typed: Record<string, unknown> = {};
  for (const [name, field] of Object.entries(fields)) {
    const spelt = field.spell(valueIn(written, name));
    if (spelt !== undefined) typed[name] = spelt;
  }
  return typed as Typed<Fields>;
}

/** Whether anything was typed in any of the table's fields. */
export function hasText<Fields extends Table>(fields: Fields, typed: Typed<Fields>): boolean {
  return Object.entries(fields).some(([name, field]) => field.hasText(valueIn(typed, name)));
}
