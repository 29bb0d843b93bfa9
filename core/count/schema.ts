import { z } from 'zod';
import * as field from './fields.ts';
import { LIMITS } from './limits.ts';

// No field has a default here: a count's fingerprint is that of the file as it was written.

export const COUNT_FORMAT = 'seatwise.count/1';
export const TIE_RULES = ['most-votes', 'fewest-votes', 'seatless-first', 'first-listed', 'last-listed'] as const;
export const THRESHOLD_SCOPES = ['district', 'election'] as const;
export const THRESHOLD_BASES = ['valid', 'valid+blank', 'cast'] as const;
export const LEVELLING_PLACINGS = ['one-per-district', 'by-quotient'] as const;
export const LEVELLING_SURPLUSES = ['keep', 'return'] as const;
export const VOTER_NUMBERS = ['exact', 'rounded'] as const;
export const MAJORITY_RULES = ['bonus', 'last-seat', 'add-seats'] as const;
export const STAGE_NAMES = [
  'district',
  'link',
  'leader',
  'majority',
  'national',
  'return',
  'refill',
  'placing',
] as const;

const seatsField = (least: number): z.ZodNumber => field.wholeField(least, LIMITS.seatsPerDistrict, 'seatsLimit');

const named = <Name extends string>(name: Name): z.ZodObject<{ name: z.ZodLiteral<Name> }, z.core.$strict> =>
  z.strictObject({ name: z.literal(name) });

export const methodSchema = z.discriminatedUnion('name', [
  named('dhondt'),
  named('sainte-lague'),
  named('modified-sainte-lague').extend({ firstDivisor: field.firstDivisorField.optional() }),
  named('danish'),
  named('imperiali'),
  named('estonia'),
  named('macau'),
  named('custom').extend({
    divisors: z.array(field.divisorField).min(1).max(LIMITS.seatsPerDistrict),
    step: field.divisorField.optional(),
  }),
  named('adams'),
  named('dean'),
  named('huntington-hill'),
  named('stationary').extend({ d: field.offsetField }),
  named('hamilton'),
  named('droop'),
  named('balinski-young'),
  named('still'),
  named('hilbert'),
  named('randomised').extend({ seed: field.nameField }),
  named('carry-over'),
]);

const thresholdSchema = z.strictObject({
  share: field.shareField,
  scope: z.enum(THRESHOLD_SCOPES).optional(),
  base: z.enum(THRESHOLD_BASES).optional(),
  strict: z.boolean().optional(),
  orDistrictShare: field.shareField.optional(),
  /** This many constituency wins, over the threshold's scope, also qualify. */
  orWins: seatsField(1).optional(),
});

const levellingSchema = z.strictObject({
  /** They come on top of the districts' own. */
  seats: field.wholeField(0, LIMITS.seatsPerHouse),
  placing: z.enum(LEVELLING_PLACINGS),
  threshold: field.shareField.optional(),
  surplus: z.enum(LEVELLING_SURPLUSES).optional(),
});

const biproportionalSchema = z.strictObject({
  voterNumbers: z.enum(VOTER_NUMBERS).optional(),
  /** Reaching any one of these shares is enough. */
  quorum: z
    .strictObject({
      anyDistrict: field.shareField.optional(),
      votes: field.shareField.optional(),
      voters: field.shareField.optional(),
    })
    .optional(),
  winnerTakesOne: z.boolean().optional(),
});

export const rulesSchema = z.strictObject({
  method: methodSchema,
  threshold: thresholdSchema.optional(),
  ties: z.array(z.enum(TIE_RULES)).optional(),
  minSeats: seatsField(0).optional(),
  voteDecimals: field.wholeField(1, 6).optional(),
  /** `within` is the method inside a link, if it is not the count's. */
  links: z.strictObject({ within: methodSchema.optional() }).optional(),
  levelling: levellingSchema.optional(),
  /** The seats of the whole house. The districts then have none of their own. */
  topDown: z.strictObject({ seats: field.wholeField(1, LIMITS.seatsPerHouse) }).optional(),
  overhang: z.enum(['grow']).optional(),
  biproportional: biproportionalSchema.optional(),
  majority: z.strictObject({ rule: z.enum(MAJORITY_RULES), share: field.shareField.optional() }).optional(),
});

const listSchema = z.strictObject({
  name: field.nameField,
  votes: field.votesField,
  shortName: field.nameField.optional(),
  colour: field.colourField.optional(),
  threshold: field.shareField.optional(),
  excluded: z.boolean().optional(),
  priorSeats: seatsField(0).optional(),
  maxSeats: seatsField(0).optional(),
  /** Under carry-over: the list's exact shares less its seats, summed over past elections. */
  balance: field.balanceField.optional(),
  /** Its alliance in this district, and its alliance within that. */
  link: field.nameField.optional(),
  subLink: field.nameField.optional(),
  /** The constituencies that it won in this district. */
  constituencyWins: seatsField(0).optional(),
});

export const districtSchema = z.strictObject({
  name: field.nameField,
  /** Left out under `rules.topDown`, and required otherwise. */
  seats: seatsField(1).optional(),
  blank: field.votesField.optional(),
  invalid: field.votesField.optional(),
  declared: z
    .strictObject({
      valid: field.votesField.optional(),
      cast: field.votesField.optional(),
      electorate: field.votesField.optional(),
    })
    .optional(),
  lists: z.array(listSchema).min(1),
});

/** A list or a link by its name, or one list in one district. */
const contestantSchema = z.union([
  field.nameField,
  z.strictObject({ district: field.nameField, list: field.nameField }),
]);

export const decisionSchema = z.strictObject({
  /** Without it, `district`. */
  stage: z.enum(STAGE_NAMES).optional(),
  /** Given for the stages that are counted district by district, and for no other. */
  district: field.nameField.optional(),
  winners: z.array(contestantSchema).min(1),
  how: z.enum(['lot', 'ruling']),
  note: field.noteField.optional(),
  /** Those who were tied. With it, a decision cannot outlive an edit that changes who is tied. */
  among: z.array(contestantSchema).optional(),
});

export const countSchema = z.strictObject({
  format: z.literal(COUNT_FORMAT),
  election: z.strictObject({
    title: field.nameField,
    date: field.dateField.optional(),
    authority: field.lineField.optional(),
    /** Where the figures come from. */
    source: field.noteField.optional(),
  }),
  rules: rulesSchema,
  districts: z.array(districtSchema).min(1),
  decisions: z.array(decisionSchema).optional(),
});

/** The schema of every count but a top-down one. */
export const seatedCountSchema = countSchema.extend({
  districts: z.array(districtSchema.extend({ seats: seatsField(1) })).min(1),
});

type Frozen<T> = T extends object ? { readonly [Key in keyof T]: Frozen<T[Key]> } : T;

export type Count = Frozen<z.infer<typeof countSchema>>;
export type Rules = Count['rules'];
export type Method = Rules['method'];
export type MethodName = Method['name'];
export type Threshold = NonNullable<Rules['threshold']>;
export type Levelling = NonNullable<Rules['levelling']>;
export type Biproportional = NonNullable<Rules['biproportional']>;
export type Quorum = NonNullable<Biproportional['quorum']>;
export type Majority = NonNullable<Rules['majority']>;
export type StageName = (typeof STAGE_NAMES)[number];
export type TieRule = (typeof TIE_RULES)[number];
export type District = Count['districts'][number];
export type List = District['lists'][number];
export type Decision = NonNullable<Count['decisions']>[number];
export type ContestantName = Decision['winners'][number];

/** One list in one district, by their names. */
export type Cell = Exclude<ContestantName, string>;

/** The fields of a part of a count, other than those named. */
export type FieldsBesides<Part, Named extends keyof Part> = Exclude<keyof Part, Named>;

/**
 * Compiles only if it is given no field. It stands beside code that must consider every field, and names those that the
 * code has considered, so that a new one cannot be saved and then overlooked.
 */
export type NoneOverlooked<Fields extends never[]> = Fields;

export const METHOD_NAMES: readonly MethodName[] = methodSchema.options.map((option) => option.shape.name.value);
