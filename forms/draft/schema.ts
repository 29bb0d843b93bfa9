import { z } from 'zod';
import { decisionSchema, METHOD_NAMES, THRESHOLD_BASES, THRESHOLD_SCOPES, TIE_RULES } from '../../core/count/schema.ts';
import { tableRecordSchema } from '../table-record.ts';

// A draft holds what was typed, as it was typed, so that nothing unreadable is ever lost.

const text = z.string();

const listSchema = z.object({
  name: text,
  votes: text,
  shortName: text.optional(),
  colour: text.optional(),
  threshold: text.optional(),
  excluded: z.boolean().optional(),
  priorSeats: text.optional(),
  maxSeats: text.optional(),
  balance: text.optional(),
  /** The votes as the second person typed them. */
  secondVotes: text.optional(),
});

const districtSchema = z.object({
  name: text,
  seats: text,
  blank: text.optional(),
  invalid: text.optional(),
  valid: text.optional(),
  cast: text.optional(),
  electorate: text.optional(),
  lists: z.array(listSchema),
  /** Kept with the district, so that they follow it when it is renamed. */
  decisions: z.array(decisionSchema.omit({ district: true })).optional(),
  second: z.object({ seats: text, blank: text, invalid: text }).partial().optional(),
});

const rulesSchema = z.object({
  /** Absent in votes that came without rules, until the official chooses one. */
  method: z.enum(METHOD_NAMES).optional(),
  /** Each method's own options are kept while another method is tried. */
  firstDivisor: text.optional(),
  divisors: z.array(text).optional(),
  step: text.optional(),
  d: text.optional(),
  seed: text.optional(),
  share: text.optional(),
  scope: z.enum(THRESHOLD_SCOPES).optional(),
  base: z.enum(THRESHOLD_BASES).optional(),
  strict: z.boolean().optional(),
  orDistrictShare: text.optional(),
  ties: z.array(z.enum(TIE_RULES)).optional(),
  minSeats: text.optional(),
  voteDecimals: text.optional(),
});

export const draftSchema = z.object({
  election: z.object({ title: text, date: text.optional(), authority: text.optional(), source: text.optional() }),
  rules: rulesSchema,
  districts: z.array(districtSchema).min(1),
  secondEntry: z.object({ by: text, stage: z.enum(['typing', 'comparing']), settled: z.number() }).optional(),
  /** The table that the votes were imported from, with a digest of them as they were then. */
  table: tableRecordSchema.extend({ votesDigest: text }).optional(),
  /** The certified count that this one corrects. */
  supersedes: z.object({ id: z.number(), reason: text }).optional(),
  warningsNote: text.optional(),
});

export type Draft = z.infer<typeof draftSchema>;
export type DraftRules = Draft['rules'];
export type DraftDistrict = Draft['districts'][number];
export type DraftList = DraftDistrict['lists'][number];
export type DraftDecision = NonNullable<DraftDistrict['decisions']>[number];
