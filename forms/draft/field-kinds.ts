import { z } from 'zod';
import type { Path } from '../../core/count/place.ts';
import { decimalOf, shortest } from '../../core/numbers/decimal.ts';
import { ratioOf, ratioText, times, whole } from '../../core/numbers/ratio.ts';
import { plain } from '../../core/numbers/root.ts';
import { unmistakable } from '../typed-numbers.ts';
import { isEmpty, ratioCell, shareCell, trimmed, type Cells } from './cells.ts';

/** All that a draft needs to know of a field that holds a `Value` in a count. */
interface FieldKind<Value, Stored extends z.ZodType> {
  /** What a draft stores. Saved drafts must go on opening, so this may only ever come to accept more. */
  readonly stored: Stored;
  /** From the draft to a count's data, which `parseCount` then checks. Undefined leaves the field out. */
  readonly read: (typed: z.infer<Stored>, cells: Cells, path: Path) => unknown;
  /** From a count to the draft, spelt so that `read` gives the same value back. */
  readonly spell: (value: Value) => z.infer<Stored>;
  /** Whether anything was typed. A tick or a choice is not text, so it alone makes no list and no threshold. */
  readonly hasText: (typed: z.infer<Stored>) => boolean;
}

type RequiredText<Value> = FieldKind<Value, z.ZodString>;
type OptionalText<Value> = FieldKind<Value | undefined, z.ZodOptional<z.ZodString>>;

function requiredText<Value>(read: RequiredText<Value>['read'], spell: (value: Value) => string): RequiredText<Value> {
  return { stored: z.string(), read, spell, hasText: (typed) => !isEmpty(typed) };
}

function optionalText<Value>(read: OptionalText<Value>['read'], spell: (value: Value) => string): OptionalText<Value> {
  return {
    stored: z.string().optional(),
    read,
    spell: (value) => (value === undefined ? undefined : spell(value)),
    hasText: (typed) => !isEmpty(typed),
  };
}

const asWritten = (text: string): string => text;

function spellFigure(value: number | string): string {
  const withoutLeadingZeros = String(value).replace(/^0+(?=\d)/, '');
  const withoutTrailingZeros = withoutLeadingZeros.replace(/(\.\d*?)0+$/, '$1');
  const withoutBarePoint = withoutTrailingZeros.replace(/\.$/, '');
  return unmistakable(withoutBarePoint);
}

/** A share typed as a bare number means per cent, so a file's `0.05` is respelt as `5%`. */
function spellShare(written: string): string {
  const isBareNumber = !/[%/]/.test(written);
  if (!isBareNumber) return written;
  const value = ratioOf(written);
  const percent = decimalOf(plain(times(value, whole(100))), { digits: 6, mode: 'cut' });
  const isShortDecimal = percent.exact && !percent.text.includes('e');
  return isShortDecimal ? `${shortest(percent)}%` : ratioText(value);
}

// Kinds that any field may have.

export const name = requiredText(trimmed, asWritten);
export const words = optionalText(trimmed, asWritten);
export const ratio = optionalText(ratioCell, asWritten);
export const share = optionalText(shareCell, spellShare);
export const wholeNumber = optionalText<number>((typed, cells, path) => cells.number(typed, path), spellFigure);
export const ballots = optionalText((typed, cells, path) => cells.votes(typed, path), spellFigure);

/** Picked rather than typed, so the draft and the count hold the same value. */
export function choice<Value>(values: z.ZodType<Value>): FieldKind<Value | undefined, z.ZodOptional<z.ZodType<Value>>> {
  return { stored: values.optional(), read: (chosen) => chosen, spell: (value) => value, hasText: () => false };
}

/** Several choices in order. */
export function choices<Value>(
  values: z.ZodType<Value>,
): FieldKind<readonly Value[] | undefined, z.ZodOptional<z.ZodType<Value[]>>> {
  return { ...choice(z.array(values)), spell: (chosen) => chosen && [...chosen] };
}

/** A box that is left out of the count unless it is ticked. */
export const tick = { ...choice(z.boolean()), read: (isTicked: boolean | undefined) => isTicked || undefined };

// Kinds that belong to one field each.

/** Votes that are missing or unreadable are a problem. Meanwhile 0 stands in, so that the other lists can be counted. */
export const listVotes = requiredText((typed, cells, path) => {
  cells.require(typed, path);
  return cells.votes(typed, path) ?? 0;
}, spellFigure);

/** Seats that are unreadable are a problem already. Meanwhile 1 stands in, so that they are not also called missing. */
export const districtSeats = requiredText<number | undefined>(
  (typed, cells, path) => (isEmpty(typed) ? undefined : (cells.number(typed, path) ?? 1)),
  (seats) => (seats === undefined ? '' : spellFigure(seats)),
);

/** The seats of a house, or its levelling seats. They stand in as a district's do. */
export const houseSeats = optionalText<number>(
  (typed, cells, path) => (isEmpty(typed) ? undefined : (cells.number(typed, path) ?? 1)),
  spellFigure,
);

/** A count says that votes are whole by leaving the field out, so a typed 0 is left out too. */
export const decimalPlaces = optionalText<number>((typed, cells, path) => {
  const places = cells.number(typed, path);
  return places === 0 ? undefined : places;
}, spellFigure);

/** The form starts with one empty divisor, so that is what is missing until any is typed. */
export const divisors: FieldKind<readonly string[] | undefined, z.ZodOptional<z.ZodArray<z.ZodString>>> = {
  stored: z.array(z.string()).optional(),
  read: (typed = ['']) => typed.map(ratioCell),
  spell: (written) => written && [...written],
  hasText: (typed = []) => !typed.every(isEmpty),
};
