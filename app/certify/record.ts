import { z } from 'zod';
import { nameField, noteField } from '../../core/count/fields.ts';
import { presetCodeSchema } from '../../forms/preset-origin.ts';
import { tableRecordSchema } from '../../forms/table-record.ts';
import { hashField, headSchema } from '../log/events.ts';

export const RECORD_FORMAT = 'seatwise.certification/1';

/** The files that a report carries. */
export const ATTACHED = { count: 'count.json', result: 'result.json', record: 'certification.json' } as const;

/** Who typed the votes a second time, and how many figures differed from the first. */
const secondEntrySchema = z.object({ by: nameField, differences: z.int().nonnegative() });

/** What the official gives. The fingerprint of a superseded count comes from the log. */
export const statementSchema = z.object({
  official: nameField,
  warningsNote: noteField.optional(),
  secondEntry: secondEntrySchema.optional(),
  table: tableRecordSchema.optional(),
  preset: presetCodeSchema.optional(),
  supersedes: z.object({ id: z.int().positive(), reason: noteField }).optional(),
});

export type StatementInput = z.infer<typeof statementSchema>;

/** Who certified what, when, and after which entry of the log. The signature covers it like the pages. */
export const recordSchema = z.object({
  format: z.literal(RECORD_FORMAT),
  fingerprint: hashField,
  statement: statementSchema.extend({
    supersedes: z.object({ id: z.int().positive(), fingerprint: hashField, reason: noteField }).optional(),
  }),
  certification: z.object({
    id: z.int().positive(),
    certifiedAt: z.iso.datetime(),
    appVersion: nameField,
    seal: z.object({ name: z.string(), fingerprint: hashField }),
    logHead: headSchema,
  }),
  /** Fingerprints of the certificates above the seal, which a PDF signature carries but does not itself cover. */
  chain: z.array(hashField),
});

export type CertificationRecord = z.infer<typeof recordSchema>;
