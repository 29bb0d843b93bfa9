import { z } from 'zod';
import { EVENT_KINDS } from './events.ts';

const pageSchema = z.strictObject({
  /** Only what is numbered below this: the last number of the page before. */
  before: z.int().optional(),
  limit: z.int().positive().optional(),
});

export const countQuerySchema = pageSchema.extend({
  /** Words to find in the title, authority, official or date, or the start of a fingerprint. */
  text: z.string().max(1000).optional(),
  official: z.string().max(1000).optional(),
  /** The election's date, or the day of certifying (UTC) where the count gives none. */
  from: z.iso.date().optional(),
  to: z.iso.date().optional(),
  status: z.enum(['current', 'superseded']).optional(),
});

export const eventQuerySchema = pageSchema.extend({ kind: z.enum(EVENT_KINDS).optional() });

export type CountQuery = z.infer<typeof countQuerySchema>;
export type EventQuery = z.infer<typeof eventQuerySchema>;
