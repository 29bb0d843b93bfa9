import { z } from 'zod';
import { parseRatio, type Ratio } from '../numbers/ratio.ts';
import type { KeyAfter, NamedValues, Values } from '../problem.ts';
import { LIMITS } from './limits.ts';

/** The values of a sentence about a field, besides the field's own `value`, which is added when it is found faulty. */
export type FieldValues<Key extends string> = Omit<NamedValues<`problems:${Key}`>, 'value'> & Values;

/** Names the sentence, in the `problems` namespace, for a failed refinement. */
function cause<Key extends KeyAfter<'problems:'>>(
  key: Key,
  values: FieldValues<Key>,
): { params: object; abort: boolean } {
  return { params: { code: key, values }, abort: true };
}

const textOf = (limit: number, unprintable: RegExp): z.ZodString =>
  z
    .string()
    .refine((text) => text.length <= limit || Array.from(text).length <= limit, cause('tooLong', { limit }))
    .refine((text) => !unprintable.test(text), cause('controlCharacter', {}));

/** One line of text, which may be empty. */
export const lineField = textOf(LIMITS.nameLength, /[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069]/u);

export const nameField = lineField.refine((text) => /[^\s\p{Cf}]/u.test(text), cause('empty', {}));

export const noteField = textOf(LIMITS.noteLength, /[^\P{Cc}\n\r\t]|[\p{Cs}\u202a-\u202e\u2066-\u2069]/u);

export const dateField = z.iso.date();

export const colourField = z.string().refine((text) => /^#[\da-f]{6}$/i.test(text), cause('notColour', {}));

export const wholeField = (least: number, most: number, overCode: 'atMost' | 'seatsLimit' = 'atMost'): z.ZodNumber =>
  z
    .number()
    .refine(Number.isInteger, cause('notWhole', {}))
    .refine((value) => value >= least, cause('atLeast', { limit: least }))
    .refine((value) => value <= most, cause(overCode, { limit: most }))
    .meta({ type: 'integer', minimum: least, maximum: most });

/** Whether the decimals fit `rules.voteDecimals` is seen once the rules are known. */
export const votesField = z
  .union([z.number(), z.string()])
  .refine((votes) => typeof votes === 'number' || /^-?\d+(\.\d+)?$/.test(votes), cause('notVotes', {}))
  .refine((votes) => !String(votes).startsWith('-'), cause('negative', {}))
  .refine(
    (votes) => Number(typeof votes === 'number' ? votes : votes.split('.')[0]) < LIMITS.votes,
    cause('votesLimit', { limit: LIMITS.votes }),
  );

export const ratioField = (
  fits: (value: Ratio) => boolean,
  code: 'shareRange' | 'offsetRange' | 'notPositive' | 'firstDivisorRange' | 'notRatio',
  limit: number = LIMITS.ratioLength,
): z.ZodString =>
  z
    .string({ error: (issue) => (issue.input === undefined ? undefined : 'notRatio') })
    .refine((text) => text.length <= limit, cause('tooLong', { limit }))
    .refine((text) => parseRatio(text) !== null, cause('notRatio', {}))
    .refine(
      (text) => {
        const value = parseRatio(text);
        return value !== null && fits(value);
      },
      cause(code, {}),
    );

const isUpToOne = ({ num, den }: Ratio): boolean => num >= 0n && num <= den;

export const shareField = ratioField(isUpToOne, 'shareRange');
export const offsetField = ratioField(isUpToOne, 'offsetRange');
export const divisorField = ratioField(({ num }) => num > 0n, 'notPositive');
export const firstDivisorField = ratioField(({ num, den }) => num > 0n && num < 3n * den, 'firstDivisorRange');
export const balanceField = ratioField(() => true, 'notRatio', LIMITS.balanceLength);
