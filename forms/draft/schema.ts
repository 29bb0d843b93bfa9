import { z } from 'zod';
import { decisionSchema, METHOD_NAMES } from '../../core/count/schema.ts';
import { presetOriginSchema } from '../preset-origin.ts';
import { tableRecordSchema } from '../table-record.ts';
import {
  DECLARED_FIELDS,
  DISTRICT_FIELDS,
  ELECTION_FIELDS,
  LIST_FIELDS,
  METHOD_OPTION_FIELDS,
  RULE_FIELDS,
  storedFields,
  THRESHOLD_FIELDS,
} from './fields.ts';
import { systemsSchema } from './systems.ts';

// A draft holds what was typed, as it was typed, so that nothing unreadable is ever lost.
// The count's own fields come from fields.ts. This file arranges them, and adds what only a draft has.

const text = z.string();

const decisionsSchema = z.array(decisionSchema.omit({ district: true }));

const listSchema = z.object({
  ...storedFields(LIST_FIELDS),
  /** The votes as the second person typed them. */
  secondVotes: text.optional(),
});

const districtSchema = z.object({
  ...storedFields(DISTRICT_FIELDS),
  ...storedFields(DECLARED_FIELDS),
  lists: z.array(listSchema),
  /** Stored as a count holds them, but with the district, so that they follow it when it is renamed. */
  decisions: decisionsSchema.optional(),
  /** The district's own figures as the second person typed them. */
  second: z.object({ seats: text, blank: text, invalid: text }).partial().optional(),
});

const rulesSchema = z.object({
  /** Absent in votes that came without rules, until the official chooses one. */
  method: z.enum(METHOD_NAMES).optional(),
  // Each method's own options are kept while another method is tried.
  ...storedFields(METHOD_OPTION_FIELDS),
  ...storedFields(THRESHOLD_FIELDS),
  ...storedFields(RULE_FIELDS),
  ...systemsSchema.shape,
});

export const draftSchema = z.object({
  election: z.object(storedFields(ELECTION_FIELDS)),
  rules: rulesSchema,
  districts: z.array(districtSchema).min(1),
  /** Those of the stages that span all districts. */
  decisions: decisionsSchema.optional(),
  secondEntry: z.object({ by: text, stage: z.enum(['typing', 'comparing']), settled: z.number() }).optional(),
  /** The table that the votes were imported from, with a digest of them as they were then. */
  table: tableRecordSchema.extend({ votesDigest: text }).optional(),
  /** The law's preset that the rules came from. */
  preset: presetOriginSchema.optional(),
  /** The certified count that this one corrects. */
  supersedes: z.object({ id: z.number(), reason: text }).optional(),
  warningsNote: text.optional(),
});

export type Draft = z.infer<typeof draftSchema>;
export type DraftRules = Draft['rules'];
export type DraftDistrict = Draft['districts'][number];
export type DraftList = DraftDistrict['lists'][number];
export type DraftDecision = NonNullable<DraftDistrict['decisions']>[number];
